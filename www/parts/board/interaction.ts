// How the regions and cells of a board are pointed at and picked.
import type { SVGAttributes, TargetedMouseEvent } from "preact";
import type { Puzzle } from "../../engine/puzzles/puzzle";
import { type Pointed, pointsAt } from "../../state/pointing";
import { classes } from "../../ui/classes";
import { type Candidate, describePlace, type Place } from "./places";

export interface BoardProps<Kind extends Puzzle> {
  puzzle: Kind;
  places: Place[];
  /** The step's number. It is used as a key, so that each step restarts the animation. */
  position: number;
  selected: number | undefined;
  /** Both are absent on a board that cannot be changed. */
  onSelect: ((place: number) => void) | undefined;
  onChange: ((change: (puzzle: Kind) => Kind) => void) | undefined;
}

function wholeOf({ candidates }: Place): Pointed {
  return { variables: candidates.map(({ variable }) => variable) };
}

/** A board is one stop for Tab, and the arrow keys go through its places. */
export function placeAttributes<Kind extends Puzzle>(
  { puzzle, selected, onSelect }: BoardProps<Kind>,
  place: Place,
): SVGAttributes<SVGGElement> {
  const { index, left } = place;
  const shown = {
    "aria-label": describePlace(puzzle, place),
    "data-place": index,
    "data-left": left.map(({ option }) => option).join(""),
    ...pointsAt(wholeOf(place)),
  };
  if (!onSelect) return { ...shown, role: "img" };
  const onFocus = (): void => {
    shown.onFocus();
    onSelect(index);
  };
  const tabindex = index === (selected ?? 0) ? 0 : -1;
  // A click may be on the badge, which lies over the place and cannot take the focus.
  const onClick = ({ currentTarget }: TargetedMouseEvent<SVGGElement>): void => {
    currentTarget.ownerSVGElement?.querySelector<SVGElement>(`[data-place="${index}"]`)?.focus({ preventScroll: true });
    onSelect(index);
  };
  return { ...shown, role: "button", tabindex, onFocus, onClick };
}

/** A place's pointer handlers, for its badge. The badge is a separate element, or its text would change the place's accessible name. */
export function pointerHandlers({
  onClick,
  onPointerEnter,
  onPointerLeave,
}: SVGAttributes<SVGGElement>): SVGAttributes<SVGGElement> {
  return { onClick, onPointerEnter, onPointerLeave };
}

export function pointsAtCandidate(place: Place, { variable }: Candidate): SVGAttributes<SVGGElement> {
  const { onPointerEnter, onPointerLeave } = pointsAt({ variable }, wholeOf(place));
  return { onPointerEnter, onPointerLeave };
}

export function candidateClass({ truth, fresh, ground, conflicting, lit }: Candidate): string {
  const marks = [fresh && "fresh", ground && "ground", conflicting && "conflicting", lit && "shown"];
  return classes("candidate", `is-${truth}`, ...marks);
}
