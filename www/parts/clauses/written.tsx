import type { JSX } from "preact";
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
  // Splitting on a group puts the numbers at the odd places.
  const pieces = template.split(/\{(\d+)\}/);
  return (
    <span class="written">
      {pieces.map((piece, place) => (place % 2 ? <Variable key={place} variable={Number(piece)} {...rest} /> : piece))}
    </span>
  );
}
