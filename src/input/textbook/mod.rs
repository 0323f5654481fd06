//! Textbook notation, in stages that share one list of tokens.
//!
//! | stage | modules |
//! | --- | --- |
//! | cut the text into tokens | `lexer`, by the tables of `spellings` |
//! | find the forms of several tokens | `joins`, `question`, `counts` |
//! | unwrap: skip what surrounds the formula | `latex`, `prose`, `items`, `labels` |
//! | normalise: give each sign one meaning | `phrases`, `signs`, `algebra` |
//! | parse | `lists` or `parser`, with `refusals` and `english` for the causes of errors |
//! | look for doubt | `skips`, `lookalikes`, `doubts` |
//! | keep each statement's words | `wording` |
//!
//! Links hold a formula's text, so a text that was once read must keep its reading. Hence a stage rewrites only what
//! could not be parsed as it stands, and where both readings are possible it leaves a notice instead. Equations and
//! arguments cannot be told that way, so each is read in a later try, once the text has been refused without it.

mod algebra;
mod counts;
mod cursor;
mod doubts;
mod draft;
mod english;
mod items;
mod joins;
mod labels;
mod latex;
mod lexer;
mod lists;
mod lookalikes;
mod mix;
mod names;
mod parser;
mod phrases;
mod prose;
mod question;
mod refusals;
mod signs;
mod skips;
mod spellings;
mod token;
mod variables;
mod wording;

use super::diagnostic::{EMPTY, Remark};
use super::encode::{Encoded, Encoding, OverLimit, encode};
use super::postfix::Step;
use super::read_as::MOST_STEPS;
use super::tallies::Tallies;
use super::tidy::find_line;
use super::{Grammar, Literal, Reading, limits};
use draft::Draft;
use parser::Parsed;
pub use spellings::among;
use token::{Kind, Token};

/// Enough for a chain of `xor`s to pass the limit on clauses, in either encoding.
const OPENING_BYTES: usize = 7 << 20;

const CONVERTED: &str =
    "The formula is not in CNF, so it was converted by Tseitin's encoding, with helper variables where needed.";
const HELPED: &str = "This statement has more than three variables, so helper variables stand for its parts.";

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Try {
    Plain,
    WithPhrases,
    WithArguments,
}

struct Reader<'a> {
    text: &'a str,
    encoding: Encoding,
    grammar: Grammar,
    /// Whether a count, a question or an arrow was found, which the first grammar may read in another way.
    has_later_forms: bool,
}

pub fn read(text: &str, encoding: Encoding, grammar: Grammar) -> Result<Reading, Remark> {
    refuse_by_opening(text, encoding, grammar)?;
    let mut reader = Reader { text, encoding, grammar, has_later_forms: false };
    match reader.read() {
        Err(error) if error.message != EMPTY && is_only_comments(text) => Err(Remark::at(0, EMPTY)),
        // A text that was once accepted is never refused.
        Err(error) if reader.has_later_forms => match (Reader { grammar: Grammar::First, ..reader }).read() {
            Ok(mut reading) => {
                let message = format!("{} So the text was read without counts or a question.", error.message);
                reading.remarks.insert(0, Remark { message, ..error }.doubted());
                Ok(reading)
            }
            Err(_) => Err(error),
        },
        read => read,
    }
}

/// If a long text's opening alone has too many clauses, the rest need not be read.
fn refuse_by_opening(text: &str, encoding: Encoding, grammar: Grammar) -> Result<(), Remark> {
    if text.len() < 2 * OPENING_BYTES {
        return Ok(());
    }
    let end = (0..=OPENING_BYTES).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let Ok(tokens) = lexer::tokens(&text[..end], grammar) else { return Ok(()) };
    // Without connectives there are no more clauses than literals, and the lexer's limit on those is quicker.
    if !tokens.iter().any(|token| token.kind.is_logic()) {
        return Ok(());
    }
    let mut depth = 0;
    let mut is_whole = |token: &Token| {
        depth += token.kind.depth_change();
        depth == 0 && token.kind.ends_operand()
    };
    // The last token may have been cut.
    let uncut = &tokens[..tokens.len().saturating_sub(2)];
    let Some(last) = uncut.iter().filter(|token| is_whole(token)).last() else { return Ok(()) };
    let mut reader = Reader { text: &text[..last.end as usize], encoding, grammar, has_later_forms: false };
    match reader.read_once(Try::Plain) {
        Err(error) if error.message == limits::TOO_MANY_CLAUSES => Err(error),
        _ => Ok(()),
    }
}

/// Whether the text is nothing but DIMACS comments. Only a failed reading makes it so: `c | d` is a clause.
fn is_only_comments(text: &str) -> bool {
    let is_comment = |line: &str| matches!(line.as_bytes(), [b'c' | b'C'] | [b'c' | b'C', b' ' | b'\t' | 0x0C, ..]);
    let has_logic = || ["|", "&", "(", "∨", "∧", "c -> ", "c = ", "C ="].iter().any(|sign| text.contains(sign));
    find_line(text, |line| !is_comment(line)).is_none() && !has_logic()
}

impl Reader<'_> {
    fn read(&mut self) -> Result<Reading, Remark> {
        let text = self.text;
        let mut read = self.read_once(Try::Plain);
        let is_open = |read: &Result<Reading, Remark>| {
            read.as_ref().is_err_and(|error| error.message != limits::TOO_MANY_CLAUSES)
        };
        if is_open(&read)
            && (text.contains(['=', '≠']) || ["then", "Then", "THEN"].iter().any(|word| text.contains(word)))
        {
            read = self.read_once(Try::WithPhrases);
        }
        let has_arguments =
            || text.match_indices('(').any(|(at, _)| text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '}'));
        if is_open(&read) && self.grammar != Grammar::First && has_arguments() {
            read = self.read_once(Try::WithArguments);
        }
        read
    }

    fn read_once(&mut self, attempt: Try) -> Result<Reading, Remark> {
        let Self { text, encoding, grammar, .. } = *self;
        let mut draft = Draft { text, tokens: lexer::tokens(text, grammar)?, ..Draft::default() };
        if draft.kind(0) == Kind::End {
            return Err(Remark::at(0, EMPTY));
        }
        latex::unwrap(&mut draft, grammar);
        if attempt == Try::WithArguments {
            joins::join_arguments(&mut draft)?;
        }
        if grammar != Grammar::First {
            self.has_later_forms |=
                joins::join_arrows(&mut draft) | question::read(&mut draft) | counts::read(&mut draft);
        }
        // `if ~a then b` is also a clause of four literals, and stays one in what was stored under Tseitin's encoding.
        if attempt >= Try::WithPhrases || encoding == Encoding::Direct {
            phrases::read_conditionals(&mut draft);
        }
        // These two tell connectives from words, which the other stages rely on.
        signs::read_lookalikes(&mut draft);
        signs::read_calls(&mut draft);
        if attempt >= Try::WithPhrases {
            phrases::read_equations(&mut draft);
        }
        refusals::refuse_foreign(&draft)?;
        prose::unwrap(&mut draft);
        items::unwrap(&mut draft)?;
        labels::unwrap(&mut draft)?;

        signs::read_dots(&mut draft);
        signs::read_rule_bodies(&mut draft);
        signs::remove_plus_signs(&mut draft);
        signs::read_blanks(&mut draft);
        algebra::normalise(&mut draft);

        parse(draft, encoding)
    }
}

fn parse(mut draft: Draft, encoding: Encoding) -> Result<Reading, Remark> {
    let mut variables = variables::Variables::default();
    let mut parsed = Parsed::default();
    let mut encoded = if lists::is_list(&draft) {
        Encoded { clauses: lists::read(&draft, &mut variables)?, ..Encoded::default() }
    } else {
        parsed = parser::read(&draft, &mut variables).map_err(|error| refusals::with_cause(&draft, error))?;
        let refusal = |OverLimit(step)| draft.remark(parsed.tokens[step] as usize, limits::TOO_MANY_CLAUSES);
        encode(&parsed.steps, variables.count(), encoding).map_err(refusal)?
    };

    let mut remarks = skips::find(&draft, &variables);
    remarks.append(&mut draft.notices);
    remarks.extend(lookalikes::find(&draft, &variables));
    remarks.extend(doubts::find(&draft, &variables));
    let (mut formula, numbers) = variables.into_formula(std::mem::take(&mut encoded.clauses))?;
    formula.statements = wording::statements(&draft, &parsed, &encoded, &numbers);
    let index_of = |id: u32| formula.variable(numbers[id as usize - 1] as u32);
    let literals =
        encoded.counted.literals.iter().map(|id| Literal::new(index_of(id.unsigned_abs()), *id < 0)).collect();
    formula.tallies = Tallies { literals, tallies: encoded.counted.tallies };
    if encoded.first_conversion.is_some() && parsed.steps.len() <= MOST_STEPS {
        let indexed = |&step: &Step| match step {
            Step::Variable(id) => Step::Variable(formula.variable(numbers[id as usize - 1] as u32)),
            _ => step,
        };
        formula.written = parsed.steps.iter().map(indexed).collect();
    }
    let (step, message) = match encoding {
        Encoding::Tseitin => (encoded.first_conversion, CONVERTED),
        Encoding::Direct => (encoded.first_helped, HELPED),
    };
    let conversion = step.map(|step| draft.remark(parsed.tokens[step] as usize, message));
    remarks.append(&mut parsed.notices);
    remarks.extend(conversion);
    Ok(Reading { formula, remarks, skips: draft.skips.into_iter().map(|skip| skip.bytes).collect() })
}
