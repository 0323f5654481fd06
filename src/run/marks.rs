//! Landmarks for a timeline, thinned so that their number does not grow with the run.

use super::Run;

/// Step numbers, ascending.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Marks {
    /// Applications that removed a row.
    pub removals: Vec<u64>,
    /// The last application of each sweep.
    pub sweep_ends: Vec<u64>,
    /// Choices.
    pub choices: Vec<u64>,
}

impl Run {
    /// The first landmark of each kind in each of `slots` equal stretches of the timeline.
    pub fn marks(&self, slots: u32) -> Marks {
        let history = &self.history;
        let stretch = self.length().div_ceil(slots.max(1).into());
        Marks {
            removals: thinned(&history.removal_steps, |&step| step, stretch),
            sweep_ends: thinned(&history.sweep_ends, |&step| step, stretch),
            choices: thinned(&history.nodes, |node| node.step, stretch),
        }
    }
}

pub(super) fn thinned<T>(mut items: &[T], step_of: fn(&T) -> u64, stretch: u64) -> Vec<u64> {
    let mut steps = Vec::new();
    while let Some(step) = items.first().map(step_of) {
        steps.push(step);
        let stretch_end = step.next_multiple_of(stretch);
        items = &items[items.partition_point(|item| step_of(item) <= stretch_end)..];
    }
    steps
}
