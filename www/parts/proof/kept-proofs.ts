// Proofs by hand, as this browser keeps them. A formula or a row can have several.
import type { Formula } from "../../engine/formula";
import { checksum } from "../../engine/stepper";
import type { HandMove, Root } from "../../engine/workers/proofs";
import { type HandState, proofOf, spellMoves } from "../../state/screen/proof";
import { newId, Shelf } from "../../state/storage/shelf";

interface KeptProof {
  id: string;
  /** The checksum of the formula's text, and the row if the proof is about one. */
  subject: string;
  /** As in a link. */
  moves: string;
}

const proofs = new Shelf<KeptProof>({
  key: "proofs",
  field: "proofs",
  read: (found) =>
    [found.id, found.subject, found.moves].every((text) => typeof text === "string") ? (found as KeptProof) : undefined,
});

/** Enough of a text to tell it from others. A proof that does not fit its formula is refused anyway. */
const HASHED_LENGTH = 100_000;
const MOST_BYTES_PER_CHARACTER = 3;

/** The same for a text that is typed, opened or linked. */
function checksumOf({ source: { content } }: Formula): string {
  const text =
    typeof content === "string"
      ? content
      : new TextDecoder().decode(content.subarray(0, MOST_BYTES_PER_CHARACTER * HASHED_LENGTH));
  return checksum(text.slice(0, HASHED_LENGTH));
}

function proofsOf(formula: Formula, root: Root | undefined): { subject: string; kept: KeptProof[] } {
  const subject = checksumOf(formula) + (root ? ` ${root.vertex + 1}-${root.row}` : "");
  return { subject, kept: proofs.items.value.filter((proof) => proof.subject === subject) };
}

/** Latest first, each at its last step. */
export function keptProofs(formula: Formula, root: Root | undefined): HandState[] {
  return proofsOf(formula, root)
    .kept.map(({ moves }) => proofOf(moves))
    .filter(({ moves }) => moves.length > 0);
}

/** Records a move or an Undo. Only the proof that had the moves `before` changes. */
export function keepProof(formula: Formula, root: Root | undefined, before: HandMove[], after: HandMove[]): void {
  const { subject, kept } = proofsOf(formula, root);
  const withMoves = (moves: HandMove[]): KeptProof | undefined => kept.find((one) => one.moves === spellMoves(moves));
  const seen = withMoves(before);
  const twin = withMoves(after);
  if (seen && (twin || after.length === 0)) proofs.forget(seen);
  const own = twin ?? seen;
  if (after.length > 0) proofs.keep({ id: own?.id ?? newId(), subject, moves: spellMoves(after) }, own);
}
