import { hasComment, insertAfter, replace } from '../diagnostics/text-edits.js';
import type { FieldSite } from '../infer/facts.js';
import { probeMethod } from '../infer/method/probe.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import { isVisible } from '../resolve/scope.js';
import { memberCandidates, methodNamed } from '../suggest/members.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { nearField } from '../suggest/near-fields.js';
import { adviceOn } from '../suggest/withheld.js';
import { argumentCount, code, countOf, declarationOf } from '../suggest/wording.js';
import { signatureOf } from '../types/signatures.js';
import { isDiscarded } from '../verify/discarded.js';
import type { Proposal } from '../verify/proposal.js';
import { mayBorrow } from '../verify/signature-lifetimes.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'method-as-field',
  codes: ['E0615'],
  summary: 'A method is used as if it were a field',
  handlers: [handler({ kinds: ['unresolved-field'], rank: ['certain', 10], explain: methodAsField })],
};

function methodAsField(mistake: MemberMistake<FieldSite>): Diagnosis | undefined {
  const { site, name, receiver, typedReceiver } = mistake;
  const method = methodMeant(mistake);
  if (method?.kind !== 'fn') return undefined;
  const call: Proposal = {
    edits: [insertAfter(site.name, '()')],
    shown: `${receiver}.${name}()`,
    isGuess: changesOnRead(mistake, method),
  };
  const unwrapped = withoutOuterParentheses(mistake);
  const proposals = unwrapped ? [unwrapped] : argumentCount(method) === 0 && !isAssigned(mistake) ? [call] : [];
  const message = `${code(name)} is a method of ${typedReceiver}, not a field`;
  const fix = mistake.firstPassing(proposals);
  const harm = fix ? undefined : (mistake.harmIn(proposals) ?? (isOwnName(mistake, method) ? 'recursion' : undefined));
  // A getter or a setter whose field is gone may find it under a near name.
  const renamed = harm === 'recursion' ? nearField(mistake, 'the field ') : undefined;
  if (renamed?.fix) return { message, help: renamed.help, declaration: renamed.declaration, fix: renamed.fix };
  return {
    message,
    help: fix ? `call it: ${code(fix.shown)}` : harm ? adviceOn(mistake, harm) : adviceWithoutFix(mistake, method),
    declaration: declarationOf(method),
    fix,
  };
}

/** The project may once have had a field of that name, and reading a field changes nothing. */
function changesOnRead({ body, site }: MemberMistake<FieldSite>, method: FnDef): boolean {
  const { inputs, output } = signatureOf(method);
  const isChanging = inputs[0]?.kind === 'ref' && inputs[0].head;
  return method.scope.crate.inProject && isChanging && !mayBorrow(output) && !isDiscarded(body, site.expr);
}

function isOwnName({ infer, receiverText }: MemberMistake<FieldSite>, method: FnDef): boolean {
  return method === infer.owner && receiverText === 'self';
}

function methodMeant(mistake: MemberMistake<FieldSite>): FnDef | ConstDef | undefined {
  const { infer, chain, site } = mistake;
  const lookup = probeMethod(infer, chain, site.name.text);
  if (lookup.kind !== 'unsure')
    return (lookup.kind === 'found' ? lookup.pick : lookup.kind === 'ambiguous' ? lookup.picks[0] : undefined)
      ?.candidate.member;
  // Which method a call would pick may be in doubt, though the type plainly has one.
  return memberCandidates(mistake).find(
    (member) =>
      member.kind === 'fn' &&
      member.name === site.name.text &&
      member.owner?.kind === 'impl' &&
      member.item.self !== undefined &&
      isVisible(member, site.context.scope),
  );
}

/** `(value.method)(..)` is how a stored function is called. */
function withoutOuterParentheses(mistake: MemberMistake<FieldSite>): Proposal | undefined {
  const { site, receiver, name } = mistake;
  const { expr } = site;
  const paren = mistake.parentOf(expr);
  const call = paren?.kind === 'paren' && paren.written ? mistake.parentOf(paren) : undefined;
  if (!paren || call?.kind !== 'call' || call.callee !== paren) return undefined;
  const sides = [
    { file: expr.file, start: paren.start, end: expr.start },
    { file: expr.file, start: expr.end, end: paren.end },
  ];
  const shown = `${receiver}.${name}(${call.args.length > 0 ? '...' : ''})`;
  return sides.some(hasComment) ? undefined : { edits: sides.map((side) => replace(side, '')), shown, isGuess: false };
}

function isAssigned(mistake: MemberMistake<FieldSite>): boolean {
  const parent = mistake.parentOf(mistake.site.expr);
  return parent?.kind === 'assign' && parent.left === mistake.site.expr;
}

function adviceWithoutFix(mistake: MemberMistake<FieldSite>, method: FnDef): string {
  const { receiver, name, site } = mistake;
  if (isAssigned(mistake)) {
    const setter = methodNamed(mistake, `set_${site.name.text}`);
    return `a method cannot be assigned to${setter ? `; use ${code(`${receiver}.${setter.name}(...)`)}` : ', so change the value that it is computed from'}`;
  }
  const count = argumentCount(method);
  return count === 0
    ? `call it with ${code(`${receiver}.${name}()`)}, or wrap that call in a closure to pass it on`
    : `it takes ${countOf(count, 'argument')}: call it with ${code(`${receiver}.${name}(...)`)}, or wrap that call in a closure to pass it on`;
}
