// What to say where the obvious edit is withheld, because it would do harm.
import type { Harm } from '../verify/harm.js';
import type { Proposal } from '../verify/proposal.js';
import type { MemberMistake } from './mistake.js';
import { code } from './wording.js';

/** Undefined if none of the proposals is harmful. */
export function adviceAgainst(mistake: MemberMistake, proposals: readonly Proposal[]): string | undefined {
  const harm = mistake.harmIn(proposals);
  return harm && adviceOn(mistake, harm);
}

export function adviceOn({ infer, name, receiver, site }: MemberMistake, harm: Harm): string {
  const gone = `the ${site.kind === 'path' ? 'function' : site.kind} ${code(name)} was probably renamed or removed`;
  switch (harm) {
    case 'recursion':
      return `${gone}; what goes by that name or a near one here leads back to ${code(infer.owner.name)}, which would call itself for ever`;
    case 'no-effect':
      return `only a value is to be had by that name, so this would do nothing; use the value, or call a method that has the effect you want`;
    case 'changes-copy':
      return `the value can be had here only as a copy, and a change to that would be lost; get mutable access to ${code(receiver)} first`;
    case 'second-guard':
      return 'a second guard of the same lock or cell would hang or panic; use one guard for both, or let the first go before the second is taken';
    case 'guard-across-await':
      return `a guard taken here would be held across ${code('.await')}; take what you need in a statement of its own, and let the guard go first`;
    case 'hides-type':
      return `it is a pointer to a ${code('dyn Any')}, and would itself be taken for the value; dereference it to pass on what it points to`;
  }
}
