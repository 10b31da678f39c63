// A small run of `npm run parsers -- --mutate`, on the Rust that the repository holds.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rustcParser, type Source } from '../../scripts/oracle/parsers/judges.js';
import { MUTATIONS, trial } from '../../scripts/oracle/parsers/mutations.js';
import { loadSecondParser } from '../../src/sources/second-parser.js';
import { SAMPLE } from './sample.js';

const PAGES = new URL('../../docs/rules/', import.meta.url);
const SEEDS = 25;

const examples = readdirSync(PAGES)
  .sort()
  .map((name) => /^## Right[^]*?^```rust\n([^]*?)^```/m.exec(readFileSync(new URL(name, PAGES), 'utf8'))?.[1] ?? '');
const SOURCES: Source[] = [
  { name: 'sample', text: SAMPLE, edition: 2024 },
  { name: 'examples', text: examples.join('\n'), edition: 2021 },
];

it.each(MUTATIONS)('a lost or added %s is never unseen, and is found only where rustc reports it', async (mutation) => {
  const [second, rustc] = [await loadSecondParser(), rustcParser()];
  const trials = SOURCES.flatMap((source) =>
    Array.from({ length: SEEDS }, (_, seed) => trial(source, mutation, seed, second, rustc) ?? []).flat(),
  );
  expect(trials.filter(({ faults, outcome }) => faults.length > 0 || outcome === 'unseen')).toEqual([]);
  expect(trials.filter(({ outcome }) => outcome === 'found').length).toBeGreaterThan(SEEDS / 2);
});
