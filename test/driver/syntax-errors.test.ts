import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkCrate } from '../robustness/support.js';
import { found, miscall, project } from '../support/command.js';
import { repository, scratch, writeFiles } from '../support/scratch.js';

const LACKS_SEMICOLON = 'pub fn f(a: u8) -> u8 {\n    let b = a + 1\n    b\n}\n';
const UNCLOSED = 'pub fn g(a: u8) -> u8 {\n    (a + 1\n}\n';

describe('fixes', () => {
  it('applies every evident one, and leaves a file that checks clean', async () => {
    const sound = `use std::cmp::min;
pub struct Pair {
    pub low: u8,
    pub high: u8,
}
pub fn low(pair: &Pair) -> u8 {
    let low = pair.low;
    let high = pair.high;
    min(low, high)
}
`;
    const root = scratch(project(sound.replaceAll(';', '').replace('u8,', 'u8')));
    expect((await miscall(root, ['check', '--offline', '--fix'])).status).toBe(0);
    expect(readFileSync(join(root, 'src/lib.rs'), 'utf8')).toBe(sound);
  });

  it.each([
    ['a wrong type', 'pub fn f() -> u8 {\n    let a = true\n    a\n}\n'],
    ['too many arguments', 'pub fn f(a: u8) -> u8 { f(a 1) }\n'],
    ['a move', 'pub fn f(a: String) -> String {\n    let _b = a\n    a\n}\n'],
  ])('offers none that would reveal %s', async (_name, source) => {
    expect((await checkCrate(source)).findings).toMatchObject([{ rule: 'syntax-error', code: '', fix: null }]);
  });
});

describe('damage without a finding is listed with its lines', () => {
  it.each([
    ['of another kind', 'pub fn f(a: u8) -> u8 {\n    a +\n}\n', '`f` does not parse at line 3'],
    ['in a signature', 'pub fn f(a: u8)\n    -> {\n}\n', '`f` does not parse at line 2'],
    ['in a field', 'pub struct A {\n    b: ,\n}\n', '`A` does not parse at line 2'],
    ['in a table', 'pub const A: [u8; 2] = [\n    1,, 2\n];\n', '`A` does not parse at line 2'],
    ['in a method', 'impl A { fn f() {\n    let = 1;\n} }\npub struct A;\n', '`A::f` does not parse at line 2'],
    ["in the arguments of std's macros", 'pub fn f() {\n    println!("{}" 1);\n}\n', "a macro's arguments"],
    ['that the second parser cannot confirm', 'pub fn f() {\n    let a = do yeet 1\n}\n', '`f` does not parse'],
    ['that is silenced', 'pub fn f() {\n    let a = 1 // miscall-ignore syntax-error\n}\n', '`f` does not parse'],
    [
      'in an item that a macro passes through',
      'same! { pub fn f() {\n    let = 1;\n} }\n',
      "a macro's arguments do not parse in `f`",
    ],
  ])('%s', async (_name, source, reason) => {
    const same = 'macro_rules! same { ($($any:tt)*) => { $($any)* }; } ';
    const { findings, skipped } = await checkCrate(same + source);
    expect(findings).toEqual([]);
    expect(skipped).toMatchObject([{ file: 'src/lib.rs', reason: expect.stringContaining(reason) }]);
    expect(skipped[0].reason).toMatch(/^lines 1-3 /);
  });

  it('when the rule is off', async () => {
    const { findings, skipped } = await checkCrate(LACKS_SEMICOLON, {
      '.github/miscall.yml': 'rules:\n  syntax-error: off\n',
    });
    expect([findings, skipped]).toMatchObject([[], [{ reason: expect.stringMatching(/^lines 1-4 /) }]]);
  });

  it('when it may be a consequence of the error that is reported', async () => {
    const { findings, skipped } = await checkCrate(LACKS_SEMICOLON + UNCLOSED);
    expect(findings).toMatchObject([{ range: { start: { line: 7 } } }]);
    expect(skipped).toMatchObject([{ reason: expect.stringMatching(/^lines 1-4 /) }]);
  });

  it.each([LACKS_SEMICOLON, UNCLOSED, `pub fn f() {\n    if true {\n}\n\npub fn g() {}\n`])(
    'but not beside its own finding',
    async (source) => expect(await checkCrate(source)).toMatchObject({ findings: [{}], skipped: [] }),
  );
});

describe('with a base', () => {
  const change = (before: string, after: string) => {
    const root = repository(project(before));
    writeFiles(root, { 'src/lib.rs': after });
    return root;
  };

  it.each([
    ['a semicolon', LACKS_SEMICOLON.replace('+ 1', '+ 1;'), LACKS_SEMICOLON, 2],
    ['a line with a brace', 'pub fn f() {\n}\n\npub fn g() {}\n', 'pub fn f() {\n\npub fn g() {}\n', 3],
  ])('reports that the change deleted %s', async (_name, before, after, line) => {
    expect(await found(change(before, after), '--base', 'HEAD')).toEqual([`src/lib.rs:${line} syntax-error`]);
  });

  it.each([LACKS_SEMICOLON, UNCLOSED])('lists old damage in an edited item, and does not report it', async (old) => {
    const root = change(old, `\n${old.replace('a: u8', 'a: u8, _c: u8')}pub fn added() {}\n`);
    const { stdout } = await miscall(root, ['check', '--offline', '--format=json', '--base', 'HEAD']);
    expect(JSON.parse(stdout)).toMatchObject({ findings: [], skipped: [{ file: 'src/lib.rs' }] });
  });

  it('says nothing of an item that the change left alone', async () => {
    const root = change(`${LACKS_SEMICOLON}\npub fn g() {\n}\n`, `${LACKS_SEMICOLON}\npub fn g() {\n    f(1);\n}\n`);
    const { stdout } = await miscall(root, ['check', '--offline', '--format=json', '--base', 'HEAD']);
    expect(JSON.parse(stdout)).toMatchObject({ findings: [], skipped: [] });
  });
});
