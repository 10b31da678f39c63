import { replace } from '../diagnostics/text-edits.js';
import type { MethodSite } from '../infer/facts.js';
import { calledField } from '../suggest/called-field.js';
import { gettersOf } from '../suggest/members.js';
import type { Mistake } from '../suggest/mistake.js';
import { code, declarationOf, reachOf } from '../suggest/wording.js';
import type { Diagnosis } from './rule.js';

export function privateFieldCall(mistake: Mistake<MethodSite>): Diagnosis | undefined {
  const called = calledField(mistake);
  if (!called?.field || called.isVisible) return undefined;
  const { field, owner } = called;
  const { receiver, name, site, typedReceiver } = mistake;
  const proposals = gettersOf(mistake, field.name).map((getter) => ({
    edits: [replace(site.name, getter.name)],
    shown: `${receiver}.${getter.name}()`,
    isGuess: true,
  }));
  const fix = mistake.firstPassing(proposals);
  const getter = fix ?? proposals[0];
  const reach = reachOf(field.visibleIn ?? field.scope, site.context.scope);
  return {
    rule: 'private-field-call',
    message: `${typedReceiver} has no method ${code(name)}; that is the name of a private field of ${owner}`,
    help: getter
      ? `use the getter ${code(getter.shown)}`
      : `only ${reach} can use the field, so look for a method that gives what you need${field.scope.crate.inProject ? ', or add one there' : ''}`,
    declaration: declarationOf(field),
    fix,
  };
}
