//! The sweep and random schedules: every directed edge once a sweep, until a sweep removes nothing.
//!
//! Which application comes at a given place is computed, never stored. That lets the history leave
//! out the steps that change nothing, and spares a large instance its list of edges.

use std::sync::Arc;

use super::Application;
use crate::instance::Instance;
use crate::random::permuted;

/// A point in a propagation: the vertex that its sweeps start from, and the applications so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place {
    pub first_vertex: u32,
    pub done: u64,
}

#[derive(Clone)]
pub struct Sweeps {
    /// Directed edges are numbered by source, then target. These are each source's first number.
    starts: Arc<[u64]>,
    seed: Option<u32>,
    pub place: Place,
    left_in_sweep: u64,
    removed_in_sweep: bool,
    source: u32,
    neighbours: Vec<u32>,
    pub neighbours_listed: u64,
}

impl Sweeps {
    pub fn new(instance: &Instance, seed: Option<u32>) -> Self {
        let mut starts = vec![0];
        instance.indices().for_each(|vertex| starts.push(starts[vertex as usize] + u64::from(instance.degree(vertex))));
        let mut sweeps = Self {
            starts: starts.into(),
            seed,
            place: Place::default(),
            left_in_sweep: 0,
            removed_in_sweep: false,
            source: 0,
            neighbours: Vec::new(),
            neighbours_listed: 0,
        };
        sweeps.restart(0);
        sweeps
    }

    /// The number of applications in one sweep.
    pub fn length(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    pub fn restart(&mut self, first_vertex: u32) {
        self.place = Place { first_vertex, done: 0 };
        self.left_in_sweep = self.length();
        self.removed_in_sweep = false;
    }

    pub fn stop(&mut self) {
        self.left_in_sweep = 0;
    }

    pub fn peek(&mut self, instance: &Instance) -> Option<Application> {
        if self.left_in_sweep == 0 {
            return None;
        }
        let edge = self.edge_at(self.place);
        let mut rank = edge.wrapping_sub(self.starts[self.source as usize]);
        if rank >= self.neighbours.len() as u64 {
            (self.source, rank) = self.source_of(edge);
            self.neighbours = instance.neighbours(self.source);
            self.neighbours_listed += self.neighbours.len() as u64;
        }
        Some(Application { source: self.source, target: self.neighbours[rank as usize] })
    }

    /// Any removal, by hand too, means that the sweep under way cannot be the last.
    pub fn note_removal(&mut self) {
        self.removed_in_sweep = true;
    }

    pub fn advance(&mut self) {
        self.place.done += 1;
        self.left_in_sweep -= 1;
        if self.left_in_sweep == 0 && std::mem::take(&mut self.removed_in_sweep) {
            self.left_in_sweep = self.length();
        }
    }

    /// Passes over up to `most` applications, but never the last of a sweep. Returns how many.
    pub fn skip(&mut self, most: u64) -> u64 {
        let skipped = most.min(self.left_in_sweep.saturating_sub(1));
        self.place.done += skipped;
        self.left_in_sweep -= skipped;
        skipped
    }

    pub fn is_between_sweeps(&self) -> bool {
        self.left_in_sweep == 0 || self.left_in_sweep == self.length()
    }

    pub fn application_at(&self, instance: &Instance, place: Place) -> Application {
        let (source, rank) = self.source_of(self.edge_at(place));
        Application { source, target: instance.neighbours(source)[rank as usize] }
    }

    fn edge_at(&self, Place { first_vertex, done }: Place) -> u64 {
        let length = self.length();
        match self.seed {
            None => (self.starts[first_vertex as usize] + done) % length,
            Some(seed) => {
                let sweep = done / length;
                permuted(done % length, length, u64::from(seed) << 32 ^ sweep)
            }
        }
    }

    /// The edge's source, and the target's rank among the source's neighbours.
    fn source_of(&self, edge: u64) -> (u32, u64) {
        let source = self.starts.partition_point(|&start| start <= edge) - 1;
        (source as u32, edge - self.starts[source])
    }
}
