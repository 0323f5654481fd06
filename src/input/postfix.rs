//! A formula as it was written, in postfix order, so that no walk over it needs recursion.

/// In order of binding, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd)]
pub enum Connective {
    Iff,
    /// `←`
    If,
    Implies,
    Xor,
    Or,
    And,
}

/// An operand, or an operator on the operands before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Variable(u32),
    Constant(bool),
    Not,
    Binary(Connective),
}

impl Step {
    fn operands(self) -> usize {
        match self {
            Self::Variable(_) | Self::Constant(_) => 0,
            Self::Not => 1,
            Self::Binary(_) => 2,
        }
    }
}

/// Takes the last operand off a stack. The parser writes no operator without its operands.
pub fn pop<T>(stack: &mut Vec<T>) -> T {
    stack.pop().expect("an operand")
}

/// The parts that the top-level "and"s join, in the order of the text.
pub fn statements(steps: &[Step]) -> Vec<std::ops::Range<usize>> {
    let mut found = Vec::new();
    let mut start = steps.len();
    // Read backwards, an operator comes before its operands, so an "and" between statements is a top-level one.
    while start > 0 {
        let end = start;
        start -= 1;
        if steps[start] == Step::Binary(Connective::And) {
            continue;
        }
        let mut missing = steps[start].operands();
        while missing > 0 {
            start -= 1;
            missing = missing + steps[start].operands() - 1;
        }
        found.push(start..end);
    }
    found.reverse();
    found
}
