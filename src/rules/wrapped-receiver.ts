import type { FieldSite, MethodSite } from '../infer/facts.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { unwrapping } from '../suggest/unwrapping.js';
import { code, declarationOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'wrapped-receiver',
  codes: ['E0599', 'E0609'],
  summary: 'The member belongs to the value inside an `Option`, `Result`, lock, cell or future',
  handlers: [
    handler({
      kinds: ['unresolved-method', 'unresolved-field'],
      rank: ['likely', 60],
      yields: 'to-a-fix',
      explain: wrappedReceiver,
    }),
  ],
};

function wrappedReceiver(mistake: MemberMistake<MethodSite | FieldSite>): Diagnosis | undefined {
  const inside = unwrapping(mistake);
  if (!inside) return undefined;
  const { site, name, typedReceiver } = mistake;
  const { ty, outermost, member, help, fix } = inside;
  return {
    code: site.kind === 'method' ? 'E0599' : 'E0609',
    message: `${code(name)} is a ${site.kind} of the ${code(display(ty))} inside ${typedReceiver}, not of the ${outermost.noun} around it`,
    help,
    declaration: member && declarationOf(member),
    fix,
  };
}
