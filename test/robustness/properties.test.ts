import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fix } from '../../src/index.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { project } from '../support/command.js';
import { scratch } from '../support/scratch.js';
import { SAMPLE } from '../syntax/sample.js';
import { ITEMS, SHELTER } from './shelter.js';
import { checkCrate, internalErrors } from './support.js';

/** Set MISCALL_FUZZ to a factor for a longer search, with a new seed each time. */
const FUZZ = Number(process.env.MISCALL_FUZZ ?? 0);
const runs = (count: number) => (FUZZ ? { numRuns: count * FUZZ } : { numRuns: count, seed: 11 });
const options = FUZZ ? { timeout: 0 } : {};

const tokensOf = (text: string) => text.match(/b?"[^"\n]*"|\$?[\p{L}\d_]+|[-=]>|::|==|\S/gu) ?? [];

/** What must not depend on layout or order: each finding's rule, its member and the kind of its fix. */
async function essence(source: string) {
  const { findings, skipped, stats } = await checkCrate(source);
  const file = new SourceFile('', source);
  const described = findings.map(({ rule, range, fix }) => {
    const member = source.slice(file.offsetAt(range.start), file.offsetAt(range.end));
    return `${rule} ${member} ${fix?.applicability}`;
  });
  return { findings: described.sort(), skipped, stats };
}

const original = await essence(SHELTER);
const reordered = fc.shuffledSubarray([...ITEMS], { minLength: ITEMS.length }).map((items) => items.join('\n'));
const gap = fc.constantFrom(' ', '  ', '\t', '\n', '\r\n', '\n\n', ' /* } 犬 */ ', ' // "🦀\n');
const reformatted = (source: string) => {
  const tokens = tokensOf(source);
  return fc
    .array(gap, { minLength: tokens.length, maxLength: tokens.length })
    .map((gaps) => tokens.map((token, index) => token + gaps[index]).join(''));
};

test('the sample has one mistake for each rule on members, and no doubt', () => {
  const rules = original.findings.map((finding) => finding.split(' ')[0]);
  expect([rules.length, new Set(rules).size]).toEqual([13, 13]);
  expect(original).toMatchObject({ skipped: [], stats: { unsure: 0 } });
});

test('reordering items changes no finding', options, async () => {
  const property = fc.asyncProperty(reordered, async (source) => {
    expect(await essence(source)).toEqual(original);
  });
  await fc.assert(property, runs(25));
});

test('reformatting changes no finding', options, async () => {
  const property = fc.asyncProperty(reformatted(SHELTER), async (source) => {
    const { findings, ...rest } = await essence(source);
    // This rule rewrites the whole call, so it withholds its fix rather than drop a comment.
    const evened = findings.map((each) => each.replace(/^(associated-function \S+) undefined$/, '$1 maybe-incorrect'));
    expect({ findings: evened, ...rest }).toEqual(original);
  });
  await fc.assert(property, { ...runs(25), endOnFailure: true });
});

test('renaming, into any script, changes no finding', options, async () => {
  const prefix = fc.stringMatching(/^[a-qß名前дλ𠮷][a-z0-9_é]{0,8}$/u);
  const property = fc.asyncProperty(prefix, prefix, async (lower, upper) => {
    const rename = (text: string) => text.replaceAll('zz_', `${lower}_`).replaceAll('Zz', `Z${upper}`);
    expect(await essence(rename(SHELTER))).toEqual({ ...original, findings: original.findings.map(rename).sort() });
  });
  await fc.assert(property, runs(25));
});

test('--fix twice equals once', options, async () => {
  const property = fc.asyncProperty(fc.oneof(reordered, reordered.chain(reformatted)), async (source) => {
    const cwd = scratch(project(source));
    const pass = async () => ({ ...(await fix({ cwd, offline: true })), text: readFileSync(join(cwd, 'src/lib.rs')) });
    const once = await pass();
    expect(once.fixed.findings).toBeGreaterThan(2);
    expect(await pass()).toEqual({ ...once, fixed: { findings: 0, files: [] } });
  });
  await fc.assert(property, { ...runs(10), endOnFailure: true });
});

test.for([
  ['the sample with mistakes', SHELTER],
  ["the grammar's corners", SAMPLE],
])('no edit or truncation of %s crashes the checker', options, async ([, valid]) => {
  const words = valid.split(/(?<=\W)|(?=\W)/u);
  const place = fc.nat(words.length);
  const piece = fc.constantFrom(...new Set(words.filter((word) => word.isWellFormed())), '\n<<<<<<< a\n');
  const isName = (word: string) => /^\w/.test(word);
  const names = words.flatMap((word, index) => (isName(word) ? [index] : []));
  const edit = fc.oneof(
    fc.tuple(place, fc.nat(6), fc.array(piece, { maxLength: 3 })),
    // One name for another still parses, and so reaches name resolution and inference.
    fc.tuple(fc.constantFrom(...names), fc.constant(1), fc.tuple(piece.filter(isName))),
  );
  const edited = fc
    .array(edit, { minLength: 1, maxLength: 8 })
    .map((edits) => edits.reduce((all, [at, cut, added]) => all.toSpliced(at, cut, ...added), words));
  const truncated = place.map((length) => words.slice(0, length));
  const source = fc.oneof({ arbitrary: edited, weight: 4 }, truncated).map((all) => all.join(''));
  const property = fc.asyncProperty(source, async (text) => {
    expect(internalErrors(await checkCrate(text))).toEqual([]);
  });
  await fc.assert(property, runs(200));
});
