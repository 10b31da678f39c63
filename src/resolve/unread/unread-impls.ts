// Which types and traits a piece of unread code could have given impls.
import { canCoexist, type Cfg } from '../../cfg/cfg.js';
import type { Token } from '../../syntax/tokens.js';
import { forEachIdent } from '../../syntax/walk.js';
import { append } from '../../util/collections.js';
import { memoize } from '../../util/memoize.js';
import { wordsInAttributes } from '../attributes.js';
import type { Blank, Crate } from '../crate.js';
import type { AdtDef, TraitDef } from '../defs.js';
import { isProjectionMethod } from '../macros/pin-project.js';
import { NAMED_IN_ATTRIBUTES } from './known-macros.js';
import { effectsOf } from './proc-macros.js';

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

export function mayHaveUnreadMember(def: AdtDef | TraitDef, name: string, cfg: Cfg): string | undefined {
  const adder = effectsOf(def).known.find(({ macro }) => macro.members.some((entry) => covers(entry, name, def)));
  return adder && !isProjectionMethod(def, name)
    ? `\`${adder.name}\` may add \`${name}\` to \`${def.name}\``
    : unreadImpls(def, cfg, (namesakes) => namesakes.some((each) => plainSpelling(name).includes(each)));
}

export function mayHaveUnreadImpl(def: AdtDef | TraitDef, trait: TraitDef, cfg: Cfg): string | undefined {
  const adder = effectsOf(def).known.find(({ macro }) => {
    const names = macro.kind === 'derive' ? [...macro.implements, ...macro.mayImplement] : macro.mayImplement;
    return names.some((entry) => covers(entry, trait.name, def));
  });
  return adder
    ? `\`${adder.name}\` may implement \`${trait.name}\` for \`${def.name}\``
    : unreadImpls(def, cfg, () => trait.name !== 'Deref');
}

/** Why the type or trait may have impls beyond those in its crate's index. */
function unreadImpls(
  def: AdtDef | TraitDef,
  cfg: Cfg,
  isReached: (namesakes: readonly string[]) => boolean,
): string | undefined {
  const { crate } = def.scope;
  if (crate.isStd) return undefined;
  const { extended } = effectsOf(def);
  if (extended !== undefined) return `\`${def.name}\` is not fully known: ${extended}`;
  const blank = blanksNaming(crate, def.name).find(
    (each) => (!each.namesakes || isReached(each.namesakes)) && canCoexist(cfg, each.cfg),
  );
  return blank && `\`${def.name}\` is not fully known: ${blank.reason}`;
}

function covers(glob: string, name: string, def: AdtDef | TraitDef): boolean {
  if (glob === NAMED_IN_ATTRIBUTES) return wordsInAttributes(def.item).has(name);
  const [prefix = '', ...rest] = glob.split('*');
  return rest.length === 0 ? glob === name : name.startsWith(prefix) && name.endsWith(rest.at(-1) ?? '');
}
