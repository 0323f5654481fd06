//! What can be told from a state by looking, without applying ∇.

use crate::instance::{Instance, Member, Row, Rows};

/// Why no application of ∇ can remove a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standstill {
    /// Every vertex allows every value of what it shares with each neighbour.
    NothingForbidden,
    /// Some values are forbidden, but no neighbour has a row with them.
    AlreadyAgreed,
}

/// Why these rows, a set for each vertex, are steady. `None` if ∇ can remove one, or a vertex is empty.
pub fn standstill(instance: &Instance, rows: &[Rows]) -> Option<Standstill> {
    if instance.empty_clause().is_some() || rows.contains(&Rows::NONE) {
        return None;
    }
    let forbidden = |member: &Member| member.columns().forbidden_by(rows[member.vertex() as usize]);
    let mut reason = Standstill::NothingForbidden;
    for cell in instance.cells().members.iter().filter(|cell| cell.len() > 1) {
        let by_first = forbidden(&cell[0]);
        if cell.iter().any(|member| forbidden(member) != by_first) {
            return None;
        }
        if by_first != Default::default() {
            reason = Standstill::AlreadyAgreed;
        }
    }
    Some(reason)
}

/// Whether each vertex has exactly one row, which its clauses allow, and they all agree.
///
/// Those rows are then a model, so a "yes" that ends with them is a proof.
pub fn is_model(instance: &Instance, rows: &[Rows]) -> bool {
    let is_one_allowed_row = |vertex: u32| {
        let kept = rows[vertex as usize] & instance.initial()[vertex as usize];
        Row::all(instance.width(vertex)).any(|row| row.alone() == kept) && kept == rows[vertex as usize]
    };
    instance.indices().all(is_one_allowed_row) && standstill(instance, rows).is_some()
}
