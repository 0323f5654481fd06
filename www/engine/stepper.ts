// The smaller wasm module, which reads a formula and steps through runs.
import loadModule from "../../target/stepper/nabla_sat";

export {
  __wbg_reset_state as resetStepper,
  checksum,
  Drawing,
  edgesAmong,
  Instance,
  neededIndices,
  readWork,
  Receiver,
  spellWork,
} from "../../target/stepper/nabla_sat";
export type * from "../../target/stepper/nabla_sat";

let loading: Promise<unknown> | undefined;

/** The front page shows before this, so whatever it leads to must wait for it. */
export function loadStepper(): Promise<unknown> {
  return (loading ??= loadModule());
}
