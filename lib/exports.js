// What the package promises, without the bindings' own plumbing.
export {
  formulaText,
  hunt,
  Instance,
  parityFormula,
  pigeonholeFormula,
  randomFormula,
  Report,
  ringFormula,
  Run,
} from "../pkg/nabla_sat.js";
