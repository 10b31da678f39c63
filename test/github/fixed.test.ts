// A comment is marked as fixed only when its code was checked again and found sound, or is gone.
import { describe, expect, it, vi } from 'vitest';
import type { Files } from './support/git-store.js';
import { review, startGitHub } from './support/runner.js';
import { CART, functions, GETTER, shop, till } from './support/shop.js';

// No input is known to cause an internal error, so inference is made to throw in one function.
vi.mock(import('../../src/infer/body.js'), async (original) => {
  const real = await original();
  const inferBody: typeof real.inferBody = (def, options) => {
    if (def.name === 'cursed') throw new RangeError('out of luck');
    return real.inferBody(def, options);
  };
  return { ...real, inferBody };
});

const MISTAKE = till({ price: 'cart.total()' });
const SETTINGS = '.github/miscall.yml';
const modules = (...names: string[]) => ({
  'src/lib.rs': ['cart', ...names].map((name) => `pub mod ${name};\n`).join(''),
});

/** Reviews a mistake, and again after a push. Tells whether its thread was marked and resolved. */
async function isFixedAfter(
  push: Files,
  { base = shop() as Files, change = MISTAKE as Files, onMain = {}, isLegacy = false } = {},
) {
  const github = await startGitHub();
  github.rights = 'resolve';
  const pull = github.propose(base, change);
  await review(github, pull);
  const [thread] = pull.threads;
  if (isLegacy) thread.body = thread.body.replace(/(<!-- miscall:v1 open \S+ \S+) \S+ -->$/, '$1 -->');
  github.git.commit('main', onMain);
  pull.push(push);
  await review(github, pull);
  expect(thread.isResolved).toBe(thread.body.startsWith('Fixed'));
  return thread.isResolved;
}

describe('a mistake that is still there', () => {
  it.each<[string, Files]>([
    ['behind conflict markers', till({ price: '\n<<<<<<< HEAD\n    cart.total()\n=======\n    1\n>>>>>>> main' })],
    ['behind an open bracket', till({ price: 'let a = (1;\n    cart.total()' })],
    ['in a statement that does not parse', till({ price: 'cart.total; let = cart.total(); 1' })],
    ['in a file that left its target', modules()],
    [
      'in a function that is never compiled',
      { 'src/till.rs': functions({ price: 'cart.total()' }).replace('pub fn', '#[cfg(any())] $&') },
    ],
    ['in a statement that is never compiled', till({ price: '#[cfg(any())]\n    cart.total();\n    cart.total' })],
    ['in an unread macro', till({ price: 'far::wrap!(cart.total())' })],
    ['after an earlier mistake', till({ price: 'let cart = cart.other();\n    cart.total()' })],
    ['at the end of a broken chain', till({ price: 'cart.other().total()' })],
    ['in a function whose check breaks down', till({ cursed: 'cart.total()' })],
    ['on a line that is silenced', till({ price: 'cart.total() // miscall-ignore field-as-method' })],
    [
      'in a renamed file that no target reaches',
      { ...modules(), 'src/till.rs': null, 'src/desk.rs': MISTAKE['src/till.rs'] },
    ],
    [
      'in a function that moved to where its type is unknown',
      { ...modules('till', 'desk'), ...till({}), 'src/desk.rs': 'fn cost(cart: far::Cart) { cart.total(); }' },
    ],
  ])('is not fixed %s', async (_, push) => {
    expect(await isFixedAfter(push)).toBe(false);
  });

  it.each(['ignore: [src/till.rs]', 'rules: { field-as-method: off }'])('is not fixed by `%s`', async (settings) => {
    expect(await isFixedAfter({}, { onMain: { [SETTINGS]: settings } })).toBe(false);
  });

  it('keeps its suggestion when a later run leaves it out as old', async () => {
    const github = await startGitHub();
    const pull = github.propose(shop(MISTAKE), till({ price: 'cart.total()', more: '1' }));
    await review(github, pull, { scope: 'all' });
    expect((await review(github, pull)).summary).toContain('Left 1 comment open on what is still wrong');
    expect(pull.offers()).toEqual(['cart.total']);
  });

  it('is not fixed by a run that could not read the comments beforehand', async () => {
    const github = await startGitHub();
    const pull = github.propose(shop(), MISTAKE);
    await review(github, pull);
    pull.push(modules());
    github.on(/graphql/, () => ({ status: 502 }), 4);
    expect((await review(github, pull)).summary).toContain('Left 1 comment open');
  });

  it("stays in a review's list, and keeps the label, until it is fixed", async () => {
    const github = await startGitHub();
    const pull = github.propose(shop({ [SETTINGS]: 'label: broken', 'src/cart.rs': CART + GETTER, ...MISTAKE }), {
      'src/cart.rs': CART,
    });
    await review(github, pull);
    pull.push(modules());
    await review(github, pull);
    expect(pull).toMatchObject({ labels: ['broken'], reviews: [{ body: expect.stringContaining('till.rs:4') }] });
    pull.push({ ...modules('till'), 'src/cart.rs': CART + GETTER });
    await review(github, pull);
    expect(pull).toMatchObject({ labels: [], reviews: [{ body: expect.stringMatching(/^miscall no longer finds/) }] });
  });
});

describe('a mistake', () => {
  const unsure = '\npub fn other(cart: far::Cart) -> u64 {\n    cart.total\n}\n';

  it.each<[string, Files]>([
    ['is corrected', till({ price: 'cart.total' })],
    ['is commented out', till({ price: '1 // cart.total()' })],
    ['is reverted, so that the change holds no Rust', { ...till({}), 'README.md': '' }],
    ['goes with its file', { ...modules(), 'src/till.rs': null }],
    [
      'is corrected in a renamed file',
      { ...modules('desk'), 'src/till.rs': null, 'src/desk.rs': functions({ price: 'cart.total' }) },
    ],
    ['is corrected beside a use that is unsure', { 'src/till.rs': functions({ price: 'cart.total' }) + unsure }],
    [
      'is corrected beside damage that does not name it',
      { 'src/till.rs': `${functions({ price: 'cart.total' })}\nfn f() {\n    (\n}\n` },
    ],
  ])('is fixed when it %s', async (_, push) => {
    expect(await isFixedAfter(push)).toBe(true);
  });

  it('is fixed though another function has the same, old or new', async () => {
    const push = till({ price: 'cart.total', other: 'cart.total() + 1' });
    expect(await isFixedAfter(push)).toBe(true);
    const change = till({ price: 'cart.total()', other: 'cart.total() + 1' });
    expect(await isFixedAfter(push, { base: shop(till({ other: 'cart.total() + 1' })), change })).toBe(true);
  });

  it('is fixed by declaring the variant that a pattern also names', async () => {
    const size = (variants: string) => ({
      'src/till.rs': `pub enum Size { ${variants} }\npub fn f() -> bool {\n    let size = Size::Huge;\n    matches!(size, Size::Huge)\n}\n`,
    });
    expect(await isFixedAfter(size('Small, Huge'), { change: size('Small') })).toBe(true);
  });
});

it('takes a syntax error for fixed once its file was read and has none', async () => {
  const change = till({ price: 'let a = cart.total\n    a' });
  expect(await isFixedAfter(till({ price: 'let a = cart.total;\n    a' }), { change })).toBe(true);
  expect(await isFixedAfter({ ...modules(), 'src/till.rs': null }, { change })).toBe(true);
  expect(await isFixedAfter(modules(), { change })).toBe(false);
  expect(await isFixedAfter(till({ price: 'let a = (cart.total\n    a' }), { change })).toBe(false);
  expect(await isFixedAfter({}, { change, onMain: { [SETTINGS]: 'rules: { syntax-error: off }' } })).toBe(false);
});

it('judges a comment of release 1.0 by what its text quotes', async () => {
  expect(await isFixedAfter(till({ price: 'cart.total' }), { isLegacy: true })).toBe(true);
  expect(await isFixedAfter(modules(), { isLegacy: true })).toBe(false);
});
