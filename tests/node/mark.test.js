import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { Exercise, handInLink, Marking, readSheet, sheetCode, spellSheet } from "nabla-sat";
import { nabla } from "./support.js";

const SHEET = {
  title: "Week 1",
  questions: [
    { kind: "rows", formula: "a\nnot a or b" },
    { kind: "fool", seed: 1 },
  ],
};
const SINGLE = "https://example.edu/nabla/#v=1&example=paper&view=learn&page=prove%2F4&hand.moves=1-2.3-5.4-7.run";

const link = (name, answers) => `https://example.edu/${handInLink(SHEET, name, answers)}`;

test("mark prints a row for each question of each link, in order", () => {
  const ada = link("Ada", ["FT.FF"]);
  const cut = link("Bo", ["FT"]).slice(0, -5);
  const sheet = `Week 1 (${sheetCode(SHEET)})`;
  const { stdout, stderr, status } = nabla(["mark", "-"], `${ada}\n${SINGLE}\n${cut}`);
  assert.deepEqual(stdout.split("\n"), [
    "name,sheet,question,result,link",
    `Ada,${sheet},1,right,${ada}`,
    `Ada,${sheet},2,blank,${ada}`,
    `,prove/4,1,right,${SINGLE}`,
    `Bo,,,unreadable,${cut}`,
    "",
  ]);
  assert.match(stderr, /standard input, line 3: Bo: The link is cut short/);
  assert.equal(status, 0);
});

test("mark reads every file under a folder, and names those without a link", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "nabla-class-"));
  context.after(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "ada"));
  writeFileSync(join(folder, "ada/text.html"), `<p>${link("Ada", ["FT"]).replaceAll("&", "&amp;")}</p>`);
  writeFileSync(join(folder, "bo.txt"), "Sorry.");
  const { stdout, stderr } = nabla(["mark", folder]);
  assert.match(stdout, /^Ada,.*,1,wrong,/m);
  assert.match(stderr, /bo\.txt: No hand-in link/);
});

test("mark refuses what it cannot do, and prints no marks", () => {
  for (const [args, input, message] of [
    [[], "", /mark takes files or folders/],
    [["-", "--keep", "best"], "", /--keep takes first, last or NAME=NUMBER/],
    [["-", "--keep", "Bo=1"], link("Ada", []), /no hand-in under the name “Bo”/],
    [["-", "--keep", "Ada=2"], link("Ada", []), /“Ada” has fewer than 2 hand-ins/],
    [["nowhere.txt"], "", /nowhere\.txt: There is no such file/],
    [["-"], `${SINGLE}\n`.repeat(2001), /limit of 2,000 links/],
  ]) {
    const { stdout, stderr, status } = nabla(["mark", ...args], input);
    assert.deepEqual([stdout, status], ["", 1]);
    assert.match(stderr, message);
  }
});

// The name draws a variant of each kind, so this also holds what a name draws. It never changes.
test("a hand-in of format 1 is still right", () => {
  const { stdout } = nabla(["mark", "tests/exercises/hand-in.txt"]);
  const rows = stdout.trim().split("\n").slice(1);
  assert.deepEqual(
    rows.map((row) => row.split(",").slice(0, 4).join()),
    [1, 2, 3, 4, 5, 6, 7].map((question) => `Zoë Ångström,Every kind (g7fwl5),${question},right`),
  );
});

test("bad arguments throw, and leave the module working", () => {
  for (const call of [
    () => new Exercise(),
    () => new Exercise({ kind: "riddle", seed: 1 }),
    () => new Exercise({ kind: "rows" }),
    () => new Exercise({ kind: "rows", seed: -1 }),
    () => new Exercise({ kind: "rows", seed: 1 }, { name: 7 }),
    () => new Exercise({ kind: "rows", seed: 1 }).mark(7),
    () => spellSheet({ title: "", questions: [] }),
    () => readSheet("é"),
    () => new Marking("text"),
    () => new Marking([]).csvRows(0),
    () => new Marking([]).chooseHandIn(0),
  ])
    assert.throws(call, (error) => error instanceof TypeError || error instanceof RangeError, String(call));
  assert.equal(readSheet(spellSheet(SHEET)).title, SHEET.title);
});

test("mark gives a folder of many files the marks of the same links in one file", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "nabla-class-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const links = Array.from({ length: 2000 }, (_, student) => link(`Student ${student}`, ["FT.FF"]));
  links.forEach((one, student) => writeFileSync(join(folder, `${1000 + student}.txt`), one));
  const { stdout, status } = nabla(["mark", folder]);
  assert.equal(status, 0);
  assert.equal(stdout, nabla(["mark", "-"], links.join("\n")).stdout);
});

test("mark prints every hand-in under one name, or the one that --keep chooses", () => {
  const links = [
    link("Ada", ["FT"]),
    link("Bo", ["FT"]),
    link("ADA", ["FT.FF"]),
    link("Bo", []),
    link("Cy", []).slice(0, -5),
  ];
  const run = (...options) => nabla(["mark", "-", ...options], links.join("\n"));
  const printed = (...options) => {
    const { stdout } = run(...options);
    return [...links.keys()].filter((index) => stdout.includes(links[index]));
  };
  assert.match(run().stderr, /--keep last/);
  assert.deepEqual(printed(), [0, 1, 2, 3, 4]);
  assert.deepEqual(printed("--keep", "first"), [0, 1, 4]);
  assert.deepEqual(printed("--keep", "last"), [2, 3, 4]);
  assert.deepEqual(printed("--keep", "Bo=1", "--keep", "last"), [1, 2, 4]);
});

test("each saved mail gives its students' marks once, or says how to get them", () => {
  for (const [name, { marks, orSays }] of Object.entries(
    JSON.parse(readFileSync("tests/inbox/expected.json", "utf8")),
  )) {
    const { handIns, notices } = new Marking([{ name, content: readFileSync(`tests/inbox/${name}`) }]).marks();
    const found = handIns.map((handIn) => [handIn.name, handIn.results]);
    if (orSays && found.length === 0) assert.match(notices[0][1], new RegExp(orSays, "i"));
    else assert.deepEqual([found, notices], [Object.entries(marks), []], name);
  }
});
