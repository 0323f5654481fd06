import type { JSX } from "preact";
import { piecesOf } from "../../engine/placeholders";
import type { Pointed } from "../../state/pointing";
import type { Namer } from "../../words/names";
import { Variable } from "../notation/notation";

interface Props {
  namer: Namer;
  /** Each variable is its number in braces. */
  template: string;
  around: Pointed;
}

/** A statement in its author's signs, whose variables light up with their other occurrences. */
export function Written({ template, ...rest }: Props): JSX.Element {
  return (
    <span class="written" translate={false}>
      {piecesOf(template).map((piece, place) =>
        typeof piece === "number" ? <Variable key={place} variable={piece} {...rest} /> : piece,
      )}
    </span>
  );
}
