//! What must hold for any bytes at all. The fuzzer checks it too.

use nabla_sat::analysis::{Answer, Solver, solve};
use nabla_sat::input::Encoding;
use nabla_sat::{Instance, Method, input, no_deadline};

/// The input is refused at a place inside it, or gives a formula that can be written back and solved.
pub fn check(bytes: &[u8]) {
    check_encoded(bytes, Encoding::Tseitin);
    check_encoded(bytes, Encoding::Direct);
}

fn check_encoded(bytes: &[u8], encoding: Encoding) {
    let instance = match Instance::read_with(bytes, encoding) {
        Ok(instance) => instance,
        Err(error) => {
            let length = input::decode(bytes).map_or(0, |decoded| decoded.text.chars().count());
            assert!(error.line >= 1 && error.column >= 1 && error.line + error.column <= length + 2, "{error}");
            assert!(!error.message.is_empty() && !error.message.contains(char::is_control), "{error:?}");
            return;
        }
    };
    let formula = instance.formula();
    assert!(!formula.read_as(40).parts.is_empty());
    assert!(formula.notices().iter().all(|notice| !notice.message.contains(char::is_control)));
    assert!(
        (0..formula.clauses().len()).filter_map(|clause| formula.statement(clause)).all(|one| !one.clauses.is_empty())
    );
    let again = input::read(formula.to_dimacs().as_bytes()).expect("written DIMACS is readable");
    assert!(formula.clauses().eq(again.clauses()));

    // Search is exponential at worst.
    if instance.variable_count() <= 20 {
        let [searched, exact] = [Solver::Stepping(Method::Search), Solver::Exact]
            .map(|solver| matches!(solve(&instance, solver, &no_deadline).answer, Answer::Sat(_)));
        assert_eq!(searched, exact);
    }
}
