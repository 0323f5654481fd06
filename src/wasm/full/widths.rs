//! The test of width k and its game, for JavaScript.
