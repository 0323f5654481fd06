import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import { fileURLToPath } from "node:url";
import typescript from "typescript-eslint";

/** The folders of www/, from the top down. None may import from a layer above its own. */
const LAYERS = [
  ["app"],
  ["explore", "learn", "experiment"],
  ["hole", "editor", "share", "export"],
  ["navigation", "offline"],
  ["graph", "inspector", "transport", "clauses"],
  ["ui"],
  ["session"],
  ["engine", "words"],
  ["workers", "layout"],
];

/** @type {import("eslint").Linter.Config[]} */
const oneWayImports = LAYERS.slice(1).map((folders, index) => {
  const regex = `^(\\.\\./)+(${LAYERS.slice(0, index + 1)
    .flat()
    .join("|")})/`;
  return {
    files: folders.map((folder) => `www/${folder}/**`),
    ignores: ["**/*.{css,json}"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex, message: "Imports run one way: see LAYERS." }] }],
    },
  };
});

export default defineConfig(
  oneWayImports,
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  // These scripts also hold functions that run in the page.
  {
    files: ["tests/browser/**", "tests/firefox/**", "benches/**", "tools/**"],
    languageOptions: { globals: globals.browser },
  },
  { files: ["lib/*.d.ts"], extends: [typescript.configs.strict] },
  {
    files: ["www/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
);
