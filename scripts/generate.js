// Writes the Prisma client and the resolver types.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

// Prisma downloads a native schema engine unless told that it has one. Generating never runs it.
const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
execFileSync(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
  env: { ...process.env, ...offline },
  stdio: ["ignore", "ignore", "inherit"],
});

const sdlFiles = readdirSync("schema").filter((name) => name.endsWith(".graphql"));
const sdl = sdlFiles.map((name) => readFileSync(`schema/${name}`, "utf8")).join("\n");

// Resolvers see the GraphQL type X as the XModel of models.ts, and an XConnection as a Connection of those.
const mappers = {};
for (const [, type] of readFileSync("src/api/models.ts", "utf8").matchAll(/^export \w+ (\w+)Model\b/gm)) {
  mappers[type] = `../models.js#${type}Model`;
  if (sdl.includes(`type ${type}Connection `)) {
    mappers[`${type}Connection`] = `../paging/Connection.js#Connection<${type}Model>`;
  }
}

const filename = "src/api/generated/types.ts";
const types = await codegen({
  filename,
  schema: parse(sdl),
  documents: [],
  plugins: [{ typescript: {} }, { resolvers: {} }],
  pluginMap: { typescript, resolvers },
  config: {
    contextType: "../Context.js#Context",
    mappers,
    scalars: { DateTime: "Date" },
    strictScalars: true,
    enumsAsTypes: true,
    immutableTypes: true,
    useTypeImports: true,
    useIndexSignature: true,
    maybeValue: "T | null | undefined",
  },
});
mkdirSync("src/api/generated", { recursive: true });
writeFileSync(filename, types);
