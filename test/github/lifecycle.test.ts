import { describe, expect, it } from 'vitest';
import { WEB } from './support/fake-github.js';
import { suggestionIn } from './support/fake-pull.js';
import { review, startGitHub } from './support/runner.js';
import { CART, functions, GETTER, numbered, shop, till, TWO_FIXES, TWO_MISTAKES } from './support/shop.js';

async function reviewed(change: Record<string, string> = TWO_MISTAKES, base: Record<string, string> = shop()) {
  const github = await startGitHub();
  const pull = github.propose(base, change);
  return { github, pull, run: await review(github, pull) };
}

describe('a first review', () => {
  it('is one review that opens with a count and suggests whole lines', async () => {
    const { pull, run } = await reviewed();
    expect(pull.offers()).toEqual(TWO_FIXES);
    expect(pull.reviews).toMatchObject([
      { commit: pull.head, body: expect.stringMatching(/^2 mistakes .* fixes them all/) },
    ]);
    expect(run).toMatchObject({ failed: false, findings: 2, annotations: [] });
    expect(run.summary).toContain('+    (cart.tax)(7)');
    expect(run.summary).toMatch(/Checked \d+ uses .* 0 \(0\.0%\) left unsure/);
  });

  it('leads with a sentence and the fix, and folds away the reason and the links', async () => {
    const { pull } = await reviewed(till({ price: 'cart.total()' }));
    const [sentence, fix, ...rest] = pull.threads[0].body.split('\n\n');
    expect(sentence).toMatch(/`total`.*field/);
    expect(fix).toBe('```suggestion\n    cart.total\n```');
    expect(rest[0]).toMatch(/^<details>/);
    expect(rest.join()).toContain(`(${WEB}/acme/shop/blob/${pull.head}/src/cart.rs#L2)`);
    expect(rest.join()).toContain('https://doc.rust-lang.org/error_codes/E0599.html');
  });

  it('gives the fixes on one line one comment', async () => {
    const { pull, run } = await reviewed(till({ both: 'cart.tax(1) + cart.count()' }));
    expect(pull.offers()).toEqual(['(cart.tax)(1) + cart.count']);
    expect(run.findings).toBe(2);
  });

  it('suggests on a line that the diff shows only as context', async () => {
    const github = await startGitHub();
    const caller = functions({ price: 'cart.total()' });
    const pull = github.propose(shop({ 'src/till.rs': caller + GETTER }), { 'src/till.rs': caller });
    await review(github, pull);
    expect(pull.threads).toMatchObject([{ line: 4 }]);
    expect(pull.offers()).toEqual(['cart.total']);
  });

  it('does not promise a cure when a finding has no fix', async () => {
    const { pull } = await reviewed(till({ price: 'cart.total(1)', amount: 'cart.count()' }));
    expect(pull.threads).toHaveLength(2);
    expect(pull.offers()).toEqual(['cart.count']);
    expect(pull.reviews[0].body).not.toContain('Accepting');
  });

  it('never suggests an import in place of other lines', async () => {
    const text = 'pub fn save(file: &mut std::fs::File) {\n    let _ = file.write_all(b"x");\n}\n';
    const { pull } = await reviewed({ 'src/till.rs': text });
    expect(pull.threads).toMatchObject([{ line: 2, startLine: null }]);
    expect(pull.threads[0].body).toMatch(/```suggestion\n.*Write::write_all|```diff\n[^`]*\+use std::io::Write;/);
  });

  it('downloads nothing when no Rust changed', async () => {
    const { github, run } = await reviewed({ 'README.md': 'cart.total()\n' });
    expect(run.findings).toBe(0);
    expect(github.requests.filter(({ line }) => /tarball|trees/.test(line))).toEqual([]);
    expect(github.writes).toEqual([]);
  });

  it('fails the step only when asked to, also for findings posted earlier', async () => {
    const { github, pull } = await reviewed();
    expect(await review(github, pull, { 'fail-on-findings': true })).toMatchObject({ failed: true, findings: 2 });
  });

  it('writes nothing on a dry run', async () => {
    const github = await startGitHub();
    const run = await review(github, github.propose(shop(), TWO_MISTAKES), { 'dry-run': true });
    expect(run).toMatchObject({ findings: 2, annotations: [] });
    expect(github.writes).toEqual([]);
  });
});

describe('one comment for a mistake', () => {
  it.each([
    ['a rerun', {}],
    ['moved lines', { 'src/till.rs': `//! The till.\n\n${TWO_MISTAKES['src/till.rs']}` }],
  ])('writes nothing after %s', async (_, files) => {
    const { github, pull } = await reviewed();
    github.pageSize = 1;
    pull.push(files);
    await review(github, pull);
    expect(github.writes).toHaveLength(1);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('writes nothing after a rebase and force push', async () => {
    const { github, pull } = await reviewed();
    pull.base = github.git.commit('main', { 'src/cart.rs': `//! Carts.\n${CART}` });
    pull.push(TWO_MISTAKES, pull.base);
    await review(github, pull);
    expect(github.writes).toHaveLength(1);
  });

  it('keeps its thread when the function is renamed', async () => {
    const { github, pull } = await reviewed();
    pull.push(till({ cost: 'cart.total()', taxed: 'cart.tax(7)' }));
    await review(github, pull);
    expect(pull.threads).toHaveLength(2);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it.each([
    [
      'its file is renamed',
      {
        'src/lib.rs': 'pub mod cart;\npub mod desk;\n',
        'src/till.rs': null,
        'src/desk.rs': functions({ price: 'cart.total()' }),
      },
      'src/desk.rs:4',
      '+    cart.total\n',
    ],
    ['its line is edited', till({ price: 'cart.total() + 1' }), 'src/till.rs:4', '+    cart.total + 1\n'],
  ])('shows the new place and fix in the old comment when %s', async (_, files, place, fix) => {
    const { github, pull } = await reviewed(till({ price: 'cart.total()' }));
    pull.push(files);
    await review(github, pull);
    await review(github, pull);
    expect(github.writes).toHaveLength(2);
    expect(pull.threads[0].body).toContain(place);
    expect(pull.threads[0].body).toContain(fix);
    expect(suggestionIn(pull.threads[0].body)).toBeUndefined();
  });

  it('adds a new mistake to the comment that stands on its line', async () => {
    const { github, pull } = await reviewed(
      till({ both: 'cart.total() + cart.count()' }),
      shop({ 'src/cart.rs': CART + GETTER }),
    );
    expect(pull.offers()).toEqual(['cart.total() + cart.count']);
    pull.push({ 'src/cart.rs': CART });
    await review(github, pull);
    expect(pull.offers()).toEqual(['cart.total + cart.count']);
  });

  it('tells two alike mistakes in one function apart', async () => {
    const body = (first: string) => till({ twice: `let a = ${first};\n    let b = 1;\n    a + b + cart.total()` });
    const { github, pull } = await reviewed(body('cart.total()'));
    pull.push(body('cart.total'));
    await review(github, pull);
    expect(pull.offers()).toEqual(['a + b + cart.total']);
    expect(pull.threads.filter((thread) => thread.body.startsWith('Fixed'))).toMatchObject([{ line: null }]);
  });

  it('leaves alone what a person resolved, and a marker that a person pasted', async () => {
    const { github, pull } = await reviewed();
    const [resolved, pasted] = pull.threads;
    Object.assign(resolved, { isResolved: true });
    Object.assign(pasted, { author: 'visitor' });
    const before = structuredClone([resolved, pasted]);
    await review(github, pull);
    expect(pull.offers()).toEqual(['cart.total']);
    github.rights = 'resolve';
    pull.push({ 'src/cart.rs': CART + GETTER });
    await review(github, pull);
    expect([resolved, pasted]).toEqual(before);
  });

  it('neither repeats nor rewrites what a later version wrote', async () => {
    const { github, pull } = await reviewed();
    for (const thread of pull.threads) thread.body = thread.body.replace('miscall:v1', 'miscall:v2');
    pull.push(till({ price: 'cart.total()' }));
    await review(github, pull);
    expect(github.writes).toHaveLength(1);
  });
});

describe('a fixed mistake', () => {
  it.each(['write', 'resolve'] as const)('loses its suggestion, with a token that may %s', async (rights) => {
    const { github, pull } = await reviewed();
    github.rights = rights;
    pull.push({ 'src/cart.rs': CART + GETTER });
    await review(github, pull);
    const fixed = pull.threads.filter((thread) => thread.body.startsWith('Fixed'));
    expect(fixed).toMatchObject([
      { line: 4, isResolved: rights === 'resolve', body: expect.stringContaining('`total`') },
    ]);
    expect(pull.offers()).toEqual(['(cart.tax)(7)']);
  });

  it.each(['write', 'resolve'] as const)(
    'is reported again if it comes back, with a token that may %s',
    async (rights) => {
      const { github, pull } = await reviewed();
      github.rights = rights;
      for (const cart of [CART + GETTER, CART]) {
        pull.push({ 'src/cart.rs': cart });
        await review(github, pull);
      }
      expect(pull.offers()).toEqual(TWO_FIXES);
    },
  );

  it('is not assumed of a file that could not be read', async () => {
    const { github, pull } = await reviewed();
    pull.push({ 'src/till.rs': Buffer.from(`${TWO_MISTAKES['src/till.rs']}// caf\xe9\n`, 'latin1') });
    const run = await review(github, pull);
    expect(run.summary).toMatch(/not checked\n\n- `src\/till\.rs`: .*UTF-8/);
    expect(pull.threads.filter((thread) => thread.body.startsWith('Fixed'))).toEqual([]);
  });

  it.each([
    ['an unreadable manifest', 'Cargo.toml', '[package'],
    ['a macro that cannot be read', 'src/cart.rs', `#[derive(unknown::Getters)]\n${CART}`],
  ])('is not assumed behind %s, and its comment comes back whole', async (_, path, text) => {
    const base = shop({ '.github/miscall.yml': 'label: broken' });
    const { github, pull } = await reviewed(TWO_MISTAKES, base);
    github.rights = 'resolve';
    pull.push({ [path]: text });
    await review(github, pull);
    const writes = github.writes.length;
    expect((await review(github, pull)).summary).toContain('Left 2 comments open');
    expect(github.writes).toHaveLength(writes);
    expect([pull.offers(), pull.labels]).toEqual([[], ['broken']]);
    pull.push({ [path]: base[path] });
    await review(github, pull);
    expect([pull.offers(), pull.threads.length]).toEqual([TWO_FIXES, 2]);
  });
});

describe("the review's body", () => {
  it('lists a caller that the change broke elsewhere, once, until it is fixed', async () => {
    const base = shop({ 'src/cart.rs': CART + GETTER, ...till({ price: 'cart.total()' }) });
    const { github, pull } = await reviewed({ 'src/cart.rs': CART }, base);
    await review(github, pull);
    expect(pull.threads).toEqual([]);
    expect(pull.reviews).toMatchObject([
      { body: expect.stringMatching(/src\/till\.rs#L4\)[^]*\n\+ {4}cart\.total\n/) },
    ]);
    pull.push(till({ price: 'cart.total' }));
    await review(github, pull);
    expect(pull.reviews).toMatchObject([{ body: expect.stringMatching(/^miscall no longer finds/) }]);
  });

  it('takes what is over the cap, which counts for the whole pull request', async () => {
    const mistakes = (count: number) => till(numbered(count, (index) => `cart.total() + ${index}`));
    const github = await startGitHub();
    const pull = github.propose(shop(), mistakes(3));
    await review(github, pull, { 'max-comments': 2 });
    pull.push(mistakes(4));
    await review(github, pull, { 'max-comments': 2 });
    expect(pull.threads).toHaveLength(2);
    expect(pull.reviews.map(({ body }) => body.match(/till\.rs:\d+/g))).toEqual([['till.rs:12'], ['till.rs:16']]);
  });

  it('stays within the size limit, and brings no further review for the rest', async () => {
    const { github, pull, run } = await reviewed(till(numbered(700, (index) => `cart.total() + ${index}`)));
    await review(github, pull);
    expect(run.summary).toContain('cart.total + 699');
    expect(pull.reviews).toMatchObject([{ body: expect.stringContaining('more did not fit') }]);
    expect(pull.threads).toHaveLength(30);
  });
});

describe('settings', () => {
  const settings = (text: string) => ({ '.github/miscall.yml': text });

  it('come from the base branch', async () => {
    const { pull } = await reviewed(
      { ...TWO_MISTAKES, ...settings('ignore: ["**"]') },
      shop(settings('rules: { stored-function: off }')),
    );
    expect(pull.offers()).toEqual(['cart.total']);
  });

  it('never leave anything out in silence, and nor does the base', async () => {
    const base = shop({ ...settings('ignore: [src/gen.rs]\nrules: { stored-function: off }'), ...TWO_MISTAKES });
    const change = { ...till({ price: 'cart.total() + 1', taxed: 'cart.tax(8)' }), 'src/gen.rs': '' };
    const { run } = await reviewed(change, base);
    expect(run.findings).toBe(0);
    for (const text of [run.log, run.summary])
      expect(text).toMatch(/Left out: 1 finding that the base has too; 1 file that .* ignore; .*`stored-function`/);
  });

  it('are corrected aloud, without stopping the review', async () => {
    const { pull, run } = await reviewed(TWO_MISTAKES, shop(settings('ignor: [a]')));
    expect(run.log).toMatch(/^::warning::.*`ignor`.*did you mean `ignore`/m);
    expect(run.failed).toBe(false);
    expect(pull.offers()).toEqual(TWO_FIXES);
  });

  it('can keep a label on exactly while there are findings', async () => {
    const { github, pull } = await reviewed(TWO_MISTAKES, shop(settings('label: needs/fix')));
    await review(github, pull);
    expect(pull.labels).toEqual(['needs/fix']);
    pull.labels = ['bug', 'Needs/Fix'];
    pull.push(till({}));
    await review(github, pull);
    expect(pull.labels).toEqual(['bug']);
  });
});
