import assert from "node:assert/strict";
import { test } from "node:test";
import { Instance } from "../../lib/node.js";
import { example } from "../../www/engine/bundled.ts";
import { EXAMPLES } from "../../www/engine/examples.ts";
import { exampleText } from "../../www/state/address/example-text.ts";

const clausesOf = (instance) => Array.from({ length: instance.summary().clauses }, (_, at) => [...instance.clause(at)]);

test("each example's text for the editor gives the same clauses in the same order, without a notice", () => {
  for (const name of Object.keys(EXAMPLES)) {
    const typed = new Instance(exampleText(name), { encoding: "direct" });
    assert.deepEqual(clausesOf(typed), clausesOf(example(name).instance), name);
    assert.deepEqual(typed.summary().notices, [], name);
  }
});
