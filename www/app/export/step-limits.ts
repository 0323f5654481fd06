import { numeral } from "../../words/english";

export const MOST_STEPS = { json: 200_000, latex: 2000 };
export const STEPS_PER_SLICE = 500;

export function checkSteps(position: number, most: number): void {
  if (position === 0) throw new Error("No step has been made yet. The export has the steps up to the current one.");
  if (position > most) throw new Error(`This export takes up to ${numeral(most)} steps. Go to an earlier one first.`);
}
