import assert from "node:assert/strict";
import { test } from "node:test";
import { loadStepper } from "../../www/engine/stepper.ts";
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

const SENT = [
  "#v=1&example=cascade&step=3",
  "#v=1&example=paper&view=hole&page=ring",
  "#v=1&title=A+%26amp%3B+B%2541%3F&encoding=direct&f=H4sIAA",
  "#v=1&example=paper&view=learn&page=rows%2F1&answer=zqzhjn-TFT.TFF",
  "#v=1&view=learn&page=fool%2F1&written=19u71g3-a+xor+b+xor+c%0Anot+%28a+xor+b+xor+c%29",
  "#v=1&view=front&front.colours=rb-",
];
const escaped = (link) => `#${encodeURIComponent(link.slice(1))}`;
const inHtml = (link) => link.replaceAll("&", "&amp;");

test("a link opens what was meant, whatever escapes and punctuation it has gathered", async () => {
  await loadStepper();
  const escapings = [
    (link) => link,
    inHtml,
    (link) => inHtml(inHtml(link)),
    (link) => link.replaceAll("&", "&amp%3B"),
    (link) => link.replaceAll("&", "\\u0026"),
    escaped,
    (link) => escaped(escaped(link)),
    (link) => escaped(inHtml(link)),
    (link) => inHtml(escaped(link)),
  ];
  const endings = ["", ".", ",", ").", "!?", "%22", "%3E", "%E2%80%9D.", "%E3%80%82", "**", "_", "?utm_source=chat"];
  for (const link of SENT) {
    assert.deepEqual(fieldsOf(respelled(link)), fieldsOf(link));
    for (const arrived of escapings.flatMap((escaping) => endings.map((ending) => escaping(link) + ending)))
      assert.deepEqual(parseLink(arrived), parseLink(link), arrived);
  }
});

test("a title keeps the signs at its end", () => {
  assert.equal(parseLink("#f=H4sI&title=Why+(not)?").formula.title, "Why (not)?");
});

test("a link that is not understood says so, and an unknown field beside known ones is ignored", () => {
  for (const link of ["#section-2", "#exmaple=paper", "#v=1&exam", "#v=1&example=paper&%20view=hole", "#v%3D1%2"])
    assert.throws(() => parseLink(link), /cut short or altered/, link);
  assert.deepEqual(parseLink("#example=paper&later=1&fbclid"), parseLink("#example=paper"));
  assert.deepEqual(parseLink("#v=1&later=1"), parseLink("#v=1"));
});
