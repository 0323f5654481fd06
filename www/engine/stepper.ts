// The small wasm module that steps through runs on the main thread.
export {
  __wbg_reset_state as resetStepper,
  default as loadStepper,
  Drawing,
  neededLinks,
  Receiver,
} from "../../target/stepper/nabla_sat";
export type * from "../../target/stepper/nabla_sat";
