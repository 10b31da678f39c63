// Ids depend on which items the index holds, and that is known only once all of it is printed. So text names an item
// by a placeholder first.
import { namespaceOf } from '../../src/resolve/std/std-index.js';
import type { Definition } from './library.js';

const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract as async await become box break const continue crate do dyn else enum extern false final fn for gen if impl
  in let loop macro match mod move mut override priv pub ref return self Self static struct super trait true try type
  typeof unsafe unsized use virtual where while yield`.split(/\s+/),
);

/** Weak keywords and primitives. */
const RESERVED = /^(auto|default|macro_rules|raw|safe|union|bool|char|str|[iu]size|[iuf]\d+)$/;

/** Far beyond any real path; only there to end the search for a free id. */
const MAX_PATH_LENGTH = 20;

const PLACEHOLDER = /«([^»]*)»/g;

export function placeholder(definition: Definition): string {
  return `«${definition.key}»`;
}

export function fillPlaceholders(text: string, ids: ReadonlyMap<string, string>): string {
  return text.replace(PLACEHOLDER, (_whole: string, key: string): string => {
    const id = ids.get(key);
    if (id === undefined) throw new Error(`the index names ${key} but does not hold it`);
    return id;
  });
}

export function identifier(name: string): string {
  return KEYWORDS.has(name) ? `r#${name}` : name;
}

/**
 * Gives each key the shortest tail of its path that no rival shares. The crates' roots choose first, then types and
 * traits, so that the trait `Clone` keeps its name and the derive does not.
 */
export function assignIds(
  paths: ReadonlyMap<Definition, readonly string[]>,
  parameterNames: ReadonlySet<string>,
): Map<string, string> {
  const ids = new Map<string, string>();
  const taken = new Set([...KEYWORDS, ...parameterNames]);
  for (const turn of [0, 1, 2]) {
    let waiting = [...paths.keys()].filter((definition: Definition): boolean => turnOf(definition) === turn);
    for (let length = 1; waiting.length > 0; length++) {
      const wishes = new Map<string, Definition[]>();
      for (const definition of waiting) {
        const wish = candidate(definition, paths.get(definition) ?? [], length);
        wishes.set(wish, [...(wishes.get(wish) ?? []), definition]);
      }
      for (const [wish, [only, rival]] of wishes) {
        if (only && !rival && !taken.has(wish) && !RESERVED.test(wish)) ids.set(only.key, wish);
        taken.add(wish);
      }
      waiting = waiting.filter(({ key }: Definition): boolean => !ids.has(key));
    }
  }
  return ids;
}

function turnOf({ path, kind }: Definition): number {
  if (path.length === 1) return 0;
  return kind !== 'variant' && kind !== 'mod' && namespaceOf(kind) === 'type' ? 1 : 2;
}

function candidate(definition: Definition, path: readonly string[], length: number): string {
  if (length <= path.length) return path.slice(-length).join('_');
  if (length > MAX_PATH_LENGTH) throw new Error(`found no free id for ${definition.key}`);
  return [...definition.path, definition.kind].join('_');
}
