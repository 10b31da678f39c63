// Whether code that cannot be read may have given a type or a trait further impls.
import { canCoexist, type Cfg } from '../resolve/cfg.js';
import type { AdtDef, TraitDef } from '../resolve/defs.js';
import { blanksNaming, plainSpelling } from '../resolve/blanks.js';
import { wordsInAttributes } from '../resolve/attributes.js';
import { NAMED_IN_ATTRIBUTES } from '../resolve/macros/known-macros.js';
import { isProjectionMethod } from '../resolve/macros/pin-project.js';
import { effectsOf } from '../resolve/proc-macros.js';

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

function covers(glob: string, name: string, def: AdtDef | TraitDef): boolean {
  if (glob === NAMED_IN_ATTRIBUTES) return wordsInAttributes(def.item).has(name);
  const [prefix = '', ...rest] = glob.split('*');
  return rest.length === 0 ? glob === name : name.startsWith(prefix) && name.endsWith(rest.at(-1) ?? '');
}
