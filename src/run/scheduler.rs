//! One interface to the schedules, so that the methods need not know which is in use.

use super::sweeps::Sweeps;
use super::worklist::Worklist;
use super::{Application, Schedule};
use crate::instance::{Instance, Rows};

#[derive(Clone)]
pub enum Scheduler {
    Sweeps(Sweeps),
    /// Also serves the schedule by hand, to know when the state is steady.
    Worklist(Worklist),
}

impl Scheduler {
    pub fn new(instance: &Instance, schedule: Schedule) -> Self {
        match schedule {
            Schedule::Sweep => Self::Sweeps(Sweeps::new(instance, None)),
            Schedule::Random(seed) => Self::Sweeps(Sweeps::new(instance, Some(seed))),
            Schedule::Worklist | Schedule::ByHand => Self::Worklist(Worklist::new(instance)),
        }
    }

    pub fn sweeps(&self) -> Option<&Sweeps> {
        if let Self::Sweeps(sweeps) = self { Some(sweeps) } else { None }
    }

    /// The next application, or `None` in a steady state.
    pub fn peek(&mut self, instance: &Instance, rows: &[Rows]) -> Option<Application> {
        match self {
            Self::Sweeps(sweeps) => sweeps.peek(instance),
            Self::Worklist(worklist) => worklist.peek(instance, rows),
        }
    }

    /// The application from [`Scheduler::peek`] has been made.
    pub fn advance(&mut self) {
        if let Self::Sweeps(sweeps) = self {
            sweeps.advance();
        }
    }

    /// An application has removed rows from the vertex.
    pub fn note_removal(&mut self, vertex: u32) {
        match self {
            Self::Sweeps(sweeps) => sweeps.note_removal(),
            Self::Worklist(worklist) => worklist.note_removal(vertex),
        }
    }

    /// The vertex has lost rows in what was a steady state.
    pub fn restart(&mut self, vertex: u32) {
        match self {
            Self::Sweeps(sweeps) => sweeps.restart(vertex),
            Self::Worklist(worklist) => worklist.note_removal(vertex),
        }
    }

    /// `rows` is an earlier steady state again, in which these vertices got rows back.
    pub fn restore(&mut self, instance: &Instance, rows: &[Rows], vertices: impl Iterator<Item = u32>) {
        match self {
            Self::Sweeps(sweeps) => sweeps.stop(),
            Self::Worklist(worklist) => {
                worklist.stop();
                vertices.for_each(|vertex| worklist.restore(instance, vertex, rows[vertex as usize]));
            }
        }
    }

    /// How many vertices the schedule has looked at in order to find its applications.
    pub fn looks(&self) -> u64 {
        match self {
            Self::Sweeps(sweeps) => sweeps.neighbours_listed,
            Self::Worklist(worklist) => worklist.members_checked,
        }
    }
}
