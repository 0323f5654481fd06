// What the package promises, without the bindings' own plumbing.
export {
  formulaText,
  hunt,
  Instance,
  meaning,
  parityFormula,
  pigeonholeFormula,
  proofLimits,
  ProofReport,
  randomFormula,
  Report,
  ringFormula,
  Run,
} from "../pkg/nabla_sat.js";
