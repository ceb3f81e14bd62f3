import { startEmbeddedPostgres } from "./embedded/startEmbeddedPostgres.js";
import { migrateDatabase } from "./migrations/migrateDatabase.js";

export interface DatabaseOptions {
  /** An existing Postgres. When it is missing or empty, the embedded one is started. */
  readonly databaseUrl?: string;
  /** The embedded database's folder, by default the user's data folder. */
  readonly dataDir?: string;
}

export interface Database {
  readonly url: string;
  /** Stops the embedded Postgres, if one was started. */
  close(this: void): Promise<void>;
}

/** Gives a running, migrated database, or throws a DatabaseSetupError. */
export async function openDatabase({ databaseUrl, dataDir }: DatabaseOptions = {}): Promise<Database> {
  const database = databaseUrl
    ? { url: databaseUrl, close: () => Promise.resolve() }
    : await startEmbeddedPostgres(dataDir);
  try {
    await migrateDatabase(database.url);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
