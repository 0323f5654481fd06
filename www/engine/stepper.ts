// The smaller wasm module, which reads a formula and steps through runs.
export {
  __wbg_reset_state as resetStepper,
  default as loadStepper,
  Drawing,
  edgesAmong,
  Instance,
  neededIndices,
  Receiver,
} from "../../target/stepper/nabla_sat";
export type * from "../../target/stepper/nabla_sat";
