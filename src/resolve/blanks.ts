// Which types and traits a piece of unread code could have given impls.
import type { Token } from '../syntax/tokens.js';
import { forEachIdent } from '../syntax/walk.js';
import type { Blank, Crate } from './crate.js';
import { memoize } from './defs.js';
import { append } from './scope.js';

interface Mentions {
  /** How many of the crate's blanks are accounted for. */
  read: number;
  /** How many aliases and macros the crate had by then. */
  indirections: number;
  readonly names: Map<string, Blank[]>;
  readonly everything: Blank[];
}

const mentionsOf = memoize<Crate, Mentions>(() => ({ read: 0, indirections: 0, names: new Map(), everything: [] }));

/** The unread code in the crate that names the type or trait, directly or through aliases, renames and macros. */
export function blanksNaming(crate: Crate, name: string): readonly Blank[] {
  const mentions = mentionsOf(crate);
  const indirections = crate.aliases.size + crate.macros.size;
  if (mentions.indirections !== indirections)
    Object.assign(mentions, { read: 0, indirections, names: new Map(), everything: [] });
  for (let blank = crate.blanks[mentions.read]; blank; blank = crate.blanks[++mentions.read]) {
    if (!blank.tokens) mentions.everything.push(blank);
    for (const each of namesReached(blank, crate)) append(mentions.names, each, blank);
  }
  const named = mentions.names.get(name);
  return named ? [...mentions.everything, ...named] : mentions.everything;
}

/** A macro's bare name counts, as a procedural macro may call it: `all_tuples!(impl_query, 0, 15)`. */
function namesReached(blank: Blank, crate: Crate): ReadonlySet<string> {
  const names = new Set(namesIn(blank));
  for (const each of names) {
    for (const meaning of crate.aliases.get(each) ?? []) forEachIdent(meaning, ({ text }) => names.add(text));
    for (const { item } of crate.macros.get(each) ?? [])
      for (const name of item?.body ? namesIn(item.body) : []) names.add(name);
  }
  return names;
}

const namesIn = memoize(({ tokens = [] }: { readonly tokens?: readonly Token[] | undefined }): ReadonlySet<string> => {
  const names = new Set<string>();
  forEachIdent(tokens, ({ text }) => names.add(text));
  return names;
});

/** The same for `MaxAge` and `max_age`. */
export function plainSpelling(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
