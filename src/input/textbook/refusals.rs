//! Names the cause where a text cannot be read, and what to write instead.

use super::counts;
use super::draft::Draft;
use super::english::{blanks_in_name, logical_word, remark_in_brackets};
use super::names::is_short;
use super::question::{MISPLACED, TURNSTILES};
use super::token::Kind;
use crate::input::diagnostic::{Remark, quoted};
use crate::input::tidy::symbol_font;

pub const QUANTIFIER: &str = "Quantifiers are not supported. Give a propositional formula.";
pub const EQUALS: &str = "“=” is read only between two literals. For any other equivalence write “<->”.";
const PREFIX: &str =
    "This is SMT-LIB or Lisp, which is not supported. Write (or a (not b)) as a | ~b, or as Or(a, Not(b)).";

/// In tokens: the longest label, and how far from an error its cause is looked for.
const LONGEST_LABEL: usize = 12;
const NEARBY: usize = 12;

/// Signs of other languages. Each is refused wherever it stands, and its message follows its quoted spelling.
const FOREIGN_SIGNS: [(&str, &str); 8] = [
    (TURNSTILES, MISPLACED),
    (":- ?-", "makes a Prolog rule, which is not supported. Write “u :- w, z.” as “w & z -> u”, and “:- w.” as “~w”."),
    (r"∀ ∃ \forall \exists", "is a quantifier, which is not supported. Give a propositional formula."),
    (r"\bigwedge \bigvee \sum \prod ∑ ∏", "ranges over an index, which is not supported. Write out every clause."),
    (r"↑ ⊼ \uparrow \barwedge", "is “nand”, which has no sign here. Write ~(a & b)."),
    (r"↓ ⊽ \downarrow", "is “nor”, which has no sign here. Write ~(a | b)."),
    (
        r"∪ ∩ ∖ \cup \cap \setminus",
        "is an operation on sets. Write one set of clauses, or “|” and “&” between formulas.",
    ),
    (r"∅ \emptyset \varnothing", "may be the empty clause or the empty set of clauses. Write “false” or “true”."),
];

/// Words and signs that explain an error on their line, but are harmless in a name or a heading.
const CAUSES: [(&str, &str); 12] = [
    (r"... … ⋯ \dots \ldots \cdots \vdots", "leaves something out. Write out every clause."),
    ("forall exists", "is a quantifier, which is not supported. Give a propositional formula."),
    ("therefore", MISPLACED),
    ("entails follows", "is not a connective. To ask whether a formula follows, end the text with “|= a or b”."),
    (
        "exactly most least",
        "may start a count, such as “exactly one of a, not b, c”, whose list ends with its line or bracket.",
    ),
    ("nand", "is not a connective here. Write ~(a & b)."),
    ("nor", "is not a connective here. Write ~(a | b)."),
    (r"xnor eqv equiv equals ⊙ \odot", "is not a connective here. For equivalence write “<->”."),
    ("ite else ?", "is not supported. Write “if a then b else c” as (a -> b) & (~a -> c)."),
    (
        "if then unless",
        "is not a connective here. Write “if a then b”, or “<->” for “if and only if”, or “or” for “unless”.",
    ),
    ("cnf fof", "may start a TPTP formula or a library's object, which is not supported. Give the clauses alone."),
    ("\u{304} \u{305}", "is a bar over a sign or a bracket. Write the negation as ~(a + b) or (a + b)'."),
];

/// Refuses the languages that might otherwise be taken for a formula with labels, or for a list.
pub fn refuse_foreign(draft: &Draft) -> Result<(), Remark> {
    for index in draft.indices() {
        if draft.kind(index) == Kind::Other
            && let Some((_, message)) = FOREIGN_SIGNS.iter().find(|(signs, _)| draft.is(index, signs))
        {
            return Err(draft.remark(index, &format!("{} {message}", draft.quoted(index))));
        }
        if draft.before(index) == Kind::Open(b')') && starts_s_expression(draft, index) {
            return Err(draft.remark(index - 1, PREFIX));
        }
    }
    Ok(())
}

fn starts_s_expression(draft: &Draft, head: usize) -> bool {
    let has_operand = draft.kind(head + 1).starts_operand();
    match draft.kind(head) {
        Kind::Binary(_) | Kind::Equals => has_operand && !(draft.touches(head + 1) && draft.is(head, "+")),
        Kind::Name if has_operand => {
            draft.is(head, "assert") || draft.touches(head + 1) && draft.is(head, "declare define set check")
        }
        _ => false,
    }
}

/// A remark on the `|-` at this token, whose mend makes it a question's sign.
pub fn ascii_turnstile(draft: &Draft, bar: usize, message: &str) -> Remark {
    draft.remark(bar, message).replacing(draft.text, "Ask whether it follows", draft.bytes(bar..bar + 2), "|=")
}

/// The error for a token that stands where `expected` should.
pub fn unexpected(draft: &Draft, index: usize, expected: &str) -> Remark {
    const EXPLANATIONS: [fn(&Draft, usize) -> Option<Remark>; 8] =
        [garbled, glued_or, misplaced_sign, remark_in_brackets, foreign_word, logical_word, predicate, blanks_in_name];
    EXPLANATIONS.iter().find_map(|explain| explain(draft, index)).unwrap_or_else(|| {
        let found = draft.quoted(index);
        let message = match draft.kind(index) {
            Kind::Other if draft.source(index).len() > 1 && draft.source(index).starts_with('\\') => {
                format!("The LaTeX command {found} is not supported.")
            }
            Kind::Other => format!("{found} is not part of a formula. Write, for example, (a | ~b) & c."),
            Kind::End => format!("Expected {expected}, but the text ends."),
            _ if draft.source(index).is_empty() => format!("Expected {expected} here."),
            _ => format!("Expected {expected}, but found {found}."),
        };
        draft.remark(index, &message)
    })
}

/// Blames an error on its line as a whole, if that is a sum or has an odd label.
pub fn with_cause(draft: &Draft, error: Remark) -> Remark {
    let index = draft.tokens.partition_point(|token| (token.start as usize) < error.offset);
    counts::sum(draft, index).or_else(|| odd_label(draft, index)).unwrap_or(error)
}

/// What stands before a colon on its line, if `labels` could not take that for a label: `Cl. 1:`.
fn odd_label(draft: &Draft, index: usize) -> Option<Remark> {
    let colon_after = |index: usize| {
        let mut on_line = (index..index + LONGEST_LABEL).take_while(|&next| next == index || !draft.starts_line(next));
        on_line.find(|&next| draft.kind(next) == Kind::Colon && draft.is(next, ":"))
    };
    let colon = colon_after(index)?;
    let label = draft.line(colon).start..colon + 1;
    let message =
        format!("{} looks like a label. Remove it, or make it one word: “C1:”.", quoted(draft.span(label.clone())));
    Some(draft.mendable(label.start, &message, "Remove the labels", &|index| colon_after(index).map(|_| String::new())))
}

/// The tokens within a few of this one, on its line.
fn nearby(draft: &Draft, index: usize) -> impl Iterator<Item = usize> {
    draft.line(index.min(draft.indices().end.saturating_sub(1))).filter(move |other| other.abs_diff(index) <= NEARBY)
}

/// Signs that came through the wrong font or encoding.
fn garbled(draft: &Draft, index: usize) -> Option<Remark> {
    if nearby(draft, index).any(|other| draft.source(other).contains("âˆ") || draft.source(other).ends_with('Â')) {
        let message =
            "The signs are garbled: UTF-8 was read in another encoding. Copy the formula again from its source.";
        return Some(draft.remark(index, message));
    }
    const GARBLED: [char; 7] = ['Ù', 'Ú', 'Ø', '®', '«', 'Þ', 'Û'];
    let first = nearby(draft, index).find(|&other| draft.source(other).contains(GARBLED))?;
    let restored = |sign: char| if GARBLED.contains(&sign) { symbol_font(sign as u8).unwrap_or(sign) } else { sign };
    let message = "Ù, Ú and Ø are what ∧, ∨ and ¬ become when they are copied from the Symbol font. Write &, | and ~.";
    let respelled = |other| Some(draft.source(other).chars().map(restored).collect());
    Some(draft.mendable(first, message, "Restore the signs", &respelled))
}

/// The `v` of `pv¬q` or `(p)vq` has become part of a name.
fn glued_or(draft: &Draft, index: usize) -> Option<Remark> {
    let parted = |other: usize| {
        let name = draft.source(other);
        let is_literal = |part: &str| part.is_empty() || is_short(part);
        let is_glued =
            draft.kind(other) == Kind::Name && name.len() > 1 && name.contains('v') && name.split('v').all(is_literal);
        is_glued.then(|| name.replace('v', " | "))
    };
    let name = [index.wrapping_sub(1), index].into_iter().find(|&other| parted(other).is_some())?;
    let message = format!("{} is one name. If its v means “or”, put spaces round it or write “|”.", draft.quoted(name));
    Some(draft.mendable(name, &message, "Write “|”", &parted))
}

fn misplaced_sign(draft: &Draft, index: usize) -> Option<Remark> {
    const ASSERTED: &str =
        "“=” is not a connective here. A formula asserts itself: for “f = 1” write f, and for “f = 0” write ~(f).";
    const GREATER: &str = "“>” is not a connective. For “implies” write “->”.";
    const HYPHEN: &str = "A hyphen means “not”. Inside a name write “_”, and between two a connective.";
    const COMMA: &str = "A comma inside these brackets could mean “or” or “and”. Write “|” or “&”.";
    let is_hyphen = |at| draft.is(at, "-") && draft.is_adjacent(at) && draft.touches(at) && draft.touches(at + 1);
    let follows_name = draft.before(index) == Kind::Name;
    Some(match draft.kind(index) {
        Kind::Equals if draft.is(index + 1, "0 1") => draft.remark(index, ASSERTED),
        Kind::Equals => draft.replaceable(index, EQUALS, "<->", &|other| draft.kind(other) == Kind::Equals),
        Kind::Other if draft.is(index, ">") => draft.replaceable(index, GREATER, "->", &|other| draft.is(other, ">")),
        Kind::If => draft.remark(index, "An “if” after a connective needs brackets, as in a and (if b then c)."),
        Kind::Not if is_hyphen(index) && follows_name => draft.replaceable(index, HYPHEN, "_", &is_hyphen),
        Kind::Binary(_) if draft.is(index, "|") && draft.is(index + 1, "-") && draft.touches(index + 1) => {
            ascii_turnstile(draft, index, "For a question, write the turnstile as “|=”, on the last line.")
        }
        Kind::Comma if draft.before(index).ends_operand() => draft.remark(index, COMMA),
        _ => return None,
    })
}

fn foreign_word(draft: &Draft, index: usize) -> Option<Remark> {
    // `?` and `cnf` are common in prose. They count only beside or after the error, with something else to follow.
    let goes_on = |at: usize| at + 1 >= index && !draft.starts_line(at + 1) && draft.kind(at) != draft.kind(at + 1);
    let may_be_cause = |at| !matches!(draft.kind(at), Kind::If | Kind::Then) && (!draft.is(at, "? cnf") || goes_on(at));
    CAUSES.iter().find_map(|(words, message)| {
        let word = nearby(draft, index).find(|&other| draft.is(other, words) && may_be_cause(other))?;
        Some(draft.remark(word, &format!("{} {message}", draft.quoted(word))))
    })
}

fn predicate(draft: &Draft, index: usize) -> Option<Remark> {
    const MESSAGE: &str = "before a bracket is a predicate or a function. \
        Only names and numbers can be its arguments, as in Paint(hall, red). For a product write “&”.";
    let is_bracket = matches!(draft.kind(index), Kind::Open(b')' | b']'));
    let is_applied = is_bracket && draft.before(index) == Kind::Name && draft.touches(index);
    is_applied.then(|| draft.remark(index - 1, &format!("{} {MESSAGE}", draft.quoted(index - 1))))
}
