//! Feeds any bytes to the reader, and what it accepts to the solvers.
#![no_main]

#[path = "../../tests/rust/support/any_input.rs"]
mod any_input;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| any_input::check(bytes));
