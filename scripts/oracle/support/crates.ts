import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { runOrFail } from './process.js';

/** Cargo's own mark, and the files that would have rustup choose another compiler than the installed one. */
const LEFT_OUT: ReadonlySet<string> = new Set(['.cargo-ok', 'rust-toolchain', 'rust-toolchain.toml']);

export interface PinnedCrate {
  name: string;
  version: string;
}

export function folderName(crate: PinnedCrate): string {
  return `${crate.name}-${crate.version}`;
}

/** One `name@version` a line; `#` starts a comment. */
export function parseCrateList(text: string): PinnedCrate[] {
  return text
    .split('\n')
    .map((line: string): string => line.replace(/#.*/, '').trim())
    .filter((line: string): boolean => line !== '')
    .map((line: string): PinnedCrate => {
      const [, name, version] = /^([\w-]+)@(\d[\w.+-]*)$/.exec(line) ?? [];
      if (name === undefined || version === undefined) throw new Error(`expected name@version, found \`${line}\``);
      return { name, version };
    });
}

/** The crates with these names, or all if there are no names. */
export function named<T extends PinnedCrate>(crates: readonly T[], names: readonly string[] | undefined): T[] {
  for (const name of names ?? []) {
    if (!crates.some((crate: T): boolean => crate.name === name)) throw new Error(`\`${name}\` is not in this list`);
  }
  return crates.filter((crate: T): boolean => names?.includes(crate.name) ?? true);
}

/** Puts the crate, as published, at `destination`, unless it is there already. Cargo does the download. */
export async function unpack(crate: PinnedCrate, destination: string): Promise<void> {
  if (existsSync(destination)) return;
  mkdirSync(dirname(destination), { recursive: true });
  if (inCargoHome(crate) === undefined) {
    await runOrFail('cargo', ['info', '--quiet', `${crate.name}@${crate.version}`], { cwd: dirname(destination) });
  }
  const source: string | undefined = inCargoHome(crate);
  if (source === undefined) throw new Error(`Cargo did not unpack ${folderName(crate)} into its home`);
  const partial: string = `${destination}.partial`;
  rmSync(partial, { recursive: true, force: true });
  cpSync(source, partial, { recursive: true, filter: (path: string): boolean => !LEFT_OUT.has(basename(path)) });
  renameSync(partial, destination);
}

export function cargoHome(): string {
  return process.env['CARGO_HOME'] ?? join(homedir(), '.cargo');
}

function inCargoHome(crate: PinnedCrate): string | undefined {
  const registries: string = join(cargoHome(), 'registry', 'src');
  if (!existsSync(registries)) return undefined;
  return readdirSync(registries)
    .map((registry: string): string => join(registries, registry, folderName(crate)))
    .find((folder: string): boolean => existsSync(join(folder, '.cargo-ok')));
}
