//! The implication operator ∇, on bytes.
//!
//! It only ever removes rows, which is why every schedule terminates. It is also monotone (fewer
//! rows in the source never keep more in the target), which is why all reach one steady state.

use crate::instance::{Rows, Shared};

/// `source ∇ target`: the target's rows that some row of the source agrees with.
#[inline(always)]
pub fn impose(source: Rows, target: Rows, shared: Shared) -> Rows {
    target - shared.target.rows_with(shared.source.forbidden_by(source))
}

/// The two-way operator: alternates ∇ in both directions until neither side changes.
pub fn impose_both_ways(mut first: Rows, mut second: Rows, shared: Shared) -> (Rows, Rows) {
    let reversed = Shared { source: shared.target, target: shared.source };
    loop {
        let before = (first, second);
        second = impose(first, second, shared);
        first = impose(second, first, reversed);
        if (first, second) == before {
            return before;
        }
    }
}
