// Joins the three crates' JSON into one set of definitions, so that a reference may cross crates.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { StdItemKind } from '../../src/resolve/std/std-index.js';
import { CRATE_NAMES, RUSTDOC_FORMAT, type Crate, type CrateName, type Id, type Item } from './rustdoc.js';

export interface Definition {
  /** The path at which it is declared, which may be private, and its kind. */
  readonly key: string;
  readonly path: readonly string[];
  readonly name: string;
  readonly kind: StdItemKind | 'variant';
  readonly crate: CrateName;
  /** Undefined for a primitive, and for a macro that std takes from one of its dependencies. */
  readonly item: Item | undefined;
}

const KINDS: Readonly<Record<string, Definition['kind']>> = {
  module: 'mod',
  struct: 'struct',
  enum: 'enum',
  union: 'union',
  variant: 'variant',
  trait: 'trait',
  trait_alias: 'trait',
  type_alias: 'type',
  function: 'fn',
  constant: 'const',
  static: 'static',
  macro: 'macro',
  proc_derive: 'derive',
  proc_attribute: 'attribute',
};

export function readLibrary(directory: string): Library {
  const read = (name: CrateName): Crate => {
    const path = join(directory, `${name}.json`);
    const text = readFileSync(path, 'utf8');
    try {
      return JSON.parse(text) as Crate;
    } catch (cause: unknown) {
      throw new Error(`${path} is not JSON`, { cause });
    }
  };
  return new Library({ core: read('core'), alloc: read('alloc'), std: read('std') });
}

export class Library {
  readonly version: string;
  private readonly definitions = new Map<string, Definition>();

  constructor(private readonly crates: Readonly<Record<CrateName, Crate>>) {
    this.version = crates.std.crate_version ?? '';
    for (const name of CRATE_NAMES) {
      checkCrate(name, crates[name], this.version);
      for (const [id, { crate_id, path, kind }] of Object.entries(crates[name].paths)) {
        const known = KINDS[kind];
        if (known && crate_id === 0) this.define(path, known, name, crates[name].index[Number(id)]);
        else if (known === 'macro' && !this.at(path, known)) this.define(path, known, name, undefined);
      }
    }
  }

  root(crate: CrateName): Definition {
    const root = this.definition(crate, this.crates[crate].root);
    if (!root) throw new Error(`${crate}.json has no root module`);
    return root;
  }

  /** What an id in that crate's JSON refers to, unless it lies outside the three crates. */
  definition(crate: CrateName, id: Id): Definition | undefined {
    const summary = this.crates[crate].paths[id];
    const kind = summary && KINDS[summary.kind];
    return summary && kind && this.at(summary.path, kind);
  }

  at(path: readonly string[], kind: Definition['kind']): Definition | undefined {
    return this.definitions.get(keyOf(path, kind));
  }

  primitive(name: string): Definition {
    const path = ['core', 'primitive', name];
    return this.at(path, 'primitive') ?? this.define(path, 'primitive', 'core', undefined);
  }

  /** The module around a definition, or the enum around a variant. */
  parent({ path, kind }: Definition): Definition | undefined {
    return this.at(path.slice(0, -1), kind === 'variant' ? 'enum' : 'mod');
  }

  items(crate: CrateName, ids: readonly Id[]): Item[] {
    return ids.map((id: Id): Item => {
      const item = this.crates[crate].index[id];
      if (!item) throw new Error(`${crate}.json lacks item ${id}`);
      return item;
    });
  }

  /** Without the copies that rustdoc makes of other crates' items. */
  ownItems(crate: CrateName): Item[] {
    return Object.values(this.crates[crate].index).filter((item: Item): boolean => item.crate_id === 0);
  }

  private define(path: string[], kind: Definition['kind'], crate: CrateName, item: Item | undefined): Definition {
    const definition = { key: keyOf(path, kind), path, name: path.at(-1) ?? '', kind, crate, item };
    this.definitions.set(definition.key, definition);
    return definition;
  }
}

function keyOf(path: readonly string[], kind: Definition['kind']): string {
  return `${path.join('::')} ${kind}`;
}

function checkCrate(name: CrateName, crate: Crate, version: string): void {
  if (crate.format_version !== RUSTDOC_FORMAT) {
    throw new Error(`${name}.json has rustdoc format ${crate.format_version}; the generator reads ${RUSTDOC_FORMAT}`);
  }
  if (!crate.includes_private || crate.crate_version !== version) {
    throw new Error(`${name}.json lacks private items or the Rust version: write it with \`npm run std-json\``);
  }
}
