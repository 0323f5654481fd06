// Keeps the style sheets on the scales and the named breakpoints. See docs/architecture.md.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import postcss from "postcss";
import { BREAKPOINTS } from "../../www/ui/breakpoints.js";

const WWW = new URL("../../www/", import.meta.url);
const SCALES = "ui/scales.css";
const NAMES = readdirSync(WWW, { recursive: true })
  .filter((name) => name.endsWith(".css"))
  .map((name) => name.replaceAll("\\", "/"));
const SHEETS = new Map(NAMES.map((name) => [name, postcss.parse(readFileSync(new URL(name, WWW), "utf8"))]));

/** Each node outside the scales for which `isWanted` holds, as "file:line". */
function placesOf(isWanted) {
  const places = [];
  for (const [name, sheet] of SHEETS) {
    if (name === SCALES) continue;
    sheet.walk((node) => {
      if (isWanted(node, name)) places.push(`${name}:${node.source.start.line}`);
    });
  }
  return places;
}

test("every font size is from the scale, relative to its parent, or for paper", () => {
  const IOS_NO_ZOOM = "max(16px, var(--font-control))";
  const isRaw = ({ prop, value }) =>
    /^(font|font-size|--font-.*)$/.test(prop) && /\d(rem|px|%)/.test(value) && value !== IOS_NO_ZOOM;
  const isPrintedRoot = (node) => node.parent.selector === "html:root";
  assert.deepEqual(
    placesOf((node) => isRaw(node) && !isPrintedRoot(node)),
    [],
  );
});

test("every margin, padding and gap is from the scale, relative to the text, a hairline, or for paper", () => {
  const WIDEST_HAIRLINE_PX = 4;
  const isTooWide = ([, pixels]) => Number(pixels) > WIDEST_HAIRLINE_PX;
  const isRaw = ({ prop, value }) =>
    /^(margin|padding|(row-|column-)?gap|--space-)/.test(prop) &&
    (/\drem/.test(value) || [...value.matchAll(/([\d.]+)px/g)].some(isTooWide));
  assert.deepEqual(placesOf(isRaw), []);
});

test("every step of a scale that is used is defined, and the other way round", () => {
  const STEP = /--(font|space|radius)\b[\w-]*/g;
  const defined = new Set();
  const used = new Set();
  SHEETS.get(SCALES).walkDecls(({ prop }) => prop.match(STEP)?.forEach((step) => defined.add(step)));
  for (const sheet of SHEETS.values()) {
    sheet.walkDecls(({ value }) => value.match(STEP)?.forEach((step) => used.add(step)));
  }
  assert.deepEqual(used, defined);
});

test("every size query is a named breakpoint, and every breakpoint is used", () => {
  const RANGE_SYNTAX_PROBE = "(width >= 0)";
  const isQuery = ({ type, name }) => type === "atrule" && ["media", "container"].includes(name);
  const isRaw = (node) => isQuery(node) && /\d/.test(node.params) && node.params !== RANGE_SYNTAX_PROBE;
  assert.deepEqual(placesOf(isRaw), []);

  const used = [...SHEETS.values()].flatMap((sheet) => sheet.toString().match(/(?<=\$)[\w-]+/g) ?? []);
  assert.deepEqual(new Set(used), new Set(Object.keys(BREAKPOINTS)));
});

test("only the scales and the sheets named *presenting.css have rules for presenting", () => {
  const isForPresenting = ({ selector = "" }) => /(?<!:not\()\.presenting|"present"/.test(selector);
  assert.deepEqual(
    placesOf((node, name) => isForPresenting(node) && !name.endsWith("presenting.css")),
    [],
  );
});
