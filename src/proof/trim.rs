//! Drops the steps that a proof can do without.
//!
//! ∇ is monotone, so dropping a step never makes another one needless. One pass is therefore enough,
//! and it goes from the end so that each trial replays only what has been kept.

use super::Step;
use super::board::Board;
use super::steps::VALUES;
use crate::run::Application;

/// Beyond this many tables worked out, the remaining steps are kept untried.
const WORK: u64 = 2_000_000;
/// The same for moving steps into cases, which only improves the telling.
const LOCALIZING_WORK: u64 = 500_000;

/// Runs `visit` on the board of one case of a split, and puts the board back.
pub(super) fn in_case<T>(board: &mut Board, variable: u32, value: bool, visit: impl FnOnce(&mut Board) -> T) -> T {
    let checkpoint = board.checkpoint();
    board.assume(variable, value);
    let result = visit(board);
    board.undo(checkpoint);
    result
}

/// Whether every case ends with an empty vertex. Unlike the checker, it lets idle steps pass.
fn closes<'a>(board: &mut Board, steps: impl Iterator<Item = &'a Step>) -> bool {
    let checkpoint = board.checkpoint();
    let mut closed = false;
    for step in steps {
        match step {
            _ if board.is_closed() => break,
            Step::Split { variable, cases } => closed = all_close(board, *variable, cases),
            _ => _ = board.play(step),
        }
    }
    closed |= board.is_closed();
    board.undo(checkpoint);
    closed
}

fn all_close(board: &mut Board, variable: u32, cases: &[Vec<Step>; 2]) -> bool {
    cases.iter().zip(VALUES).all(|(case, value)| in_case(board, variable, value, |board| closes(board, case.iter())))
}

fn trim_until(board: &mut Board, steps: Vec<Step>, most_work: u64) -> Vec<Step> {
    let mut played = Vec::new();
    let mut kept_backwards = Vec::new();
    for step in steps {
        let before = board.checkpoint();
        match step {
            _ if board.is_closed() && !matches!(step, Step::Suppose(_)) => break,
            Step::Split { variable, cases: [if_true, if_false] } => {
                let cases = [(if_true, true), (if_false, false)]
                    .map(|(case, value)| in_case(board, variable, value, |board| trim_until(board, case, most_work)));
                kept_backwards.push(Step::Split { variable, cases });
            }
            _ if board.play(&step) => played.push((before, step)),
            _ => {}
        }
    }
    for (before, step) in played.into_iter().rev() {
        board.undo(before);
        let on_trial = matches!(step, Step::Apply(_)) && board.work < most_work;
        if !(on_trial && closes(board, kept_backwards.iter().rev())) {
            kept_backwards.push(step);
        }
    }
    kept_backwards.reverse();
    kept_backwards
}

/// Trims the applications of steps that close every case, and leaves the board as it was.
pub(super) fn trim(board: &mut Board, steps: Vec<Step>) -> Vec<Step> {
    trim_until(board, steps, board.work + WORK)
}

/// Moves each application that only one case of a split needs into that case, where its use can be seen.
fn localize_until(board: &mut Board, mut steps: Vec<Step>, most_work: u64) -> Vec<Step> {
    if !matches!(steps.last(), Some(Step::Split { .. })) {
        return steps;
    }
    for index in (0..steps.len() - 1).rev() {
        for side in 0..2 {
            if board.work > most_work || !matches!(steps[index], Step::Apply(_)) {
                break;
            }
            let mut moved = steps.clone();
            let step = moved.remove(index);
            if let Some(Step::Split { cases, .. }) = moved.last_mut() {
                cases[side].insert(0, step);
            }
            if closes(board, moved.iter()) {
                steps = moved;
                break;
            }
        }
    }
    let checkpoint = board.checkpoint();
    for step in &mut steps {
        let Step::Split { variable, cases } = step else {
            board.play(step);
            continue;
        };
        for (case, value) in cases.iter_mut().zip(VALUES) {
            *case = in_case(board, *variable, value, |board| localize_until(board, std::mem::take(case), most_work));
        }
    }
    board.undo(checkpoint);
    steps
}

/// Rearranges a trimmed proof so that each case holds as much of its own story as it can, at no cost in steps.
pub(super) fn localize(board: &mut Board, steps: Vec<Step>) -> Vec<Step> {
    let steps = localize_until(board, steps, board.work + LOCALIZING_WORK);
    trim(board, steps)
}

/// Drops the merges that lead nowhere, and makes the others forget what no later step reads.
///
/// The steps have no split, and end with an empty vertex.
pub(super) fn trim_merges(board: &mut Board, steps: Vec<Step>) -> Vec<Step> {
    let start = board.checkpoint();
    let originals = board.next_index();
    let mut variables_of: Vec<Vec<u32>> = board.instance.indices().map(|_| Vec::new()).collect();
    board.vertices().for_each(|vertex| variables_of[vertex as usize] = board.table(vertex).variables().to_vec());
    for step in &steps {
        board.play(step);
        if let Step::Merge { variables, .. } = step {
            variables_of.push(variables.clone());
        }
    }
    // For each vertex that the contradiction rests on, its variables that later steps read.
    let mut read: Vec<Option<Vec<u32>>> = vec![None; variables_of.len()];
    if let Some(emptied) = board.emptied {
        read[emptied as usize] = Some(Vec::new());
    }
    board.undo(start);

    let mut merged = variables_of.len();
    let mut kept = Vec::new();
    for mut step in steps.into_iter().rev() {
        let (pair, wanted) = match &mut step {
            &mut Step::Apply(Application { source, target }) if read[target as usize].is_some() => {
                ([source, target], Vec::new())
            }
            Step::Apply(_) => continue,
            Step::Merge { first, second, variables } => {
                merged -= 1;
                let Some(wanted) = &read[merged] else { continue };
                variables.retain(|variable| wanted.contains(variable));
                ([*first, *second], variables.clone())
            }
            _ => {
                kept.push(step);
                continue;
            }
        };
        let [first, second] = pair.map(|vertex| &variables_of[vertex as usize]);
        for vertex in pair {
            let shared = first.iter().filter(|variable| second.contains(variable));
            read[vertex as usize].get_or_insert_default().extend(shared.chain(&wanted));
        }
        kept.push(step);
    }

    let renumber = |vertex: &mut u32| {
        let dropped_below = read.get(originals as usize..*vertex as usize).unwrap_or_default();
        *vertex -= dropped_below.iter().filter(|read| read.is_none()).count() as u32;
    };
    for step in &mut kept {
        if let Step::Apply(Application { source: first, target: second }) | Step::Merge { first, second, .. } = step {
            renumber(first);
            renumber(second);
        }
    }
    kept.reverse();
    kept
}

/// The instance's vertices that the steps name or leave empty, ascending.
pub(super) fn used_vertices(board: &mut Board, steps: &[Step]) -> Vec<u32> {
    let checkpoint = board.checkpoint();
    let mut used = Vec::new();
    for step in steps {
        match *step {
            Step::Suppose(choice) => used.push(choice.vertex),
            Step::Apply(Application { source: first, target: second }) | Step::Merge { first, second, .. } => {
                used.extend([first, second]);
            }
            Step::Split { variable, ref cases } => {
                for (case, value) in cases.iter().zip(VALUES) {
                    used.extend(in_case(board, variable, value, |board| used_vertices(board, case)));
                }
                continue;
            }
        }
        board.play(step);
    }
    used.extend(board.emptied);
    board.undo(checkpoint);
    used.retain(|vertex| board.instance.indices().contains(vertex));
    used.sort_unstable();
    used.dedup();
    used
}
