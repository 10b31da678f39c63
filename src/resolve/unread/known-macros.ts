// Procedural macros cannot be run, so data/known-macros.json says what the well-known ones add. See docs/macros.md.
import data from '../../../data/known-macros.json' with { type: 'json' };
import type { Path } from '../../syntax/ast.js';
import { lazy } from '../../util/memoize.js';
import type { Def } from '../defs.js';
import type { World } from '../world.js';

/** In `mayImplement` and `members`: any word in the attributes of the item, its variants and its fields. */
export const NAMED_IN_ATTRIBUTES = '$named';

interface Additions {
  /** Traits that it may implement, for the type or with the type as an argument; `*` for any. */
  readonly mayImplement: readonly string[];
  /** Inherent members that it may add, as globs with `*`. */
  readonly members: readonly string[];
  /** Its helper attributes. */
  readonly helpers: readonly string[];
  /** Whether it declares further named items beside the one it sits on, such as a builder. */
  readonly declaresItems: boolean;
}

export interface KnownDerive extends Additions {
  readonly kind: 'derive';
  /** The last path segment of each trait that it implements for the type. */
  readonly implements: readonly string[];
}

export interface KnownAttribute extends Additions {
  readonly kind: 'attribute';
  /** `ordinary`: bodies under it are compiled as written, with the same variables. */
  readonly body: 'ordinary' | 'rewritten';
  /**
   * `blocking`: an async fn becomes a plain one. `boxed`: async fns return `Pin<Box<dyn Future>>`.
   * `changed`: fields, signatures or variants are not as written.
   */
  readonly shape: 'kept' | 'blocking' | 'boxed' | 'changed';
  /** The kinds of item that a `changed` shape does not apply to. */
  readonly keeps?: readonly string[];
}

/** A function-like macro that never adds an impl, an import or a variable that outside code could see. */
export interface KnownFunction {
  readonly kind: 'function';
  readonly value: 'str' | 'unknown';
}

export type KnownMacro = KnownDerive | KnownAttribute | KnownFunction;

/** What an entry of the data file may leave out. */
const NOTHING: Additions = { mayImplement: [], members: [], helpers: [], declaresItems: false };
const DEFAULTS: Readonly<Record<string, Partial<KnownMacro>>> = {
  derive: { ...NOTHING, implements: [] },
  attribute: NOTHING,
};

const table = lazy(buildTable);

/** `packageName` is the crates.io name of the macro's crate, or of a facade that re-exports it as `name`. */
export function knownMacro(packageName: string, name: string, kind: KnownMacro['kind']): KnownMacro | undefined {
  return table().get(keyOf(packageName, name, kind));
}

function buildTable(): Map<string, KnownMacro> {
  const entries = new Map<string, KnownMacro>();
  for (const { packages, macros } of data.crates) {
    for (const { names, ...written } of macros) {
      // A test holds the file to its schema, which spares every run the cost.
      const macro = { ...DEFAULTS[written.kind], ...written } as KnownMacro;
      for (const packageName of packages) {
        for (const name of names) entries.set(keyOf(packageName, name, macro.kind), macro);
      }
    }
  }
  return entries;
}

/** crates.io treats `-` and `_` alike. */
function keyOf(packageName: string, name: string, kind: KnownMacro['kind']): string {
  return `${packageName.replaceAll('_', '-')} ${name} ${kind}`;
}

/** Whether the project's settings list the macro, as written here or by its crate and name. */
export function isDeclaredHarmless(world: World, def: Def, path: Path): boolean {
  if (world.harmlessMacros.length === 0) return false;
  const written = path.segments.map((segment) => segment.name.text);
  const spellings = [written.join('::'), written.at(-1)];
  if ((def.kind === 'procMacro' || def.kind === 'unread') && def.packageName && def.name) {
    spellings.push(def.name, `${def.packageName.replaceAll('-', '_')}::${def.name}`);
  }
  return world.harmlessMacros.some((entry) => spellings.includes(entry.replaceAll('-', '_')));
}
