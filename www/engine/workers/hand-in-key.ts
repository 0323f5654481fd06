import type { ClassMarks, MarkedHandIn } from "../../../pkg/nabla_sat";

/** Tells a hand-in by what it says, so that a choice still holds when more files are added. */
export function handInKey({ sheets }: ClassMarks, { sheet, name, answers }: MarkedHandIn): string {
  return JSON.stringify([sheet === undefined ? "" : sheets[sheet]?.code, name, answers]);
}
