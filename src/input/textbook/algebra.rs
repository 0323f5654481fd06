//! Normalises engineers' algebra: a prime or a bar becomes "not", and letters side by side a product.

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::names::{factors, is_bar, is_product, is_word, spelled, without_macron};
use super::spellings::BARS;
use super::token::Connective::{And, Iff, Implies, Or, Xor};
use super::token::{Gap, Kind, Token};
use crate::input::diagnostic::{HAS_WORDS, quoted};

struct Style<'a> {
    has_sums: bool,
    has_connectives: bool,
    /// Whether a bar stands over a letter as a character of its own.
    has_bars: bool,
    names: FxHashSet<&'a str>,
}

pub fn normalise(draft: &mut Draft) {
    let has_bars =
        !draft.text.is_ascii() && draft.find(Kind::Name, &|index| draft.source(index).contains(is_bar)).is_some();
    let has_marks = has_bars || draft.has(Kind::Prime);
    if !has_marks && !draft.indices().any(|index| lacks_connective(draft, index)) {
        return;
    }
    let names = draft.indices().filter(|&index| draft.kind(index) == Kind::Name).map(|index| draft.source(index));
    let style = Style {
        has_sums: draft.has_sums(),
        has_connectives: draft.has(Kind::Binary(Or)) || draft.has(Kind::Binary(Xor)),
        has_bars,
        names: names.collect(),
    };
    let has_products = draft.indices().any(|index| is_factor(draft, &style, index))
        || style.names.iter().any(|name| has_marks && style.is_product(name));
    if has_marks || has_products {
        if HAS_WORDS {
            give_notice(draft, &style, has_products);
        }
        draft.tokens = rewritten(draft, &style, has_products);
    }
}

impl Style<'_> {
    fn is_product(&self, source: &str) -> bool {
        let parts = factors(source);
        let is_partly_barred =
            parts.iter().any(|part| part.contains(is_bar)) && !parts.iter().all(|part| part.contains(is_bar));
        is_partly_barred || is_product(&spelled(source), self.has_sums, &|name| self.names.contains(name))
    }
}

/// Two brackets side by side are a product in every style, and are left to the parser.
fn lacks_connective(draft: &Draft, index: usize) -> bool {
    let left = || (0..index).rfind(|&other| draft.kind(other) != Kind::Prime).map(|other| draft.kind(other));
    draft.is_adjacent(index) && !(matches!(draft.kind(index), Kind::Open(_)) && matches!(left(), Some(Kind::Close(_))))
}

/// Whether the operand that starts here multiplies the one before it.
fn is_factor(draft: &Draft, style: &Style, index: usize) -> bool {
    if !lacks_connective(draft, index) {
        return false;
    }
    let is_predicate = draft.before(index) == Kind::Name
        && matches!(draft.kind(index), Kind::Open(_))
        && matches!(draft.kind(index + 2), Kind::Close(_) | Kind::Comma);
    let is_no_letter = |index| {
        let name = draft.source(index);
        draft.kind(index) == Kind::Number
            || draft.kind(index) == Kind::Name
                && is_word(name)
                && name.contains(char::is_lowercase)
                && !name.starts_with(char::is_uppercase)
                && !style.is_product(name)
                && !draft.touches(index)
                && !draft.touches(index + 1)
    };
    if is_predicate || is_no_letter(index - 1) || is_no_letter(index) || draft.is(index, "-") {
        return false;
    }
    let is_marked = draft.before(index) == Kind::Prime
        || draft.is(index, BARS)
        || draft.is(index.wrapping_sub(if draft.before(index) == Kind::Close(b'}') { 4 } else { 2 }), BARS)
        || draft.span(index - 1..index + 1).contains(is_bar);
    let is_contraction = draft.before(index) == Kind::Prime
        && draft.is(index, "s t")
        && draft.source(index - 2).len() > 1
        && !style.has_sums;
    style.has_sums || is_marked && !is_contraction && (draft.touches(index) || style.has_connectives)
}

fn give_notice(draft: &mut Draft, style: &Style, has_products: bool) {
    if let Some(index) = draft.find(Kind::Name, &|index| has_products && factors(draft.source(index)).len() > 1) {
        let product = quoted(&factors(draft.source(index)).join(" & "));
        let message = format!("Letters side by side were read as a product: {} is {product}.", draft.quoted(index));
        draft.notify(index, &message);
    }
    // In logic a prime more often makes a new name.
    let has_other_negation = draft.find(Kind::Not, &|index| !draft.is(index, BARS)).is_some();
    let is_logic = !style.has_sums && [Or, Implies, Iff].into_iter().any(|sign| draft.has(Kind::Binary(sign)));
    if let Some(prime) = draft.find(Kind::Prime, &|index| (has_other_negation || is_logic) && !draft.is(index, "¯ ‾"))
    {
        draft.notify(prime, "A prime was read as “not”. If it is part of a name, write a digit instead.");
    }
}

fn rewritten(draft: &Draft, style: &Style, has_products: bool) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    // Where each open bracket starts in the new tokens, and where the last operand does.
    let (mut brackets, mut operand) = (Vec::new(), 0);
    for (index, mut token) in draft.tokens.iter().copied().enumerate() {
        if has_products && is_factor(draft, style, index) {
            tokens.push(token.preceded_by(Kind::Binary(And)));
        }
        match token.kind {
            Kind::Prime if draft.before(index).ends_operand() => {
                let is_last = draft.kind(index + 1) != Kind::Prime;
                if is_last && (0..=index).rev().take_while(|&other| draft.kind(other) == Kind::Prime).count() % 2 == 1 {
                    let not = tokens[operand].preceded_by(Kind::Not);
                    tokens.insert(operand, not);
                }
                continue;
            }
            Kind::Name => {
                let source = draft.source(index);
                let parts = if has_products { factors(source) } else { vec![source] };
                push_product(&mut tokens, token, &parts, style);
                operand = tokens.len() - 1;
                continue;
            }
            Kind::Open(_) => brackets.push(tokens.len() - usize::from(matches!(draft.before(index), Kind::Call(_)))),
            Kind::Close(_) => operand = brackets.pop().unwrap_or(tokens.len()),
            _ => operand = tokens.len(),
        }
        tokens.push(token);
    }
    tokens
}

fn push_product(tokens: &mut Vec<Token>, mut token: Token, parts: &[&str], style: &Style) {
    for (position, part) in parts.iter().enumerate() {
        token.end = token.start + part.len() as u32;
        if position > 0 {
            tokens.push(token.preceded_by(Kind::Binary(And)));
        }
        // Beside a B̄, which has no character of its own, Ā can only be the same kind of thing.
        let has_macron = style.has_bars && part.chars().next().and_then(without_macron).is_some();
        if has_macron || part.contains(is_bar) {
            tokens.push(token.preceded_by(Kind::Not));
        }
        tokens.push(Token { kind: if has_macron { Kind::Macron } else { Kind::Name }, ..token });
        (token.start, token.gap) = (token.end, Gap::None);
    }
}
