//! The plain objects that describe a proof.

use rustc_hash::FxHashMap;
use serde::Serialize;
use tsify::Tsify;

use crate::proof::{self, Act, Limit, Namer, Size, Step, Table};
use crate::run::{Application, Choice};
use crate::wasm::views::numbers;
use crate::{Instance, words};

fn numbered(instance: &Instance, variables: &[u32]) -> Vec<u32> {
    numbers(instance, &mut variables.iter().copied())
}

/// One step of a proof. A list of steps ends in a split, or with an empty vertex.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum ProofStep {
    Suppose {
        vertex: u32,
        row: String,
    },
    Application {
        source: u32,
        target: u32,
    },
    Merge {
        first: u32,
        second: u32,
        variables: Vec<u32>,
    },
    Split {
        variable: u32,
        #[serde(rename = "true")]
        if_true: Vec<ProofStep>,
        #[serde(rename = "false")]
        if_false: Vec<ProofStep>,
    },
}

impl ProofStep {
    pub fn all(instance: &Instance, steps: &[Step]) -> Vec<Self> {
        let view = |step: &Step| match *step {
            Step::Suppose(Choice { vertex, row }) => Self::Suppose { vertex, row: row.label() },
            Step::Apply(Application { source, target }) => Self::Application { source, target },
            Step::Merge { first, second, ref variables } => {
                Self::Merge { first, second, variables: numbered(instance, variables) }
            }
            Step::Split { variable, ref cases } => Self::Split {
                variable: instance.formula().number(variable),
                if_true: Self::all(instance, &cases[0]),
                if_false: Self::all(instance, &cases[1]),
            },
        };
        steps.iter().map(view).collect()
    }
}

/// How large a proof is.
#[derive(Serialize, Tsify)]
pub struct ProofSize {
    /// One more than the splits.
    cases: usize,
    merges: usize,
    applications: usize,
    /// The most variables that a merge keeps.
    width: usize,
}

impl From<Size> for ProofSize {
    fn from(Size { cases, merges, applications, width }: Size) -> Self {
        Self { cases, merges, applications, width }
    }
}

/// The largest proof that is looked for.
#[derive(Serialize, Tsify)]
pub struct ProofLimits {
    pub width: usize,
    pub cases: usize,
    pub applications: usize,
}

/// What stopped a search for a proof.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum ProofLimit {
    Width,
    Cases,
    Depth,
    Applications,
    Vertices,
    Work,
    Time,
}

impl From<Limit> for ProofLimit {
    fn from(limit: Limit) -> Self {
        match limit {
            Limit::Width => Self::Width,
            Limit::Cases => Self::Cases,
            Limit::Depth => Self::Depth,
            Limit::Applications => Self::Applications,
            Limit::Vertices => Self::Vertices,
            Limit::Work => Self::Work,
            Limit::Time => Self::Time,
        }
    }
}

/// Why no proof was found. A search that was not asked for has no limit.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ProofShortfall {
    by_cases: Option<ProofLimit>,
    by_merges: Option<ProofLimit>,
    /// The same in words.
    text: String,
    /// Whether all the vertices are odd or even counts that cannot add up, which is a reason in itself.
    odd_total: bool,
}

impl ProofShortfall {
    pub fn of(instance: &Instance, shortfall: proof::Shortfall) -> Self {
        Self {
            by_cases: shortfall.by_cases.map(ProofLimit::from),
            by_merges: shortfall.by_merges.map(ProofLimit::from),
            text: shortfall.to_string(),
            odd_total: proof::has_odd_total(instance, instance.indices()),
        }
    }
}

/// The rows of a vertex at some step.
#[derive(Serialize, Tsify)]
pub struct StoryTable {
    variables: Vec<u32>,
    rows: Vec<String>,
    /// What the rows say, if that has a simple form.
    says: Option<String>,
}

/// A vertex, and the index of its table in `Story.tables`.
#[derive(Serialize, Tsify)]
pub struct StoryVertex {
    vertex: u32,
    table: usize,
}

/// What happens in a frame. `allows` is the index of the source's table on the shared variables.
#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum StoryAct {
    Suppose { vertex: u32, row: String },
    Application { source: u32, target: u32, allows: usize },
    Merge { first: u32, second: u32, merged: u32, forgotten: Vec<u32> },
    Case,
    Conclusion,
}

/// One step, as it is shown.
#[derive(Serialize, Tsify)]
pub struct StoryFrame {
    act: StoryAct,
    /// Its index in `Story.cases`.
    case: usize,
    sentence: String,
    changes: Vec<StoryVertex>,
}

/// The split that a case comes from.
#[derive(Serialize, Tsify)]
pub struct StoryOrigin {
    parent: usize,
    variable: u32,
    value: bool,
}

/// A node of the tree of cases. The first is the whole proof, and has no origin.
#[derive(Serialize, Tsify)]
pub struct StoryCase {
    origin: Option<StoryOrigin>,
    /// Its own frames are those from this index up to, but not including, `to`.
    from: usize,
    to: usize,
    /// The vertex that is empty after them.
    emptied: Option<u32>,
}

/// The tables at a frame are those of `start`, changed by the frames of the cases above it and of its own.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Story {
    tables: Vec<StoryTable>,
    start: Vec<StoryVertex>,
    frames: Vec<StoryFrame>,
    cases: Vec<StoryCase>,
    /// Whether the vertices of `start` are odd or even counts that cannot add up.
    odd_total: bool,
}

/// Lists each distinct table once, since a long proof meets the same ones again and again.
struct DistinctTables<'a> {
    instance: &'a Instance,
    name: Namer<'a>,
    indices: FxHashMap<Table, usize>,
    tables: Vec<StoryTable>,
}

impl DistinctTables<'_> {
    fn index(&mut self, table: Table) -> usize {
        *self.indices.entry(table).or_insert_with(|| {
            self.tables.push(StoryTable {
                variables: numbered(self.instance, table.variables()),
                rows: table.rows().map(|row| table.label(row)).collect(),
                says: words::says(&table, self.name),
            });
            self.tables.len() - 1
        })
    }

    fn vertices(&mut self, tables: Vec<(u32, Table)>) -> Vec<StoryVertex> {
        tables.into_iter().map(|(vertex, table)| StoryVertex { vertex, table: self.index(table) }).collect()
    }

    fn frame(&mut self, proof::Frame { act, case, sentence, changes }: proof::Frame) -> StoryFrame {
        let act = match act {
            Act::Suppose(Choice { vertex, row }) => StoryAct::Suppose { vertex, row: row.label() },
            Act::Apply(Application { source, target }, allows) => {
                StoryAct::Application { source, target, allows: self.index(allows) }
            }
            Act::Merge([first, second, merged], forgotten) => {
                StoryAct::Merge { first, second, merged, forgotten: numbered(self.instance, &forgotten) }
            }
            Act::Open => StoryAct::Case,
            Act::Conclude => StoryAct::Conclusion,
        };
        StoryFrame { act, case, sentence, changes: self.vertices(changes) }
    }
}

impl Story {
    pub fn of(instance: &Instance, story: proof::Story, name: Namer) -> Self {
        let mut distinct = DistinctTables { instance, name, indices: FxHashMap::default(), tables: Vec::new() };
        let origin = |(parent, index, value)| StoryOrigin { parent, variable: instance.formula().number(index), value };
        let case = |case: proof::Case| StoryCase {
            origin: case.origin.map(origin),
            from: case.frames.start,
            to: case.frames.end,
            emptied: case.emptied,
        };
        Self {
            odd_total: proof::has_odd_total(instance, story.start.iter().map(|&(vertex, _)| vertex)),
            start: distinct.vertices(story.start),
            frames: story.frames.into_iter().map(|frame| distinct.frame(frame)).collect(),
            cases: story.cases.into_iter().map(case).collect(),
            tables: distinct.tables,
        }
    }
}

/// Where some moves by hand lead.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Attempt {
    story: Story,
    size: ProofSize,
    /// Whether every case is closed, and the checker has accepted the proof.
    complete: bool,
    /// The variables that the open case can be split on.
    splits: Vec<u32>,
    /// Whether ∇ can remove a row in the open case.
    can_propagate: bool,
}

impl Attempt {
    pub fn of(instance: &Instance, attempt: proof::Attempt, name: Namer) -> Self {
        Self {
            story: Story::of(instance, attempt.story, name),
            size: attempt.size.into(),
            complete: attempt.proof.is_some(),
            splits: numbered(instance, &attempt.splits),
            can_propagate: attempt.can_propagate,
        }
    }
}
