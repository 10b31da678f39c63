// Runs rustdoc on a patched copy of the standard library's source.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CRATE_NAMES, type CrateName } from './rustdoc.js';
import { CARRIER_DECLARATION, patchSource } from './source-patches.js';

/** What std's own source names. The toolchain ships each one compiled. */
const STD_DEPENDENCIES: readonly string[] = `core alloc cfg_if libc hashbrown std_detect unwind panic_abort
  rustc_demangle addr2line miniz_oxide object`.split(/\s+/);

export interface Sources {
  /** Holds `core/src`, `alloc/src` and `std/src`. */
  readonly library: string;
  readonly version: string;
  /** Further arguments for rustdoc. */
  readonly args: Readonly<Partial<Record<CrateName, readonly string[]>>>;
}

/** The standard library of the toolchain on PATH. */
export function toolchainSources(): Sources {
  const version = /^release: (\d+\.\d+\.\d+)/m.exec(askRustc('-vV'))?.[1];
  if (!version) throw new Error('`rustc -vV` names no release');
  const library = join(askRustc('--print=sysroot'), 'lib/rustlib/src/rust/library');
  if (!fs.existsSync(library)) throw new Error(`${library} is missing: run \`rustup component add rust-src\``);
  return { library, version, args: { std: ['--cfg=backtrace_in_libstd', ...externArguments()] } };
}

/** Writes core.json, alloc.json and std.json. */
export function writeJson(sources: Sources, output: string): void {
  const copy = fs.mkdtempSync(join(tmpdir(), 'std-json-'));
  const env = { ...process.env, RUSTC_BOOTSTRAP: '1', STD_ENV_ARCH: askRustc('--print=host-tuple').split('-')[0] };
  try {
    fs.cpSync(sources.library, copy, { recursive: true, dereference: true });
    for (const crate of CRATE_NAMES) {
      patchCrate(join(copy, crate, 'src'));
      execFileSync('rustdoc', rustdocArguments(crate, sources, resolve(output)), { cwd: copy, env, stdio: 'inherit' });
    }
  } finally {
    fs.rmSync(copy, { recursive: true, force: true });
  }
}

function patchCrate(directory: string): void {
  for (const name of fs.readdirSync(directory, { recursive: true, encoding: 'utf8' })) {
    const path = join(directory, name);
    if (name.endsWith('.rs')) fs.writeFileSync(path, patchSource(fs.readFileSync(path, 'utf8')));
  }
  fs.appendFileSync(join(directory, 'lib.rs'), CARRIER_DECLARATION);
}

function rustdocArguments(crate: CrateName, { version, args }: Sources, output: string): string[] {
  return [
    `${crate}/src/lib.rs`,
    `--crate-name=${crate}`,
    `--crate-version=${version}`,
    '--crate-type=lib',
    '--edition=2024',
    '--cap-lints=allow',
    '-Zunstable-options',
    '-Zforce-unstable-if-unmarked',
    '--document-private-items',
    '--document-hidden-items',
    '--output-format=json',
    `--out-dir=${output}`,
    ...(args[crate] ?? []),
  ];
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
