// The values that a run has found, as a line of chips. Pressing one asks why.
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { KnownValue } from "../../engine/stepper";
import { pointsAt } from "../../state/pointing";
import { beats } from "../../state/stepping/frame";
import { ALL_VALUES_UP_TO, type Player } from "../../state/stepping/player";
import { classes } from "../../ui/classes";
import { numeral } from "../../words/english";
import { clauseName, vertexName } from "../../words/names";
import { askAbout, canAskAboutOpen } from "./asked-about";
import "./known.css";

type Standing = "true" | "false" | "open" | "clash";

interface Chip {
  variable: number;
  standing: Standing;
  supposed?: boolean;
  /** The step that gave it this standing. */
  step?: number;
}

/** The newest value ends within this share of the line. */
const NEWEST_WITHIN = 0.92;

const WORDS: Record<Standing, (name: string) => string> = {
  true: (name) => name,
  false: (name) => `not ${name}`,
  open: (name) => `${name}?`,
  clash: (name) => `${name} and not ${name}`,
};

/** The values in the order in which they were learned, and then the `listed` variables that are still open. */
function chipsOf(values: KnownValue[], listed: number[]): Chip[] {
  const chips = new Map<number, Chip>();
  for (const { literal, step, supposed } of values) {
    const variable = Math.abs(literal);
    const value = literal > 0 ? "true" : "false";
    const standing = chips.has(variable) ? "clash" : value;
    chips.set(variable, { variable, standing, supposed, step });
  }
  const open = listed.filter((variable) => !chips.has(variable));
  return [...chips.values(), ...open.map((variable): Chip => ({ variable, standing: "open" }))];
}

function ValueChip({ player, chip }: { player: Player; chip: Chip }): JSX.Element {
  const { formula } = player;
  const { variable, standing, supposed } = chip;
  const text = WORDS[standing](formula.name(variable));
  const shown = {
    class: classes("value-chip", standing, supposed && "supposed"),
    translate: false,
    "data-name": formula.wholeName(variable),
    "data-known": standing,
    ...pointsAt({ variable }),
  };
  if (standing === "open" && !canAskAboutOpen(player)) return <span {...shown}>{text}</span>;
  if (standing === "open")
    return (
      <button {...shown} title="Can it be either?" onClick={() => askAbout(player, variable)}>
        {text}
      </button>
    );
  return (
    <button {...shown} title={supposed ? "Supposed. Why?" : "Why?"} onClick={() => player.askWhyKnown(variable)}>
      {text}
    </button>
  );
}

/** A chip as it was before the step. It stays until the step's last beat. */
function FormerChip({ player, chip: { variable, standing, supposed } }: { player: Player; chip: Chip }): JSX.Element {
  const text = WORDS[standing](player.formula.name(variable));
  return <span class={classes("value-chip", standing, supposed && "supposed")} data-text={text} />;
}

function Contradiction({ player }: { player: Player }): JSX.Element {
  const { emptied } = player.frame.value;
  const { emptyClause = 0 } = player.formula.summary;
  const what = emptied === undefined ? `${clauseName(emptyClause)} is empty` : `${vertexName(emptied)} has no row left`;
  return (
    <span class="value-chip clash">
      {player.run.supposing ? "With these choices, a" : "A"} contradiction: {what}
    </span>
  );
}

/** The line starts with a whole chip, since a "not" that is cut off would say the opposite. */
function scrollToNewest(line: HTMLElement): void {
  const chips = [...line.querySelectorAll<HTMLElement>("button:not(.open)")];
  const newest = chips.at(-1);
  const end = newest ? newest.offsetLeft + newest.scrollWidth : 0;
  const first = chips.find(({ offsetLeft }) => end - offsetLeft < NEWEST_WITHIN * line.clientWidth) ?? newest;
  line.scrollLeft = first?.offsetLeft ?? 0;
}

export function Known({ player }: { player: Player }): JSX.Element {
  const { formula } = player;
  const { variables } = formula.summary;
  const { position, beat } = player.frame.value;
  const { count, latest } = player.knowledge.value;
  const isBrief = variables > ALL_VALUES_UP_TO;
  const listed = useMemo(() => (isBrief ? [] : [...formula.instance.variables().subarray(0, variables)]), [formula]);
  const isContradicted = !player.canApply;
  const chips = isContradicted ? [] : chipsOf(latest, listed);
  const isNew = ({ step }: Pick<Chip, "step">): boolean => beat > 0 && step === position;
  const before = chipsOf(
    latest.filter((value) => !isNew(value)),
    listed,
  );
  const changes = ({ variable }: Chip): boolean =>
    isContradicted ? beat > 0 : chips.some((chip) => chip.variable === variable && isNew(chip));

  // Each former chip stands where it stood: before the first of those that followed it and have not changed.
  const items = chips.map((chip) => ({ chip, isFormer: false }));
  for (const [index, chip] of before.entries()) {
    if (!changes(chip)) continue;
    const next = before.slice(index).find((other) => !changes(other));
    const place = items.findIndex((item) => item.chip.variable === next?.variable);
    items.splice(place < 0 ? items.length : place, 0, { chip, isFormer: true });
  }

  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    if (list.current) scrollToNewest(list.current);
  }, [latest.at(-1)?.literal]);

  const usualHeading = latest.some(({ supposed }) => supposed) ? "Known or supposed" : "Known";
  const heading = formula.summary.conclusion ? "If the conclusion is false" : usualHeading;
  return (
    <section {...beats(beat, "known")} aria-label="What is known" data-print="content">
      <span class="note">
        {heading}
        {isBrief && !isContradicted && `: ${numeral(count)} of ${numeral(variables)}`}
      </span>
      <ul ref={list} tabIndex={0} data-print="whole">
        {items.map(({ chip, isFormer }) =>
          isFormer ? (
            <li key={`former ${chip.variable} ${position}`} class="leaving" aria-hidden="true">
              <FormerChip player={player} chip={chip} />
            </li>
          ) : (
            <li key={chip.variable} class={isNew(chip) ? "arriving" : undefined}>
              <ValueChip player={player} chip={chip} />
            </li>
          ),
        )}
        {isContradicted && (
          <li key={`contradiction ${position}`} class="arriving">
            <Contradiction player={player} />
          </li>
        )}
      </ul>
      {(count > 0 || (canAskAboutOpen(player) && !isBrief)) && !isContradicted && (
        <span class="note hint-to-press" data-control>
          Press one to see why
        </span>
      )}
    </section>
  );
}
