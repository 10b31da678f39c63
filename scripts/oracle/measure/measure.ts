import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { OracleCrate } from '../crates.js';
import type { Kind, RustcError, Site, Variant } from '../plant/model.js';
import { plantedSources } from '../plant/variants.js';
import { cargoCheck, cratePath, readSources } from '../plant/workbench.js';
import { readJson, writeJson } from '../support/cache.js';
import { check, isInternalError, type CheckRun, type Mode } from '../support/miscall.js';
import { lineAt, type Position, type Sources } from '../support/text.js';
import { checkFixes, type FixCheck } from './fix-check.js';
import { reasonsFor } from './reasons.js';
import { score, type PlacedFinding, type Score } from './score.js';

export interface MeasureOptions {
  cli: string;
  mode: Mode;
  kinds: readonly Kind[];
  fixCheck: boolean;
  reasons: boolean;
  timeoutSeconds: number;
}

export interface SiteResult {
  kind: Kind;
  plainSelf: boolean;
  inMacro: boolean;
  found: boolean;
  hasFix: boolean;
  /** `path:line:column` in the cached variant. */
  location: string;
  source: string;
  /** Why it was missed, if reasons were asked for. */
  reason?: string;
}

/** What one run of miscall on one variant showed. The lists hold lines for the report. */
export interface Measurement {
  crate: string;
  variant: string;
  mode: Mode;
  seconds: number;
  sites: SiteResult[];
  fixesTried: number;
  badFixes: string[];
  falseAlarms: string[];
  miscoded: string[];
  unjudged: string[];
  /** Crashes, timeouts and internal errors. */
  failures: string[];
}

export async function measure(crate: OracleCrate, variant: Variant, options: MeasureOptions): Promise<Measurement> {
  const { cli, mode, timeoutSeconds } = options;
  const folder: string = cratePath(crate, 'variants', variant.name);
  const published: Sources = readSources(cratePath(crate, 'source'));
  const planted: Sources = plantedSources(published, variant);
  const paths: string[] = [...new Set(variant.functions.map(({ file }): string => file))];
  const run: CheckRun = await check({ cli, folder, mode, timeoutSeconds, paths });
  const scored: Score = score(variant, planted, run.result === 'report' ? run.report.findings : []);
  const sites: Score['sites'] = scored.sites.filter(({ site }): boolean => options.kinds.includes(site.kind));

  const misses: Site[] = sites.filter(({ finding }): boolean => finding === undefined).map(({ site }): Site => site);
  let reasons: string[] = [];
  if (run.result !== 'report') reasons = misses.map((): string => `miscall ended in a ${run.result}`);
  else if (options.reasons) reasons = await reasonsFor(misses, folder, mode, timeoutSeconds);

  const fixes: FixCheck = options.fixCheck
    ? await checkFixes({ variant, published, planted, confirmed: scored.confirmed }, (texts) =>
        cachedCheck(crate, texts),
      )
    : { tried: 0, bad: [] };

  const locate = (file: string, { line, column }: Position): string =>
    `${join(folder, file)}:${String(line)}:${String(column)}`;
  const show = ({ file, range, rule, code, message }: PlacedFinding): string =>
    `${locate(file, range.start)} ${rule} ${code}: ${message}\n${lineAt(planted.get(file) ?? '', range.start.line)}`;
  return {
    crate: crate.name,
    variant: variant.name,
    mode,
    seconds: run.seconds,
    sites: sites.map(({ site, finding }): SiteResult => ({
      kind: site.kind,
      plainSelf: site.plainSelf,
      inMacro: site.inMacro,
      found: finding !== undefined,
      hasFix: finding !== undefined && finding.fix !== null,
      location: locate(site.file, site),
      source: lineAt(planted.get(site.file) ?? '', site.line),
      reason: reasons[misses.indexOf(site)],
    })),
    fixesTried: fixes.tried,
    badFixes: fixes.bad.map(({ finding, problem }): string => `${finding ? show(finding) : folder}\n${problem}`),
    falseAlarms: scored.falseAlarms.map(show),
    miscoded: scored.miscoded.map(show),
    unjudged: scored.unjudged.map(show),
    failures:
      run.result === 'report'
        ? run.report.skipped.filter(isInternalError).map(({ file, reason }) => `${join(folder, file)}: ${reason}`)
        : [`${folder}: ${run.detail}`],
  };
}

/** The same fixes need no second build. The answers lie among the variants, and go when those are planted anew. */
async function cachedCheck(crate: OracleCrate, sources: Sources): Promise<RustcError[]> {
  const digest: string = createHash('sha256')
    .update(JSON.stringify([...sources]))
    .digest('hex');
  const path: string = cratePath(crate, 'variants', 'fix-checks', `${digest}.json`);
  const known = readJson(path) as RustcError[] | undefined;
  if (known !== undefined) return known;
  const errors: RustcError[] = await cargoCheck(crate, sources);
  writeJson(path, errors);
  return errors;
}
