import { replace } from '../diagnostics/text-edits.js';
import type { MethodSite } from '../infer/facts.js';
import { calledField } from '../suggest/called-field.js';
import { gettersOf } from '../suggest/members.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { code, declarationOf, reachOf } from '../suggest/wording.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'private-field-call',
  codes: ['E0599'],
  summary: 'A private field is called as if it were a method',
  handlers: [
    handler({ kinds: ['unresolved-method'], rank: ['likely', 80], yields: 'always', explain: privateFieldCall }),
  ],
};

function privateFieldCall(mistake: MemberMistake<MethodSite>): Diagnosis | undefined {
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
  const getter = fix ?? proposals.find((proposal) => !mistake.harmIn([proposal]));
  const reach = reachOf(field.visibleIn ?? field.scope, site.context.scope);
  return {
    message: `${typedReceiver} has no method ${code(name)}; that is the name of a private field of ${owner}`,
    help: getter
      ? `use the getter ${code(getter.shown)}`
      : `only ${reach} can use the field, so look for a method that gives what you need${field.scope.crate.inProject ? ', or add one there' : ''}`,
    declaration: declarationOf(field),
    fix,
  };
}
