// What is on screen, as one plain value. The address, Back, Share, saved runs, frames and presenting all read it.
import { computed, signal } from "@preact/signals";
import { slotsOf } from "../slot";
import { EXPERIMENT } from "./experiment";
import { EXPLORE } from "./explore";
import { flag, group, oneOf, prefixed, type ValueOf } from "./fields";
import { FORMULA } from "./formula";
import { FRONT } from "./front";
import { HOLE } from "./hole";
import { LEARN } from "./learn";
import { PROGRESS } from "./run";

export const VIEWS = { explore: EXPLORE, hole: HOLE, learn: LEARN, experiment: EXPERIMENT, front: prefixed(FRONT) };

export type View = keyof typeof VIEWS;

export const FRAME = group({
  formula: FORMULA,
  view: oneOf(Object.keys(VIEWS) as View[], "explore"),
  mode: oneOf(["embed", "present"], undefined),
  /** Ask the class: whatever gives the answer away is held back. */
  ask: flag(),
  phantoms: flag(true, "hidden"),
});

export type Screen = ValueOf<typeof FRAME> & { [Name in View]: ValueOf<(typeof VIEWS)[Name]> };

/** Some fields of the frame, and some of any view. */
export type Change = { [Name in keyof Screen]?: Name extends View ? Partial<Screen[Name]> : Screen[Name] };

export const FIRST_SCREEN: Screen = group({ ...FRAME.fields, ...VIEWS }).initial;

export const screen = signal(FIRST_SCREEN);

const slots = slotsOf(screen);

export const { view, mode, ask: asking, phantoms: phantomsRevealed } = slots;
export const explore = slotsOf(slots.explore);
export const front = slotsOf(slots.front);
export const hole = slotsOf(slots.hole);
export const learn = slotsOf(slots.learn);
export const experiment = slotsOf(slots.experiment);

export const presenting = computed(() => mode.value === "present");

export function changed(before: Screen, change: Change): Screen {
  const views = (Object.keys(VIEWS) as View[]).map((name) => [name, { ...before[name], ...change[name] }]);
  return { ...before, ...change, ...(Object.fromEntries(views) as Pick<Screen, View>) };
}

/** Another formula, and a fresh start for all that was about the one before. */
export function withFormula(before: Screen, formula: Screen["formula"], run = EXPLORE.initial.run): Screen {
  const { beside, notation } = before.explore;
  const restarted = beside && { ...beside, run: { ...beside.run, ...PROGRESS.initial } };
  return changed(before, {
    formula,
    explore: { ...EXPLORE.initial, run, beside: restarted, notation },
    hole: { reason: HOLE.initial.reason, game: HOLE.initial.game },
  });
}
