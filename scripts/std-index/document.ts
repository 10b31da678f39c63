// `npm run std-json -- DIR`: writes rustdoc's JSON for core, alloc and std, from the toolchain on PATH.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CARRIER_DECLARATION, moveImplsOntoCarrier } from './carrier.js';
import { runScript } from './run-script.js';
import { CRATE_NAMES, type CrateName } from './rustdoc.js';

/** What std's own source names. The toolchain ships each one compiled. */
const STD_DEPENDENCIES: readonly string[] = [
  ...['core', 'alloc', 'cfg_if', 'libc', 'hashbrown', 'std_detect', 'unwind', 'panic_abort'],
  ...['rustc_demangle', 'addr2line', 'miniz_oxide', 'object'],
];

runScript('npm run std-json -- DIR', (directory: string): void => {
  const version = /^release: (\d+\.\d+\.\d+)/m.exec(askRustc('-vV'))?.[1];
  if (!version) throw new Error('`rustc -vV` names no release');
  const original = join(askRustc('--print=sysroot'), 'lib/rustlib/src/rust/library');
  if (!fs.existsSync(original)) throw new Error(`${original} is missing: run \`rustup component add rust-src\``);

  const library = fs.mkdtempSync(join(tmpdir(), 'std-json-'));
  try {
    fs.cpSync(original, library, { recursive: true, dereference: true });
    for (const crate of CRATE_NAMES) {
      addCarrier(join(library, crate, 'src'));
      document(crate, version, library, resolve(directory));
    }
  } finally {
    fs.rmSync(library, { recursive: true, force: true });
  }
});

function addCarrier(sources: string): void {
  for (const name of fs.readdirSync(sources, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.rs')) continue;
    const path = join(sources, name);
    fs.writeFileSync(path, moveImplsOntoCarrier(fs.readFileSync(path, 'utf8')));
  }
  fs.appendFileSync(join(sources, 'lib.rs'), CARRIER_DECLARATION);
}

function document(crate: CrateName, version: string, library: string, output: string): void {
  const args = [
    ...[`${crate}/src/lib.rs`, `--crate-name=${crate}`, `--crate-version=${version}`, '--crate-type=lib'],
    ...['--edition=2024', '--cap-lints=allow', '-Zunstable-options', '-Zforce-unstable-if-unmarked'],
    ...['--output-format=json', '--document-private-items', '--document-hidden-items', `--out-dir=${output}`],
    ...(crate === 'std' ? ['--cfg=backtrace_in_libstd', ...externArguments()] : []),
  ];
  const architecture = askRustc('--print=host-tuple').split('-')[0];
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1', STD_ENV_ARCH: architecture };
  execFileSync('rustdoc', args, { cwd: library, env, stdio: 'inherit' });
}

function externArguments(): string[] {
  const directory = askRustc('--print=target-libdir');
  const files = fs.readdirSync(directory);
  return STD_DEPENDENCIES.map((name: string): string => {
    const file = files.find((each: string): boolean => each.startsWith(`lib${name}-`) && each.endsWith('.rmeta'));
    if (!file) throw new Error(`${directory} has no ${name}: has std stopped depending on it?`);
    return `--extern=${name}=${join(directory, file)}`;
  });
}

function askRustc(question: string): string {
  return execFileSync('rustc', [question], { encoding: 'utf8' }).trim();
}
