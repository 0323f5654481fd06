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

/// How a count compares the number of true operands with its bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Exactly,
    AtMost,
    AtLeast,
}

impl Relation {
    pub fn holds(self, count: usize, bound: usize) -> bool {
        match self {
            Self::Exactly => count == bound,
            Self::AtMost => count <= bound,
            Self::AtLeast => count >= bound,
        }
    }

    pub fn words(self) -> &'static str {
        match self {
            Self::Exactly => "exactly",
            Self::AtMost => "at most",
            Self::AtLeast => "at least",
        }
    }
}

/// An operand, or an operator on the operands before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Variable(u32),
    Constant(bool),
    Not,
    Binary(Connective),
    /// Its operands are literals.
    Count {
        relation: Relation,
        bound: u16,
        operands: u32,
    },
}

impl Step {
    fn operands(self) -> usize {
        match self {
            Self::Variable(_) | Self::Constant(_) => 0,
            Self::Not => 1,
            Self::Binary(_) => 2,
            Self::Count { operands, .. } => operands as usize,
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
