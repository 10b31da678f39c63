import type { MethodSite } from '../infer/facts.js';
import { lentOrCloned } from '../suggest/adaptations.js';
import { calledField, type CalledField, withoutParentheses } from '../suggest/called-field.js';
import { methodNamed } from '../suggest/members.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { adviceAgainst } from '../suggest/withheld.js';
import { code, declarationOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { HAS_ERROR } from '../types/ty.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'field-as-method',
  codes: ['E0599'],
  summary: 'A field is called as if it were a method',
  handlers: [handler({ kinds: ['unresolved-method'], rank: ['likely', 30], explain: fieldAsMethod })],
};

function fieldAsMethod(mistake: MemberMistake<MethodSite>): Diagnosis | undefined {
  const field = calledField(mistake);
  if (!field?.isVisible || field.isCallable === 'yes') return undefined;
  const plain = withoutParentheses(mistake);
  // The failed call erases the type of a number literal in the receiver. The trial brings it back.
  const isKnown = field.isCallable === 'no' || (field.ty.flags & HAS_ERROR) !== 0;
  // A method of that name whose bounds are not met is as likely to be meant.
  const { lookup } = mistake.site;
  const isGuess =
    lookup.kind === 'absent' && lookup.passedOver.unsatisfied.some(({ candidate }) => candidate.source.kind === 'impl');
  const proposals = plain && isKnown ? lentOrCloned(mistake, { ...plain, isGuess }, field.ty) : [];
  const fix = mistake.firstPassing(proposals);
  return {
    message: `${code(mistake.name)} is a field of ${field.owner}, not a method`,
    help: fix
      ? `did you mean to write ${code(fix.shown)}?`
      : (adviceAgainst(mistake, proposals) ?? adviceWithoutFix(mistake, field)),
    declaration: field.field && declarationOf(field.field),
    fix,
  };
}

function adviceWithoutFix(mistake: MemberMistake<MethodSite>, { ty, isCallable }: CalledField): string {
  const { receiver, name, parentheses, site } = mistake;
  const access = `${receiver}.${name}`;
  if (isCallable === 'unknown')
    return `write ${code(access)} to read it, or ${code(`(${access})${parentheses}`)} if it holds a function`;
  const holds = `it holds ${ty.kind === 'unknown' ? 'a value' : `a value of type ${code(display(ty))}`}`;
  if (site.expr.args.length === 0)
    return `write ${code(access)} to read it; ${holds}, so the code around it may need to change as well`;
  const setter = methodNamed(mistake, `set_${site.name.text}`);
  const change = setter ? `${receiver}.${setter.name}(...)` : `${access} = ...`;
  return `${holds} and takes no arguments; write ${code(access)} to read it, or ${code(change)} to change it`;
}
