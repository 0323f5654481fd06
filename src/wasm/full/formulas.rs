//! Functions that make the text of a formula.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::js::{from_js, refused};
use crate::input::limits;
use crate::wasm::{Result, arguments, to_js};
use crate::{Formula, analysis, generate};

// The largest of each family, which stay within the limit on clauses.
const MOST_LINKS: u32 = 400_000;
const MOST_RUNGS: u32 = 200_000;
const MOST_HOLES: u32 = 150;

fn within(what: &str, value: f64, range: RangeInclusive<u32>) -> Result<u32> {
    let message = || format!("The number of {what} is from {} to {}.", range.start(), range.end());
    let fits = f64::from(*range.start()) <= value && value <= f64::from(*range.end());
    fits.then_some(value as u32).ok_or_else(|| arguments::out_of_range(&message()))
}

fn dimacs(clauses: &generate::Clauses) -> String {
    Formula::from_clauses(clauses).to_dimacs()
}

/// Uniform random 3SAT, as DIMACS.
#[wasm_bindgen(js_name = randomFormula)]
pub fn random_formula(variables: f64, clauses: f64, seed: u32) -> Result<String> {
    let variables = within("variables", variables, 3..=limits::VARIABLE)?;
    Ok(dimacs(&generate::random_3sat(variables, within("clauses", clauses, 0..=limits::CLAUSES as u32)?, seed)))
}

/// A ring of equalities, closed by an inequality if it is twisted, as DIMACS.
#[wasm_bindgen(js_name = ringFormula)]
pub fn ring_formula(links: f64, twisted: bool) -> Result<String> {
    Ok(dimacs(&generate::ring(within("links", links, 3..=MOST_LINKS)?, twisted)))
}

/// Contradictory parity constraints on a ladder, as DIMACS.
#[wasm_bindgen(js_name = parityFormula)]
pub fn parity_formula(rungs: f64, seed: u32) -> Result<String> {
    Ok(dimacs(&generate::parity(within("rungs", rungs, 2..=MOST_RUNGS)?, seed)))
}

/// The pigeonhole principle, as DIMACS.
#[wasm_bindgen(js_name = pigeonholeFormula)]
pub fn pigeonhole_formula(holes: f64) -> Result<String> {
    Ok(dimacs(&generate::pigeonhole(within("holes", holes, 1..=MOST_HOLES)?)))
}

/// A map to colour. Regions and colours are known by index; the colours are red, blue, green and yellow.
#[derive(Deserialize, Tsify)]
pub struct Colouring {
    /// Each region's name: a letter, and then letters or digits.
    regions: Vec<String>,
    /// From 2 to 4.
    colours: usize,
    /// The pairs of regions that must differ.
    borders: Vec<(usize, usize)>,
    /// Pairs of a region and its colour.
    #[serde(default)]
    givens: Vec<(usize, usize)>,
}

/// A puzzle as a formula. Its models are the puzzle's solutions, one for one.
#[derive(Serialize, Tsify)]
pub struct PuzzleFormula {
    /// In textbook notation.
    formula: String,
    /// For each region or cell, and each colour or digit, the literal that says so. 0 if a given leaves no such choice.
    candidates: Vec<Vec<i32>>,
    /// The cells of a Sudoku whose given digit is given again in their row, column or box.
    repeated: Vec<usize>,
}

fn puzzle_to_js(
    puzzle: std::result::Result<generate::Puzzle, generate::PuzzleError>,
    cells: &[u8],
) -> Result<Ts<PuzzleFormula>> {
    let generate::Puzzle { formula, candidates } = puzzle.map_err(refused)?;
    Ok(to_js(&PuzzleFormula { formula, candidates, repeated: generate::repeated_givens(cells) }))
}

/// The formula that says that neighbours on a map have different colours.
#[wasm_bindgen(js_name = colouringFormula)]
pub fn colouring_formula(
    #[wasm_bindgen(unchecked_param_type = "Colouring")] map: JsValue,
) -> Result<Ts<PuzzleFormula>> {
    let refusal = "A map has regions (names), colours (a whole number), and borders and givens (pairs of indices).";
    let Colouring { regions, colours, borders, givens } = from_js(map, refusal)?;
    puzzle_to_js(generate::colouring(&generate::Colouring { regions, colours, borders, givens }), &[])
}

/// The formula of a 4×4 or 9×9 Sudoku, from its digits row by row, with 0 for an empty cell.
#[wasm_bindgen(js_name = sudokuFormula)]
pub fn sudoku_formula(#[wasm_bindgen(unchecked_param_type = "number[]")] cells: JsValue) -> Result<Ts<PuzzleFormula>> {
    let refusal = "A Sudoku is an array of digits, with 0 for an empty cell.";
    let cells: Vec<u8> = from_js(cells, refusal)?;
    puzzle_to_js(generate::sudoku(&cells), &cells)
}

/// A formula that Part A affirms wrongly.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Catch {
    /// As DIMACS. Without any one clause it is satisfiable.
    formula: String,
    tries: u32,
    clauses_before: usize,
    clauses: usize,
}

/// Draws up to `tries` random formulas, and shrinks the first that fools Part A.
#[wasm_bindgen]
pub fn hunt(seed: u32, tries: f64) -> Result<Option<Ts<Catch>>> {
    let caught = analysis::hunt(seed, arguments::amount(tries)?.try_into().unwrap_or(u32::MAX));
    Ok(caught.map(|analysis::Catch { formula, tries, clauses_before }| {
        to_js(&Catch { formula: formula.to_dimacs(), tries, clauses_before, clauses: formula.clauses().len() })
    }))
}
