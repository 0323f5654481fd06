import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import globals from "globals";
import { fileURLToPath } from "node:url";
import typescript from "typescript-eslint";

/** The folders of www/, from the top down. None may import from one above it, and no view from another. */
const LAYERS = ["app", "views", "parts", "picture", "state", "words", "ui", "engine"];
const VIEWS = ["front", "explore", "hole", "learn", "experiment"];

/** @type {(folder: string, forbidden: string[]) => import("eslint").Linter.Config} */
const keepOut = (folder, forbidden) => {
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports run one way: see LAYERS." }];
  return { files: [`www/${folder}/**/*.{ts,tsx}`], rules: { "no-restricted-imports": ["error", { patterns }] } };
};

const oneWayImports = [
  ...LAYERS.slice(2).map((layer) => keepOut(layer, LAYERS.slice(0, LAYERS.indexOf(layer)))),
  ...VIEWS.map((view) => keepOut(`views/${view}`, ["app", ...VIEWS])),
];

const PACKED_DECLARATION = {
  selector:
    "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']:not([init.elements.0.type='SpreadElement'])",
  message: "Declare one value a line.",
};

export default defineConfig(
  oneWayImports,
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  js.configs.recommended,
  { rules: { "no-nested-ternary": "error", "no-restricted-syntax": ["error", PACKED_DECLARATION] } },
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
