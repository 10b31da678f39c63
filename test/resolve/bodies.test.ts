import { expect, test } from 'vitest';
import { bodyOf, withBody } from '../../src/resolve/bodies.js';
import { ensureCollected } from '../../src/resolve/collect.js';
import { openBody } from '../../src/resolve/block-impls.js';
import { World } from '../../src/resolve/world.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { open } from '../cargo/support.js';
import { std } from '../support/programs.js';

function functionIn(source: string) {
  const { root } = new World(std, new ParseCache(), []).crate(open({ 'lib.rs': source }).crateOf('lib.rs'));
  ensureCollected(root);
  return root.defs[0];
}

test('a body is one tree while it is worked on, and is let go afterwards', () => {
  const def = functionIn('fn f() { let a = 1; }');
  const [first, second] = withBody(def, () => [bodyOf(def), withBody(def, () => bodyOf(def)) && bodyOf(def)]);
  expect(second).toBe(first);
  expect(bodyOf(def)).not.toBe(first);
});

test('the items in a body are declared once, however often it is opened', () => {
  const def = functionIn('fn f() { struct A; impl A {} }');
  openBody(def);
  openBody(def);
  expect(def.scope.crate.blocks).toHaveLength(1);
});
