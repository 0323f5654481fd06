//! Maps and Sudokus as formulas: their models are their solutions, and Part A deduces what a person would.

use crate::support::strategies::seeded;
use crate::support::{clauses_of, finished, instance_of};
use nabla_sat::analysis::{Answer, truth};
use nabla_sat::generate::{Colouring, Puzzle, colouring, sudoku};
use nabla_sat::{Instance, Method, Schedule, Verdict, no_deadline};
use proptest::collection::vec;
use proptest::prelude::*;

const NINE: &str = "035016729400058000000300000008200060092635410050001900000003000000160007513780690";

fn map(regions: usize, colours: usize, borders: &[(usize, usize)], givens: &[(usize, usize)]) -> Colouring {
    let regions = ('A'..).take(regions).map(String::from).collect();
    Colouring { regions, colours, borders: borders.to_vec(), givens: givens.to_vec() }
}

fn read(puzzle: &Puzzle) -> Instance {
    let instance = Instance::read(puzzle.formula.as_bytes()).unwrap();
    assert_eq!(instance.formula().notices(), []);
    instance
}

/// Each place's options after Part A. `None` if it refutes.
fn left(puzzle: &Puzzle) -> Option<Vec<Vec<usize>>> {
    let run = finished(&read(puzzle), Method::PartA, Schedule::Worklist);
    let domains = run.domains();
    let is_left = |literal: i32| literal != 0 && domains[literal.unsigned_abs() as usize - 1].allows(literal > 0);
    let options = |literals: &Vec<i32>| (0..literals.len()).filter(|&option| is_left(literals[option])).collect();
    (run.verdict() == Verdict::Affirmed).then(|| puzzle.candidates.iter().map(options).collect())
}

/// Every model, as an option for each place, in order.
fn solutions(puzzle: &Puzzle) -> Vec<Vec<usize>> {
    let mut clauses = clauses_of(read(puzzle).formula());
    let mut found = Vec::new();
    while let Answer::Sat(model) = truth(instance_of(&clauses).formula(), &no_deadline) {
        let taken = |literals: &Vec<i32>| literals.iter().position(|literal| model.contains(literal)).unwrap();
        found.push(puzzle.candidates.iter().map(taken).collect());
        clauses.push(model.iter().map(|literal| -literal).collect());
    }
    found.sort();
    found
}

/// Every way to give each place an option, in order, by the rules themselves.
fn fillings(places: usize, options: usize, fits: impl Fn(&[usize], usize) -> bool) -> Vec<Vec<usize>> {
    let longer = |start: Vec<usize>| -> Vec<Vec<usize>> {
        (0..options).filter(|&next| fits(&start, next)).map(|next| [&start[..], &[next]].concat()).collect()
    };
    (0..places).fold(vec![Vec::new()], |starts, _| starts.into_iter().flat_map(longer).collect())
}

fn houses(side: usize) -> Vec<Vec<usize>> {
    let block = side.isqrt();
    let of_index = |index| {
        let cells = |cell: &dyn Fn(usize) -> usize| (0..side).map(cell).collect::<Vec<_>>();
        let in_box = |at| (index / block * block + at / block) * side + index % block * block + at % block;
        [cells(&|at| index * side + at), cells(&|at| at * side + index), cells(&in_box)]
    };
    (0..side).flat_map(of_index).collect()
}

/// The candidates that a person leaves who knows the last digit of a cell and the last place of a digit.
fn pencil_marks(cells: &[u8]) -> Vec<Vec<usize>> {
    let side = cells.len().isqrt();
    let start = |&digit: &u8| if digit == 0 { (0..side).collect() } else { vec![usize::from(digit) - 1] };
    let mut marks: Vec<Vec<usize>> = cells.iter().map(start).collect();
    loop {
        let before = marks.clone();
        for (house, digit) in houses(side).iter().flat_map(|house| (0..side).map(move |digit| (house, digit))) {
            let places: Vec<usize> = house.iter().copied().filter(|&cell| marks[cell].contains(&digit)).collect();
            if let [only] = places[..] {
                marks[only] = vec![digit];
            } else if let Some(holder) = places.iter().find(|&&cell| marks[cell].len() == 1) {
                places.iter().filter(|&cell| cell != holder).for_each(|&cell| marks[cell].retain(|&at| at != digit));
            }
        }
        if marks == before {
            return marks;
        }
    }
}

fn digits(text: &str) -> Vec<u8> {
    text.bytes().map(|digit| digit - b'0').collect()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_maps_models_are_its_colourings(
        colours in 2..=4usize,
        ends in vec((0..4usize, 1..4usize), 0..7),
        givens in vec((0..4usize, 0..4usize), 0..3),
    ) {
        let borders: Vec<_> = ends.iter().map(|&(first, on)| (first, (first + on) % 4)).collect();
        let givens: Vec<_> = givens.iter().map(|&(region, colour)| (region, colour % colours)).collect();
        let fits = |start: &[usize], next: usize| {
            let borders_on = |other| borders.contains(&(other, start.len())) || borders.contains(&(start.len(), other));
            givens.iter().all(|&(region, colour)| region != start.len() || colour == next)
                && (0..start.len()).all(|other| !borders_on(other) || start[other] != next)
        };
        let puzzle = colouring(&map(4, colours, &borders, &givens)).unwrap();
        prop_assert_eq!(solutions(&puzzle), fillings(4, colours, fits));
    }

    #[test]
    fn a_sudokus_models_are_its_solutions(givens in vec((0..16usize, 1..=4u8), 2..9)) {
        let mut cells = [0; 16];
        givens.iter().for_each(|&(cell, digit)| cells[cell] = digit);
        let houses = houses(4);
        let fits = |start: &[usize], next: usize| {
            let mut peers = houses.iter().filter(|house| house.contains(&start.len())).flatten();
            [0, next + 1].contains(&cells[start.len()].into()) && peers.all(|&peer| start.get(peer) != Some(&next))
        };
        let puzzle = sudoku(&cells).unwrap();
        let expected = fillings(16, 4, fits);
        prop_assert_eq!(&solutions(&puzzle), &expected);
        if !expected.is_empty() {
            let left = left(&puzzle).unwrap();
            let marks = pencil_marks(&cells);
            for cell in 0..16 {
                prop_assert!(expected.iter().all(|solution| left[cell].contains(&solution[cell])));
                prop_assert!(left[cell].iter().all(|digit| marks[cell].contains(digit)));
            }
        }
    }
}

#[test]
fn a_triangle_with_two_colours_is_a_wrong_yes_until_one_is_given() {
    let borders = [(0, 1), (1, 2), (0, 2)];
    let puzzle = colouring(&map(3, 2, &borders, &[])).unwrap();
    assert_eq!(read(&puzzle).formula().names().collect::<Vec<_>>(), ["A_red", "B_red", "C_red"]);
    assert_eq!((read(&puzzle).vertex_count(), read(&puzzle).edge_count()), (3, 3));
    assert_eq!(left(&puzzle), Some(vec![vec![0, 1]; 3]));
    assert!(solutions(&puzzle).is_empty());
    assert_eq!(left(&colouring(&map(3, 2, &borders, &[(0, 0)])).unwrap()), None);
    assert_eq!(left(&colouring(&map(3, 3, &borders, &[(0, 0), (1, 2)])).unwrap()).unwrap()[2], [1]);
}

#[test]
fn part_a_solves_an_easy_sudoku() {
    let puzzle = sudoku(&digits(NINE)).unwrap();
    let [solution] = &solutions(&puzzle)[..] else { panic!("the puzzle has one solution") };
    assert_eq!(left(&puzzle).unwrap().concat(), *solution);
    assert_eq!(pencil_marks(&digits(NINE)).concat(), *solution);
}

#[test]
fn empty_and_full_grids_are_puzzles_too() {
    assert_eq!(solutions(&sudoku(&[0; 16]).unwrap()).len(), 288);
    assert_eq!(solutions(&sudoku(&digits("1234341221434321")).unwrap()).len(), 1);
    assert_eq!(left(&sudoku(&[1; 16]).unwrap()), None);
    assert_eq!(left(&sudoku(&[0; 81]).unwrap()).unwrap().concat().len(), 729);
}

#[test]
fn what_is_no_puzzle_is_refused() {
    let named =
        |names: &[&str]| Colouring { regions: names.iter().map(|&name| name.into()).collect(), ..map(0, 3, &[], &[]) };
    let maps = [
        (map(0, 3, &[], &[]), "regions"),
        (map(3, 1, &[], &[]), "colours"),
        (map(3, 5, &[], &[]), "colours"),
        (map(3, 3, &[(1, 1)], &[]), "border"),
        (map(3, 3, &[(1, 3)], &[]), "border"),
        (map(3, 3, &[], &[(0, 3)]), "given"),
        (named(&["A", "a"]), "same name"),
        (named(&["A ∨ B"]), "letter"),
    ];
    for (map, cause) in maps {
        assert!(colouring(&map).unwrap_err().to_string().contains(cause), "{map:?}");
    }
    assert!(sudoku(&[0; 15]).unwrap_err().to_string().contains("16 or 81"));
    assert!(sudoku(&[5; 16]).unwrap_err().to_string().contains("up to 4"));
}
