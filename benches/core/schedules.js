// The time that Part A takes under two schedules, on an instance that is already built.
import { readFileSync } from "node:fs";
import { Instance } from "../../lib/node.js";
import { interleaved, median } from "../sampling.js";

/**
 * Milliseconds from creating a run to its steady state.
 * @param {string} file
 */
export function measureSchedules(file) {
  const instance = new Instance(readFileSync(file));
  const steadyStates = new Set();
  /** @param {"sweep" | "worklist"} schedule */
  const propagation = (schedule) => () => {
    const start = performance.now();
    const run = instance.run({ schedule });
    run.runToEnd();
    const milliseconds = performance.now() - start;
    steadyStates.add(run.rows().join());
    run.free();
    return milliseconds;
  };
  const { sweep, worklist } = interleaved({ sweep: propagation("sweep"), worklist: propagation("worklist") });
  instance.free();
  if (steadyStates.size !== 1) throw new Error(`The schedules disagree on ${file}.`);
  return { sweep: median(sweep), worklist: median(worklist) };
}
