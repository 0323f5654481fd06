//! The sets of variables that may be held. Every subset of such a set is one too.
//!
//! A set is known by its size and its index among the sets of that size.

use rustc_hash::FxHashMap;

use super::{NARROWEST, WIDEST, without};
use crate::Instance;

pub trait Sets {
    /// The size of the largest sets.
    fn largest(&self) -> usize;

    fn count(&self, size: usize) -> usize;

    /// The index of the set of these variables, ascending, if they may be held together.
    fn index(&self, variables: &[u32]) -> Option<usize>;

    /// Visits each set with one variable less, with the column that it lacks.
    fn each_smaller(&self, set: usize, size: usize, visit: impl FnMut(usize, usize))
    where
        Self: Sized;

    /// Visits each set with one variable more, with that variable's column.
    fn each_larger(&self, set: usize, size: usize, visit: impl FnMut(usize, usize))
    where
        Self: Sized;
}

/// Every set of up to k variables. None is stored: the index of v₁ < v₂ < … is C(v₁, 1) + C(v₂, 2) + ….
pub struct AllSets {
    variables: usize,
    largest: usize,
    /// `choose[j][v]` is C(v, j).
    choose: Vec<Vec<usize>>,
}

impl AllSets {
    pub fn new(variables: usize, width: usize) -> Self {
        let largest = width.min(variables);
        let mut choose = vec![vec![1; variables + 1]];
        for size in 0..largest {
            // Pascal's rule: C(v + 1, j + 1) = C(v, j + 1) + C(v, j).
            let mut next = vec![0];
            for variable in 0..variables {
                next.push(next[variable] + choose[size][variable]);
            }
            choose.push(next);
        }
        Self { variables, largest, choose }
    }

    #[inline(always)]
    fn variables_of(&self, mut set: usize, size: usize) -> [usize; WIDEST] {
        let mut variables = [0; WIDEST];
        for column in (0..size).rev() {
            let choose = &self.choose[column + 1];
            variables[column] = choose.partition_point(|&sets_below| sets_below <= set) - 1;
            set -= choose[variables[column]];
        }
        variables
    }
}

impl Sets for AllSets {
    fn largest(&self) -> usize {
        self.largest
    }

    fn count(&self, size: usize) -> usize {
        self.choose[size][self.variables]
    }

    fn index(&self, variables: &[u32]) -> Option<usize> {
        let terms = variables.iter().zip(&self.choose[1..]).map(|(&variable, choose)| choose[variable as usize]);
        (variables.len() <= self.largest).then(|| terms.sum())
    }

    #[inline(always)]
    fn each_smaller(&self, set: usize, size: usize, mut visit: impl FnMut(usize, usize)) {
        let variables = self.variables_of(set, size);
        // From the last column down, each variable that is passed moves one column to the left.
        let mut others = set;
        for column in (0..size).rev() {
            others -= self.choose[column + 1][variables[column]];
            visit(others, column);
            others += self.choose[column][variables[column]];
        }
    }

    #[inline(always)]
    fn each_larger(&self, set: usize, size: usize, mut visit: impl FnMut(usize, usize)) {
        let variables = self.variables_of(set, size);
        // From the last column down, each variable that is passed moves one column to the right.
        let mut others = set;
        let mut end = self.variables;
        for column in (0..=size).rev() {
            let start = if column == 0 { 0 } else { variables[column - 1] + 1 };
            for term in &self.choose[column + 1][start..end] {
                visit(others + term, column);
            }
            if column > 0 {
                end = variables[column - 1];
                others = others - self.choose[column][end] + self.choose[column + 1][end];
            }
        }
    }
}

/// A set that differs by one variable, and that variable's column in the larger of the two.
type Neighbour = (usize, usize);

#[derive(Default)]
struct Links {
    smaller: Vec<Neighbour>,
    larger: Vec<Neighbour>,
}

/// Part A's rule: the sets that lie within one vertex.
#[derive(Default)]
pub struct VertexSets {
    indices: FxHashMap<Vec<u32>, usize>,
    /// By size, and then by index.
    links: [Vec<Links>; NARROWEST + 1],
}

impl VertexSets {
    pub fn new(instance: &Instance) -> Self {
        let mut sets = Self::default();
        sets.add(&[]);
        for vertex in instance.indices() {
            sets.add(instance.vertex(vertex).variables());
        }
        sets
    }

    /// Adds the set and its subsets, unless it is there, and returns its index.
    fn add(&mut self, variables: &[u32]) -> usize {
        if let Some(known) = self.index(variables) {
            return known;
        }
        let size = variables.len();
        let set = self.links[size].len();
        self.indices.insert(variables.to_vec(), set);
        self.links[size].push(Links::default());
        for column in 0..size {
            let smaller = self.add(&without(variables, column));
            self.links[size][set].smaller.push((smaller, column));
            self.links[size - 1][smaller].larger.push((set, column));
        }
        set
    }
}

impl Sets for VertexSets {
    fn largest(&self) -> usize {
        self.links.len() - 1
    }

    fn count(&self, size: usize) -> usize {
        self.links[size].len()
    }

    fn index(&self, variables: &[u32]) -> Option<usize> {
        self.indices.get(variables).copied()
    }

    fn each_smaller(&self, set: usize, size: usize, mut visit: impl FnMut(usize, usize)) {
        self.links[size][set].smaller.iter().for_each(|&(smaller, column)| visit(smaller, column));
    }

    fn each_larger(&self, set: usize, size: usize, mut visit: impl FnMut(usize, usize)) {
        self.links[size][set].larger.iter().for_each(|&(larger, column)| visit(larger, column));
    }
}
