//! Assertions about what the reader makes of an input.

use nabla_sat::{Formula, Instance, input};

use super::{Clauses, clauses_of, file, naive};

pub fn sample(name: &str) -> Vec<u8> {
    file(&format!("tests/inputs/{name}"))
}

/// The clauses of the paper's example, which most samples spell.
pub fn paper() -> Clauses {
    let clauses = [
        [1, -2, -3],
        [-1, 2, -3],
        [-1, -2, 3],
        [2, -3, -4],
        [-2, -3, 4],
        [-2, -3, -4],
        [-3, 4, 5],
        [-3, -4, 5],
        [-3, -4, -5],
    ];
    clauses.map(Vec::from).into()
}

fn start_of(bytes: &[u8]) -> String {
    String::from_utf8_lossy(&bytes[..bytes.len().min(80)]).into()
}

#[track_caller]
pub fn read(bytes: impl AsRef<[u8]>) -> Formula {
    input::read(bytes.as_ref()).unwrap_or_else(|error| panic!("{:?}: {error}", start_of(bytes.as_ref())))
}

/// The clauses of an input that is read without a notice.
#[track_caller]
pub fn quietly(bytes: impl AsRef<[u8]>) -> Clauses {
    let formula = read(&bytes);
    assert_eq!(formula.notices(), [], "{:?}", start_of(bytes.as_ref()));
    clauses_of(&formula)
}

/// The clauses of an input that is read with one notice, on this line and with these words.
#[track_caller]
pub fn noticed(bytes: impl AsRef<[u8]>, line: usize, words: &str) -> Clauses {
    let formula = read(&bytes);
    let fits = matches!(formula.notices(), [notice] if notice.line == line && notice.message.contains(words));
    assert!(fits, "{:?}: {:?}", start_of(bytes.as_ref()), formula.notices());
    clauses_of(&formula)
}

/// Asserts that the input is refused at this line and column, with these words.
#[track_caller]
pub fn refused(bytes: impl AsRef<[u8]>, place: (usize, usize), words: &str) {
    let start = start_of(bytes.as_ref());
    let Err(error) = Instance::read(bytes.as_ref()) else { panic!("{start:?} was accepted") };
    assert!((error.line, error.column) == place && error.message.contains(words), "{start:?}: {error}");
}

/// The models of the clauses, without their helpers, ascending and with any repeats.
pub fn models(formula: &Formula) -> Vec<naive::Assignment> {
    let written = 2 << formula.input_variable_count();
    let mut models: Vec<_> = naive::models(&clauses_of(formula)).iter().map(|model| model % written).collect();
    models.sort_unstable();
    models
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}
