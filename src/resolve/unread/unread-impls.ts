// Which types and traits a piece of unread code could have given impls.
import { canCoexist, type Cfg } from '../../cfg/cfg.js';
import type { Token } from '../../syntax/tokens.js';
import { forEachIdent } from '../../syntax/walk.js';
import { append } from '../../util/collections.js';
import { memoize } from '../../util/memoize.js';
import { wordsInAttributes } from '../attributes.js';
import type { Crate } from '../crate.js';
import type { AdtDef, TraitDef } from '../defs.js';
import { isProjectionMethod } from '../macros/pin-project.js';
import { type Doubt, doubtOf, type Names, reaches } from './doubt.js';
import { NAMED_IN_ATTRIBUTES } from './known-macros.js';
import { deriveDoubt, macrosOn } from './proc-macros.js';

interface Mentions {
  /** How many of the crate's doubts are accounted for. */
  read: number;
  /** How many aliases and macros the crate had by then. */
  indirections: number;
  readonly names: Map<string, Doubt[]>;
  readonly everything: Doubt[];
}

const mentionsOf = memoize<Crate, Mentions>(() => ({ read: 0, indirections: 0, names: new Map(), everything: [] }));

/** The unread code in the crate that names the type or trait, directly or through aliases, renames and macros. */
function doubtsNaming(crate: Crate, name: string): readonly Doubt[] {
  const mentions = mentionsOf(crate);
  const indirections = crate.aliases.size + crate.macros.size;
  if (mentions.indirections !== indirections)
    Object.assign(mentions, { read: 0, indirections, names: new Map(), everything: [] });
  for (let doubt = crate.unreadImpls[mentions.read]; doubt; doubt = crate.unreadImpls[++mentions.read]) {
    if (!doubt.types) mentions.everything.push(doubt);
    for (const each of namesReached(doubt, crate)) append(mentions.names, each, doubt);
  }
  const named = mentions.names.get(name);
  return named ? [...mentions.everything, ...named] : mentions.everything;
}

/** A macro's bare name counts, as a procedural macro may call it: `all_tuples!(impl_query, 0, 15)`. */
function namesReached(doubt: Doubt, crate: Crate): ReadonlySet<string> {
  const names = new Set(namesIn(doubt.types ?? []));
  for (const each of names) {
    for (const meaning of crate.aliases.get(each) ?? []) forEachIdent(meaning, ({ text }) => names.add(text));
    for (const { item } of crate.macros.get(each) ?? [])
      for (const name of item?.body ? namesIn(item.body.tokens) : []) names.add(name);
  }
  return names;
}

const namesIn = memoize((tokens: readonly Token[]): ReadonlySet<string> => {
  const names = new Set<string>();
  forEachIdent(tokens, ({ text }) => names.add(text));
  return names;
});

/** Every name that holds one of the words, however it is capitalised. */
export function namedAfter(words: readonly string[]): Names {
  const spellings = words.map(plainSpelling);
  return { has: (name) => spellings.some((each) => plainSpelling(name).includes(each)) };
}

/** The same for `MaxAge` and `max_age`. */
function plainSpelling(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

export function mayHaveUnreadMember(def: AdtDef | TraitDef, name: string, cfg: Cfg): Doubt | undefined {
  const adder = macrosOn(def).known.find(({ macro }) => macro.members.some((entry) => covers(entry, name, def)));
  return adder && !isProjectionMethod(def, name)
    ? doubtOf({ kind: 'derived-member', macro: adder.name, name, type: def.name })
    : unreadImpls(def, cfg, (doubt) => reaches(doubt, name));
}

export function mayHaveUnreadImpl(def: AdtDef | TraitDef, trait: TraitDef, cfg: Cfg): Doubt | undefined {
  const adder = macrosOn(def).known.find(({ macro }) => {
    const names = macro.kind === 'derive' ? [...macro.implements, ...macro.mayImplement] : macro.mayImplement;
    return names.some((entry) => covers(entry, trait.name, def));
  });
  // Code that only uses a type, and so has names of its own to add, may give it any trait but `Deref`.
  return adder
    ? doubtOf({ kind: 'derived-impl', macro: adder.name, name: trait.name, type: def.name })
    : unreadImpls(def, cfg, ({ names }) => !names || trait.name !== 'Deref');
}

/** Why the type or trait may have impls beyond those in its crate's index. */
function unreadImpls(def: AdtDef | TraitDef, cfg: Cfg, isReached: (doubt: Doubt) => boolean): Doubt | undefined {
  const { crate } = def.scope;
  if (crate.isStd) return undefined;
  const doubt =
    deriveDoubt(def) ?? doubtsNaming(crate, def.name).find((each) => isReached(each) && canCoexist(cfg, each.cfg));
  return doubt && doubtOf({ kind: 'unread-impls', name: def.name, because: doubt.cause });
}

function covers(glob: string, name: string, def: AdtDef | TraitDef): boolean {
  if (glob === NAMED_IN_ATTRIBUTES) return wordsInAttributes(def.item).has(name);
  const [prefix = '', ...rest] = glob.split('*');
  return rest.length === 0 ? glob === name : name.startsWith(prefix) && name.endsWith(rest.at(-1) ?? '');
}
