/** The puzzles of the Examples menu, as links spell them. */
export const PUZZLES = {
  triangle: { spelled: "1.triangle.2.111.000", title: "Three countries", shows: "Two colours: a wrong “yes” on a map" },
  australia: {
    spelled: "1.australia.3.110000110001110100100.1300000",
    title: "Australia",
    shows: "Two given colours settle the mainland",
  },
  "sudoku-4": {
    spelled: "1.sudoku.4.0230001003000140",
    title: "Sudoku 4×4",
    shows: "Candidates go as rows are struck",
  },
  "sudoku-9": {
    spelled: "1.sudoku.9.035016729400058000000300000008200060092635410050001900000003000000160007513780690",
    title: "Sudoku 9×9",
    shows: "Propagation alone solves this one",
  },
};
