// Advice for a member that a trait would supply, if only the type implemented it.
import type { PassedOver } from '../infer/facts.js';
import { BUILTIN_DERIVES } from '../resolve/std/std-macros.js';
import { display, displayPredicate } from '../types/display.js';
import { genericsOf } from '../types/generics.js';
import { selfTypeOf } from '../types/lower/items.js';
import { predicatesOf, signatureOf } from '../types/signatures.js';
import { argAt, implementsTrait, type Predicate, type Ty } from '../types/ty.js';
import { memberCandidates } from './members.js';
import type { MemberMistake } from './mistake.js';
import { nearbyTraits, ownTraits } from './trait-search.js';
import { code, listOf } from './wording.js';

/** For a member that the type has only when a bound holds. */
export function missingBound(mistake: MemberMistake): string | undefined {
  const { site, name, chain } = mistake;
  const passedOver = site.kind !== 'field' && site.lookup.kind === 'absent' ? site.lookup.passedOver.unsatisfied : [];
  const unsatisfied = passedOver.map((each) => ({ ...each, failed: asWritten(mistake, each) }));
  const isOfReceiver = ({ failed }: (typeof unsatisfied)[number]): boolean =>
    chain.steps.some((step) => step.head === argAt(failed, 0).head) || argAt(failed, 0).kind === 'ref';
  const isRemediable = ({ failed }: (typeof unsatisfied)[number]): boolean => isOurs(argAt(failed, 0));
  // That the receiver simply lacks the trait of a method is said elsewhere, and only if no near name fits.
  const isIndirect = (each: (typeof unsatisfied)[number]): boolean =>
    each.candidate.source.kind === 'impl' ||
    (!isOfReceiver(each) && isRemediable(each)) ||
    (isRemediable(each) &&
      each.failed.kind === 'trait' &&
      (BUILTIN_DERIVES.has(each.failed.def.name) || each.failed.def.name === 'Display'));
  const failed = unsatisfied.find(isIndirect)?.failed;
  return failed && `${code(name)} needs ${code(displayPredicate(failed))}${remedyFor(failed)}`;
}

/** std implements `Eq` and its kin for every `FnPtr`, so that is the bound on which their proofs fail. */
function asWritten({ infer }: MemberMistake, { candidate, failed }: PassedOver['unsatisfied'][number]): Predicate {
  const { owner } = candidate.member;
  if (failed.kind !== 'trait' || failed.def.name !== 'FnPtr' || !owner) return failed;
  const traits =
    owner.kind === 'trait' ? [owner] : predicatesOf(owner).flatMap((each) => (each.kind === 'trait' ? [each.def] : []));
  const self = argAt(failed, 0);
  const goals = traits
    .filter(({ name }) => BUILTIN_DERIVES.has(name))
    .map((trait) => implementsTrait(trait, ...genericsOf(trait).params.map(() => self)));
  return goals.find((goal) => infer.solver.evaluate(goal).verdict === 'no') ?? failed;
}

/** For a method that exists, but for another kind of `self` or for other type arguments. */
export function otherReceiver(mistake: MemberMistake): string | undefined {
  const { site, name, subject } = mistake;
  for (const member of memberCandidates(mistake)) {
    if (member.kind !== 'fn' || member.name !== site.name.text || !member.item.self) continue;
    const [self] = signatureOf(member).inputs;
    const isPointer = self?.kind === 'adt' && ['Box', 'Rc', 'Arc', 'Pin'].includes(self.head.stdId ?? '');
    if (isPointer && self.head !== subject.head && !member.scope.crate.isStd)
      return `${code(name)} takes ${code(`self: ${display(self)}`)}, so the value has to be in a ${code(self.head.name)}`;
    const owner = member.owner?.kind === 'impl' ? selfTypeOf(member.owner) : undefined;
    if (owner?.kind === 'adt' && owner.head === subject.head)
      return `${code(name)} exists only for ${code(display(owner))}`;
  }
  return undefined;
}

export function missingImpl(mistake: MemberMistake): string | undefined {
  const { subject, name } = mistake;
  const own = ownTraits(mistake);
  const traits = own.length > 0 || !isOurs(subject) ? own : nearbyTraits(mistake);
  const names = [...new Set(traits.map((trait) => trait.name))];
  const type = display(subject);
  if (names.length === 0)
    return subject.kind === 'param'
      ? `a type parameter has only the methods of its bounds, and none of those of ${code(type)} has ${code(name)}`
      : undefined;
  const source = `${code(name)} comes from the trait ${listOf(names.map(code), 'or')}`;
  if (subject.kind === 'param' && subject.head.name !== 'impl')
    return `${source}; add a bound such as ${code(`${type}: ${names[0] ?? ''}`)}`;
  return `${source}, which ${code(type)} does not implement`;
}

function isOurs(ty: Ty): boolean {
  return ty.kind === 'param' || (ty.kind === 'adt' && ty.head.scope.crate.inProject);
}

function remedyFor(failed: Predicate): string {
  const self = argAt(failed, 0);
  if (failed.kind !== 'trait' || !isOurs(self)) return ', which does not hold';
  if (self.kind !== 'adt') return `; add that bound to ${code(display(self))}`;
  const { name, stdId } = failed.def;
  return stdId !== undefined && BUILTIN_DERIVES.has(name)
    ? `; add ${code(`#[derive(${name})]`)} to ${code(self.head.name)}`
    : `; implement ${code(name)} for ${code(self.head.name)}`;
}
