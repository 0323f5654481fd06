import type { Formula } from "../../engine/formula";
import { explore } from "../../state/screen/screen";
import { clauseName } from "../../words/names";

/** From this index on, the paper's numbers are one behind: it has two c₆. */
const SECOND_SIXTH = 7;

/** Under its notation, the paper's example has the paper's names, which count from 0. */
export function shownClauseName({ source }: Formula, clause: number): string {
  if (source.example !== "paper" || !explore.notation.value) return clauseName(clause);
  return clauseName(clause - (clause < SECOND_SIXTH ? 1 : 2));
}
