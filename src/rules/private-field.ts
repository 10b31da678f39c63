import { replace } from '../diagnostics/text-edits.js';
import type { FieldSite } from '../infer/facts.js';
import type { FieldDef, FnDef } from '../resolve/defs.js';
import { isChanged, ownedOrDereferenced } from '../suggest/adaptations.js';
import { gettersOf, methodNamed } from '../suggest/members.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { proposalsToOpen } from '../suggest/unwrapping.js';
import { code, declarationOf, reachOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { fieldTypeOf, signatureOf } from '../types/signatures.js';
import { argAt } from '../types/ty.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'private-field',
  codes: ['E0616'],
  summary: 'The field exists, but is not visible here',
  handlers: [handler({ kinds: ['private-field'], rank: ['certain', 10], explain: privateField })],
};

function privateField(mistake: MemberMistake<FieldSite>): Diagnosis | undefined {
  const { site, name, receiver, chain, subject } = mistake;
  const pick = site.lookup.kind === 'private' ? site.lookup.pick : undefined;
  if (!pick?.field) return undefined;
  const { field } = pick;
  const isWrite = isChanged(mistake, pick.ty);
  const reads = (isWrite ? [] : gettersOf(mistake, field.name)).flatMap((getter) => callsOf(mistake, getter, field));
  // `RefCell` has a private field `value`, and what it holds may have a public one.
  const fix = mistake.firstPassing([...proposalsToOpen(mistake), ...reads]);
  const changer = isWrite
    ? (methodNamed(mistake, `set_${field.name}`) ?? methodNamed(mistake, `${field.name}_mut`))
    : undefined;
  const way =
    (fix ?? reads.find((read) => !mistake.harmIn([read])))?.shown ??
    (changer && `${receiver}.${changer.name}(${changer.item.params.length > 0 ? '...' : ''})`);
  const reach = reachOf(field.visibleIn ?? field.scope, site.context.scope);
  return {
    message: `the field ${code(name)} of ${code(display(chain.steps[pick.step] ?? subject))} is private to ${reach}`,
    help:
      way === undefined
        ? `${code(`${receiver}.${name}`)} cannot be used here, so look for a method that ${isWrite ? 'changes' : 'gives'} it${field.scope.crate.inProject ? ', or add one' : ''}`
        : `use ${code(way)} instead`,
    declaration: declarationOf(field),
    fix,
  };
}

function callsOf(mistake: MemberMistake<FieldSite>, getter: FnDef, field: FieldDef): Proposal[] {
  const { site, receiver, name } = mistake;
  const { inputs, output } = signatureOf(getter);
  const text = `${getter.name === field.name ? name : getter.name}()`;
  const only = inputs[0];
  const declared = display(fieldTypeOf(field));
  const givesField =
    field.scope.crate.isStd ||
    (output.kind === 'ref'
      ? display(argAt(output, 0)) === declared
      : display(output) === declared && mistake.body.isCopy(output));
  const isPlainGetter = getter.name === field.name && only?.kind === 'ref' && !only.head && givesField;
  const call = { edits: [replace(site.name, text)], shown: `${receiver}.${text}`, isGuess: !isPlainGetter };
  return ownedOrDereferenced(mistake, call, output);
}
