//! What the `Run` and `DpllRun` classes share.

use js_sys::Uint8Array;

use crate::run::Domain;

/// Gives a class the members that move along a timeline.
///
/// wasm-bindgen exports neither traits nor generics, so this is a macro.
/// `$wrapper` holds its run as field 0, and has a method `event` that returns an `$event`.
macro_rules! timeline_members {
    ($wrapper:ident, js_class = $class:ident, event = $event:ident) => {
        #[wasm_bindgen(js_class = $class)]
        impl $wrapper {
            /// Makes one step, and returns it. Returns nothing if none is left.
            pub fn step(&mut self) -> Option<Ts<$event>> {
                self.0.step().and_then(|_| self.event())
            }

            /// Undoes the current step. Returns `false` at step 0.
            pub fn back(&mut self) -> bool {
                self.0.back()
            }

            /// Goes to a step, or to the last if there are fewer.
            pub fn seek(&mut self, step: f64) -> Result<()> {
                arguments::amount(step).map(|step| self.0.seek(step))
            }

            /// Goes to the last step.
            #[wasm_bindgen(js_name = runToEnd)]
            pub fn run_to_end(&mut self) {
                self.0.run_to_end();
            }

            /// Works out steps up to `step` without moving, for at most `milliseconds`.
            #[wasm_bindgen(js_name = lookAhead)]
            pub fn look_ahead(&mut self, step: f64, milliseconds: f64) -> Result<()> {
                arguments::amount(step).map(|step| self.0.look_ahead(step, &deadline(Some(milliseconds))))
            }

            /// The number of steps up to the current one.
            #[wasm_bindgen(getter)]
            pub fn position(&self) -> f64 {
                self.0.position() as f64
            }

            /// The number of steps worked out so far.
            #[wasm_bindgen(getter)]
            pub fn length(&self) -> f64 {
                self.0.length() as f64
            }

            /// Whether no step follows those worked out.
            #[wasm_bindgen(getter)]
            pub fn complete(&self) -> bool {
                self.0.is_complete()
            }

            /// The checked model, when the status is "solved". A variable that is still open is given false.
            pub fn model(&self) -> Option<Vec<i32>> {
                self.0.model()
            }
        }
    };
}

pub(super) use timeline_members;

pub fn domains_to_js(domains: &[Domain]) -> Uint8Array {
    bytemuck::cast_slice::<_, u8>(domains).into()
}

/// The `latest` of a tree's `count` nodes, after up to as many of the nodes above them.
pub fn latest_nodes(count: usize, latest: usize, parent: &dyn Fn(usize) -> Option<usize>) -> Vec<usize> {
    let first = count.saturating_sub(latest);
    let lowest = (first < count).then(|| parent(first)).flatten();
    let mut nodes: Vec<usize> = std::iter::successors(lowest, |&id| parent(id)).take(latest).collect();
    nodes.reverse();
    nodes.extend(first..count);
    nodes
}
