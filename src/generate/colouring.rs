//! Map colouring: no two regions with a border between them have the same colour.
//!
//! A variable such as `WA_red` says that a region has a colour. With two colours one variable a
//! region is enough, as not red is blue. A border is then one vertex, and the instance graph of a
//! triangle is itself a triangle.

use super::puzzle::{NamedLiteral, Puzzle, PuzzleError, Writer, pairs};

/// The colours' names. A map with fewer has the first ones.
pub const COLOURS: [&str; 4] = ["red", "blue", "green", "yellow"];

const MOST_REGIONS: usize = 1000;

/// A map to colour. Regions and colours are known by index.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Colouring {
    /// Each region's name: a letter, and then letters or digits.
    pub regions: Vec<String>,
    /// How many colours there are, from 2 to 4.
    pub colours: usize,
    /// The pairs of regions that must differ.
    pub borders: Vec<(usize, usize)>,
    /// Regions whose colour is given, each with that colour.
    pub givens: Vec<(usize, usize)>,
}

impl Colouring {
    fn check(&self) -> Result<(), PuzzleError> {
        let Self { regions, colours, borders, givens } = self;
        let require = |holds: bool, refusal| holds.then_some(()).ok_or(PuzzleError(refusal));
        let is_name = |name: &String| {
            name.starts_with(|first: char| first.is_ascii_alphabetic())
                && name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        };
        require((1..=MOST_REGIONS).contains(&regions.len()), "A map has from 1 to 1,000 regions.")?;
        require(regions.iter().all(is_name), "A region's name is a letter, and then letters or digits.")?;
        require(
            pairs(regions.len()).all(|(first, second)| !regions[first].eq_ignore_ascii_case(&regions[second])),
            "Two regions have the same name.",
        )?;
        require((2..=COLOURS.len()).contains(colours), "A map has 2, 3 or 4 colours.")?;
        require(
            borders.iter().all(|&(first, second)| first != second && first.max(second) < regions.len()),
            "A border lies between two different regions of the map.",
        )?;
        require(
            givens.iter().all(|&(region, colour)| region < regions.len() && colour < *colours),
            "A given is one of the map's regions with one of its colours.",
        )
    }

    fn has(&self, region: usize, colour: usize) -> NamedLiteral {
        let negated = self.colours == 2 && colour == 1;
        NamedLiteral {
            name: format!("{}_{}", self.regions[region], COLOURS[if negated { 0 } else { colour }]),
            negated,
        }
    }

    fn options(&self, region: usize) -> Vec<NamedLiteral> {
        (0..self.colours).map(|colour| self.has(region, colour)).collect()
    }
}

/// The formula of a map. The places are its regions, and the options its colours.
pub fn colouring(map: &Colouring) -> Result<Puzzle, PuzzleError> {
    map.check()?;
    let mut writer = Writer::default();
    if map.colours == 2 {
        writer.comment("What is not red is blue.");
    }
    if !map.givens.is_empty() {
        writer.comment("The givens.");
    }
    map.givens.iter().for_each(|&(region, colour)| writer.some_of([&map.has(region, colour)]));

    if !map.borders.is_empty() {
        writer.comment("Neighbours differ.");
    }
    for &(first, second) in &map.borders {
        (0..map.colours).for_each(|colour| writer.not_both(&map.has(first, colour), &map.has(second, colour)));
    }

    // With two colours "red or blue" always holds, and is written only to give a region its variable.
    let mentioned = |region| {
        map.borders.iter().any(|&(first, second)| first == region || second == region)
            || map.givens.iter().any(|&(given, _)| given == region)
    };
    let regions: Vec<usize> = (0..map.regions.len()).filter(|&region| map.colours > 2 || !mentioned(region)).collect();
    if !regions.is_empty() {
        writer.comment("A region has one colour.");
    }
    for options in regions.into_iter().map(|region| map.options(region)) {
        writer.some_of(&options);
        if map.colours > 2 {
            pairs(map.colours).for_each(|(first, second)| writer.not_both(&options[first], &options[second]));
        }
    }
    writer.finish((0..map.regions.len()).map(|region| map.options(region).into_iter().map(Some).collect()))
}
