import assert from "node:assert/strict";
import { test } from "node:test";
import { parseLink, readScreen, spellLink } from "../../www/state/address/link.ts";
import { changed, FIRST_SCREEN, VIEWS } from "../../www/state/screen/screen.ts";

const respelled = (link) => spellLink(changed(FIRST_SCREEN, parseLink(link)));
const fieldsOf = (link) => Object.fromEntries(new URLSearchParams(link.slice(1)));

test("a link is spelled again with the same fields", () => {
  const links = [
    "#v=1&example=cascade&mode=present&ask=1&phantoms=hidden&method=search&schedule=random&seed=7&moves=1-2-1.13-1-TFF&step=end",
    "#v=1&example=paper&step=3&vertex=1&why=3-1-TTT&zoom=1.5_-0.25_0.1&dragged=1_0.5_0.25*3_-0.1_1",
    "#v=1&example=paper&beside=1&beside.method=rooted&beside.title=Mine&beside.f=H4sI",
    "#v=1&example=paper&view=hole&page=ring&twins.from=3-TFT&twins.reversed=1&twins.step=2&twins.flipped=1",
    "#v=1&example=paper&view=experiment&page=cost&cost.ratio=5&generate.twisted=0",
  ];
  for (const link of links) assert.deepEqual(fieldsOf(respelled(link)), fieldsOf(link));
  assert.equal(fieldsOf(respelled("#example=paper&view=hole&page=hunt&hunt=9"))["generate.hunt"], "9");
});

test("one's own formula is last, so that a link that is cut short cannot open wrongly", () => {
  assert.match(respelled("#f=H4sI&title=Mine&beside=1&beside.f=H4sJ&step=2"), /&step=2&.*&beside\.f=H4sJ&f=H4sI$/);
});

test("no two fields of one link have the same name", () => {
  for (const view of Object.keys(VIEWS)) {
    const asked = [];
    const given = { view, beside: "1" };
    readScreen((name) => (asked.push(name), given[name]));
    assert.deepEqual(asked, [...new Set(asked)], view);
  }
});

test("a damaged field is named", () => {
  const damaged = {
    "#zoom=99_0_0": /zoom cannot be read/,
    "#dragged=1_x_2": /dragged cannot be read/,
    "#view=experiment&cost.ratio=41": /ratio should be a whole number from 1 to 40/,
    "#beside=1&beside.example=nothing": /no example called “nothing”/,
    "#view=hole&twins.from=0-TTT": /from cannot be read/,
    "#ask=perhaps": /ask should be 1/,
  };
  for (const [link, message] of Object.entries(damaged)) assert.throws(() => parseLink(link), message);
});
