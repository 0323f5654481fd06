import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { formulaText, hunt, Instance, parityFormula, pigeonholeFormula, ringFormula, Run } from "nabla-sat";
import { example, root } from "./support.js";

function eventsOf(run) {
  const events = [];
  for (let event; (event = run.step());) events.push(event);
  return events;
}

test("an application's event says who imposed what on whom", () => {
  const run = new Run(example("paper"));
  const events = eventsOf(run);
  assert.deepEqual(events[2], {
    kind: "application",
    step: 3,
    source: 1,
    target: 0,
    sourceVariables: [2, 3, 4],
    targetVariables: [1, 2, 3],
    shared: [2, 3],
    forbidden: ["TT"],
    decisive: ["TT"],
    removed: ["TTT"],
    sweep: 1,
    byHand: false,
    status: "running",
    verdict: "running",
  });
  assert.deepEqual([events.length, events.at(-1).status, run.complete, run.partAEnd], [12, "affirmed", true, 12]);
  assert.deepEqual(run.marks(Infinity), { removals: [3], sweepEnds: [6, 12], choices: [] });
});

test("back, seek and advance move along the timeline", () => {
  const run = new Run(example("paper"));
  assert.deepEqual([run.back(), run.event()], [false, undefined]);
  assert.deepEqual([run.advance(Infinity, Infinity, "change"), run.position, run.vertex(0).count], ["stopped", 3, 4]);
  assert.deepEqual([run.back(), run.vertex(0).count], [true, 5]);
  assert.deepEqual([run.advance(Infinity, Infinity, 1), run.position], ["ended", 12]);
  run.seek(-5);
  assert.deepEqual([run.position, run.verdict], [0, "running"]);
});

test("a search reports its choices, backtracks, tree and model", () => {
  const run = new Run(example("dead-end"), { method: "search", schedule: "worklist" });
  const events = eventsOf(run);
  const [choice, backtrack] = ["choice", "backtrack"].map((kind) => events.find((event) => event.kind === kind));
  assert.deepEqual([choice.vertex, choice.row, choice.removed], [0, "TTT", ["FFF"]]);
  assert.deepEqual([backtrack.vertex, backtrack.row, backtrack.removed], [1, "TTT", ["TTT"]]);
  assert.deepEqual(run.tree(Infinity)[0], {
    id: 0,
    parent: undefined,
    step: choice.step,
    vertex: 0,
    row: "TTT",
    state: "failed",
  });
  assert.deepEqual([run.status, [...run.model().slice(3)]], ["solved", [-4, -5, -6]]);
});

test("by hand, the run waits and hints, and then Part B takes the user's row", () => {
  const run = new Run(example("paper"), { schedule: "by-hand" });
  assert.deepEqual([run.status, run.step()], ["waiting", undefined]);
  run.apply(run.hint().source, run.hint().vertex);
  assert.deepEqual([run.event().byHand, run.verdict], [true, "affirmed"]);
  run.setMethod("part-b");
  assert.equal(run.choosing, true);
  run.choose(0, "FFF");
  assert.deepEqual(
    run.moves().map(({ kind }) => kind),
    ["application", "choice"],
  );
});

test("a vertex shows its table and cells, and why a row went", () => {
  const run = new Run(example("paper"));
  run.runToEnd();
  assert.deepEqual(run.vertex(0).rows[1], { row: "TTF", admissible: false, clause: 2, literals: [-1, -2, 3] });
  assert.deepEqual(run.cells(0, Infinity).at(-1), {
    variables: [2, 3],
    allowed: ["TF", "FT", "FF"],
    size: 1,
    neighbours: [1],
  });
  assert.deepEqual(run.why(0, "TTT").clauses, [4, 5]);
  assert.deepEqual(
    run.why(0, undefined, Infinity).links.map(({ step }) => step),
    [3],
  );
});

test("an instance describes its variables, helpers and edges", () => {
  const instance = new Instance("(a | b | c | d) & ~a");
  const { notices, ...sizes } = instance.summary();
  assert.deepEqual(
    [notices, sizes],
    [[], { clauses: 2, variables: 4, helpers: 1, vertices: 3, edges: 2, emptyClause: undefined }],
  );
  assert.deepEqual(
    [0, 1, 5].map((variable) => instance.nameOf(variable)),
    [undefined, "a", undefined],
  );
  assert.deepEqual(
    [0, 4, 5, 6].map((variable) => instance.helperRank(variable)),
    [undefined, undefined, 1, undefined],
  );
  assert.deepEqual([...instance.edges()], [0, 1, 1, 0, 2, 1]);
  assert.deepEqual([instance.componentCount(), instance.isAcyclic(), [...instance.clause(1)]], [1, true, [-1]]);
  assert.match(
    instance.toDot((variable) => instance.nameOf(variable) ?? "y"),
    /d1: a b y/,
  );
  assert.equal(Instance.unpack(instance.pack()).toDimacs(), instance.toDimacs());
});

test("a graph with too many edges is counted but not listed", () => {
  const star = new Instance(JSON.stringify(Array.from({ length: 2000 }, (_, index) => [1, index + 2])));
  assert.equal(star.summary().edges, (2000 * 1999) / 2);
  assert.throws(() => star.edges(), /too many to list/);
});

test("each kind of explanation reaches JavaScript", () => {
  const explained = (name) => {
    const instance = new Instance(example(name));
    return instance.explain(0, instance.steadyRows(0)[0]);
  };
  assert.deepEqual(explained("straight-ring"), { kind: "in-model", cycle: [0, 1, 2] });
  assert.deepEqual(explained("twisted-ring"), { kind: "loop", cycle: [0, 1, 2] });
  assert.deepEqual([explained("dead-end").kind, explained("dead-end").chain.links.at(-1).rows], ["rooted", ["TTT"]]);
  assert.deepEqual([explained("parity").kind, explained("parity").noLoop], ["core", true]);
});

test("phantoms report their progress", () => {
  const done = [];
  const phantoms = new Instance(example("straight-ring")).phantoms(undefined, (count) => done.push(count));
  assert.deepEqual(
    [[...phantoms], done],
    [
      [0, 0, 0, 0],
      [1, 2, 3, 4],
    ],
  );
});

test("the generators and the hunt give formulas that fool Part A", () => {
  for (const formula of [ringFormula(7, true), parityFormula(4, 1), pigeonholeFormula(4), hunt(1, Infinity).formula]) {
    const report = new Instance(formula).solve("exact");
    assert.deepEqual([report.verdict, report.answer, report.model()], ["affirmed", "UNSAT", undefined]);
  }
});

test("formulaText unpacks and decodes a file", () => {
  assert.equal(formulaText(gzipSync(Buffer.from("\ufeffα ∨ β", "utf16le"))), "α ∨ β");
});

test("a long loop of steps does not abort Node", () => {
  // Node 20 aborted when it deoptimised this loop, with a call to wasm inlined in it.
  const script = `
    import { randomFormula, Run } from "nabla-sat";
    const run = new Run(randomFormula(60, 258, 1), { schedule: "worklist", method: "search" });
    const log = [];
    for (let event; (event = run.step()); ) log.push({ at: log.length, event });
    console.log(log.length === run.position);`;
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { cwd: root });
  assert.deepEqual([status, String(stdout)], [0, "true\n"]);
});
