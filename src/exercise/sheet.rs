//! A sheet, and its spelling in a link: a query string, gzipped, in base64url.

use std::fmt;
use std::io::{Read, Write};

use flate2::Compression;
use flate2::bufread::GzDecoder;
use flate2::write::GzEncoder;

use super::fields::{Fields, checksum, from_base64, query, to_base64};
use super::work::spell_work;
use super::{Question, limits};

const FORMAT: &str = "1";
/// More than the largest sheet, even if every character of its formulas is escaped.
const MOST_BYTES: usize = 4 * limits::QUESTIONS * limits::FORMULA_BYTES;

/// Why a sheet cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadSheet {
    /// It is cut short or altered.
    Damaged,
    /// It has another format.
    OtherVersion,
    /// It has no question, or passes one of the [`limits`].
    OutOfBounds,
}

impl fmt::Display for BadSheet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Damaged => write!(formatter, "The link is cut short or altered."),
            Self::OtherVersion => write!(formatter, "The link was made by another version of Nabla."),
            Self::OutOfBounds => write!(
                formatter,
                "A sheet has 1 to {} questions, and a title of at most {} characters.",
                limits::QUESTIONS,
                limits::TITLE
            ),
        }
    }
}

impl std::error::Error for BadSheet {}

/// A title and some questions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheet {
    /// What the students see at the top.
    pub title: String,
    /// Whether the students see their marks at once.
    pub practice: bool,
    /// Whether each student gets the variants that their name draws.
    pub variants: bool,
    /// The questions, in order.
    pub questions: Vec<Question>,
}

impl Sheet {
    /// A sheet to hand in, which is the same for everyone.
    pub fn new(title: &str, questions: Vec<Question>) -> Result<Self, BadSheet> {
        let fits = (1..=limits::QUESTIONS).contains(&questions.len()) && title.chars().count() <= limits::TITLE;
        if !fits {
            return Err(BadSheet::OutOfBounds);
        }
        Ok(Self { title: title.into(), practice: false, variants: false, questions })
    }

    fn query(&self) -> String {
        let head = [("format", FORMAT.into()), ("title", self.title.clone())];
        let switches = [("practice", self.practice), ("variants", self.variants)];
        let switches = switches.into_iter().filter(|&(_, is_on)| is_on).map(|(name, _)| (name, "1".into()));
        let questions = self.questions.iter().map(|question| ("q", question.spell()));
        query(head.into_iter().chain(switches).chain(questions))
    }

    /// A few letters and digits that change with anything on the sheet.
    pub fn code(&self) -> String {
        checksum(&self.query())
    }

    /// The value of a link's `sheet` field.
    pub fn spell(&self) -> String {
        let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
        let packed = encoder.write_all(self.query().as_bytes()).and_then(|()| encoder.finish());
        to_base64(&packed.expect("a vector takes any bytes"))
    }

    /// Reads the value of a link's `sheet` field.
    pub fn read(spelled: &str) -> Result<Self, BadSheet> {
        let packed = from_base64(spelled).ok_or(BadSheet::Damaged)?;
        let mut text = String::new();
        let unpacked = GzDecoder::new(&packed[..]).take(MOST_BYTES as u64).read_to_string(&mut text);
        if unpacked.map_err(|_| BadSheet::Damaged)? == MOST_BYTES {
            return Err(BadSheet::OutOfBounds);
        }
        let fields = Fields::parse(&text);
        if fields.get("format").ok_or(BadSheet::Damaged)? != FORMAT {
            return Err(BadSheet::OtherVersion);
        }
        let questions = fields.all("q").map(Question::parse).collect::<Option<_>>().ok_or(BadSheet::OtherVersion)?;
        let sheet = Self::new(fields.get("title").unwrap_or_default(), questions)?;
        let is_on = |name| fields.get(name) == Some("1");
        Ok(Self { practice: is_on("practice"), variants: is_on("variants"), ..sheet })
    }

    /// The part of a hand-in link from `#` on. An empty answer is a blank.
    pub fn hand_in(&self, name: &str, answers: &[String]) -> String {
        let work = spell_work(name, answers);
        format!("#v=1&view=learn&page=sheet&work={}-{work}&sheet={}", checksum(&work), self.spell())
    }
}

/// How much of some base64url is a `sheet` field's value, if it starts with a whole one.
pub(super) fn spelled_length(base64: &str) -> Option<usize> {
    let packed = from_base64(&base64[..base64.len().min(2 * MOST_BYTES)])?;
    let mut rest = &packed[..];
    std::io::copy(&mut GzDecoder::new(&mut rest).take(MOST_BYTES as u64), &mut std::io::sink()).ok()?;
    Some(((packed.len() - rest.len()) * 4).div_ceil(3))
}
