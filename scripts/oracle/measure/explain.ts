// explain.ts FOLDER FILE:LINE...: prints, as JSON, what the checker makes of the member accesses around those lines.
import type { Selection } from '../../../src/check/request.js';
import type { LineRange } from '../../../src/diagnostics/finding.js';
import { type Outcome, run } from '../../../src/driver/run.js';
import { DEFAULT_SETTINGS } from '../../../src/settings/settings.js';
import { CrateStore } from '../../../src/sources/crate-store.js';
import { DiskTree } from '../../../src/sources/disk-tree.js';
import { runTool } from '../support/options.js';

await runTool(async (): Promise<boolean> => {
  const [folder = '.', ...places] = process.argv.slice(2);
  const files: Map<string, Selection & { lines: LineRange[] }> = new Map();
  for (const place of places) {
    const file: string = place.slice(0, place.lastIndexOf(':'));
    const line: number = Number(place.slice(file.length + 1));
    files.set(file, { lines: [...(files.get(file)?.lines ?? []), { first: line, last: line }], names: [] });
  }
  const { sites }: Outcome = await run({
    head: new DiskTree(folder, 'anywhere'),
    trustedRoot: folder,
    subject: { explain: files },
    settings: DEFAULT_SETTINGS,
    crates: new CrateStore({ offline: true, cacheDir: process.env['MISCALL_CACHE_DIR'] }),
  });
  console.log(JSON.stringify(sites));
  return true;
});
