//! Normalises engineers' algebra: a prime or a bar becomes "not", and letters side by side a product.

use rustc_hash::FxHashSet;

use super::draft::Draft;
use super::names::{factors, is_bar, is_product, is_word, spelled, without_macron};
use super::spellings::BARS;
use super::token::Connective::{And, Iff, Implies, Or, Xor};
use super::token::{Gap, Kind, Token};
use crate::input::diagnostic::quoted;

struct Style<'a> {
    has_sums: bool,
    has_connectives: bool,
    /// Whether a bar stands over a letter as a character of its own.
    has_bars: bool,
    names: FxHashSet<&'a str>,
}

pub fn normalise(draft: &mut Draft) {
    let has_bars = !draft.text.is_ascii() && draft.any(Kind::Name, &|index| draft.source(index).contains(is_bar));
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
        give_notice(draft, &style, has_products);
        draft.tokens = rewritten(draft, &style, has_products);
    }
}

impl Style<'_> {
    fn is_product(&self, source: &str) -> bool {
        let parts = factors(source);
        let barred = parts.iter().filter(|part| part.contains(is_bar)).count();
        let is_partly_barred = 0 < barred && barred < parts.len();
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
    let is_lone_word = |index| {
        let name = draft.source(index);
        let is_lower_case = name.contains(char::is_lowercase) && !name.starts_with(char::is_uppercase);
        let stands_apart = !draft.touches(index) && !draft.touches(index + 1);
        draft.kind(index) == Kind::Name && is_word(name) && is_lower_case && stands_apart && !style.is_product(name)
    };
    let is_no_letter = |index| draft.kind(index) == Kind::Number || is_lone_word(index);
    if is_predicate || is_no_letter(index - 1) || is_no_letter(index) || draft.is(index, "-") {
        return false;
    }
    // Where the command of `\bar{a}` or `\bar a` would stand.
    let bar = index.wrapping_sub(if draft.before(index) == Kind::Close(b'}') { 4 } else { 2 });
    let is_barred = draft.is(index, BARS) || draft.is(bar, BARS) || draft.span(index - 1..index + 1).contains(is_bar);
    let is_primed = draft.before(index) == Kind::Prime;
    let is_contraction = is_primed && draft.is(index, "s t") && draft.source(index - 2).len() > 1;
    style.has_sums || (is_primed || is_barred) && !is_contraction && (draft.touches(index) || style.has_connectives)
}

fn give_notice(draft: &mut Draft, style: &Style, has_products: bool) {
    if let Some(index) = draft.find(Kind::Name, &|index| has_products && factors(draft.source(index)).len() > 1) {
        let product = quoted(&factors(draft.source(index)).join(" & "));
        let message = format!("Letters side by side were read as a product: {} is {product}.", draft.quoted(index));
        draft.notify(index, &message);
    }
    // In logic a prime more often makes a new name.
    let has_other_negation = draft.any(Kind::Not, &|index| !draft.is(index, BARS));
    let is_logic = !style.has_sums && [Or, Implies, Iff].into_iter().any(|sign| draft.has(Kind::Binary(sign)));
    let is_doubtful = |index| (has_other_negation || is_logic) && !draft.is(index, "¯ ‾");
    if let Some(prime) = draft.find(Kind::Prime, &is_doubtful) {
        draft.doubt(prime, "A prime was read as “not”. If it is part of a name, write a digit instead.");
    }
}

fn rewritten(draft: &Draft, style: &Style, has_products: bool) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut bracket_starts = Vec::new();
    let mut last_operand = 0;
    for (index, mut token) in draft.tokens.iter().copied().enumerate() {
        if has_products && is_factor(draft, style, index) {
            tokens.push(token.preceded_by(Kind::Binary(And)));
        }
        match token.kind {
            Kind::Prime if draft.before(index).ends_operand() => {
                let primes = || (0..=index).rev().take_while(|&other| draft.kind(other) == Kind::Prime).count();
                if draft.kind(index + 1) != Kind::Prime && primes() % 2 == 1 {
                    let not = tokens[last_operand].preceded_by(Kind::Not);
                    tokens.insert(last_operand, not);
                }
                continue;
            }
            Kind::Name => {
                let source = draft.source(index);
                let parts = if has_products { factors(source) } else { vec![source] };
                push_product(&mut tokens, token, &parts, style);
                last_operand = tokens.len() - 1;
                continue;
            }
            Kind::Open(_) if matches!(draft.before(index), Kind::Call(_)) => bracket_starts.push(tokens.len() - 1),
            Kind::Open(_) => bracket_starts.push(tokens.len()),
            Kind::Close(_) => last_operand = bracket_starts.pop().unwrap_or(tokens.len()),
            _ => last_operand = tokens.len(),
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
        // In a text with a B̄, which is B and a combining bar, the single character Ā is a negation too.
        let has_macron = style.has_bars && part.chars().next().and_then(without_macron).is_some();
        if has_macron || part.contains(is_bar) {
            tokens.push(token.preceded_by(Kind::Not));
        }
        tokens.push(Token { kind: if has_macron { Kind::Macron } else { Kind::Name }, ..token });
        token = Token { start: token.end, gap: Gap::None, ..token };
    }
}
