// What `--help` prints.
import { DEFAULT_METHOD, METHOD_NAMES, METHODS } from "./methods.js";

const METHOD_COLUMN_WIDTH = 18;

const methodLines = METHOD_NAMES.map((name) => `    ${name.padEnd(METHOD_COLUMN_WIDTH)}${METHODS[name].help}`);

export const USAGE = `Usage:
  nabla-sat [serve] [--port N]   serve the page on 127.0.0.1 (default port 8080; 0 picks a free one)
  nabla-sat solve FILE           decide whether a formula is satisfiable
  nabla-sat prove FILE           print a proof that a formula has no model
  nabla-sat widths FILE          test strong k-consistency for k = 3, 4, 5 … until it refutes the formula
  nabla-sat mark FILE…           mark the homework links in these files or folders, and print CSV
  nabla-sat --help | --version

A formula is in DIMACS or textbook notation. Give - as FILE to read standard input.

Options of solve:
  --method NAME       what to do after Part A, which always runs first (default: ${DEFAULT_METHOD})
${methodLines.join("\n")}
  --phantoms          also list the rows that Part A keeps although they are in no model

Options of prove:
  --row 1-TTT         prove only that no model has this row; vertices are numbered from 1
  --by KIND           cases or merges (default: whichever gives the simpler proof)

Options of widths:
  --up-to K           the last width to try, from 3 to 8 (default: 8)

Options of mark:
  --keep WHICH        of several hand-ins under one name, print only the first or the last that is found,
                      or for one student the one with this number, as in --keep "Ada Quill=2"; repeatable

Options of solve, prove and widths:
  --encoding NAME     how to convert a formula to clauses: tseitin (default) or direct
  --timeout SECONDS   give up after this many seconds
  --json              print one JSON object

Exit status: 10 satisfiable, 20 unsatisfiable, 1 error, 0 otherwise.`;
