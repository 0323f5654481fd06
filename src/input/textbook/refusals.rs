//! Names the cause where a text cannot be read, and what to write instead.

use std::ops::Range;

use super::draft::Draft;
use super::names::{is_short, is_word};
use super::token::Kind;
use crate::input::diagnostic::{Remark, quoted};
use crate::input::tidy::symbol_font;

pub const ENTAILMENT: &str = "marks an entailment, which is a claim about formulas and not one itself. \
    To test it, give the premises and the negated conclusion: it holds if they are unsatisfiable.";
pub const QUANTIFIER: &str = "Quantifiers are not supported. Give a propositional formula.";
pub const EQUALS: &str = "“=” is read only between two literals. For any other equivalence write “<->”.";
const PREFIX: &str =
    "This is SMT-LIB or Lisp, which is not supported. Write (or a (not b)) as a | ~b, or as Or(a, Not(b)).";

const TURNSTILES: &str = r"⊢ ⊨ ⊧ ╞ ├ |= ∴ \vdash \models \vDash \therefore";
/// In tokens: the longest label, and how far from an error its cause is looked for.
const LONGEST_LABEL: usize = 12;
const NEARBY: usize = 12;

/// Signs of other languages. Each is refused wherever it stands, and its message follows its quoted spelling.
const FOREIGN_SIGNS: [(&str, &str); 8] = [
    (TURNSTILES, ENTAILMENT),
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
const CAUSES: [(&str, &str); 10] = [
    (r"... … ⋯ \dots \ldots \cdots \vdots", "leaves something out. Write out every clause."),
    ("forall exists", "is a quantifier, which is not supported. Give a propositional formula."),
    ("therefore entails", ENTAILMENT),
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
            && let Some((signs, message)) = FOREIGN_SIGNS.iter().find(|(signs, _)| draft.is(index, signs))
        {
            let message = format!("{} {message}", draft.quoted(index));
            let is_turnstile = *signs == TURNSTILES;
            return Err(if is_turnstile {
                entailment(draft, index, 1, &message)
            } else {
                draft.remark(index, &message)
            });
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

/// A remark on the turnstile of `length` tokens here. Its mend negates the rest of the line.
pub fn entailment(draft: &Draft, turnstile: usize, length: usize, message: &str) -> Remark {
    let line_end = draft.line(turnstile).end;
    let first = turnstile + length;
    let last = if draft.before(line_end) == Kind::Dot { line_end - 2 } else { line_end - 1 };
    let remark = draft.remark(turnstile, message);
    if first > last || (first..last).any(|index| draft.kind(index) == Kind::Comma) {
        return remark;
    }
    let Range { start, end } = draft.bytes(first..last + 1);
    let edits = [(remark.offset..start, "\nnot (".into()), (end..end, ")".into())];
    remark.mended(draft.text, "Negate the conclusion", &mut edits.into_iter())
}

/// The error for a token that stands where `expected` should.
pub fn unexpected(draft: &Draft, index: usize, expected: &str) -> Remark {
    const EXPLANATIONS: [fn(&Draft, usize) -> Option<Remark>; 6] =
        [garbled, glued_or, misplaced_sign, foreign_word, predicate, blanks_in_name];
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

/// Blames an error on what stands before a colon on its line, if `labels` could not take that for a label: `Cl. 1:`.
pub fn or_label(draft: &Draft, error: Remark) -> Remark {
    let colon_after = |index: usize| {
        let mut on_line = (index..index + LONGEST_LABEL).take_while(|&next| next == index || !draft.starts_line(next));
        on_line.find(|&next| draft.kind(next) == Kind::Colon && draft.is(next, ":"))
    };
    let index = draft.tokens.partition_point(|token| (token.start as usize) < error.offset);
    let Some(colon) = colon_after(index) else { return error };
    let label = draft.line(colon).start..colon + 1;
    let message =
        format!("{} looks like a label. Remove it, or make it one word: “C1:”.", quoted(draft.span(label.clone())));
    draft.mendable(label.start, &message, "Remove the labels", &|index| colon_after(index).map(|_| String::new()))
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
            entailment(draft, index, 2, &format!("The turnstile “|-” {ENTAILMENT}"))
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

/// `it rains`. The mend makes one name of each run of words, and puts the run's "not" before it.
fn blanks_in_name(draft: &Draft, index: usize) -> Option<Remark> {
    let is_part = |index| matches!(draft.kind(index), Kind::Name | Kind::Not) && draft.is_in_letters(index);
    let goes_on = |index: usize| is_part(index) && is_part(index.wrapping_sub(1)) && !draft.starts_line(index);
    let run = |start: usize| start..(start + 1..).find(|&next| !goes_on(next)).unwrap_or(start);
    let start = (0..index).rfind(|&other| !goes_on(other)).filter(|_| goes_on(index))?;
    run(start).find(|&other| draft.kind(other) == Kind::Name && is_word(draft.source(other)))?;
    let joined = |run: Range<usize>| {
        let names: Vec<_> = run.clone().filter(|&at| draft.kind(at) == Kind::Name).map(|at| draft.source(at)).collect();
        let negations = "not ".repeat(run.len() - names.len());
        (names.len() > 1).then(|| (draft.bytes(run), negations + &names.join("_").to_ascii_lowercase()))
    };
    let mut edits = draft.indices().filter(|&other| is_part(other) && !goes_on(other)).map(run).filter_map(joined);
    let message = format!(
        "Expected a connective, but found {}. A name has no blanks, and prose goes in a comment, after “#”.",
        draft.quoted(index)
    );
    Some(draft.remark(index, &message).mended(draft.text, "Join the words with “_”", &mut edits))
}

fn predicate(draft: &Draft, index: usize) -> Option<Remark> {
    const MESSAGE: &str = "before a bracket is a predicate or a function, which is not supported. \
        Write a variable as one name, such as P_a, and a product with “&”.";
    let is_bracket = matches!(draft.kind(index), Kind::Open(b')' | b']'));
    let is_applied = is_bracket && draft.before(index) == Kind::Name && draft.touches(index);
    is_applied.then(|| draft.remark(index - 1, &format!("{} {MESSAGE}", draft.quoted(index - 1))))
}
