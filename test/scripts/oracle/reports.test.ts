import { describe, expect, it } from 'vitest';
import type { Measurement, SiteResult } from '../../../scripts/oracle/measure/measure.js';
import { faults, rankMisses, summary } from '../../../scripts/oracle/measure/report.js';
import { named, parseCrateList } from '../../../scripts/oracle/support/crates.js';
import { percent } from '../../../scripts/oracle/support/markdown.js';
import { interpret } from '../../../scripts/oracle/support/miscall.js';
import { isClean, judge, type SweepResult, verdictOn } from '../../../scripts/oracle/sweep/report.js';
import { cratesIn, crateSubject, SETS } from '../../../scripts/oracle/sweep/sets.js';
import { examplesOn } from '../../../scripts/oracle/sweep/std-examples.js';
import { readTrueMistakes } from '../../../scripts/oracle/sweep/true-mistakes.js';
import { unstableFeatures } from '../../../scripts/oracle/sweep/unstable-features.js';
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
  const verdict = (run: ReturnType<typeof runOf>, rest: Partial<SweepResult> = {}) =>
    verdictOn([
      {
        set: 'crates',
        crate: 'dog@1.0.0',
        folder: 'dog',
        mode: 'with',
        run,
        trueMistakes: [],
        examples: undefined,
        ...rest,
      },
    ]);

  it('is clean only for a whole report with nothing in it', () => {
    expect(isClean(verdict(runOf(0, {})))).toBe(true);
    expect(verdict(runOf(1, 'TypeError')).crashes).toHaveLength(1);
    expect(verdict(runOf(2, {})).crashes).toHaveLength(1);
    expect(verdict(runOf(0, { stats: { files: 0 } })).crashes).toHaveLength(1);
    expect(verdict(runOf(null, '', true)).timeouts).toHaveLength(1);
    expect(isClean(verdict(runOf(0, { skipped: [{ file: 'a.rs', reason: 'internal error: x' }] })))).toBe(false);
  });

  it('is not clean if an example went unchecked, or a whole set got no certain answer', () => {
    expect(isClean(verdict(runOf(0, {}), { examples: 1 }))).toBe(true);
    expect(isClean(verdict(runOf(0, {}), { examples: 2 }))).toBe(false);
    expect(isClean(verdict(runOf(0, { stats: { files: 1, sites: 5, unsure: 5 } })))).toBe(false);
  });

  it('excuses a listed true mistake, at its place only', async () => {
    const run = runOf(1, { findings: [finding('a.b()', 'a.«b»()')] });
    const isExcusedBy = async (crate: string, at: string) => {
      const subject = crateSubject(
        { set: 'crates', name: 'dog', version: '1.0.0' },
        [],
        [{ crate, at, evidence: 'x' }],
      );
      return isClean(verdictOn([await judge(subject, 'dog', 'with', run)]));
    };
    expect(await isExcusedBy('dog@1.0.0', 'src/lib.rs:1:3')).toBe(true);
    expect(await isExcusedBy('dog@1.0.0', 'src/lib.rs:2:3')).toBe(false);
    expect(await isExcusedBy('cat@1.0.0', 'src/lib.rs:1:3')).toBe(false);
  });

  it('pins at least 600 crates and 40 nightly ones, all different, and knows true mistakes only in those', () => {
    const crates = cratesIn(SETS);
    expect(cratesIn(['crates']).length).toBeGreaterThanOrEqual(600);
    expect(cratesIn(['nightly-crates']).length).toBeGreaterThanOrEqual(40);
    expect(new Set(crates.map(({ name }) => name)).size).toBe(crates.length);
    const pinned = crates.map(({ name, version }) => `${name}@${version}`);
    expect(readTrueMistakes().filter(({ crate }) => !pinned.includes(crate))).toEqual([]);
  });

  it('counts as nightly only an unconditional `#![feature]` that changes the code', () => {
    const text = `//! #![feature(in_comment)]
      #![doc = "#![feature(in_string)]"]
      #![cfg_attr(nightly, feature(conditional))]
      # ! [feature(test, doc_cfg, try_blocks,)]
      #![feature(never_type)]`;
    expect(unstableFeatures(text)).toEqual(['try_blocks', 'never_type']);
  });

  it('takes from a page the examples that should compile, as their Run links have them', () => {
    const block = (classes: string, code: string) =>
      `<div class="example-wrap${classes}"><pre></pre><a class="test-arrow" title="Run code" href="https://play.test/?code=${code}&amp;edition=2021"></a></div>`;
    const page = [
      '<div class="example-wrap"><pre class="language-text">words</pre></div>',
      block(' compile_fail', 'a'),
      block(' ignore', 'b'),
      block(' should_panic', 'fn+main()+%7B%0A1+%2B+%261%7D'),
    ];
    expect(examplesOn('std/fn.drop.html', page.join(''))).toEqual([
      { name: expect.stringMatching(/^std-fn-drop-\w{8}$/), edition: '2021', code: 'fn main() {\n1 + &1}' },
    ]);
  });

  it('names a bad line and an unknown crate', () => {
    expect(() => parseCrateList('serde 1')).toThrow('`serde 1`');
    expect(() => named(parseCrateList('serde@1.0.0'), ['sedre'])).toThrow('`sedre`');
  });
});
