// The core's entry: from files and crates to findings. It is synchronous and touches no disk.
import { World } from '../resolve/world.js';
import { FileReport } from './file-report.js';
import { bodiesIn, scopesOfFile } from './locate.js';
import type { CheckRequest, CheckResult } from './request.js';

/** About 60,000 lines. After so much work, it costs little to read again what the next package needs of this one. */
export const SITES_BEFORE_RELEASE = 20_000;

export function check(request: CheckRequest): CheckResult {
  const world = new World(request.std, request.parses, request.harmlessMacros);
  const result: CheckResult = { findings: [], skipped: [], stats: { files: 0, sites: 0, unsure: 0 }, sites: [] };
  let packageId: string | undefined;
  let sitesAtRelease = 0;
  for (const file of request.files.toSorted((left, right) => (left.path < right.path ? -1 : 1))) {
    request.onFile?.(file.path);
    if (file.crates[0]?.packageId !== packageId && result.stats.sites - sitesAtRelease >= SITES_BEFORE_RELEASE) {
      world.release();
      sitesAtRelease = result.stats.sites;
    }
    packageId = file.crates[0]?.packageId;
    const report = new FileReport(file, request.explain ?? false);
    const scopes = report.guard('the file', () => scopesOfFile(world, file)) ?? [];
    if (scopes.length > 0 && !world.skipped.has(file.path)) result.stats.files++;
    for (const def of report.guard('the file', () => bodiesIn(scopes, file)) ?? []) report.checkBody(def, []);
    report.addTo(result);
  }
  for (const [file, reason] of world.skipped) result.skipped.push({ file, reason });
  return result;
}
