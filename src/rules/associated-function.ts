import { hasComment, replace } from '../diagnostics/text-edits.js';
import type { MethodSite } from '../infer/facts.js';
import { probeAssociated } from '../infer/method/probe.js';
import type { FnDef } from '../resolve/defs.js';
import { findPath, spell, spellInExpression } from '../suggest/find-path.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { withReceiverAsArgument } from '../suggest/path-calls.js';
import { adviceOn } from '../suggest/withheld.js';
import { argumentCount, code, declarationOf } from '../suggest/wording.js';
import type { Expr } from '../syntax/ast.js';
import { display } from '../types/display.js';
import { signatureOf } from '../types/signatures.js';
import type { Ty } from '../types/ty.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'associated-function',
  codes: ['E0599'],
  summary: 'A function without `self` is called on a value',
  handlers: [handler({ kinds: ['unresolved-method'], rank: ['likely', 70], explain: associatedFunction })],
};

function associatedFunction(mistake: MemberMistake<MethodSite>): Diagnosis | undefined {
  const diagnoses = functionsWithoutSelf(mistake).map(({ member, owner, step }): Diagnosis => {
    const { name, receiver, site, parentheses } = mistake;
    const bare = owner.kind === 'adt' ? spell(owner.head, site.context) : undefined;
    // A type parameter may hide the bare name.
    const path =
      owner.kind === 'adt' && owner.head.scope.crate.inProject
        ? findPath(owner.head, site.context, 'other')
        : undefined;
    const spellings = [...new Set([bare, spellInExpression(owner, site.context), path])].filter(
      (each) => each !== undefined,
    );
    const takesReceiver = argumentCount(member) === site.expr.args.length + 1;
    // `config.with_port(80)` would lose all that `config` holds.
    const isGuess = mentions(signatureOf(member).output, owner, member);
    const proposals = spellings.flatMap((type) =>
      takesReceiver ? passingReceiver(mistake, type, step) : droppingReceiver(mistake, type, isGuess),
    );
    const fix = mistake.firstPassing(proposals);
    const harm = fix ? undefined : mistake.harmIn(proposals);
    const type = spellings[0] ?? (owner.kind === 'adt' ? owner.head.name : `<${display(owner)}>`);
    const shown = fix?.shown ?? `${type}::${name}${takesReceiver ? '(...)' : parentheses}`;
    const isKept = !takesReceiver && !isFreeOfEffects(site.expr.receiver);
    return {
      message: `${code(name)} is a function of ${code(display(owner))} that takes no ${code('self')}, so it cannot be called on ${code(receiver)}`,
      help:
        harm === 'no-effect' && !takesReceiver
          ? `it gives a new value and would leave ${code(receiver)} as it is; assign that value, or call a method that changes ${code(receiver)}`
          : harm
            ? adviceOn(mistake, harm)
            : `call it through the type: ${code(shown)}${isKept ? `, and keep ${code(receiver)} as a statement of its own if it has to run` : ''}`,
      declaration: declarationOf(member),
      fix,
    };
  });
  return diagnoses.find(({ fix }) => fix) ?? diagnoses[0];
}

function functionsWithoutSelf({
  infer,
  chain,
  site,
}: MemberMistake<MethodSite>): { member: FnDef; owner: Ty; step: number }[] {
  const inherent = site.lookup.kind === 'absent' ? site.lookup.passedOver.withoutSelf : [];
  return chain.steps.flatMap((owner, step) => {
    const lookup = owner.kind === 'ref' ? undefined : probeAssociated(infer, owner, site.name.text);
    const candidate = lookup && 'pick' in lookup ? lookup.pick.candidate : inherent.find((each) => each.step === step);
    const member = candidate?.member;
    return member?.kind === 'fn' && !member.item.self ? [{ member, owner, step }] : [];
  });
}

function passingReceiver(mistake: MemberMistake<MethodSite>, type: string, step: number): Proposal[] {
  const stars = '*'.repeat(step);
  const prefixes = new Set(['', '&', '&mut ', stars, `&${stars}`, `&mut ${stars}`]);
  return [...prefixes].flatMap((prefix) => withReceiverAsArgument(mistake, type, prefix) ?? []);
}

function droppingReceiver(
  { site: { expr }, name, parentheses }: MemberMistake<MethodSite>,
  type: string,
  isGuess: boolean,
): Proposal[] {
  const dropped = { file: expr.file, start: expr.start, end: expr.name.start };
  if (!isFreeOfEffects(expr.receiver) || hasComment(dropped)) return [];
  return [{ edits: [replace(dropped, `${type}::`)], shown: `${type}::${name}${parentheses}`, isGuess }];
}

/** Whether a function's result has the type that it belongs to. */
function mentions(output: Ty, owner: Ty, member: FnDef): boolean {
  const isSelf = member.owner?.kind === 'trait' && output.kind === 'param' && output.head.index === 0;
  return isSelf || output.head === owner.head || output.args.some((arg) => mentions(arg, owner, member));
}

function isFreeOfEffects(expr: Expr): boolean {
  if (expr.kind === 'field') return isFreeOfEffects(expr.receiver);
  if (expr.kind === 'paren') return isFreeOfEffects(expr.inner);
  if (expr.kind === 'borrow' || (expr.kind === 'unary' && expr.operator === '*')) return isFreeOfEffects(expr.operand);
  return expr.kind === 'path' || expr.kind === 'literal';
}
