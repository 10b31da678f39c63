// Rewrites a use of a member as a path: `Type::function(receiver, ..)`, `<Type as Trait>::item`.
import { hasComment, insertAfter, insertBefore, replace, textOf } from '../diagnostics/text-edits.js';
import type { MethodSite, PathSite, Pick } from '../infer/facts.js';
import type { TraitDef } from '../resolve/defs.js';
import type { Proposal } from '../verify/proposal.js';
import { spell } from './find-path.js';
import type { MemberMistake } from './mistake.js';

/** Names the trait, so that the call needs no import and is not ambiguous. */
export function throughTrait(mistake: MemberMistake, trait: TraitDef, pick: Pick): Proposal | undefined {
  const name = spell(trait, mistake.site.context);
  if (name === undefined) return undefined;
  if (mistake.is('path')) return qualifiedPath(mistake, name);
  if (!mistake.is('method')) return undefined;
  const { step, borrow, selfType } = pick;
  // A reference that is passed on as it is needs no operator.
  const isSameReference =
    step === 1 && mistake.type.kind === 'ref' && borrow === (mistake.type.head ? 'mutable' : 'shared');
  const isSliced = mistake.chain.steps[step - 1]?.kind === 'array' && selfType.kind === 'ref';
  const borrowed = borrow === 'mutable' ? '&mut ' : borrow === 'shared' ? '&' : '';
  if (isSliced) return withReceiverAsArgument(mistake, name, borrowed, '[..]');
  return withReceiverAsArgument(mistake, name, isSameReference ? '' : borrowed + '*'.repeat(step));
}

function qualifiedPath(
  { site: { path, name }, receiverText, receiver }: MemberMistake<PathSite>,
  trait: string,
): Proposal | undefined {
  if (path.qualifier || receiverText === '') return undefined;
  const type = { start: path.start, end: path.start + receiverText.length };
  const edits = [insertBefore(type, '<'), insertAfter(type, ` as ${trait}>`)];
  return { edits, shown: `<${receiver} as ${trait}>::${textOf(name)}`, isGuess: false };
}

export function withReceiverAsArgument(
  mistake: MemberMistake<MethodSite>,
  owner: string,
  prefix: string,
  suffix = '',
): Proposal | undefined {
  const { receiver, name, parens, args } = mistake.site.expr;
  const middle = { file: name.file, start: receiver.end, end: parens.start + 1 };
  if (hasComment(middle)) return undefined;
  const separator = args.length === 0 ? '' : /\s/.test(name.file.text[middle.end] ?? '') ? ',' : ', ';
  const edits = [
    insertBefore(receiver, `${owner}::${calleeText(mistake)}(${prefix}`),
    replace(middle, suffix + separator),
  ];
  const shown = `${owner}::${mistake.name}(${prefix}${mistake.receiver}${suffix}${args.length > 0 ? ', ...' : ''})`;
  return { edits, shown, isGuess: false };
}

/** The name with its turbofish. */
function calleeText({ site: { expr } }: MemberMistake<MethodSite>): string {
  return textOf({ file: expr.file, start: expr.name.start, end: expr.parens.start }).trimEnd();
}
