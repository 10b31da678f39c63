import { fileURLToPath } from 'node:url';
import type { SiteExplanation } from '../../../src/check/request.js';
import type { Site } from '../plant/model.js';
import { REPOSITORY } from '../support/cache.js';
import { environmentFor, type Mode } from '../support/miscall.js';
import { lastLines, run, type Outcome } from '../support/process.js';

const EXPLAIN: string = fileURLToPath(new URL('explain.ts', import.meta.url));

/** Asks the checker in src/ why it was silent at each site, in one process for them all. */
export async function reasonsFor(
  misses: readonly Site[],
  folder: string,
  mode: Mode,
  timeoutSeconds: number,
): Promise<string[]> {
  if (misses.length === 0) return [];
  const lines: string[] = misses.map(({ file, line }): string => `${file}:${String(line)}`);
  const outcome: Outcome = await run(process.execPath, ['--import', 'tsx', EXPLAIN, folder, ...lines], {
    cwd: REPOSITORY,
    env: environmentFor(mode, folder),
    timeoutSeconds,
  });
  if (outcome.status !== 0) {
    const cause: string = /^\w*error\b.*/im.exec(outcome.stderr)?.[0] ?? lastLines(outcome.stderr, 1);
    return misses.map((): string => `no explanation: ${outcome.timedOut ? 'it took too long' : cause}`);
  }
  const explanations = JSON.parse(outcome.stdout) as SiteExplanation[];
  return misses.map((miss: Site): string => reasonFor(miss, explanations));
}

export function reasonFor(miss: Site, explanations: readonly SiteExplanation[]): string {
  const explanation: SiteExplanation | undefined = explanations.find(
    ({ file, range: { start } }): boolean =>
      file === miss.file && start.line === miss.line && start.column === miss.column,
  );
  if (explanation === undefined) return `never looked up${miss.inMacro ? ', inside a macro call' : ''}`;
  const verdict: string = { unsure: 'unsure', found: 'wrongly found', absent: 'absent but not reported' }[
    explanation.answer
  ];
  return `${verdict}: ${explanation.detail} [receiver: ${explanation.receiverType}]`;
}

/** A reason without the names of its case, so that like misses are counted together. */
export function generalise(reason: string): string {
  if (reason.startsWith('wrongly found')) return 'wrongly found';
  return reason.replace(/ \[receiver: .*\]$/s, '').replace(/`[^`]*`/g, '`_`');
}
