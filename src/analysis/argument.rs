//! A chain of removals, retold as an argument about the variables: rains is true, so wet is true, but wet is false.
//!
//! Each line claims the simplest thing that does its work, and names the clauses and lines that it follows from.

use super::Link;
use super::known::Known;
use crate::Instance;
use crate::Rows;
use crate::proof::Table;
use crate::run::{Action, Application, Choice};

/// What an argument is to show.
#[derive(Clone, Copy)]
pub enum Goal<'a> {
    Empty(u32),
    Lost(Choice),
    /// One value of a variable or, in a clash, both.
    Values(&'a [Known]),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Fact,
    Supposition,
    /// Its premises deny what its clauses demand, which is this table if that is simple.
    Clash(Option<Table>),
    Loss(Choice),
}

#[derive(Clone, Default)]
pub struct Grounds {
    pub clauses: Vec<usize>,
    /// Indices of earlier lines.
    pub premises: Vec<usize>,
}

#[derive(Clone)]
pub struct Inference {
    pub kind: Kind,
    /// The values that are still possible. A clash has none.
    pub claim: Table,
    pub vertex: u32,
    pub grounds: Grounds,
    /// How many suppositions it stands under.
    pub depth: usize,
    /// The step of the run that it tells.
    pub step: Option<u64>,
}

struct Argument<'a> {
    instance: &'a Instance,
    /// Ascending.
    used_clauses: &'a [u32],
    lines: Vec<Inference>,
    /// The lines that hold now. Those under a supposition go when it is taken back.
    standing: Vec<usize>,
    suppositions: Vec<usize>,
}

fn sorted_set(mut items: Vec<usize>) -> Vec<usize> {
    items.sort_unstable();
    items.dedup();
    items
}

impl Argument<'_> {
    fn table(&self, vertex: u32, rows: Rows) -> Table {
        Table::of(self.instance, vertex, rows)
    }

    fn rows_where(&self, vertex: u32, test: impl Fn(Choice) -> bool) -> Rows {
        Rows::of(Rows::ALL.iter(self.instance.width(vertex)).filter(|&row| test(Choice { vertex, row })))
    }

    fn rules_out(&self, claim: &Table, Choice { vertex, row }: Choice) -> bool {
        let own = self.table(vertex, row.alone());
        claim.variables().iter().all(|&variable| own.has(variable)) && claim.impose_on(&own).is_empty()
    }

    fn clause_against(&self, Choice { vertex, row }: Choice) -> Option<usize> {
        if self.instance.initial()[vertex as usize].contains(row) {
            return None;
        }
        let clause = self.instance.constraints(vertex).find(|own| own.row == row)?.clause;
        self.used_clauses.binary_search(&(clause as u32)).is_ok().then_some(clause)
    }

    fn line_against(&self, row: Choice) -> Option<usize> {
        self.standing.iter().copied().find(|&line| self.rules_out(&self.lines[line].claim, row))
    }

    fn rows_left(&self, vertex: u32) -> Rows {
        self.rows_where(vertex, |row| self.clause_against(row).is_none() && self.line_against(row).is_none())
    }

    fn grounds_against(&self, vertex: u32, rows: Rows) -> Grounds {
        let rows = rows.iter(self.instance.width(vertex)).map(|row| Choice { vertex, row });
        let unexcluded = rows.clone().filter(|&row| self.clause_against(row).is_none());
        Grounds {
            clauses: sorted_set(rows.filter_map(|row| self.clause_against(row)).collect()),
            premises: sorted_set(unexcluded.filter_map(|row| self.line_against(row)).collect()),
        }
    }

    fn add(&mut self, kind: Kind, claim: Table, vertex: u32, grounds: Grounds, step: Option<u64>) -> usize {
        self.lines.push(Inference { kind, claim, vertex, grounds, depth: self.suppositions.len(), step });
        self.standing.push(self.lines.len() - 1);
        self.lines.len() - 1
    }

    fn fact(&mut self, vertex: u32, claim: Table, step: Option<u64>) -> usize {
        let against = self.rows_where(vertex, |row| self.rules_out(&claim, row));
        self.add(Kind::Fact, claim, vertex, self.grounds_against(vertex, against), step)
    }

    fn loss(&mut self, lost: Choice, grounds: Grounds, step: Option<u64>) -> usize {
        let claim = self.table(lost.vertex, Rows::ALL - lost.row.alone());
        self.add(Kind::Loss(lost), claim, lost.vertex, grounds, step)
    }

    /// A clash that has not been taken back, after which there is nothing more to say.
    fn standing_clash(&self) -> Option<usize> {
        self.standing.iter().copied().find(|&line| matches!(self.lines[line].kind, Kind::Clash(_)))
    }

    /// Why the vertex has no row, if the lines so far show that.
    fn clash(&mut self, vertex: u32, step: Option<u64>) -> Option<usize> {
        if !self.rows_left(vertex).is_empty() {
            return None;
        }
        let own = self.table(vertex, self.rows_where(vertex, |row| self.clause_against(row).is_none()));
        let unexplained = self.rows_where(vertex, |row| self.line_against(row).is_none());
        let mut grounds = self.grounds_against(vertex, Rows::ALL);
        let mut demand = None;
        if unexplained.is_empty() && !own.is_empty() {
            let all = Rows::ALL.iter(self.instance.width(vertex));
            let premises = sorted_set(all.filter_map(|row| self.line_against(Choice { vertex, row })).collect());
            grounds = Grounds { clauses: Vec::new(), premises };
        } else if !own.is_empty() {
            let denied = self.table(vertex, unexplained);
            let variables = own.variables();
            let pairs =
                variables.iter().flat_map(|&a| variables.iter().filter(move |&&b| a < b).map(move |&b| vec![a, b]));
            let sets = variables.iter().map(|&one| vec![one]).chain(pairs).chain([variables.to_vec()]);
            demand = sets.map(|some| own.on(&some)).find(|claim| claim.impose_on(&denied).is_empty());
        }
        Some(self.add(Kind::Clash(demand), Table::new(&[], []), vertex, grounds, step))
    }

    /// The simplest thing that the source says which removes the rows, unless it has been said.
    fn impose(&mut self, Application { source, target }: Application, rows: Rows, step: u64) {
        let removed = self.rows_left(target) & rows;
        let left = self.rows_left(source);
        if removed.is_empty() {
            return;
        }
        // What has been said elsewhere can empty the source before the run does.
        if left.is_empty() {
            self.clash(source, Some(step));
            return;
        }
        let claim = self.table(source, left).simplest_against(&self.table(target, removed));
        self.fact(source, claim, Some(step));
    }

    fn take_back(&mut self, choice: Choice, emptied: u32, step: u64) {
        let clash = self.standing_clash().or_else(|| self.clash(emptied, Some(step)));
        // A choice that the clash does not rest on is not in the chain.
        let latest = self.suppositions.last().copied().filter(|&line| self.lines[line].vertex == choice.vertex);
        let (Some(clash), Some(supposition)) = (clash, latest) else { return };
        self.suppositions.pop();
        self.standing.retain(|&line| line < supposition);
        self.loss(choice, Grounds { clauses: Vec::new(), premises: vec![supposition, clash] }, Some(step));
    }

    fn tell(&mut self, &Link { step, action, rows }: &Link) {
        match action {
            Action::Apply(application) => self.impose(application, rows, step),
            Action::Choose(Choice { vertex, row }) => {
                let claim = self.table(vertex, row.alone());
                let line = self.add(Kind::Supposition, claim, vertex, Grounds::default(), Some(step));
                self.suppositions.push(line);
            }
            Action::Backtrack { choice, emptied } => self.take_back(choice, emptied.unwrap_or(0), step),
        }
    }

    /// The line that gives a variable its value, which is added unless it has been said.
    fn value(&mut self, &Known { literal, vertex, step, .. }: &Known) -> usize {
        let claim = Table::fixing(literal.variable(), !literal.is_negated());
        let said = self.standing.iter().copied().find(|&line| self.lines[line].claim == claim);
        said.unwrap_or_else(|| self.fact(vertex, claim, Some(step)))
    }

    fn values(&mut self, values: &[Known]) -> Option<usize> {
        let premises: Vec<usize> = values.iter().map(|known| self.value(known)).collect();
        let [_, second] = values else { return premises.first().copied() };
        let grounds = Grounds { clauses: Vec::new(), premises };
        Some(self.add(Kind::Clash(None), Table::new(&[], []), second.vertex, grounds, None))
    }

    fn conclude(&mut self, goal: Goal) -> Option<usize> {
        let latest = self.lines.len().checked_sub(1);
        match goal {
            Goal::Empty(vertex) => self.standing_clash().or_else(|| self.clash(vertex, None)),
            Goal::Values(values) => self.standing_clash().or_else(|| self.values(values)),
            Goal::Lost(lost) => latest
                .filter(|&line| self.lines[line].kind == Kind::Loss(lost))
                .or_else(|| Some(self.loss(lost, self.grounds_against(lost.vertex, lost.row.alone()), None))),
        }
    }

    /// Adds the lines that this one rests on, and then itself, so that one branch is followed to its end.
    fn gather(&self, line: usize, order: &mut Vec<usize>) {
        if !order.contains(&line) {
            self.lines[line].grounds.premises.iter().for_each(|&premise| self.gather(premise, order));
            order.push(line);
        }
    }
}

/// The lines that lead to the goal. The chain must be whole.
pub fn argue(instance: &Instance, chain: &super::Chain, goal: Goal) -> Vec<Inference> {
    let mut argument = Argument {
        instance,
        used_clauses: &chain.clauses,
        lines: Vec::new(),
        standing: Vec::new(),
        suppositions: Vec::new(),
    };
    chain.links.iter().for_each(|link| argument.tell(link));
    let mut order = Vec::new();
    match argument.conclude(goal) {
        Some(last) => argument.gather(last, &mut order),
        None => order.extend(0..argument.lines.len()),
    }
    // Lines have to stay under their suppositions.
    if order.iter().any(|&line| argument.lines[line].kind == Kind::Supposition) {
        order.sort_unstable();
    }
    let place = |line: &usize| order.iter().position(|other| other == line);
    let renumbered = |&line: &usize| {
        let mut line = argument.lines[line].clone();
        line.grounds.premises = line.grounds.premises.iter().filter_map(place).collect();
        line
    };
    order.iter().map(renumbered).collect()
}
