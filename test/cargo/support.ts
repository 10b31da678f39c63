import type { CrateInfo } from '../../src/cargo/crate-graph.js';
import type { DependencySource } from '../../src/cargo/dependency-source.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { Projects } from '../../src/cargo/projects.js';
import { manifest, type Files } from '../support/scratch.js';

/** Published crates, from `NAME VERSION` to the rest of the manifest. A library's text is its id, unless given. */
export function published(crates: Record<string, string>, libraries: Record<string, string> = {}): DependencySource {
  const all = Object.entries(crates).map(([id, rest]) => {
    const [name, version = '1.0.0'] = id.split(' ');
    return {
      name,
      version,
      folder: '',
      tree: new MemoryTree({ 'Cargo.toml': manifest(name, rest, version), 'src/lib.rs': libraries[name] ?? id }),
    };
  });
  return {
    find: ({ name, locked }) => all.find((each) => each.name === name && each.version === locked?.version),
    list: ({ name }) => ({ releases: all.filter((each) => each.name === name) }),
  };
}

export function open(files: Files, source?: DependencySource) {
  const projects = new Projects(new MemoryTree(files), source);
  return { projects, crateOf: (path = 'src/lib.rs') => projects.requestFor(path).crates[0] };
}

/** Follows dependencies by the names that Rust code uses. */
export function follow(crate: CrateInfo | undefined, ...names: string[]) {
  return names.reduce((from, name) => from?.dependencies.find((each) => each.name === name)?.load(), crate);
}

export function rootText(crate: CrateInfo | undefined) {
  const content = crate?.tree.read(crate.rootFile);
  return content?.kind === 'text' ? content.text : undefined;
}
