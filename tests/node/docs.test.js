// The examples in the docs print what the docs say. `cargo test` runs the one in Rust.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Instance, Run } from "nabla-sat";
import { command, root } from "./support.js";

const page = (name) => readFileSync(join(root, "docs", name), "utf8");
const codeSpans = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));

function blocks(name) {
  return [...page(name).matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code }));
}

for (const name of ["input.md", "command-line.md", "proofs.md"]) {
  test(`the commands in ${name}`, () => {
    const sessions = blocks(name).filter(({ language }) => language === "console");
    const examples = sessions.flatMap(({ code }) => code.split(/^\$ /m).slice(1));
    assert.ok(examples.length > 0);
    for (const example of examples) {
      const [line, ...output] = example.split("\n");
      const script = `exec 2>&1; nabla-sat() { "$0" "$COMMAND" "$@"; }; ${line}`;
      const options = { cwd: root, encoding: "utf8", env: { ...process.env, COMMAND: command } };
      assert.equal(spawnSync("bash", ["-c", script, process.execPath], options).stdout, output.join("\n"));
    }
  });
}

/** The anchors that GitHub gives to a file's headings. */
function anchorsOf(path) {
  const headings = [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, text]) => text.toLowerCase());
  return headings.map((text) => text.replace(/[^\w -]/g, "").replaceAll(" ", "-"));
}

test("every link between the docs leads to a file, and to a heading in it", () => {
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  for (const from of [join(root, "README.md"), ...pages.map((name) => join(root, "docs", name))]) {
    for (const [, link] of readFileSync(from, "utf8").matchAll(/(?:\]\(|src=")(?!https?:)([^)"]+)/g)) {
      const [file, anchor] = link.split("#");
      const target = file ? join(dirname(from), file) : from;
      assert.ok(existsSync(target), `${from}: ${link}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${from}: ${link}`);
    }
  }
});

test("the JavaScript in api.md", () => {
  const all = blocks("api.md");
  const scripts = all.filter(({ language }) => language === "js");
  assert.ok(scripts.length > 0);
  for (const script of scripts) {
    const options = { cwd: root, encoding: "utf8", input: script.code, env: {} };
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
    assert.equal(stdout + stderr, all[all.indexOf(script) + 1].code);
  }
});

test("every member that api.md lists exists", () => {
  for (const type of [Run, Instance]) {
    const [, table] = page("api.md").match(new RegExp(`^\\| \`${type.name}\` \\| \\|\n(.*?)\n\n`, "ms"));
    const members = codeSpans(table).flatMap((code) => code.match(/^[a-z]\w*/) ?? []);
    assert.ok(members.length > 0);
    for (const member of members) assert.ok(member in type.prototype, `${type.name}.${member}`);
  }
});

test("every spelling that input.md lists means what its row says", () => {
  const modelsOf = {
    not: "F",
    and: "TT",
    or: "TT TF FT",
    "exclusive or": "TF FT",
    implies: "TT FT FF",
    "is implied by": "TT TF FF",
    "if and only if": "TT FF",
  };
  for (const [connective, rows] of Object.entries(modelsOf)) {
    const [line] = page("input.md").match(new RegExp(`^\\| ${connective} \\|.*`, "m"));
    for (const spelling of codeSpans(line)) {
      // A mark that follows its variable is listed with it.
      const negated = spelling.startsWith("a") ? spelling : `(${spelling} a)`;
      const instance = new Instance(connective === "not" ? negated : `a ${spelling} b`);
      const run = instance.run({ method: "part-a" });
      run.runToEnd();
      // "And" gives two vertices of one variable each. The others give one vertex.
      const vertices = Array.from(run.rows(), (byte, vertex) => instance.rowLabels(vertex, byte).join(" "));
      assert.equal(vertices.join(""), rows, spelling);
    }
  }
});
