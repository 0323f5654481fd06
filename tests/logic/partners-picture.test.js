import assert from "node:assert/strict";
import { test } from "node:test";
import { partnersShape } from "../../www/picture/partners-shape.ts";
import { textWidth } from "../../www/picture/text.ts";
import { partnersInWords } from "../../www/words/partners.ts";
import { rowsBefore } from "../../www/words/sentence.ts";
import { randomText, seeds, typed } from "./support/formulas.js";

const FRAMES = {
  "small laptop": { width: 377, height: 290, rem: 16, leastFont: 12 },
  projector: { width: 378, height: 460, rem: 20.48, leastFont: 16 },
  phone: { width: 358, height: 420, rem: 16, leastFont: 12 },
};
const LONG_NAMES = `the_northern_bridge_is_closed or the_southern_tunnel_is_flooded or Donaudampfschifffahrtsgesellschaft
not the_northern_bridge_is_closed\nnot the_southern_tunnel_is_flooded or a or b or c or d`;

function* pairings(formula) {
  const run = formula.instance.run({ schedule: "sweep" });
  for (let event = run.step(); event && event.step <= 40; event = run.step())
    yield { event, ...rowsBefore(event, run.rows()) };
}

const formulas = seeds(60).map((seed) => typed(randomText(seed, 2 + (seed % 9))));

/** The boxes of all words, rows and junctions, as left, right, top and bottom. */
function boxesOf({ sides, junctions, fontSize, lineHeight, rowHeight }) {
  const block = ({ lines, x, y }, anchor) =>
    lines.map((text, index) => {
      const width = textWidth(text, fontSize);
      const middle = y + index * lineHeight;
      return {
        text,
        box: [x - anchor * width, x + (1 - anchor) * width, middle - fontSize / 2, middle + fontSize / 2],
      };
    });
  const ofSide = ({ statement, columns, rows, left, width }, anchor) => [
    ...block(statement, anchor),
    ...columns.flatMap(({ name, stem }) => block(name, stem ? anchor : 0.5)),
    ...rows.map(({ row, y }) => ({ text: row, box: [left, left + width, y - rowHeight / 2, y + rowHeight / 2] })),
  ];
  const ofJunction = ({ shared, x, y, width, height, remark }) => [
    { text: shared, box: [x - width / 2, x + width / 2, y - height / 2, y + height / 2] },
    ...(remark ? block(remark, 1) : []),
  ];
  return [...sides.flatMap(ofSide), ...junctions.flatMap(ofJunction)];
}

const meet = (a, b) => a[0] < b[1] - 0.5 && b[0] < a[1] - 0.5 && a[2] < b[3] - 0.5 && b[2] < a[3] - 0.5;

function faultsOf(formula, shape) {
  const boxes = boxesOf(shape);
  const faults = boxes.flatMap(({ text, box }, index) => [
    ...(box[0] < 0 || box[1] > shape.width || box[2] < 0 || box[3] > shape.height ? [`${text} is cut off`] : []),
    ...boxes.slice(0, index).flatMap((other) => (meet(box, other.box) ? [`${text} covers ${other.text}`] : [])),
  ]);
  const unspaced = (text) => text.replaceAll(" ", "");
  for (const { rows, columns } of shape.sides) {
    for (const { variable, name } of columns)
      if (unspaced(name.lines.join("")) !== unspaced(formula.name(variable))) faults.push("a name is not whole");
    const junctionsDownwards = rows
      .toSorted((a, b) => a.y - b.y)
      .map((row) => shape.junctions.find(({ shared }) => shared === row.shared).y);
    if (junctionsDownwards.some((y, index) => y < junctionsDownwards[index - 1])) faults.push("two lines cross");
  }
  return faults;
}

for (const [name, frame] of Object.entries(FRAMES)) {
  test(`the figure of partners has no fault on a ${name}`, () => {
    const faults = [...formulas, typed(LONG_NAMES)].flatMap((formula) =>
      [...pairings(formula)].flatMap((pairing) => {
        const shape = partnersShape(formula, pairing, frame);
        const scale = Math.min(1, frame.width / shape.width, frame.height / shape.height);
        const isSmall = formulas.includes(formula) && scale * shape.fontSize < frame.leastFont;
        return [...faultsOf(formula, shape), ...(isSmall ? ["the type is too small"] : [])];
      }),
    );
    assert.deepEqual([...new Set(faults)], []);
  });
}

test("a row is drawn as removed exactly if no row of the source agrees with it", () => {
  let removed = 0;
  for (const formula of formulas) {
    for (const pairing of pairings(formula)) {
      const { sides, junctions } = partnersShape(formula, pairing, FRAMES.phone);
      const [source, target] = sides.map(({ rows, columns }) =>
        rows
          .filter(({ state }) => state !== "absent")
          .map((row) => ({ ...row, values: new Map(columns.map(({ variable }, at) => [variable, row.row[at]])) })),
      );
      const agree = (a, b) => [...a.values].every(([variable, value]) => (b.values.get(variable) ?? value) === value);
      for (const row of target) assert.equal(row.state === "removed", !source.some((other) => agree(row, other)));
      for (const { shared, isSupported } of junctions)
        assert.equal(
          isSupported,
          source.some((row) => row.shared === shared),
        );
      removed += pairing.event.removed.length;
    }
  }
  assert.ok(removed > 100);
});

test("a screen reader gets the figure in words, without the result while it is only posed", () => {
  const formula = typed("not gardener\ncook or gardener");
  const [pairing] = pairings(formula);
  const said = (isPosed) => partnersInWords(formula, pairing, isPosed).map((line) => line.replaceAll("\u00a0", " "));
  assert.deepEqual(said(false), [
    "With gardener = T, d₁ has no row, and d₂ has TT and FT. Those rows have no partner, and go.",
    "With gardener = F, d₁ has F, and d₂ has TF. These are partners.",
  ]);
  assert.doesNotMatch(said(true).join(), /partner/);
});
