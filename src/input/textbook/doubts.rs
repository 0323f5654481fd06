//! Looks for a second meaning in a text that has been read. The reading stays, and the writer is told.

use super::draft::Draft;
use super::lists::is_list;
use super::names::{factors, is_numbered, is_product, is_short, is_word, without_macron};
use super::refusals::ascii_turnstile;
use super::spellings::among;
use super::token::Connective::{Iff, Implies, Or};
use super::token::Kind;
use super::variables::Variables;
use crate::input::diagnostic::{Remark, quoted};

/// How many names a notice lists.
const LISTED_NAMES: usize = 4;
/// How many tokens before an arrow are searched for the conditions of a rule.
const LONGEST_RULE_BODY: usize = 60;

struct Reading<'a> {
    draft: &'a Draft<'a>,
    variables: &'a Variables,
    has_sums: bool,
    has_or: bool,
    t_is_constant: bool,
    f_is_constant: bool,
}

/// What else a name may stand for, and whether that is likely. One likely name makes the mend take them all.
type OtherMeaning = fn(&Reading, &str) -> Option<(String, bool)>;

/// Each with the words for that meaning.
const NAMES: [(OtherMeaning, &str); 5] = [
    (constant, "the constant"),
    (glued_connective, "a connective between names"),
    (glued_not, "a negation"),
    (macron, "a negation"),
    (product, "a product"),
];

const PATTERNS: [fn(&Reading) -> Option<Remark>; 10] = [
    conditional,
    formula_name,
    heading,
    turnstile,
    rule_with_commas,
    letter_v,
    ruled_line,
    less_or_equal,
    letter_index,
    free_variable,
];

pub fn find(draft: &Draft, variables: &Variables) -> Vec<Remark> {
    let reading = Reading {
        draft,
        variables,
        has_sums: draft.has_sums(),
        has_or: draft.has(Kind::Binary(Or)),
        t_is_constant: is_constant(draft, variables, "T", ["S", "U"]),
        f_is_constant: is_constant(draft, variables, "F", ["E", "G"]),
    };
    let mut told = Vec::new();
    let of_names = NAMES.iter().filter_map(|&(other, words)| doubt_names(&reading, other, words, &mut told));
    of_names.chain(PATTERNS.iter().filter_map(|pattern| pattern(&reading))).map(Remark::doubted).collect()
}

/// `told` holds the first tokens of the names that have had their notice.
fn doubt_names(reading: &Reading, other: OtherMeaning, words: &str, told: &mut Vec<usize>) -> Option<Remark> {
    let draft = reading.draft;
    let untold = reading.variables.names().filter(|(_, first)| !told.contains(first));
    let likely_meaning = |name| other(reading, name).and_then(|(meant, is_likely)| is_likely.then_some(meant));
    let likely = untold.filter_map(|(name, first)| Some((first, likely_meaning(name)?)));
    let found: Vec<(usize, String)> = likely.take(LISTED_NAMES).collect();
    let ((first, meant), more) = found.split_first()?;
    told.extend(found.iter().map(|(first, _)| first));
    let name = draft.quoted(*first);
    let meant = quoted(meant);
    let mut message = format!("{name} was read as one variable. For {words}, write {meant}.");
    if !more.is_empty() {
        let more: Vec<String> = more.iter().map(|(first, _)| draft.quoted(*first)).collect();
        message += &format!(" The same goes for {}.", more.join(", "));
    }
    let respell = |index| Some(other(reading, &draft.name(index)).filter(|_| draft.kind(index) == Kind::Name)?.0);
    Some(draft.mendable(*first, &message, &format!("Write {meant}"), &respell))
}

/// `T` is a variable among S and U, or where capitals are the rule and it is negated.
fn is_constant(draft: &Draft, variables: &Variables, letter: &str, neighbours: [&str; 2]) -> bool {
    let has_peers = || variables.names().any(|(name, _)| !among(name, "T F") && name.starts_with(char::is_uppercase));
    let is_negated =
        || draft.any(Kind::Name, &|index| draft.before(index) == Kind::Not && draft.source(index) == letter);
    variables.knows(letter) && !neighbours.iter().any(|name| variables.knows(name)) && !(has_peers() && is_negated())
}

fn constant(Reading { variables, t_is_constant, f_is_constant, .. }: &Reading, name: &str) -> Option<(String, bool)> {
    let (value, is_likely) = match name {
        "T" => (true, *t_is_constant),
        "F" => (false, *f_is_constant),
        "tt" | "ff" => (name == "tt", true),
        "top" | "bot" => (name == "top", variables.knows("top") && variables.knows("bot")),
        _ => return None,
    };
    Some((value.to_string(), is_likely))
}

fn glued_connective(reading: &Reading, name: &str) -> Option<(String, bool)> {
    const GLUED: [(&str, &str); 2] = [("v V Ú or OR", " | "), ("Λ Ù and", " & ")];
    let glues = GLUED.iter().flat_map(|&(all, sign)| all.split(' ').map(move |glue| (glue, sign)));
    glues.filter(|_| name.len() > 2).find_map(|(glue, sign)| {
        let parts: Vec<&str> = name.contains(glue).then(|| name.split(glue).collect())?;
        let known = parts.iter().filter(|part| reading.variables.knows(part)).count();
        let are_variables = known == parts.len() || parts.iter().all(|part| is_short(part));
        if !are_variables || parts[0] == parts[1] {
            return None;
        }
        // "eve", "fork" and "candy" are words.
        let stands_out = !glue.is_ascii()
            || name.contains(|c: char| c.is_ascii_digit())
            || parts.iter().all(|part| part.starts_with(char::is_uppercase) != glue.starts_with(char::is_uppercase));
        let is_letter = glue.len() == 1 && (known > 0 || !reading.has_or && !among(name, "eva ivy ivo ava avg ova"));
        Some((parts.join(sign), known == parts.len() || stands_out || is_letter))
    })
}

fn glued_not(reading: &Reading, name: &str) -> Option<(String, bool)> {
    let after_not = || name.split_at_checked("not".len()).and_then(|(not, rest)| among(not, "not").then_some(rest));
    let rest = name.strip_prefix('Ø').or_else(after_not)?;
    let rest = rest.strip_prefix('_').unwrap_or(rest);
    (reading.variables.knows(rest) || is_short(rest) && !among(name, "note")).then(|| (format!("not {rest}"), true))
}

fn macron(_: &Reading, name: &str) -> Option<(String, bool)> {
    if name.is_ascii() || !name.chars().any(|letter| without_macron(letter).is_some()) {
        return None;
    }
    let negated = |letter: char| without_macron(letter).map_or(letter.into(), |plain| format!("~{plain}"));
    let respelled = |part: &&str| part.chars().map(negated).collect::<String>();
    let parts = factors(name);
    let may_be_word = parts.len() >= 4 && !name.starts_with(char::is_uppercase);
    let is_algebra = !may_be_word && parts.iter().all(|part| is_short(part));
    is_algebra.then(|| (parts.iter().map(respelled).collect::<Vec<_>>().join(" & "), true))
}

fn product(reading: &Reading, name: &str) -> Option<(String, bool)> {
    let parts = Some(factors(name)).filter(|parts| parts.len() > 1)?;
    let is_known = |part: &str| reading.variables.knows(part);
    // `LawMon` is two words, unless the text uses one of them alone.
    let are_words = !reading.has_sums && parts.iter().all(|part| !is_short(part) && !is_known(part));
    let is_likely = !are_words && is_product(name, reading.has_sums, &is_known);
    (is_likely || reading.has_sums).then(|| (parts.join(if reading.has_sums { "*" } else { " & " }), is_likely))
}

impl Reading<'_> {
    fn is_used_once(&self, index: usize) -> bool {
        self.draft.kind(index) == Kind::Name && self.variables.is_used_once(&self.draft.name(index))
    }
}

/// `if ~a then b`, in a text of clauses with blanks for "or".
fn conditional(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let then = draft.find(Kind::Name, &|index| draft.is(index, "then"))?;
    draft.find(Kind::Name, &|index| draft.is(index, "if"))?;
    let message = "“if” and “then” were read as variables. For an implication, write “a -> b”.";
    let arrow = |index| draft.is(index, "if then").then(|| if draft.is(index, "if") { "" } else { "->" }.into());
    Some(draft.mendable(then, message, "Write “->”", &arrow))
}

/// `ψ ≡ (a ∨ b) ∧ c`
fn formula_name(reading @ Reading { draft, .. }: &Reading) -> Option<Remark> {
    let is_definition = |sign: usize| {
        let is_sign = draft.kind(sign) == Kind::Binary(Iff) && draft.is(sign, r"≡ \equiv");
        let follows_name = is_sign && draft.starts_line(sign - 1) && reading.is_used_once(sign - 1);
        let mut rest_of_line = (sign + 2..).take_while(|&index| !draft.starts_line(index));
        follows_name && (draft.starts_line(sign + 1) || rest_of_line.any(|index| draft.kind(index).is_connective()))
    };
    let sign = draft.find(Kind::Binary(Iff), &is_definition)?;
    let message = format!(
        "{} was read as a variable that is equivalent to the rest. If it is the formula's name, write “:=” after it.",
        quoted(&draft.name(sign - 1))
    );
    Some(draft.replaceable(sign - 1, &message, ":=", &is_definition))
}

/// A word alone on its line, such as `TELL`.
fn heading(reading @ Reading { draft, .. }: &Reading) -> Option<Remark> {
    const HEADINGS: &str = "tell ask kb clauses formula cnf premises facts rules axioms input example exercise problem";
    let is_capitalised = |name: &str| is_word(name) && name.starts_with(char::is_uppercase);
    let is_alone =
        |index| draft.starts_line(index) && draft.starts_line(index + 1) && draft.kind(index + 1).starts_operand();
    let has_peers = reading.variables.names().any(|(name, first)| is_capitalised(name) && !is_alone(first));
    let is_title = |index| draft.is(index, HEADINGS) || !has_peers && index == 0 && is_capitalised(draft.source(index));
    let is_heading = |index| {
        is_alone(index) && !draft.before(index).is_connective() && reading.is_used_once(index) && is_title(index)
    };
    let word = draft.find(Kind::Name, &is_heading)?;
    let name = draft.quoted(word);
    let message = format!("{name} was read as a variable that must be true. If it is a heading, put “#” before it.");
    // What follows ASK is no clause, so a comment alone would not mend the text.
    if draft.any(Kind::Name, &|index| is_heading(index) && draft.is(index, "ask")) {
        return Some(draft.remark(word, &format!("{message} To ask about a formula, put “|=” before it.")));
    }
    let comment = |index| is_heading(index).then(|| format!("# {}", draft.source(index)));
    Some(draft.mendable(word, &message, "Make it a comment", &comment))
}

/// `u → w, u |- w`
fn turnstile(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let is_turnstile = |index: usize| {
        draft.kind(index + 1) == Kind::Not && draft.touches(index + 1) && draft.span(index..index + 2) == "|-"
    };
    let bar = draft.find(Kind::Binary(Or), &is_turnstile)?;
    let is_only = !(bar + 1..draft.indices().end).any(is_turnstile);
    let is_outermost = (0..bar).map(|index| draft.kind(index).depth_change()).sum::<i32>() == 0;
    let is_argument = !draft.touches(bar + 2) || draft.has(Kind::Binary(Implies)) || draft.has(Kind::Comma);
    let message = "“|-” was read as “or not”. If it is a turnstile, write “|=”.";
    (is_outermost && is_argument && (is_only || !draft.touches(bar + 2))).then(|| ascii_turnstile(draft, bar, message))
}

/// `u, w → z`. In `p, p → q` the comma parts two premises, as it was read.
fn rule_with_commas(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let is_comma = |index| draft.kind(index) == Kind::Comma && !draft.starts_line(index + 1) && draft.is(index, ",");
    let mut commas = Vec::new();
    for arrow in draft.indices().filter(|&index| draft.kind(index) == Kind::Binary(Implies)) {
        let may_be_condition =
            |index| draft.kind(index).is_variable() || draft.kind(index) == Kind::Not || is_comma(index);
        let in_body = |&index: &usize| may_be_condition(index) && (index + 1 == arrow || !draft.starts_line(index + 1));
        let length = (0..arrow).rev().take(LONGEST_RULE_BODY).take_while(in_body).count();
        let mut body = arrow - length..arrow;
        if !draft.starts_line(body.start) && !matches!(draft.before(body.start), Kind::Open(_) | Kind::Comma) {
            // Its first literal ends the formula before.
            body.start = body.clone().find(|&index| is_comma(index)).map_or(arrow, |comma| comma + 1);
        }
        let beside_arrow = [arrow - 1, draft.skip(arrow + 1, Kind::Not)];
        let are_same = |one, other| one != other && draft.source(one) == draft.source(other);
        let is_repeated = |at| draft.kind(at).is_variable() && beside_arrow.iter().any(|&other| are_same(at, other));
        if !body.clone().any(is_repeated) {
            commas.extend(body.filter(|&index| is_comma(index)));
        }
    }
    let message = "This comma was read as the end of a formula. If it joins the conditions of a rule, write “&”.";
    Some(draft.replaceable(*commas.first()?, message, " &", &|index| commas.binary_search(&index).is_ok()))
}

/// `u v w` beside `¬v`
fn letter_v(Reading { draft, variables, .. }: &Reading) -> Option<Remark> {
    let is_variable_too = |index| draft.is_in_letters(index) && variables.knows(draft.source(index));
    let or = draft.find(Kind::Binary(Or), &is_variable_too)?;
    let message = "was read as “or” here, and as a variable elsewhere. Write “|” for “or”.";
    Some(draft.remark(or, &format!("{} {message}", draft.quoted(or))))
}

/// The `-----` under the premises of an argument.
fn ruled_line(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let dash = draft.find(Kind::Not, &|index| draft.starts_line(index + 1) && draft.is(index, "-"))?;
    let message = "Each dash on this line was read as a “not” of the next line. If a conclusion follows, write “|=” before that instead.";
    Some(draft.remark(dash, message))
}

fn less_or_equal(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let is_sign = |index| draft.kind(index).is_connective() && draft.source(index) == "<=";
    let sign = draft.indices().find(|&index| is_sign(index))?;
    let message = "“<=” was read as “is implied by”. For “at most”, which is “implies”, write “->”.";
    Some(draft.replaceable(sign, message, "->", &is_sign))
}

/// `S1,a`, which `S1,2` makes look like one name.
fn letter_index(Reading { draft, .. }: &Reading) -> Option<Remark> {
    let is_index = |comma: usize| {
        let is_tight = draft.kind(comma) == Kind::Comma && draft.touches(comma) && draft.touches(comma + 1);
        let are_names = is_tight && (draft.before(comma), draft.kind(comma + 1)) == (Kind::Name, Kind::Name);
        are_names
            && draft.is(comma, ",")
            && is_numbered(draft.source(comma - 1))
            && !is_numbered(draft.source(comma + 1))
    };
    // In a list of clauses, commas are how literals are joined.
    let comma = draft.find(Kind::Comma, &is_index).filter(|_| !is_list(draft))?;
    let name = draft.span(comma - 1..comma + 2);
    let one_name = quoted(&name.replace(',', "_"));
    let message = format!(
        "{} was read as two statements with a comma between them. For one name, write {one_name}.",
        quoted(name)
    );
    Some(
        draft.mendable(comma - 1, &message, &format!("Write {one_name}"), &|index| is_index(index).then(|| "_".into())),
    )
}

/// `Man(x)` beside `Man(Socrates)`
fn free_variable(Reading { draft, variables, .. }: &Reading) -> Option<Remark> {
    let arguments = |name| str::split(name, ['(', ',', ')']).skip(1).filter(|argument| !argument.is_empty());
    let is_placeholder = |argument: &str| matches!(argument, "x" | "y" | "z");
    let (_, first) = variables.names().find(|&(name, _)| arguments(name).any(is_placeholder))?;
    variables.names().find(|&(name, _)| !arguments(name).all(is_placeholder))?;
    let message = "was read as one variable. It says nothing about other arguments, since there are no quantifiers.";
    Some(draft.remark(first, &format!("{} {message}", draft.quoted(first))))
}
