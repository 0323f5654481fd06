//! Marking a class. Every link that is found is either marked or explained.

use std::fmt;

use rustc_hash::FxHashMap;

use super::inbox::{Found, Inbox};
use super::link::{Contents, Work, single_sheet};
use super::variant::normalised_name;
use super::{BadSheet, Exercise, Mark, Outcome, Question, Sheet, Unfit, limits};
use crate::input::{Encoding, Grammar};

/// A file, or a text that was pasted, in any common encoding.
#[derive(Clone, Copy, Debug)]
pub struct Document<'a> {
    /// What to call it.
    pub name: &'a str,
    /// What it holds.
    pub bytes: &'a [u8],
}

/// Why nothing was marked: one of the [`limits`] is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TooMuch {
    /// There are too many links.
    Links,
    /// There is too much text.
    Text,
}

impl fmt::Display for TooMuch {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let limit = if *self == Self::Links { "2,000 links" } else { "64 MiB of text" };
        write!(formatter, "That is over the limit of {limit} at once. Mark it in parts.")
    }
}

impl std::error::Error for TooMuch {}

/// A sheet that some link holds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundSheet {
    /// The sheet.
    pub sheet: Sheet,
    /// Whether it stands for one exercise of the lesson. Its title is then that page, such as `rows/7`.
    pub is_single: bool,
    /// Whether it is one of the teacher's own, or its link was found with no answers in it.
    pub is_known: bool,
}

impl FoundSheet {
    /// Its title and its code.
    pub fn label(&self) -> String {
        let Sheet { title, .. } = &self.sheet;
        if self.is_single { title.clone() } else { format!("{title} ({})", self.sheet.code()) }
    }
}

/// How a hand-in repeats an earlier one under the same name, to the same sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Repeat {
    /// With the same answers.
    Copy,
    /// With other answers.
    Second,
}

/// One link that was handed in.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct HandIn {
    /// The student's name. A link to a single exercise has none.
    pub name: String,
    /// The document and the line where it was found.
    pub place: String,
    /// The link.
    pub link: String,
    /// An index into [`Marking::sheets`], unless that part of the link is lost.
    pub sheet: Option<usize>,
    /// By question. A blank is `None`.
    pub answers: Vec<Option<String>>,
    /// How the formulas that the student wrote are read.
    pub encoding: Encoding,
    /// By question.
    pub marks: Vec<Mark>,
    /// Why the link cannot be read.
    pub fault: Option<BadSheet>,
    /// When the mail that it came in says it was sent, in the form of RFC 3339.
    pub sent: Option<String>,
    /// Whether it repeats an earlier one.
    pub repeat: Option<Repeat>,
    /// The index of the first hand-in under this name to this sheet. It is its own, unless it repeats one.
    pub first: usize,
    /// Whether it is the one that counts for this student. That is the first, until [`Marking::choose`] picks another.
    pub is_counted: bool,
}

impl HandIn {
    /// How many of its answers are right.
    pub fn total(&self) -> usize {
        self.marks.iter().filter(|mark| mark.outcome == Outcome::Right).count()
    }
}

/// The marks of all the hand-ins in some documents.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Marking {
    /// The sheets, in the order in which they were found.
    pub sheets: Vec<FoundSheet>,
    /// The index of the sheet that the class was set. The caller may pick another.
    pub set: Option<usize>,
    /// The hand-ins, in the order in which they were found.
    pub hand_ins: Vec<HandIn>,
    /// The documents and links that hold no hand-in: each one's place, and why.
    pub notices: Vec<(String, String)>,
}

impl Marking {
    /// Finds and marks the links. `own` are the teacher's sheets, and `progress` is told what share is done.
    pub fn of(documents: &[Document], own: &[Sheet], progress: &dyn Fn(f64)) -> Result<Self, TooMuch> {
        let mut marking = Self::default();
        for (place, found) in marking.search(documents)? {
            marking.add(place, found);
        }
        for found in &mut marking.sheets {
            found.is_known |= own.contains(&found.sheet);
        }
        marking.set = marking.likeliest_sheet();
        marking.find_repeats();
        marking.mark(progress);
        Ok(marking)
    }

    /// Makes the hand-in with this index count, and no other under its name. A copy stands for its original.
    ///
    /// # Panics
    /// If there is no such hand-in.
    pub fn choose(&mut self, index: usize) {
        let HandIn { first, answers, .. } = self.hand_ins[index].clone();
        for hand_in in self.hand_ins.iter_mut().filter(|hand_in| hand_in.first == first && hand_in.fault.is_none()) {
            hand_in.is_counted = hand_in.answers == answers && hand_in.repeat != Some(Repeat::Copy);
        }
    }

    fn search(&mut self, documents: &[Document]) -> Result<Vec<(String, Found)>, TooMuch> {
        if documents.iter().map(|document| document.bytes.len()).sum::<usize>() > limits::TEXT_BYTES {
            return Err(TooMuch::Text);
        }
        let mut links = Vec::new();
        let mut inbox = Inbox::default();
        for document in documents {
            links.extend(inbox.read(document)?.into_iter().map(|found| (found.place(document.name), found)));
            if links.len() > limits::LINKS {
                return Err(TooMuch::Links);
            }
        }
        self.notices = inbox.notices;
        Ok(links)
    }

    fn index_of(&mut self, sheet: Sheet, is_single: bool) -> usize {
        self.sheets.iter().position(|found| found.sheet == sheet && found.is_single == is_single).unwrap_or_else(|| {
            self.sheets.push(FoundSheet { sheet, is_single, is_known: false });
            self.sheets.len() - 1
        })
    }

    fn add(&mut self, place: String, Found { url, link, sent, .. }: Found) {
        let blank = HandIn {
            name: String::new(),
            place,
            sent,
            link: url,
            sheet: None,
            answers: Vec::new(),
            encoding: Encoding::default(),
            marks: Vec::new(),
            fault: None,
            repeat: None,
            first: self.hand_ins.len(),
            is_counted: matches!(link, Contents::Work(_)),
        };
        match link {
            Contents::Work(Work { name, sheet, is_single, answers, encoding }) => {
                let sheet = Some(self.index_of(sheet, is_single));
                self.hand_ins.push(HandIn { name, sheet, answers, encoding, ..blank });
            }
            Contents::Damaged { name, single, fault } => {
                let sheet = single.map(|question| self.index_of(single_sheet(question), true));
                self.hand_ins.push(HandIn { name, sheet, fault: Some(fault), ..blank });
            }
            Contents::Sheet(sheet) => {
                let index = self.index_of(sheet, false);
                self.sheets[index].is_known = true;
                self.notices.push((blank.place, "This is the link to a sheet itself, with no name or answers.".into()));
            }
            Contents::Other => self.notices.push((blank.place, "This link of Nabla’s is no hand-in.".into())),
        }
    }

    fn find_repeats(&mut self) {
        let mut earlier = FxHashMap::<_, (usize, Vec<Vec<Option<String>>>)>::default();
        for hand_in in self.hand_ins.iter_mut().filter(|hand_in| hand_in.fault.is_none() && !hand_in.name.is_empty()) {
            let student = (hand_in.sheet, normalised_name(&hand_in.name));
            let (first, versions) = earlier.entry(student).or_insert((hand_in.first, Vec::new()));
            hand_in.first = *first;
            hand_in.is_counted = versions.is_empty();
            if versions.contains(&hand_in.answers) {
                hand_in.repeat = Some(Repeat::Copy);
            } else {
                hand_in.repeat = (!versions.is_empty()).then_some(Repeat::Second);
                versions.push(hand_in.answers.clone());
            }
        }
    }

    fn mark(&mut self, progress: &dyn Fn(f64)) {
        // Setting a question can take a search for a proof, so each is set once.
        let mut exercises = FxHashMap::<(usize, usize), Result<Exercise, Unfit>>::default();
        let count = self.hand_ins.len();
        for (done, hand_in) in self.hand_ins.iter_mut().enumerate() {
            progress(done as f64 / count as f64);
            let Some(sheet_index) = hand_in.sheet else { continue };
            let FoundSheet { sheet, is_single, .. } = &self.sheets[sheet_index];
            // An exercise of the lesson is read as the lesson reads it today.
            let set = |question: &Question| {
                Exercise::set(&Question {
                    grammar: if *is_single { Grammar::Second } else { question.grammar },
                    ..question.clone()
                })
            };
            let mut mark = |(index, answer): (usize, &Option<String>)| {
                let Some(answer) = answer else { return Mark::new(Outcome::Blank, "There is no answer.") };
                match exercises.entry((sheet_index, index)).or_insert_with(|| set(&sheet.questions[index])) {
                    Ok(exercise) if sheet.variants => {
                        exercise.variant(&hand_in.name, index).mark(answer, hand_in.encoding)
                    }
                    Ok(exercise) => exercise.mark(answer, hand_in.encoding),
                    Err(unfit) => Mark::new(Outcome::Unreadable, unfit.to_string()),
                }
            };
            hand_in.marks = hand_in.answers.iter().enumerate().map(&mut mark).collect();
        }
    }
}
