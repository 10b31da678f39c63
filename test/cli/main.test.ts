import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };
import { Progress } from '../../src/cli/progress.js';
import { RULE_NAMES } from '../../src/diagnostics/rule-list.generated.js';
import { bundledRulePage } from '../../src/sources/bundled.js';
import { DOG, miscall, project } from '../support/command.js';
import { manifest, scratch } from '../support/scratch.js';

test('--version and --help succeed', async () => {
  expect(await miscall('.', ['--version'])).toEqual({ status: 0, stdout: `${packageJson.version}\n`, stderr: '' });
  expect(await miscall('.', ['check', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--base <REV>'),
  });
  expect(await miscall('.', [])).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage: miscall') });
});

test.each([
  [['check', '--ofline'], {}, "unknown option '--ofline' (Did you mean --offline?)"],
  [['check', '--format', 'xml'], {}, 'human, json, sarif, github'],
  [['chek'], {}, "unknown command 'chek'"],
  [['check', 'nope.rs'], {}, 'there is no file or folder `nope.rs`'],
  [['check', 'notes.txt'], { 'notes.txt': '' }, 'is not a Rust file'],
  [['check'], { 'loose.rs': '' }, 'there is no Cargo project'],
  [['check', '--base', 'main'], project(), '--base needs a git repository'],
  [
    ['check'],
    project(DOG, { '.github/miscall.yml': 'ignor: []' }),
    '.github/miscall.yml:1: unknown key `ignor`; did you mean `ignore`?',
  ],
  [
    ['check'],
    project(DOG, { '.github/miscall.yml': Buffer.from('label: a', 'utf16le') }),
    '.github/miscall.yml: the file is UTF-16',
  ],
  [['why', 'src/lib.rs'], project(), 'expected FILE:LINE'],
  [['why', 'src/lib.rs:9'], project(), 'src/lib.rs ends at line 2'],
  [['explain', 'field-as-metod'], {}, 'did you mean `field-as-method`?'],
])('%j gives exit 2 and one clear line', async (args, files, message) => {
  const { status, stdout, stderr } = await miscall(scratch(files), args);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(message);
  expect([status, stdout]).toEqual([2, '']);
});

test('serve names what its environment lacks', async () => {
  expect(await miscall('.', ['serve'])).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: APP_ID /) });
});

test('explain prints a page by name or by error code, and lists the rules', async () => {
  for (const name of ['private-field', 'E0616', 'e0616']) {
    expect((await miscall('.', ['explain', name])).stdout).toBe(bundledRulePage('private-field'));
  }
  expect((await miscall('.', ['explain'])).stdout.match(/^\S+/gm)).toEqual(RULE_NAMES);
});

test('why shows the lookups on one line, and the reason for doubt', async () => {
  const source = 'pub fn f(names: &Vec<u8>, die: dice::Die) {\n  names.first();\n  die.roll();\n}\n';
  const root = scratch(project(source, { 'Cargo.toml': manifest('app', '[dependencies]\ndice = "1"') }));
  const why = async (line: string) => (await miscall(root, ['why', '--offline', `src/lib.rs:${line}`])).stdout;
  expect(await why('2:9')).toMatch(
    /^src\/lib.rs:2:9: method `first`\n {2}receiver: &Vec<u8>\n {2}steps: .* -> \[u8\]\n {2}found: /,
  );
  expect(await why('3')).toMatch(/method `roll`[^]*unsure: [^]*could not read dice 1: it is not on disk/);
  expect(await why('4')).toMatch(/^miscall sees no member access/);
});

test.each([
  [true, ['\r\u001b[KChecking 2/3 b.rs', '\r\u001b[K']],
  [false, []],
])('progress on a terminal (%s) waits, is throttled and is erased', (isTTY, expected) => {
  const written: string[] = [];
  const stream = { isTTY, write: (text: string) => written.push(text) };
  let now = 0;
  const progress = new Progress({ cwd: '.', env: {}, stdout: stream, stderr: stream }, () => now);
  progress.checking('a.rs', 0, 3);
  now = 1000;
  progress.checking('b.rs', 1, 3);
  progress.checking('c.rs', 2, 3);
  progress.clear();
  expect(written).toEqual(expected);
});

test.runIf(existsSync('/dev/full'))('a report that cannot be written gives exit 2, not that of findings', () => {
  const full = openSync('/dev/full', 'w');
  const args = ['--import', 'tsx', 'src/cli.ts', 'check', '--offline', 'examples/kennel'];
  const run = spawnSync(process.execPath, args, { stdio: ['ignore', full, 'pipe'], encoding: 'utf8' });
  closeSync(full);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/^error: .*no space left.*\n$/) });
});
