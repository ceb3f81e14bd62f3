import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a maker of private, empty folders, which are removed after the file's last test. */
export function useScratchFolders() {
  const folders: string[] = [];
  afterAll(() => Promise.all(folders.map((folder) => rm(folder, { recursive: true, force: true }))));
  return async () => {
    const folder = await mkdtemp(join(tmpdir(), "tjoin-test-"));
    folders.push(folder);
    return folder;
  };
}
