//! A proof that the reader makes. Each move is made in the first case that is still open.

use std::fmt;

use super::board::Board;
use super::steps::VALUES;
use super::trim::{in_case, trim};
use super::{Namer, Proof, Size, Step, Story, limits};
use crate::Instance;
use crate::run::Choice;

/// One move of the reader's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum HandMove {
    /// Splits on the variable with this index.
    Split(u32),
    /// Merges two neighbours, and forgets the variables that no other vertex has.
    Merge(u32, u32),
    /// Lets ∇ run. If that empties a vertex, only the applications that lead there are kept.
    Propagate,
}

/// Why a move cannot be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    /// No vertex allows the variable both values.
    Settled,
    /// The two are not neighbours in this case.
    NotNeighbours,
    /// The merged vertex would be wider than [`limits::WIDTH`].
    TooWide,
    /// The case lies below [`limits::DEPTH`] splits already.
    TooDeep,
    /// Every case is closed.
    Complete,
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Settled => write!(formatter, "A split needs a variable that can still take both values."),
            Self::NotNeighbours => write!(formatter, "A merge needs two vertices that share a variable."),
            Self::TooWide => write!(formatter, "That merge would keep more than {} variables.", limits::WIDTH),
            Self::TooDeep => write!(formatter, "A case can lie below {} splits at most.", limits::DEPTH),
            Self::Complete => write!(formatter, "The proof is complete already."),
        }
    }
}

impl std::error::Error for Refusal {}

/// Where some moves lead.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Attempt {
    /// The steps so far, on every vertex.
    pub story: Story,
    /// Their size, open cases included.
    pub size: Size,
    /// The proof, once every case is closed.
    pub proof: Option<Proof>,
    /// The variables that the open case can be split on.
    pub splits: Vec<u32>,
    /// Whether ∇ can remove a row in the open case.
    pub can_propagate: bool,
}

struct Hand<'a> {
    moves: std::slice::Iter<'a, HandMove>,
    /// What can be done in the first open case, once the moves have run out there.
    open: Option<(Vec<u32>, bool)>,
}

/// The applications that ∇ would make. The board is left as it was.
fn propagation(board: &mut Board) -> Vec<Step> {
    let checkpoint = board.checkpoint();
    let mut steps = Vec::new();
    board.propagate(board.vertices().collect(), &mut steps);
    let closed = board.is_closed();
    board.undo(checkpoint);
    if closed { trim(board, steps) } else { steps }
}

fn merge(board: &Board, first: u32, second: u32) -> Result<Step, Refusal> {
    if board.get(first).is_none() || !board.neighbours(first).contains(&second) {
        return Err(Refusal::NotNeighbours);
    }
    let mut variables = board.table(first).variables_with(&board.table(second));
    variables.retain(|&variable| board.holders(variable).any(|holder| holder != first && holder != second));
    (variables.len() <= limits::WIDTH).then_some(Step::Merge { first, second, variables }).ok_or(Refusal::TooWide)
}

fn splits(board: &Board) -> impl Iterator<Item = u32> {
    (0..board.instance.variable_count() as u32).filter(|&variable| board.is_open(variable))
}

impl Hand<'_> {
    fn case(&mut self, board: &mut Board, depth: usize) -> Result<Vec<Step>, Refusal> {
        let mut steps = Vec::new();
        while !board.is_closed() && self.open.is_none() {
            let made = match self.moves.next() {
                Some(HandMove::Propagate) => propagation(board),
                Some(&HandMove::Merge(first, second)) => vec![merge(board, first, second)?],
                Some(HandMove::Split(_)) if depth == limits::DEPTH => return Err(Refusal::TooDeep),
                Some(&HandMove::Split(variable)) => {
                    if !splits(board).any(|open| open == variable) {
                        return Err(Refusal::Settled);
                    }
                    let [if_true, if_false] =
                        VALUES.map(|value| in_case(board, variable, value, |board| self.case(board, depth + 1)));
                    steps.push(Step::Split { variable, cases: [if_true?, if_false?] });
                    break;
                }
                None => {
                    let can_propagate = !propagation(board).is_empty();
                    self.open = Some((splits(board).collect(), can_propagate));
                    break;
                }
            };
            made.iter().for_each(|step| _ = board.play(step));
            steps.extend(made);
        }
        Ok(steps)
    }
}

/// Makes the moves from the initial rows or, given a row, from the supposition that a model has it.
pub fn by_hand(instance: &Instance, row: Option<Choice>, moves: &[HandMove], name: Namer) -> Result<Attempt, Refusal> {
    let mut board = Board::new(instance);
    let start = board.checkpoint();
    let mut steps: Vec<Step> = row.map(Step::Suppose).into_iter().collect();
    steps.iter().for_each(|step| _ = board.play(step));
    let mut hand = Hand { moves: moves.iter(), open: None };
    steps.extend(hand.case(&mut board, 0)?);
    if hand.moves.next().is_some() {
        return Err(Refusal::Complete);
    }
    board.undo(start);
    let story = Story::told(board, instance.indices().collect(), &steps, name);
    let size = Size::of(&steps);
    let proof = hand.open.is_none().then(|| Proof::new(instance, steps).expect("the checker accepts legal moves"));
    let (splits, can_propagate) = hand.open.unwrap_or_default();
    Ok(Attempt { story, size, proof, splits, can_propagate })
}
