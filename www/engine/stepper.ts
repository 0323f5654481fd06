// The smaller wasm module, which reads a formula and steps through runs.
export {
  __wbg_reset_state as resetStepper,
  checksum,
  default as loadStepper,
  Drawing,
  edgesAmong,
  Instance,
  neededIndices,
  readWork,
  Receiver,
  spellWork,
} from "../../target/stepper/nabla_sat";
export type * from "../../target/stepper/nabla_sat";
