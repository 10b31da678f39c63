import fc from 'fast-check';
import { expect, it } from 'vitest';
import { damageOf } from '../../scripts/oracle/parsers/judges.js';
import { isPlainTable } from '../../src/syntax/grammar/tables.js';
import { parseExpr } from '../../src/syntax/parse.js';
import { SAMPLE } from './sample.js';
import { brokenParts, fileOf, tokensOf } from './support.js';

const SEEDED = { seed: 1, numRuns: 500 };
const damageIn = (text: string) => damageOf({ name: 'a.rs', text, edition: 2024 });
const ROWS = `    (0x1F, '\\u{41}', &["a", B::C]), // one\n    [Some(-1.5), &[],],\n`;

it('finds no damage in the sample of the grammar', () => {
  expect(damageIn(SAMPLE)).toMatchObject({ items: [], fatal: undefined });
});

it('sees whatever the lazy parser leaves unread', () => {
  const cut = fc.tuple(fc.nat(SAMPLE.length), fc.integer({ min: 1, max: 8 }));
  fc.assert(
    fc.property(cut, ([at, length]) => {
      const text = SAMPLE.slice(0, at) + SAMPLE.slice(at + length);
      const { items, fatal } = damageIn(text);
      if (brokenParts(fileOf(text, 2024).items, 2024).length > 0) expect(fatal ?? items[0]).toBeDefined();
    }),
    SEEDED,
  );
});

it('takes for a plain table only what parses', () => {
  const table = `[\n${ROWS.repeat(6)}]`;
  expect(isPlainTable(tokensOf(table)[0])).toBe(true);
  const edit = fc.tuple(fc.nat(table.length - 3), fc.nat(3), fc.constantFrom('', ',', ' 1', '()', '[1]', ';', '&'));
  fc.assert(
    fc.property(edit, ([at, length, text]) => {
      const tokens = tokensOf(table.slice(0, at + 1) + text + table.slice(at + 1 + length));
      if (tokens[0].text === '[' && isPlainTable(tokens[0])) expect(parseExpr([tokens[0]], 2024)).toBeDefined();
    }),
    SEEDED,
  );
});

it('leaves nesting beyond the limit to the parse cache', () => {
  expect(damageIn(`fn f() { ${'&'.repeat(2000)}a }`).items).toEqual([]);
});

it('gives the items after the hundredth as one', () => {
  const text = 'use a::b\n'.repeat(500);
  const { items } = damageIn(text);
  expect(items).toHaveLength(101);
  expect(items.at(-1)).toMatchObject({ end: text.length - 1, missing: [] });
});
