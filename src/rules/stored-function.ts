import { insertAfter, insertBefore, replace } from '../diagnostics/text-edits.js';
import type { MethodSite } from '../infer/facts.js';
import { lentOrCloned } from '../suggest/adaptations.js';
import { calledField, withoutParentheses } from '../suggest/called-field.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { adviceAgainst } from '../suggest/withheld.js';
import { code, declarationOf } from '../suggest/wording.js';
import { isDiscarded } from '../verify/discarded.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'stored-function',
  codes: ['E0599'],
  summary: 'A function stored in a field is called with method syntax',
  handlers: [handler({ kinds: ['unresolved-method'], rank: ['likely', 20], explain: storedFunction })],
};

function storedFunction(mistake: MemberMistake<MethodSite>): Diagnosis | undefined {
  const field = calledField(mistake);
  if (!field?.isVisible || field.isCallable !== 'yes') return undefined;
  const { receiver, name, parentheses, site } = mistake;
  const { expr } = site;
  const shown = `(${receiver}.${name})${parentheses}`;
  const call: Proposal = { edits: [insertBefore(expr, '('), insertAfter(expr.name, ')')], shown, isGuess: false };
  // Without arguments, the parentheses may be those of a getter that does not exist.
  const read = withoutParentheses(mistake);
  const parent = mistake.parentOf(expr);
  const isCalledAgain = parent?.kind === 'call' && parent.callee === expr;
  const guesses = !read
    ? []
    : isCalledAgain
      ? [{ edits: [insertBefore(expr, '('), replace(expr.parens, ')')], shown: `(${read.shown})(...)`, isGuess: true }]
      : isDiscarded(mistake.body, expr)
        ? []
        : lentOrCloned(mistake, { ...read, isGuess: true }, field.ty);
  const fix = expr.generics ? undefined : mistake.firstPassing([call, ...guesses]);
  const advice = `use ${code(shown)} to call the function stored in ${code(name)}`;
  return {
    message: `${code(name)} is a field of ${field.owner} that holds a function, not a method`,
    help: !fix
      ? (adviceAgainst(mistake, [call]) ??
        `${advice}; its arguments must fit, an ${code('FnMut')} needs mutable access, and an ${code('FnOnce')} needs ownership`)
      : fix.edits === call.edits
        ? advice
        : `did you mean to write ${code(fix.shown)}?`,
    declaration: field.field && declarationOf(field.field),
    fix,
  };
}
