//! The instance graph. Degrees and neighbours come from the cells; only drawing lists the edges.

use petgraph::algo::connected_components;
use petgraph::dot::Dot;
use petgraph::graph::{NodeIndex, UnGraph};

use super::{Columns, Instance};

/// The instance graph with every edge listed. Node `i` is vertex `i`.
pub type InstanceGraph = UnGraph<(), ()>;

impl Instance {
    /// How many vertices share a variable with this one.
    pub fn degree(&self, vertex: u32) -> u32 {
        if let Some(tables) = &self.0.tables {
            return tables.degrees[vertex as usize];
        }
        // A neighbour that shares a pair is in two cells of variables, and once in the pair's cell.
        let others = |index| self.members(vertex, Columns(index)).len().saturating_sub(1);
        ((0..3).map(others).sum::<usize>() - (3..Columns::COUNT).map(others).sum::<usize>()) as u32
    }

    /// The vertices that share a variable with this one, ascending.
    pub fn neighbours(&self, vertex: u32) -> Vec<u32> {
        let mut lists = [0, 1, 2].map(|column| self.members(vertex, Columns(column)));
        let mut neighbours = Vec::with_capacity(self.degree(vertex) as usize);
        while let Some(lowest) = lists.iter().filter_map(|list| Some(list.first()?.vertex())).min() {
            for list in &mut lists {
                if list.first().is_some_and(|member| member.vertex() == lowest) {
                    *list = &list[1..];
                }
            }
            if lowest != vertex {
                neighbours.push(lowest);
            }
        }
        neighbours
    }

    /// The neighbours that share exactly these columns' variables with the vertex: one cell of Fig. 2.
    pub fn neighbours_by(&self, vertex: u32, columns: Columns) -> impl Iterator<Item = u32> {
        let members = self.members(vertex, columns).iter().map(|member| member.vertex());
        members.filter(move |&other| self.shared(vertex, other).is_some_and(|shared| shared.source == columns))
    }

    /// The number of edges, counted without listing them.
    pub fn edge_count(&self) -> u64 {
        // Two vertices that share a pair meet in two cells of variables, so the pair's cell takes one meeting off.
        let cells = self.cells().members.iter().enumerate();
        let signed_pairs = cells.map(|(cell, members)| {
            let size = members.len() as i64;
            let pairs = size * (size - 1) / 2;
            if cell < self.variable_count() { pairs } else { -pairs }
        });
        signed_pairs.sum::<i64>() as u64
    }

    /// Lists every edge. Check [`Instance::edge_count`] first: it can be quadratic in the formula.
    pub fn graph(&self) -> InstanceGraph {
        let mut graph = InstanceGraph::with_capacity(self.vertex_count(), self.edge_count() as usize);
        self.indices().for_each(|_| _ = graph.add_node(()));
        for vertex in self.indices() {
            for neighbour in self.neighbours(vertex).into_iter().filter(|&neighbour| neighbour > vertex) {
                graph.add_edge(vertex.into(), neighbour.into(), ());
            }
        }
        graph
    }

    /// The number of connected components. It lists the edges.
    pub fn component_count(&self) -> usize {
        connected_components(&self.graph())
    }

    /// The graph in Graphviz's DOT language, with `name` giving the name of each variable index.
    pub fn to_dot(&self, name: &dyn Fn(u32) -> String) -> String {
        let names = |variables: &mut dyn Iterator<Item = u32>| variables.map(name).collect::<Vec<_>>().join(" ");
        let graph = self.graph();
        let labelled = graph.map(
            |node, ()| {
                let variables = self.vertex(node.index() as u32).variables();
                format!("d{}: {}", node.index() + 1, names(&mut variables.iter().copied()))
            },
            |edge, ()| {
                let index = |node: NodeIndex| node.index() as u32;
                let ends = graph.edge_endpoints(edge).map(|(a, b)| (index(a), index(b)));
                names(&mut ends.into_iter().flat_map(|(a, b)| self.shared_variables(a, b)))
            },
        );
        Dot::new(&labelled).to_string()
    }
}
