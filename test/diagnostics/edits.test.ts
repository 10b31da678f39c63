import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addEdits, applyEdits, collide } from '../../src/diagnostics/edits.js';
import type { DetailedEdit } from '../../src/diagnostics/finding.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { edit } from '../support/findings.js';

const shared = (text: string) => ({ ...edit(1, 1, 1, text), isShared: true });

test.each([
  ['that overlap', true, edit(1, 1, 3, 'a'), edit(1, 2, 4, 'b')],
  ['of one range', true, edit(1, 1, 3, 'a'), edit(1, 1, 3, 'b')],
  ['one inside the other', true, edit(1, 1, 3, 'a'), edit(1, 2, 2, 'b')],
  ['that insert different text in one place', true, edit(1, 2, 2, '&'), edit(1, 2, 2, '(')],
  ['that insert the same text in one place', false, edit(1, 2, 2, '('), edit(1, 2, 2, '(')],
  ['that add imports in one place', false, shared('use a;\n'), shared('use b;\n')],
  ['that touch', false, edit(1, 1, 2, 'a'), edit(1, 2, 3, 'b')],
  ['of which one inserts before the other', false, edit(1, 1, 1, '('), edit(1, 1, 3, 'b')],
  ['in different files', false, edit(1, 1, 3, 'a'), edit(1, 1, 3, 'b', 'b.rs')],
])('whether two edits %s collide: %s', (_, expected, one, other) => {
  expect([collide(one, other), collide(other, one)]).toEqual([expected, expected]);
});

test('edits that do not collide give the same text in either order', () => {
  const source = new SourceFile('a.rs', 'abcdefgh');
  const edits = fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(2), fc.constantFrom('X', 'Y'))
    .map(([start, length, text]) => edit(1, start, start + length, text));
  const property = fc.property(edits, edits, (one, other) => {
    fc.pre(!collide(one, other));
    expect(applyEdits(source, [one, other])).toBe(applyEdits(source, [other, one]));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test('a fix is taken whole or not at all, and a shared edit once', () => {
  const taken: DetailedEdit[] = [];
  const fixes = [
    [shared('use a;\n'), edit(2, 1, 3, 'x')],
    [shared('use a;\n'), edit(3, 1, 3, 'y')],
    [edit(4, 1, 2, 'z'), edit(2, 2, 4, 'w')],
  ];
  expect(fixes.map((fix) => addEdits(taken, fix))).toEqual([true, true, false]);
  expect(taken.map(({ text }) => text)).toEqual(['use a;\n', 'x', 'y']);
});
