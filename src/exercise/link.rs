//! What the part of a link after `#` hands in.

use super::answer::{UNANSWERED, words};
use super::fields::{Fields, verified};
use super::question::encoding_named;
use super::work::SpelledWork;
use super::{BadSheet, Kind, Question, Sheet};
use crate::input::Encoding;

const SHEET_PAGE: &str = "sheet";
/// The pages that a sheet's link leads to for the teacher.
const PRINTED_PAGES: [&str; 2] = ["worksheet", "key"];

#[derive(PartialEq)]
pub(super) struct Work {
    pub name: String,
    pub sheet: Sheet,
    /// Whether the link is to one exercise of the lesson, which stands for a sheet of one question.
    pub is_single: bool,
    /// By question. A blank is `None`.
    pub answers: Vec<Option<String>>,
    /// How the formulas that the student wrote are read.
    pub encoding: Encoding,
}

#[derive(PartialEq)]
pub(super) enum Contents {
    Work(Work),
    /// A sheet as the teacher sent it, with no answers.
    Sheet(Sheet),
    /// Some other page of Nabla.
    Other,
    /// With as much as could be read.
    Damaged {
        name: String,
        single: Option<Question>,
        fault: BadSheet,
    },
}

fn damaged(fault: BadSheet, single: Option<Question>) -> Contents {
    Contents::Damaged { name: String::new(), single, fault }
}

/// The sheet that a link to one exercise stands for.
pub(super) fn single_sheet(question: Question) -> Sheet {
    Sheet { title: question.spell(), practice: true, variants: false, questions: vec![question] }
}

/// `None` if it is no link of Nabla's.
pub(super) fn read(fragment: &str) -> Option<Contents> {
    let fields = Fields::parse(fragment);
    let is_in_lesson = fields.get("view") == Some("learn");
    if !is_in_lesson && !fragment.starts_with("v=1&") {
        return None;
    }
    if fields.get("v").is_some_and(|version| version != "1") {
        return Some(damaged(BadSheet::OtherVersion, None));
    }
    let page = fields.get("page").filter(|_| is_in_lesson).unwrap_or_default();
    let (name, seed) = page.split_once('/').unwrap_or((page, "1"));
    let last = fragment.rsplit('&').next().unwrap_or_default();
    Some(match Kind::named(name) {
        Some(kind) => read_single(&fields, kind, seed, !last.contains('=')),
        None if page == SHEET_PAGE || PRINTED_PAGES.contains(&page) => read_sheet(&fields),
        None if is_cut_early(last) => damaged(BadSheet::Damaged, None),
        None => Contents::Other,
    })
}

/// Whether a link with this last field ends before it has said which question it answers.
fn is_cut_early(last: &str) -> bool {
    let mut pages = Kind::ALL.iter().map(|kind| kind.name()).chain([SHEET_PAGE]);
    match last.split_once('=') {
        Some(("view", view)) => "learn".starts_with(view),
        Some(("page", page)) => pages.any(|name| name.starts_with(page.split('%').next().unwrap_or_default())),
        Some(_) => false,
        None => true,
    }
}

fn read_single(fields: &Fields, kind: Kind, seed: &str, last_field_is_cut: bool) -> Contents {
    let question = seed.parse().ok().map(|seed| Question::on_seed(kind, seed));
    let encoding = fields.get("written.encoding").map_or(Some(Encoding::Tseitin), encoding_named);
    let is_first_question = fields.get("question").is_none_or(|number| number == "1");
    let (Some(question), Some(encoding)) = (question.filter(|_| is_first_question), encoding) else {
        return damaged(BadSheet::Damaged, None);
    };
    let given = match kind {
        Kind::Prove => fields.get("hand.moves").map(Some),
        Kind::Fool => fields.get("written").map(verified),
        _ => fields.get("answer").map(verified),
    };
    let answer = match given {
        Some(Some(answer)) => answer,
        None if !last_field_is_cut => "",
        _ => return damaged(BadSheet::Damaged, Some(question)),
    };
    // Pressing Check with no row ticked, or with an emptied box, is an answer.
    let can_be_empty = kind == Kind::Rows || (kind == Kind::Fool && given.is_some());
    let is_given = !is_blank(kind, answer) || (can_be_empty && fields.get("checked") == Some("1"));
    let answers = vec![is_given.then(|| answer.into())];
    Contents::Work(Work { name: String::new(), sheet: single_sheet(question), is_single: true, answers, encoding })
}

fn is_blank(kind: Kind, answer: &str) -> bool {
    if kind == Kind::Fool { answer.trim().is_empty() } else { words(answer).iter().all(|&word| word == UNANSWERED) }
}

fn read_sheet(fields: &Fields) -> Contents {
    let sheet = Sheet::read(fields.get("sheet").unwrap_or_default());
    let Some(with_checksum) = fields.get("work") else {
        return sheet.map_or_else(|fault| damaged(fault, None), Contents::Sheet);
    };
    let work = SpelledWork::read(with_checksum.split_once('-').map_or("", |(_, work)| work));
    let name = work.name().to_string();
    let sheet = match verified(with_checksum) {
        None => Err(BadSheet::Damaged),
        Some(_) if !work.has_this_format() => Err(BadSheet::OtherVersion),
        Some(_) => sheet,
    };
    match sheet {
        Err(fault) => Contents::Damaged { name, single: None, fault },
        Ok(sheet) => {
            let answer = |(number, question): (usize, &Question)| {
                work.answer(number).filter(|answer| !is_blank(question.kind, answer)).map(String::from)
            };
            let answers = (1..).zip(&sheet.questions).map(answer).collect();
            Contents::Work(Work { name, sheet, is_single: false, answers, encoding: Encoding::Direct })
        }
    }
}
