// Cuts the page's fonts down to the characters that it uses. Some systems' own fonts lack ∇ and subscripts.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";
import { root } from "./shell.js";

/** @type {(first: number, last: number) => string} */
const span = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const ASCII = span(0x20, 0x7e);
const GREEK = span(0x391, 0x3a9) + span(0x3b1, 0x3c9);
const SUBSCRIPT_DIGITS = span(0x2080, 0x2089);
const OTHERS = "\u00a0¬×·²³⁴⁸öéüä–—‘’“”…′←↑→↓↔−≠≤≥✓✗";
const TEXT = ASCII + GREEK + SUBSCRIPT_DIGITS + OTHERS;
const FONTS = [
  {
    name: "text",
    folder: "inter-ui",
    file: "variable/InterVariable.woff2",
    licence: "LICENSE.txt",
    text: TEXT,
    axes: { opsz: 14, wght: { min: 400, max: 700 } },
  },
  { name: "symbols", folder: "dejavu-fonts-ttf", file: "ttf/DejaVuSans.ttf", licence: "LICENSE", text: "∇∨∧∅⊕⊤⊥" },
  {
    name: "titles",
    folder: "@fontsource/newsreader",
    file: "files/newsreader-latin-500-normal.woff2",
    licence: "LICENSE",
    text: TEXT,
  },
];

export async function buildFonts() {
  const output = join(root, "target/fonts");
  mkdirSync(output, { recursive: true });
  for (const { name, folder, file, licence, text, axes } of FONTS) {
    const source = join(root, "node_modules", folder);
    const subset = await subsetFont(readFileSync(join(source, file)), text, {
      targetFormat: "woff2",
      ...(axes && { variationAxes: axes }),
    });
    writeFileSync(join(output, `${name}.woff2`), subset);
    copyFileSync(join(source, licence), join(output, `${name}-font-licence.txt`));
  }
}
