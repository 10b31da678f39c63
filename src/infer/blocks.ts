// Blocks and their statements.
import { and, canCoexist, type Cfg } from '../cfg/cfg.js';
import { expandBlock, type Step } from '../resolve/blocks.js';
import { doubtAbout, doubtOf } from '../resolve/unread/doubt.js';
import type { BlockExpr, Expr, Statement } from '../syntax/ast.js';
import { alternativeTypes, isPrimitive, make, NEVER_TYPE, type Ty, UNIT } from '../types/ty.js';
import { inFrame } from './closures.js';
import { CoerceMany } from './coerce-many.js';
import { coerce } from './coercion.js';
import { inferCoerced, inferExpr } from './expressions.js';
import type { Breakable, Inference } from './inference.js';
import { exposeLocals, rebindLocals } from './locals.js';
import { inferUnexpanded } from './macro-calls.js';
import { checkPattern, hasRefBinding, matching } from './patterns.js';

export function inferBlock(infer: Inference, block: BlockExpr, expected: Ty | undefined): Ty {
  if (block.flavour === 'async') {
    const returns = new CoerceMany(infer, infer.table.fresh(), 'fixed');
    const hinted = expected && futureOutput(infer, expected);
    if (hinted) infer.table.unify(returns.target, hinted);
    inFrame(infer, { returns, isAsync: true, closure: block }, () =>
      returns.add(block, inferStatements(infer, block, returns.target)),
    );
    return make('future', block, [returns.target]);
  }
  if (block.flavour === 'try' || block.flavour === 'gen') {
    const cause = infer.unsure(doubtAbout('unfollowed-block', block.flavour));
    inFrame(
      infer,
      {
        returns: new CoerceMany(infer, cause, 'fixed'),
        isAsync: block.flavour === 'gen' || infer.frame.isAsync,
        closure: block,
      },
      () => coerce(infer, block, inferStatements(infer, block, cause), cause),
    );
    return cause;
  }
  if (!block.label) return inferStatements(infer, block, expected);
  const value = new CoerceMany(infer, expected);
  const breakable: Breakable = { label: block.label, isLoop: false, value, isLeft: false };
  const diverged = infer.diverges;
  infer.frame.breakables.push(breakable);
  value.add(block, inferStatements(infer, block, expected));
  infer.frame.breakables.pop();
  if (breakable.isLeft) infer.diverges = diverged;
  return value.result;
}

/** What a pending `Future<Output = ..>` bound on the expected type asks for. */
function futureOutput(infer: Inference, expected: Ty): Ty | undefined {
  const hint = infer.table.shallow(expected);
  if (hint.kind === 'unknown') return hint;
  const output = infer.lang.associated('Future', 'Output');
  const bounds = hint.kind === 'dyn' ? infer.solver.ownBounds(hint) : infer.obligations.pending.map(({ goal }) => goal);
  return bounds
    .find(({ def, args }) => def === output && args[0] && infer.table.shallow(args[0]) === hint)
    ?.args.at(-1);
}

function inferStatements(infer: Inference, block: BlockExpr, expected: Ty | undefined): Ty {
  const { locals, diverges, budget, context } = infer;
  const { scope, steps, cfg: outer } = expandBlock(block, context, budget);
  if (scope !== context.scope) infer.scopes.add(scope);
  const tails: { cfg: Cfg; ty: Ty }[] = [];
  infer.diverges = false;
  for (const [index, step] of steps.entries()) {
    const cfg = step.cfg === outer ? context.cfg : and(context.cfg, step.cfg);
    if (cfg !== context.cfg && !canCoexist(context.cfg, step.cfg)) continue;
    const mayBeTail = step.kind === 'broken' || ('semicolon' in step && !step.semicolon);
    const isTail = mayBeTail && isLastUnder(cfg, steps, index);
    const isPlain = cfg === context.cfg && scope === context.scope && step.macros === context.macros;
    infer.budget = step.budget;
    const run = (): Ty => inferStep(infer, step, isTail ? expected : undefined, isTail);
    const ty = isPlain ? run() : infer.within({ scope, cfg, macros: step.macros }, run);
    if (isTail) tails.push({ cfg, ty });
  }
  const result = tails.length > 0 ? tailType(infer, tails) : infer.diverges ? NEVER_TYPE : UNIT;
  infer.locals = locals;
  infer.budget = budget;
  infer.diverges ||= diverges;
  return result;
}

function isLastUnder(cfg: Cfg, steps: readonly Step[], index: number): boolean {
  for (let later = index + 1; later < steps.length; later++)
    if (canCoexist(cfg, steps[later]?.cfg ?? cfg)) return false;
  return true;
}

function tailType(infer: Inference, tails: readonly { cfg: Cfg; ty: Ty }[]): Ty {
  const [only, second] = tails;
  return only && !second ? only.ty : joinAlternatives(infer, tails);
}

/** The type of code that `cfg` chooses among. No configuration's type may be used to infer another's. */
export function joinAlternatives(infer: Inference, alternatives: readonly { cfg: Cfg; ty: Ty }[]): Ty {
  const valued = alternatives
    .map(({ cfg, ty }) => ({ cfg, ty: infer.table.resolve(ty) }))
    .filter(({ ty }) => !isPrimitive(ty, '!'));
  if (valued.length === 0) return NEVER_TYPE;
  infer.diverges = false;
  const ty = alternativeTypes(valued, () => doubtOf('alternative-values'));
  if (ty.kind !== 'unknown' || !ty.head.alternatives) return ty;
  infer.solver.noteAlternatives(alternatives);
  const cause = infer.unsure(ty.head);
  for (const alternative of valued) infer.table.poison(alternative.ty, cause);
  return cause;
}

function inferStep(infer: Inference, step: Step, expected: Ty | undefined, isTail: boolean): Ty {
  switch (step.kind) {
    case 'let':
      inferLetStatement(infer, step.statement);
      return UNIT;
    case 'expr':
      return isTail
        ? inferTail(infer, step.expr, expected)
        : inferExpr(infer, step.expr, step.semicolon ? undefined : UNIT);
    case 'macro': {
      const ty = inferUnexpanded(infer, step.call, step.expansion, expected);
      if (isPrimitive(ty, '!')) infer.diverges = true;
      if (step.expansion.kind === 'failed') rebindLocals(infer, step.call.args.tokens, ty);
      return ty;
    }
    case 'broken': {
      const cause = infer.unsure('broken-statement');
      exposeLocals(infer, step.statement.tokens, cause);
      rebindLocals(infer, step.statement.tokens, cause);
      return cause;
    }
  }
}

function inferTail(infer: Inference, expr: Expr, expected: Ty | undefined): Ty {
  const value = new CoerceMany(infer, expected);
  value.add(expr, inferExpr(infer, expr, expected));
  return value.result;
}

function inferLetStatement(infer: Inference, { pattern, type, value, otherwise }: Statement & { kind: 'let' }): void {
  let ty: Ty = type ? infer.lowerHiding(type) : infer.table.fresh();
  if (value && type && !hasRefBinding(pattern)) inferCoerced(infer, value, ty);
  else if (value) {
    const actual = inferExpr(infer, value, type && ty);
    if (type) infer.demand(ty, actual);
    else if (!isPrimitive(infer.table.shallow(actual), '!')) ty = actual;
  }
  if (otherwise) {
    const { diverges } = infer;
    inferExpr(infer, otherwise);
    infer.diverges = diverges;
  }
  matching(infer, value, () => checkPattern(infer, pattern, ty));
}
