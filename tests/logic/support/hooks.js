// Node module hooks that read the page's sources as webpack does.
import { transform } from "esbuild";
import { existsSync, readFileSync, statSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";

const ENDINGS = ["", ".ts", ".tsx", ".js", "/index.ts", "/index.tsx"];

async function script(url) {
  const options = { jsx: "automatic", jsxImportSource: "preact", target: "es2022", sourcemap: "inline" };
  const sourcefile = fileURLToPath(url);
  return (await transform(readFileSync(url, "utf8"), { ...options, sourcefile, loader: extname(sourcefile).slice(1) }))
    .code;
}

const text = (url) => `export default ${JSON.stringify(readFileSync(url, "utf8"))};`;

const LOADERS = {
  ".ts": script,
  ".tsx": script,
  ".cnf": text,
  ".txt": text,
  ".css": () => "",
  ".woff2": (url) => `export default ${JSON.stringify(url)};`,
};

export function resolve(specifier, context, next) {
  if (!specifier.startsWith(".")) return next(specifier, context);
  const candidates = ENDINGS.map((ending) => new URL(specifier + ending, context.parentURL));
  return next(candidates.find((url) => existsSync(url) && statSync(url).isFile())?.href ?? specifier, context);
}

export async function load(url, context, next) {
  const loader = LOADERS[extname(url)];
  return loader ? { format: "module", source: await loader(new URL(url)), shortCircuit: true } : next(url, context);
}
