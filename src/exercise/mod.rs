//! Setting and marking questions.
