// What the Action and the App make of a run that could not check everything.
import { describe, expect, it } from 'vitest';
import { startApp } from '../app/support/in-process.js';
import type { Files } from './support/git-store.js';
import { review, startGitHub } from './support/runner.js';
import { CART, functions, GETTER, MANIFEST, shop, till } from './support/shop.js';

const GATE = { 'fail-on-findings': true };
const SOUND = till({ price: 'cart.total' });
const BROKEN = { ...SOUND, 'Cargo.toml': '[package' };
const PARTLY = { ...SOUND, 'tests/old.rs': Buffer.from('// café', 'latin1') };
const MANY = Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`src/m${index}.rs`, `// ${index}\n`]));

async function proposed(change: Files, base: Files = shop()) {
  const github = await startGitHub();
  return { github, pull: github.propose(base, change) };
}

describe('the Action', () => {
  it('says what a clean run looked for', async () => {
    const { github, pull } = await proposed(SOUND);
    const run = await review(github, pull, GATE);
    expect(run).toMatchObject({ failed: false, findings: 0, log: expect.not.stringContaining('::warning') });
    for (const text of [run.log, run.summary]) expect(text).toMatch(/no mistakes found[^]*Looked only for .*no proof/i);
  });

  it.each([false, true])('fails for code that it could not check only if it gates: %s', async (gates) => {
    const { github, pull } = await proposed(BROKEN);
    const run = await review(github, pull, { 'fail-on-findings': gates });
    expect(run).toMatchObject({
      failed: gates,
      findings: NaN,
      summary: expect.stringMatching(/^## .*could not be checked/),
    });
    expect(run.log).toContain(`::${gates ? 'error' : 'warning'}::miscall could not check the code: Cargo.toml: `);
  });

  it('warns of code that it checked in part', async () => {
    const { github, pull } = await proposed(PARTLY);
    const run = await review(github, pull, GATE);
    expect(run).toMatchObject({
      failed: false,
      log: expect.stringMatching(/^::warning::.*only in part: tests\/old.rs/m),
    });
    expect(run.log + run.summary).not.toMatch(/no mistakes found/i);
  });

  it('names a changed file that nothing compiles, and misnamed settings, and passes', async () => {
    const { github, pull } = await proposed({ 'tests/ui/bad.rs': 'fn (' }, shop({ '.github/miscall.yaml': '' }));
    const run = await review(github, pull, GATE);
    expect(run).toMatchObject({
      failed: false,
      summary: expect.stringMatching(/no Rust code to check[^]*miscall.yaml[^]*ui\/bad.rs/),
    });
  });

  it('fails a gate when the archive is down and single blobs cannot stand in', async () => {
    const { github, pull } = await proposed(SOUND, shop(MANY));
    github.on(/tarball/, () => ({ status: 502 }), Infinity);
    expect(await review(github, pull, GATE)).toMatchObject({
      failed: true,
      log: expect.stringMatching(/archive.*502/),
    });
    expect(await review(github, pull)).toMatchObject({
      failed: false,
      log: expect.stringContaining('checked nothing'),
    });
  });

  it('sees through a linked folder, also when only the link changes', async () => {
    const code = (folder: string, cart: string) => ({
      [`${folder}/lib.rs`]: 'pub mod cart;\npub mod till;\n',
      [`${folder}/cart.rs`]: cart,
      [`${folder}/till.rs`]: functions({ price: 'cart.total()' }),
    });
    const base = { 'Cargo.toml': MANIFEST, src: { link: 'one' }, ...code('one', CART + GETTER), ...code('two', CART) };
    for (const change of [{ 'one/cart.rs': CART }, { src: { link: 'two' } }]) {
      const { github, pull } = await proposed(change, base);
      expect(await review(github, pull)).toMatchObject({
        findings: 1,
        summary: expect.not.stringContaining('not checked'),
      });
    }
  });

  it.each([
    ['[dependencies]\nledger.path = "ledger"\n', true],
    ['', false],
  ])('names an updated submodule; with %j in the manifest a gate fails: %s', async (dependencies, failed) => {
    const at = (digit: string) => ({ ledger: { submodule: digit.repeat(40) } });
    const { github, pull } = await proposed(at('2'), shop({ 'Cargo.toml': MANIFEST + dependencies, ...at('1') }));
    expect(await review(github, pull, GATE)).toMatchObject({
      failed,
      summary: expect.stringContaining('`ledger`: it is a submodule'),
    });
  });

  it('lets no file name put a control character into its log, annotations or summary', async () => {
    const name = 'a\u001b[2J\u009b\u202e';
    const files = {
      'Cargo.toml': MANIFEST,
      'src/lib.rs': `${CART}fn f(cart: Cart) { cart.total(); }`,
      'tests/old.rs': PARTLY['tests/old.rs'],
    };
    const { github, pull } = await proposed(
      Object.fromEntries(Object.entries(files).map(([path, text]) => [`${name}/${path}`, text])),
    );
    github.rights = 'read';
    const run = await review(github, pull);
    expect(run.annotations).toHaveLength(1);
    expect(run.log + run.summary).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  });
});

describe('the App', () => {
  it.each<[string, Files, string, string, RegExp]>([
    ['clean', SOUND, 'true', 'success', /no proof/],
    ['incomplete', PARTLY, 'true', 'neutral', /only partly checked/],
    ['incomplete', BROKEN, 'true', 'failure', /could not be checked/],
    ['incomplete', BROKEN, 'false', 'neutral', /could not be checked/],
  ])('concludes success only for a complete run (%#)', async (outcome, change, gates, conclusion, summary) => {
    const { github } = await proposed(change);
    const app = await startApp(github, { MISCALL_FAIL_ON_FINDINGS: gates });
    await app.deliver('pull_request', { action: 'opened', number: 1 });
    expect(await app.outcomes(1)).toEqual([outcome]);
    expect(github.checkRuns).toMatchObject([{ conclusion, output: { summary: expect.stringMatching(summary) } }]);
  });

  it('tries again when the archive breaks off', async () => {
    const { github } = await proposed(SOUND, shop(MANY));
    github.on(/download/, () => ({ body: Buffer.from('<html>') }), 2);
    const app = await startApp(github);
    await app.deliver('pull_request', { action: 'opened', number: 1 });
    expect(await app.outcomes(2)).toEqual(['retried', 'clean']);
    expect(github.checkRuns).toHaveLength(1);
  });
});
