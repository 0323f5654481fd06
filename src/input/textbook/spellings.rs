//! Every way to write each token. A spelling stands before any that it starts with.

use super::token::Connective::{And, Iff, Implies, Or, Xor};
use super::token::Token::{self, Binary, Caret, Close, Comma, Constant, Defines, Not, Open};

/// Symbols, as space-separated spellings. `None` is LaTeX layout, which means nothing.
pub const SYMBOLS: [(&str, Option<Token>); 19] = [
    ("<--> <-> <==> <=> == ↔ ⇔ ⟷ ⟺ ≡", Some(Binary(Iff))),
    ("--> -> ==> => → ⇒ ⟶ ⟹ ⊃", Some(Binary(Implies))),
    ("!= ≠ ⊕ ⊻", Some(Binary(Xor))),
    ("&& & /\\ ∧ ⋀ * · ⋅", Some(Binary(And))),
    ("|| | \\/ ∨ ⋁ +", Some(Binary(Or))),
    ("^", Some(Caret)),
    ("¬ ￢ ~ ∼ ! -", Some(Not)),
    ("⊤", Some(Constant(true))),
    ("⊥", Some(Constant(false))),
    (":= =", Some(Defines)),
    (", ;", Some(Comma)),
    ("(", Some(Open(')'))),
    ("[", Some(Open(']'))),
    ("{ \\{", Some(Open('}'))),
    (")", Some(Close(')'))),
    ("]", Some(Close(']'))),
    ("} \\}", Some(Close('}'))),
    ("$ ` \\( \\) \\[ \\]", None),
    ("\\\\ \\, \\; \\: \\!", None),
];

/// Words, in any letter case.
pub const WORDS: [(&str, Option<Token>); 8] = [
    ("and", Some(Binary(And))),
    ("or", Some(Binary(Or))),
    ("not", Some(Not)),
    ("xor", Some(Binary(Xor))),
    ("implies", Some(Binary(Implies))),
    ("iff", Some(Binary(Iff))),
    ("true", Some(Constant(true))),
    ("false", Some(Constant(false))),
];

/// LaTeX commands, without their backslash.
pub const COMMANDS: [(&str, Option<Token>); 9] = [
    ("land wedge cdot", Some(Binary(And))),
    ("lor vee", Some(Binary(Or))),
    ("neg lnot sim overline bar", Some(Not)),
    ("oplus veebar", Some(Binary(Xor))),
    ("to rightarrow Rightarrow longrightarrow implies", Some(Binary(Implies))),
    ("leftrightarrow Leftrightarrow longleftrightarrow iff equiv", Some(Binary(Iff))),
    ("top", Some(Constant(true))),
    ("bot", Some(Constant(false))),
    ("left right big Big bigl bigr Bigl Bigr quad qquad", None),
];

/// The letter that a LaTeX command such as `alpha` stands for.
pub fn greek(command: &str) -> Option<char> {
    const NAMES: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
        omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
    let name = if command == "varphi" { "phi" } else { command };
    NAMES.split(' ').zip('α'..='ω').find(|&(known, _)| known == name).map(|(_, letter)| letter)
}
