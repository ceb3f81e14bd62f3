import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder of src may import from the others. Imports point one way. */
const mayImport = {
  graph: [],
  engine: ["graph"],
  verify: ["graph"],
  routes: ["graph", "engine", "verify"],
  formats: ["graph", "engine", "verify", "routes"],
  package: ["graph", "engine", "verify", "routes", "formats"],
  store: ["graph", "engine", "verify", "routes", "formats"],
  runs: ["graph", "engine", "verify", "routes", "formats", "store"],
  api: ["graph", "engine", "verify", "routes", "formats", "store", "runs"],
  web: [],
};
const folders = [...Object.keys(mayImport), "cli"];
const pureFolders = ["graph", "engine", "verify", "routes"];

const layers = Object.entries(mayImport).map(([folder, allowed]) => {
  const forbidden = folders.filter((other) => other !== folder && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: "Imports point one way." }];
  if (pureFolders.includes(folder)) {
    patterns.push({ regex: "^(?!\\.|highs$)", message: "No GraphQL, Prisma, threads or files here." });
  }
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});

export default defineConfig(
  { ignores: ["dist", "coverage", "**/generated"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["src/web/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  layers,
);
