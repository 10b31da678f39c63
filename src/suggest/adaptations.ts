// The small additions with which a person makes a value fit its place: `&`, `*`, `.clone()` and their kin.
import { insertAfter, insertBefore, replace, type TextEdit } from '../diagnostics/text-edits.js';
import type { FieldSite, MethodSite } from '../infer/facts.js';
import { autoderef } from '../infer/method/autoderef.js';
import { probeMethod } from '../infer/method/probe.js';
import type { Expr } from '../syntax/ast.js';
import { argAt, type Ty } from '../types/ty.js';
import { isDiscarded } from '../verify/discarded.js';
import type { Proposal } from '../verify/proposal.js';
import type { MemberMistake } from './mistake.js';
import { wrapperOf } from './wrappers.js';

type Member = MemberMistake<MethodSite | FieldSite>;

/** The proposal, then its variants for a field of type `ty` that is to be lent or copied rather than moved. */
export function lentOrCloned(mistake: Member, plain: Proposal, ty: Ty): Proposal[] {
  const { lang } = mistake.infer;
  const isWrapper = lang.is(ty, 'Option') || lang.is(ty, 'Result');
  const view = lang.is(ty, 'String') ? 'as_str' : lang.is(ty, 'Vec') || ty.kind === 'array' ? 'as_slice' : undefined;
  const isPointer = ty.kind === 'adt' && ['Box', 'Rc', 'Arc'].includes(ty.head.stdId ?? '');
  const isCopy = mistake.body.isCopy(ty);
  // In a statement of its own, any type would pass.
  if (isDiscarded(mistake.body, mistake.site.expr)) return [plain];
  return [
    plain,
    ...withoutStar(mistake, plain),
    ...prefixed(mistake, plain, '&'),
    ...(isWrapper ? ['as_ref', 'as_deref'].map((method) => suffixed(mistake, plain, method)) : []),
    ...(isCopy ? [] : [suffixed(mistake, plain, 'clone')]),
    ...prefixed(mistake, plain, '&mut '),
    ...(isWrapper ? [suffixed(mistake, plain, 'as_mut')] : []),
    ...(view ? [suffixed(mistake, plain, view)] : []),
    ...(isPointer ? ['&*', '&mut *'].flatMap((operator) => prefixed(mistake, plain, operator)) : []),
    ...cellOpeners(mistake, ty).map((call) => followedBy(mistake, plain, call)),
  ];
}

/** `*dog.age()` was written for a getter that returns a reference. */
function withoutStar(mistake: Member, plain: Proposal): Proposal[] {
  const { expr } = mistake.site;
  const parent = mistake.parentOf(expr);
  if (parent?.kind !== 'unary' || parent.operator !== '*' || !parent.written) return [];
  const star = { start: parent.start, end: parent.start + 1 };
  return [{ edits: [replace(star, ''), ...plain.edits], shown: plain.shown, isGuess: true }];
}

/** A getter often stands for the lock or the cell around the value. */
function cellOpeners(mistake: Member, ty: Ty): readonly string[] {
  return autoderef(mistake.infer, ty).steps.flatMap((step) => {
    if (step.kind === 'adt' && step.head.stdId !== undefined && ['Cell', 'NonZero'].includes(step.head.name))
      return ['.get()'];
    const wrapper = step.kind === 'adt' ? wrapperOf(mistake, step) : undefined;
    return wrapper?.isGuarded ? wrapper.openers : [];
  });
}

/** The proposal, then its variants for a getter that returns `output` where the field itself was expected. */
export function ownedOrDereferenced(mistake: Member, plain: Proposal, output: Ty): Proposal[] {
  if (output.kind !== 'ref') return [plain];
  const { expr } = mistake.site;
  const parent = mistake.parentOf(expr);
  const ampersand =
    parent?.kind === 'borrow' && parent.written && parent.start + 1 === expr.start
      ? { start: parent.start, end: expr.start }
      : undefined;
  const target = argAt(output, 0);
  return [
    ...(ampersand ? [{ ...plain, edits: [replace(ampersand, ''), ...plain.edits] }] : []),
    plain,
    ...prefixed(mistake, plain, '*'),
    suffixed(mistake, plain, target.kind === 'slice' || target.kind === 'primitive' ? 'to_owned' : 'clone'),
  ];
}

/** None where the operator would bind to more than the member. */
function prefixed(mistake: Member, { edits, shown }: Proposal, operator: string): Proposal[] {
  const { expr } = mistake.site;
  const parent = mistake.parentOf(expr);
  const cancels = parent?.kind === 'unary' && parent.operator === '*' && operator !== '*';
  if (parent?.written && (parent.kind === 'borrow' || cancels || isPostfixOn(parent, expr))) return [];
  return [{ edits: [insertBefore(expr, operator), ...edits], shown: operator + shown, isGuess: true }];
}

function suffixed(mistake: Member, plain: Proposal, method: string): Proposal {
  return followedBy(mistake, plain, `.${method}()`);
}

export function followedBy({ site: { expr } }: Member, { edits, shown }: Proposal, call: string): Proposal {
  const last = edits.at(-1);
  const merged: TextEdit[] =
    last?.end === expr.end
      ? [...edits.slice(0, -1), { ...last, text: last.text + call }]
      : [...edits, insertAfter(expr, call)];
  return { edits: merged, shown: shown + call, isGuess: true };
}

export function isPostfixOn(parent: Expr, expr: Expr): boolean {
  if (parent.kind === 'try' || parent.kind === 'await') return true;
  return parent.kind === 'call' ? parent.callee === expr : 'receiver' in parent && parent.receiver === expr;
}

/** Whether the expression, which has the type `ty`, or a part of it is assigned to or borrowed mutably. */
export function isChanged(mistake: Member, ty: Ty): boolean {
  const { infer } = mistake;
  let expr: Expr = mistake.site.expr;
  for (let parent = mistake.parentOf(expr); parent; expr = parent, parent = mistake.parentOf(expr)) {
    if (parent.kind === 'assign') return parent.left === expr;
    if (parent.kind === 'borrow') return parent.mutable;
    if (parent.kind === 'methodCall' && parent.receiver === mistake.site.expr) {
      const lookup = probeMethod(infer, autoderef(infer, ty), parent.name.text);
      return lookup.kind === 'found' && lookup.pick.borrow === 'mutable';
    }
    const isPart = parent.kind === 'paren' || (['field', 'index'].includes(parent.kind) && isPostfixOn(parent, expr));
    if (!isPart) return false;
  }
  return false;
}
