import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { parse, stringify, type TomlTable } from 'smol-toml';
import { TUNING_CRATES, type OracleCrate } from '../scripts/oracle/crates.js';
import { cratePath } from '../scripts/oracle/plant/workbench.js';
import { cachePath, rustFiles } from '../scripts/oracle/support/cache.js';
import { named, unpack } from '../scripts/oracle/support/crates.js';
import { runOrFail } from '../scripts/oracle/support/process.js';
import { commitAll } from './timing.js';

/** Their `src` folders make 50,000 lines together. */
const UNIT: readonly OracleCrate[] = named(TUNING_CRATES, ['csv', 'h2', 'rustyline']);

const KENNEL: string = `pub struct Dog {
    name: String,
    tricks: Vec<String>,
}

pub fn describe(dogs: &[Dog]) -> Vec<String> {
    let clever = dogs.iter().filter(|dog| !dog.tricks.is_empty());
    clever.map(|dog| dog.name.to_uppercase()).collect()
}
`;

/** The file to change, as it is committed and with a field called as a method. */
export const SMALL_CHANGE = { before: KENNEL, after: KENNEL.replace('dog.name.', 'dog.name().') } as const;

/** A git repository, and the file in it that holds `SMALL_CHANGE.before`. */
export interface Project {
  folder: string;
  changedFile: string;
}

export async function oneFileCrate(): Promise<Project> {
  const folder: string = await assembled('one-file', (partial: string): void => {
    mkdirSync(join(partial, 'src'));
    writeFileSync(join(partial, 'Cargo.toml'), '[package]\nname = "kennel"\nversion = "0.1.0"\nedition = "2021"\n');
    writeFileSync(join(partial, 'src', 'lib.rs'), KENNEL);
  });
  return { folder, changedFile: join(folder, 'src', 'lib.rs') };
}

/** A workspace of `copies` times the unit. The changed file is a module of its largest member. */
export async function workspace(copies: number): Promise<Project> {
  for (const crate of UNIT) await unpack(crate, cratePath(crate, 'source'));
  const folder: string = await assembled(`workspace-${String(copies)}`, (partial: string): void => {
    writeFileSync(join(partial, 'Cargo.toml'), '[workspace]\nmembers = ["crates/*"]\nresolver = "2"\n');
    for (let copy: number = 1; copy <= copies; copy++) {
      for (const crate of UNIT) addMember(partial, crate, `${crate.name}-copy${String(copy)}`);
    }
    appendFileSync(join(partial, 'crates/h2-copy1/src/lib.rs'), 'mod kennel;\n');
    writeFileSync(join(partial, 'crates/h2-copy1/src/kennel.rs'), KENNEL);
  });
  return { folder, changedFile: join(folder, 'crates/h2-copy1/src/kennel.rs') };
}

async function assembled(name: string, fill: (folder: string) => void): Promise<string> {
  const folder: string = cachePath('bench', `${name}.v1`);
  if (existsSync(folder)) {
    await runOrFail('git', ['restore', '.'], { cwd: folder });
    await runOrFail('cargo', ['fetch', '--locked', '--quiet'], { cwd: folder });
    return folder;
  }
  const partial: string = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  fill(partial);
  await runOrFail('cargo', ['fetch', '--quiet'], { cwd: partial });
  await commitAll(partial);
  renameSync(partial, folder);
  return folder;
}

function addMember(root: string, crate: OracleCrate, name: string): void {
  const member: string = join(root, 'crates', name);
  cpSync(cratePath(crate, 'source', 'src'), join(member, 'src'), { recursive: true });
  // No two files are alike, so that no cache keyed by content makes the copies free.
  for (const file of rustFiles(member)) appendFileSync(join(member, file), `// ${name}\n`);
  const manifest: TomlTable = parse(readFileSync(cratePath(crate, 'source', 'Cargo.toml'), 'utf8'));
  for (const section of ['example', 'test', 'bench', 'profile']) delete manifest[section];
  Object.assign(manifest['package'] ?? {}, { name });
  writeFileSync(join(member, 'Cargo.toml'), stringify(manifest));
}
