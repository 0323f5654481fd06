import assert from "node:assert/strict";
import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { copyOfProject, root, startServer } from "./support.js";

test("a change to the page is bundled, and open pages are told to reload", { timeout: 180_000 }, async (context) => {
  const built = readdirSync(join(root, "target")).filter((folder) => /^(fonts|stepper|reader)/.test(folder));
  const sources = ["bin", "examples", "index.html", "lib", "pkg", "src", "tools", "webpack.config.js", "www"];
  const copy = copyOfProject(context, [...sources, ...built.map((folder) => `target/${folder}`)]);
  const { server, url } = await startServer([join(copy, "tools/dev/serve.js"), "--port", "0"], context.signal);
  try {
    const text = async (file) => (await fetch(new URL(file, url))).text();
    const script = async () => text(/src="([^"]*main[^"]*)"/.exec(await text(""))[1]);
    assert.match(await script(), /EventSource\("\/changes"\)/);

    const changes = (await fetch(new URL("changes", url))).body.pipeThrough(new TextDecoderStream()).getReader();
    appendFileSync(join(copy, "www/main.tsx"), 'document.title = "An edit";\n');
    // The copy's files are so new that the bundler may go over them once more, unasked.
    do assert.match((await changes.read()).value, /^data: rebuilt/);
    while (!(await script()).includes("An edit"));
    await changes.cancel();
  } finally {
    server.kill();
  }
});
