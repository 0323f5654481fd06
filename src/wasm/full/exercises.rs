//! Setting and marking questions, for JavaScript.
