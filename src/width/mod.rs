//! The test of width k, and the liar's game.
