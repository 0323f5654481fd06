//! What a run does, and in which order.

/// How far a run goes. Every method starts with Part A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Apply ∇ until nothing changes.
    PartA,
    /// Then keep one row of each vertex in turn, and never go back: the paper's step 8.
    PartB,
    /// Part B with backtracking. Complete, and exponential at worst.
    Search,
    /// Try each row as a root, and remove those that empty a vertex: singleton consistency.
    ///
    /// This is Nabla's reading of the mechanism that the addendum announces but does not define.
    Rooted,
}

/// The order of applications. All schedules reach the same steady state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Schedule {
    /// The paper's: each vertex on each neighbour, in order, until a sweep removes nothing.
    Sweep,
    /// Only applications that remove a row. Part A then takes time linear in the formula.
    Worklist,
    /// Sweeps, each in another order drawn from the seed.
    Random(u32),
    /// None: the caller makes each application with [`Run::make`](super::Run::make).
    ByHand,
}
