//! Clauses as lists or sets of literals: `[[1, -2], [3]]`, `{{a, ¬b}, {c}}` or `{a, ¬b}, {c}`.

use super::cursor::Cursor;
use super::draft::Draft;
use super::token::Connective::And;
use super::token::Kind;
use super::variables::Variables;
use crate::input::diagnostic::Remark;
use crate::input::encode::Clauses;
use crate::input::limits;

/// Whether this is the "and" of `{a, b} ∧ {c}`.
pub fn only_joins_brackets(draft: &Draft, index: usize) -> bool {
    draft.kind(index) == Kind::Binary(And)
        && matches!((draft.before(index), draft.kind(index + 1)), (Kind::Close(_), Kind::Open(_)))
}

/// Whether the text starts with a bracket and has commas for connectives. `(a)(b)` is a product instead.
pub fn is_list(draft: &Draft) -> bool {
    let Kind::Open(first) = draft.kind(0) else { return false };
    let mut depth = 0;
    let mut has_commas = false;
    // Without commas, `[[a] [b]]` is a list too, but `\bar{a}` is none.
    let mut is_listed = first != b')';
    let is_negated_group = |open: usize| draft.kind(open) == Kind::Open(b'}') && draft.before(open) == Kind::Not;
    for index in draft.indices() {
        match draft.kind(index) {
            _ if only_joins_brackets(draft, index) => is_listed = false,
            kind if kind.is_logic() => return false,
            Kind::Comma if depth > 0 => has_commas = true,
            kind if kind.is_bracket() => depth = (depth + kind.depth_change()).max(0),
            _ => is_listed &= depth <= 2 && !is_negated_group(index - 1),
        }
    }
    has_commas || is_listed && depth <= 2
}

pub fn read(draft: &Draft, variables: &mut Variables) -> Result<Clauses, Remark> {
    let mut clauses = Clauses::default();
    let has_outer = matches!(draft.kind(1), Kind::Open(_) | Kind::Close(_) | Kind::Constant(false));
    let mut cursor = Cursor { draft, at: if has_outer { 1 } else { 0 } };
    while matches!(cursor.kind(), Kind::Open(_) | Kind::Constant(false)) {
        if clauses.len() == limits::CLAUSES {
            return Err(draft.remark(cursor.at, limits::TOO_MANY_CLAUSES));
        }
        if !cursor.take(Kind::Constant(false)) {
            read_literals(&mut cursor, variables, &mut clauses.items)?;
        }
        clauses.close();
        if matches!(cursor.kind(), Kind::Comma | Kind::Binary(And)) {
            cursor.at += 1;
        }
    }
    if has_outer {
        cursor.close(0, "a clause in brackets")?;
        cursor.take(Kind::Comma);
    }
    if cursor.kind() != Kind::End {
        return Err(cursor.expected("the end of the list of clauses"));
    }
    if !has_outer && clauses.len() == 1 && clauses.items.len() > 1 {
        let message =
            "A flat list may be one clause or several. Put each clause in its own brackets, as in [[1, -2], [3]].";
        let doubled = |index| draft.kind(index).is_bracket().then(|| draft.source(index).repeat(2));
        return Err(draft.mendable(0, message, "Make it one clause", &doubled));
    }
    Ok(clauses)
}

fn read_literals(cursor: &mut Cursor, variables: &mut Variables, literals: &mut Vec<i32>) -> Result<(), Remark> {
    let opened = cursor.at;
    cursor.at += 1;
    while cursor.kind() == Kind::Not || cursor.kind().is_variable() {
        let sign = if cursor.negations() { -1 } else { 1 };
        // The bracket of `\bar{x}` or `Not(x)`.
        let bracket = cursor.at;
        if matches!(cursor.kind(), Kind::Open(_)) {
            cursor.at += 1;
        }
        literals.push(sign * cursor.variable(variables)?);
        cursor.close(bracket, "a single variable,")?;
        if !cursor.take(Kind::Comma) {
            break;
        }
    }
    cursor.close(opened, "a comma and a literal,")
}
