import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Measurement, SiteResult } from '../../../scripts/oracle/measure/measure.js';
import { faults, rankMisses, summary } from '../../../scripts/oracle/measure/report.js';
import { named, parseCrateList } from '../../../scripts/oracle/support/crates.js';
import { percent } from '../../../scripts/oracle/support/markdown.js';
import { interpret } from '../../../scripts/oracle/support/miscall.js';
import { isClean, verdictOn } from '../../../scripts/oracle/sweep/report.js';
import { readTrueMistakes } from '../../../scripts/oracle/sweep/true-mistakes.js';
import { finding } from './finding.js';

function site(rest: Partial<SiteResult>): SiteResult {
  const facts = { plainSelf: false, inMacro: false, found: true, hasFix: true };
  return { kind: 'field-call', ...facts, location: '', source: '', ...rest };
}

function measurement(sites: SiteResult[], rest: Partial<Measurement> = {}): Measurement {
  const lists = { badFixes: [], falseAlarms: [], miscoded: [], unjudged: [], failures: [] };
  return { crate: 'dog', variant: 'bodies-1', mode: 'with', seconds: 1, fixesTried: 0, sites, ...lists, ...rest };
}

describe("the oracle's report", () => {
  const sites = [site({ plainSelf: true }), site({ kind: 'deleted-getter', hasFix: false }), site({ found: false })];

  it('gives recall, recall on other receivers than self, and the share of findings with a fix', () => {
    const row = summary([measurement([...sites, site({ kind: 'misspelt-field' })])])
      .split('\n')
      .find((line) => line.includes('all field calls'));
    expect(row?.replace(/ +/g, ' ')).toBe('| all field calls | 66.6% (2/3) | 50.0% (1/2) | - | 50.0% (1/2) |');
  });

  it('fails under the floor, with no field calls at all, and on any false alarm', () => {
    expect(faults([measurement(sites)], 0.6)).toEqual([]);
    expect(faults([measurement(sites)], 0.9)).toHaveLength(1);
    expect(faults([measurement([])], 0.9)).toHaveLength(1);
    expect(faults([measurement([], { mode: 'without', falseAlarms: ['x'] })], undefined)).toEqual(['false alarms: 1']);
  });

  it('ranks misses by their reason, whatever names it holds', () => {
    const reasons = ['never looked up', 'unsure: `a` is unread [receiver: A]', 'unsure: `b` is unread [receiver: B]'];
    const ranked = rankMisses(reasons.map((reason) => site({ found: false, reason })));
    expect(ranked.map(([reason, misses]) => [reason, misses.length])).toEqual([
      ['unsure: `_` is unread', 2],
      ['never looked up', 1],
    ]);
  });

  it('never rounds up to 100%', () => {
    expect(percent(9999, 10000)).toBe('99.9%');
  });
});

describe('the sweep', () => {
  function runOf(status: number | null, report: object | string, timedOut = false) {
    const whole = { version: 1, findings: [], skipped: [], stats: { files: 1, sites: 1, unsure: 0 } };
    const stdout = typeof report === 'string' ? report : JSON.stringify({ ...whole, ...report });
    return interpret({ status, stdout, stderr: '', seconds: 1, timedOut });
  }
  const verdict = (run: ReturnType<typeof runOf>, at = '') =>
    verdictOn([{ crate: 'dog@1.0.0', folder: 'dog', mode: 'with', run }], [{ crate: 'dog@1.0.0', at, evidence: 'x' }]);

  it('is clean only for a whole report with nothing in it', () => {
    expect(isClean(verdict(runOf(0, {})))).toBe(true);
    expect(verdict(runOf(1, 'TypeError')).crashes).toHaveLength(1);
    expect(verdict(runOf(2, {})).crashes).toHaveLength(1);
    expect(verdict(runOf(0, { stats: { files: 0 } })).crashes).toHaveLength(1);
    expect(verdict(runOf(null, '', true)).timeouts).toHaveLength(1);
    expect(isClean(verdict(runOf(0, { skipped: [{ file: 'a.rs', reason: 'internal error: x' }] })))).toBe(false);
  });

  it('excuses a listed true mistake, at its place only', () => {
    const run = runOf(1, { findings: [finding('a.b()', 'a.«b»()')] });
    expect(isClean(verdict(run, 'src/lib.rs:1:3'))).toBe(true);
    expect(isClean(verdict(run, 'src/lib.rs:2:3'))).toBe(false);
  });

  it('pins at least 600 different crates, and knows true mistakes only in those', () => {
    const crates = parseCrateList(readFileSync('scripts/oracle/sweep/crates.txt', 'utf8'));
    expect(new Set(crates.map(({ name }) => name)).size).toBeGreaterThanOrEqual(600);
    const pinned = crates.map(({ name, version }) => `${name}@${version}`);
    expect(readTrueMistakes().filter(({ crate }) => !pinned.includes(crate))).toEqual([]);
  });

  it('names a bad line and an unknown crate', () => {
    expect(() => parseCrateList('serde 1')).toThrow('`serde 1`');
    expect(() => named(parseCrateList('serde@1.0.0'), ['sedre'])).toThrow('`sedre`');
  });
});
