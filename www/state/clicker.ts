// A presenter's clicker. Each part of the screen gives a cue for what it has to show, and a press takes the first.
import { useLayoutEffect, useRef } from "preact/hooks";
import { asking, screen } from "./screen/screen";

export type Direction = 1 | -1;

/** Shows the next thing, or takes the last one back. Says whether there was one. */
export type Cue = (by: Direction) => boolean;

/** The kinds of cue, in the order of a talk. `further` is what follows an answer, such as another proof. */
const FORWARD = ["steps", "loading", "solution", "answer", "further", "scroll", "page"] as const;
/** For a screen that the clicker did not build up itself. */
const BACKWARD = ["steps", "further", "answer", "solution", "scroll", "page"] as const;

type Kind = (typeof FORWARD)[number];

const cues = new Set<{ kind: Kind; cue: { current: Cue } }>();

/** The kinds that have acted on this page. Page Up takes them back in reverse. */
let trail: Kind[] = [];

/** The page on which the clicker has lifted Ask the class. */
let liftedOn: string | undefined;

function pageOnShow(): string {
  const { view, hole, learn, experiment } = screen.peek();
  return [view, hole.page, learn.page, learn.question, experiment.page].join();
}

function take(kind: Kind, by: Direction): boolean {
  return [...cues].some((one) => one.kind === kind && one.cue.current(by));
}

export function click(by: Direction): void {
  const order = by > 0 ? FORWARD : [...trail.splice(-1), ...BACKWARD];
  const taken = order.find((kind) => take(kind, by));
  if (taken === "page") trail = [];
  else if (taken && taken !== "loading" && by > 0) trail.push(taken);
}

/** Gives the clicker a cue while the component is mounted. */
export function useCue(kind: Kind, latest: Cue): void {
  const cue = useRef(latest);
  cue.current = latest;
  useLayoutEffect(() => {
    const own = { kind, cue };
    cues.add(own);
    return () => void cues.delete(own);
  }, []);
}

/** For a part that holds an answer back under Ask the class. The clicker shows it, and asks again on the next page. */
export function useHeldAnswer(): void {
  useCue("answer", (by) => {
    const canAct = by > 0 ? asking.peek() : !asking.peek() && liftedOn === pageOnShow();
    if (!canAct) return false;
    liftedOn = by > 0 ? pageOnShow() : undefined;
    asking.value = by < 0;
    return true;
  });
}

/** For a view that has chapters or tabs. `turn` does nothing beyond the first and the last. */
export function usePages(turn: (by: Direction) => void): void {
  useCue("page", (by) => {
    const left = pageOnShow();
    turn(by);
    if (pageOnShow() === left) return false;
    if (liftedOn === left) asking.value = true;
    liftedOn = undefined;
    return true;
  });
}
