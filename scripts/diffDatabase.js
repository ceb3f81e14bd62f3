import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as glue from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

// Prisma's own migration commands need a native engine that has to be downloaded. This is the same engine as
// WebAssembly. Its package leaves the wiring to a bundler.
const gluePath = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
const wasm = await readFile(gluePath.replace(/\.js$/, ".wasm"));
const { instance } = await WebAssembly.instantiate(wasm, { "./schema_engine_bg.js": glue });
globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
glue.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** The SQL that would make the database match the text of a Prisma schema; empty when it already does. */
export async function diffDatabase(url, schema) {
  const pool = new pg.Pool({ connectionString: url });
  try {
    const file = { path: "schema.prisma", content: schema };
    const options = { datamodels: [[file.path, file.content]] };
    const engine = await glue.SchemaEngine.new(options, () => {}, catalogReader(pool));
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files: [file], configDir: "." },
      to: { tag: "schemaDatamodel", files: [file] },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : `${stdout.trim()}\n`;
  } finally {
    await pool.end();
  }
}

const { Boolean, Character, Int32, Int32Array, Int64, Text, TextArray } = ColumnTypeEnum;
const [boolOid, charOid, int8Oid, int2Oid, int4Oid, oidOid] = [16, 18, 20, 21, 23, 26];
const [charArrayOid, nameArrayOid, int2ArrayOid, textArrayOid] = [1002, 1003, 1005, 1009];
const columnTypes = {
  [boolOid]: Boolean,
  [charOid]: Character,
  [int2Oid]: Int32,
  [int4Oid]: Int32,
  [int8Oid]: Int64,
  [oidOid]: Int64,
  [int2ArrayOid]: Int32Array,
  [charArrayOid]: TextArray,
  [nameArrayOid]: TextArray,
  [textArrayOid]: TextArray,
};
const types = {
  getTypeParser: (oid) => pg.types.getTypeParser(columnTypes[oid] === TextArray ? textArrayOid : oid),
};

/** A driver adapter that can only read. Prisma's own does not know the types of Postgres's catalog. */
function catalogReader(pool) {
  const identity = { provider: "postgres", adapterName: "catalogReader" };
  const refuse = () => Promise.reject(new Error("Comparing schemas must not write."));
  const adapter = {
    ...identity,
    queryRaw: async ({ sql, args }) => {
      const { fields, rows } = await pool.query({ text: sql, values: args, rowMode: "array", types });
      return {
        columnNames: fields.map((field) => field.name),
        columnTypes: fields.map((field) => columnTypes[field.dataTypeID] ?? Text),
        rows,
      };
    },
    executeRaw: refuse,
    executeScript: refuse,
    startTransaction: refuse,
    getConnectionInfo: () => ({ schemaName: "public", supportsRelationJoins: true }),
    dispose: async () => {},
  };
  return bindMigrationAwareSqlAdapterFactory({
    ...identity,
    connect: async () => adapter,
    connectToShadowDb: refuse,
  });
}
