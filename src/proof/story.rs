//! A proof laid out for watching: one frame a step, each with its sentence and the tables that it changes.

use super::board::{Board, Checkpoint};
use super::steps::VALUES;
use super::trim::used_vertices;
use super::words;
use super::{Proof, Size, Step, Table};
use crate::Instance;
use crate::run::{Application, Choice};
use crate::words::{Namer, tell_application};

/// What happens in a frame.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Act {
    /// One row is kept alone.
    Suppose(Choice),
    /// An application, with what its source allows of the shared variables.
    Apply(Application, Table),
    /// The first two vertices become the third, and these variables are forgotten.
    Merge([u32; 3], Vec<u32>),
    /// The frame's case opens.
    Open,
    /// Every case is closed.
    Conclude,
}

/// One step, as it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// What happens.
    pub act: Act,
    /// The index of the case that it happens in.
    pub case: usize,
    /// What happens, in words.
    pub sentence: String,
    /// The vertices that it changes or makes, with their new tables.
    pub changes: Vec<(u32, Table)>,
}

/// A node of the tree of cases. The first is the whole proof.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Case {
    /// The case that was split, the variable, and its value here.
    pub origin: Option<(usize, u32, bool)>,
    /// Its own frames. Those of the cases below it follow.
    pub frames: std::ops::Range<usize>,
    /// The vertex that is empty after its own frames.
    pub emptied: Option<u32>,
}

/// The tables at a frame are those of `start`, changed by the frames of the cases above it and of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Story {
    /// The vertices that are shown, with their initial tables.
    pub start: Vec<(u32, Table)>,
    /// The frames. They stop in the first case that is still open, if there is one.
    pub frames: Vec<Frame>,
    /// The cases, each before those below it. One that has not been reached has no frames.
    pub cases: Vec<Case>,
}

struct Teller<'a> {
    board: Board<'a>,
    shown: Vec<u32>,
    name: Namer<'a>,
    story: Story,
    /// Whether a case has been left open, after which nothing more is told.
    halted: bool,
}

impl Teller<'_> {
    fn add(&mut self, act: Act, case: usize, mut sentence: String, before: Checkpoint) {
        let is_shown =
            |vertex: &u32| !self.board.instance.indices().contains(vertex) || self.shown.binary_search(vertex).is_ok();
        let changed = self.board.changed_since(before).filter(is_shown);
        let changes = changed.filter_map(|vertex| Some((vertex, *self.board.get(vertex)?))).collect();
        if matches!(act, Act::Open | Act::Suppose(_))
            && let Some(emptied) = self.board.emptied
        {
            sentence += &words::left_empty(emptied);
        }
        self.story.frames.push(Frame { act, case, sentence, changes });
    }

    fn describe(&self, step: &Step) -> Option<(Act, String)> {
        let Self { board, name, .. } = self;
        Some(match *step {
            Step::Suppose(choice) => (Act::Suppose(choice), words::supposition(choice, board.instance, name)),
            Step::Apply(application @ Application { source, target }) => {
                let (from, to) = (board.table(source), board.table(target));
                let sentence = tell_application(application, &from, &to, name).to_string();
                (Act::Apply(application, from.on(&from.shared_with(&to))), sentence)
            }
            Step::Merge { first, second, ref variables } => {
                let (one, other) = (board.table(first), board.table(second));
                let mut forgotten = one.variables_with(&other);
                forgotten.retain(|variable| !variables.contains(variable));
                let vertices = [first, second, board.next_index()];
                let sentence = words::merge(vertices, &one.merge(&other, variables), &forgotten, name);
                (Act::Merge(vertices, forgotten), sentence)
            }
            Step::Split { .. } => return None,
        })
    }

    fn tell(&mut self, steps: &[Step], origin: Option<(usize, u32, bool)>) {
        let case = self.story.cases.len();
        let first = self.story.frames.len();
        let start = self.board.checkpoint();
        self.story.cases.push(Case { origin, frames: first..first, emptied: None });
        if self.halted {
            return;
        }
        if let Some((_, variable, value)) = origin {
            self.board.assume(variable, value);
            self.add(Act::Open, case, words::case(variable, value, self.name), start);
        }
        for step in steps {
            if let Some((act, sentence)) = self.describe(step) {
                let before = self.board.checkpoint();
                self.board.play(step);
                self.add(act, case, sentence, before);
            }
        }
        self.story.cases[case] = Case { origin, frames: first..self.story.frames.len(), emptied: self.board.emptied };
        match steps.last() {
            Some(Step::Split { variable, cases }) => {
                cases.iter().zip(VALUES).for_each(|(steps, value)| self.tell(steps, Some((case, *variable, value))));
            }
            _ => self.halted = !self.board.is_closed(),
        }
        self.board.undo(start);
    }
}

impl Story {
    /// The story of a proof, on the vertices that it uses.
    pub fn of(instance: &Instance, proof: &Proof, name: Namer) -> Self {
        let mut board = Board::new(instance);
        let shown = used_vertices(&mut board, proof.steps());
        Self::told(board, shown, proof.steps(), name)
    }

    pub(super) fn told(board: Board, shown: Vec<u32>, steps: &[Step], name: Namer) -> Self {
        let instance = board.instance;
        let start = shown.iter().map(|&vertex| (vertex, board.table(vertex))).collect();
        let mut teller = Teller { board, shown, name, story: Self { start, ..Self::default() }, halted: false };
        teller.tell(steps, None);
        let mut story = teller.story;
        if !teller.halted {
            let row = if let Some(&Step::Suppose(choice)) = steps.first() { Some(choice) } else { None };
            let sentence = words::conclusion(instance, Size::of(steps).cases, row);
            story.frames.push(Frame { act: Act::Conclude, case: story.cases.len() - 1, sentence, changes: Vec::new() });
        }
        story
    }
}
