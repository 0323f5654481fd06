// What the package promises, without the bindings' own plumbing.
export {
  colouringFormula,
  DpllRun,
  formulaText,
  Game,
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
  sudokuFormula,
} from "../pkg/nabla_sat.js";
