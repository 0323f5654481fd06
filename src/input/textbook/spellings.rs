//! Every way to write each token. Spellings are separated by spaces, and the longest that fits is taken.

use super::token::Connective::{self, And, If, Iff, Implies, Or, Xor};
use super::token::Kind::{self, Binary, Caret, Close, Colon, Comma, Constant, Dot, Equals, Not, Open, Other, Prime};
use Meaning::{Annotated, Apostrophe, Aside, Break, Layout, NoBracket, Style, Token};

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Token(Kind),
    /// As good as a blank.
    Layout,
    /// May end a line.
    Break,
    /// A quotation mark, or a prime.
    Apostrophe,
    /// Changes the look of its argument, whose braces are no brackets.
    Style,
    /// Its first argument is no part of the formula.
    Aside,
    /// Its argument is followed by a caption.
    Annotated,
    /// `\right.`, which closes a brace without showing one.
    NoBracket,
}

pub const SYMBOLS: [(&str, Meaning); 28] = [
    (r"<--> <-> <==> <=> == === ↔ ⇔ ⟷ ⟺ ≡ ⇿ ⧦ &harr; &hArr; &lt;-&gt; &lt;=&gt;", Token(Binary(Iff))),
    (r"--> -> ==> => >> → ⇒ ⟶ ⟹ ⊃ ➔ ➝ ⇾ &rarr; &rArr; -&gt; =&gt;", Token(Binary(Implies))),
    (r"<-- <- <== <= << ← ⇐ ⟵ ⟸", Token(Binary(If))),
    (r"!= ≠ ≢ ↮ ⊕ ⨁ ⊻ \not= \not\equiv", Token(Binary(Xor))),
    (r"&& & /\ ∧ ⋀ ˄ * ∗ · ⋅ ∙ • × \& \[And] .AND. .and. &and; &amp; &amp;&amp;", Token(Binary(And))),
    (r"|| | ∣ ∥ ‖ \/ ∨ ⋁ ˅ + \| \[Or] .OR. .or. &or;", Token(Binary(Or))),
    ("^", Token(Caret)),
    (r"¬ ￢ ⌐ ~ ∼ ˜ ! - / \[Not] .NOT. .not.", Token(Not)),
    (r"′ ´ ¯ ‾ ^\prime ^{\prime} ^{'}", Token(Prime)),
    ("⊤", Token(Constant(true))),
    ("⊥ ⟂ □ ◻ ☐", Token(Constant(false))),
    ("=", Token(Equals)),
    (": := ::= =: :≡ :⇔ ≔ ≝ ≜", Token(Colon)),
    (", ;", Token(Comma)),
    (".", Token(Dot)),
    ("(", Token(Open(b')'))),
    ("[", Token(Open(b']'))),
    (r"{ \{", Token(Open(b'}'))),
    (")", Token(Close(b')'))),
    ("]", Token(Close(b']'))),
    (r"} \}", Token(Close(b'}'))),
    (":- ?- |= ... <> ≥ >=", Token(Other)),
    ("$ \" “ ” „ **", Layout),
    (r"\( \) \, \; \: \! \> \left. \bigl.", Layout),
    ("\\\t \\\n", Layout),
    (r"\\ \\* $$ \[ \]", Break),
    ("' ‘ ’ `", Apostrophe),
    (r"\right. \bigr.", NoBracket),
];

/// LaTeX commands, without their backslash.
pub const COMMANDS: [(&str, Meaning); 21] = [
    ("land wedge and cdot cdotp times ast bullet", Token(Binary(And))),
    ("lor vee or mid vert", Token(Binary(Or))),
    ("neg lnot not sim thicksim textlnot textasciitilde overline bar widebar", Token(Not)),
    ("prime", Token(Prime)),
    ("oplus veebar xor ne neq nleftrightarrow", Token(Binary(Xor))),
    ("to rightarrow Rightarrow longrightarrow Longrightarrow implies supset rarr rArr", Token(Binary(Implies))),
    ("gets leftarrow Leftarrow longleftarrow Longleftarrow impliedby", Token(Binary(If))),
    ("leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow iff equiv", Token(Binary(Iff))),
    ("top true", Token(Constant(true))),
    ("bot perp false Box square", Token(Constant(false))),
    ("colon coloneqq coloneq triangleq defeq", Token(Colon)),
    ("lbrace", Token(Open(b'}'))),
    ("rbrace", Token(Close(b'}'))),
    ("lbrack", Token(Open(b']'))),
    ("rbrack", Token(Close(b']'))),
    (
        "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr quad qquad space enspace thinspace \
        displaystyle textstyle scriptstyle small large Large rm bf it sf tt cal nonumber notag noindent centering \
        allowbreak hfill",
        Layout,
    ),
    ("item newline cr par", Break),
    (
        "mathcal mathscr mathfrak mathbb mathbf mathit mathrm mathsf mathtt mathnormal boldsymbol bm text textit \
        textbf textrm textsf texttt textsc textnormal emph mbox hbox operatorname mathbin mathrel mathord mathop \
        ensuremath boxed",
        Style,
    ),
    ("begin end label tag hspace vspace phantom hphantom vphantom color textcolor stackrel overset underset", Aside),
    ("documentclass usepackage section subsection paragraph", Aside),
    ("underbrace overbrace", Annotated),
];

/// Words, in any letter case.
pub const WORDS: [(&str, Kind); 8] = [
    ("and", Binary(And)),
    ("or", Binary(Or)),
    ("not", Not),
    ("xor", Binary(Xor)),
    ("implies", Binary(Implies)),
    ("iff", Binary(Iff)),
    ("true", Constant(true)),
    ("false", Constant(false)),
];

/// Letters that stand for a connective where one is due, and are names anywhere else.
pub const LOOKALIKES: [(&str, Connective); 2] = [("v V ν ᴠ ѵ", Or), (r"Λ \Lambda ʌ Ʌ ᴧ ˆ", And)];

/// Functions besides those of [`WORDS`], in any letter case. `Bool("a")` is an "and" of one.
pub const FUNCTIONS: [(&str, Connective); 5] = [
    ("equivalent equiv equal xnor biconditional", Iff),
    ("implication imp", Implies),
    ("nand", And),
    ("nor", Or),
    ("symbol bool var", And),
];
/// The functions that negate their result.
pub const NEGATING: &str = "nand nor";

/// The negations that are drawn over their operand.
pub const BARS: &str = r"\overline \bar \widebar";

/// Whether the word is one of these spellings, in any case of its ASCII letters.
pub fn among(word: &str, spellings: &str) -> bool {
    spellings.as_bytes().split(|&byte| byte == b' ').any(|spelling| spelling.eq_ignore_ascii_case(word.as_bytes()))
}

/// The connective that a table gives to the word.
pub fn look_up(table: &[(&str, Connective)], word: &str) -> Option<Connective> {
    table.iter().find(|(spellings, _)| among(word, spellings)).map(|&(_, connective)| connective)
}

/// The letter that a LaTeX command such as `alpha` or `Gamma` stands for.
pub fn letter(command: &str) -> Option<char> {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
        omicron pi rho varsigma sigma tau upsilon phi chi psi omega";
    if command == "ell" {
        return Some('ℓ');
    }
    let name = command.strip_prefix("var").filter(|&plain| plain != "sigma").unwrap_or(command);
    let (_, small) = GREEK.split(' ').zip('α'..='ω').find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    let capital = char::from_u32(small as u32 - 'α' as u32 + 'Α' as u32);
    if name.starts_with(|c: char| c.is_ascii_uppercase()) { capital } else { Some(small) }
}
