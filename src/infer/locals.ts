// Variables, with macro hygiene and `cfg`.
import { and, canCoexist, type Cfg, implies, NEVER, not, or } from '../cfg/cfg.js';
import type { MacroDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import { type Doubt, doubtAbout } from '../resolve/unread/doubt.js';
import type { Pattern } from '../syntax/ast.js';
import type { Leaf, Mark, Token } from '../syntax/tokens.js';
import { forEachIdent } from '../syntax/walk.js';
import { alternativeTypes, HAS_ERROR, type Ty } from '../types/ty.js';
import type { LocalVariable } from './facts.js';
import type { Inference } from './inference.js';

interface Declaration {
  readonly mutable?: boolean;
  readonly pattern?: Pattern;
  readonly isParameter?: boolean;
}

export function declareLocal(
  infer: Inference,
  name: Leaf,
  ty: Ty,
  { mutable = false, pattern, isParameter = false }: Declaration,
): LocalVariable {
  const { context, locals: previous } = infer;
  return (infer.locals = { name, ty, mutable, context, pattern, isParameter, closure: infer.frame.closure, previous });
}

/** The variable's type is unknown if `cfg` chooses between declarations that differ. */
export function findLocal(infer: Inference, name: Leaf): LocalVariable | undefined {
  let from = infer.locals;
  for (let mark = name.mark; ; mark = mark.parent) {
    const found = findMarked(infer, from, name.text, mark);
    if (found || !mark) return found;
    // A name in a macro's body also sees what was in scope where the macro was defined.
    const definition = (mark.origin as Partial<MacroDef>).item;
    if (!definition) return undefined;
    while (from && !isDeclaredBefore(from, definition.name)) from = from.previous;
  }
}

function isDeclaredBefore({ name }: LocalVariable, macroName: Leaf): boolean {
  return name.file.path === macroName.file.path && name.start < macroName.start;
}

function findMarked(
  infer: Inference,
  from: LocalVariable | undefined,
  text: string,
  mark: Mark | undefined,
): LocalVariable | undefined {
  const { cfg, scope } = infer.context;
  const alternatives: { cfg: Cfg; ty: Ty }[] = [];
  let latest: LocalVariable | undefined;
  let covered = NEVER;
  for (let local = from; local; local = local.previous) {
    if (local.name.text !== text || local.name.mark !== mark) continue;
    if (local.context.scope !== scope && isHiddenByItem(text, scope, local.context.scope)) return undefined;
    if (!latest && local.context.cfg === cfg) return local;
    if (!canCoexist(cfg, and(local.context.cfg, not(covered)))) continue;
    latest ??= local;
    alternatives.push({ cfg: and(local.context.cfg, not(covered)), ty: local.ty });
    covered = or(covered, local.context.cfg);
    if (implies(cfg, covered)) break;
  }
  if (!latest || alternatives.length === 1) return latest;
  const doubt = (): Doubt => doubtAbout('alternative-variables', text);
  const ty = alternativeTypes(
    alternatives.map((alternative) => ({ ...alternative, ty: infer.table.resolve(alternative.ty) })),
    doubt,
  );
  if (ty.kind !== 'unknown') return latest;
  infer.solver.noteAlternatives(alternatives);
  const cause = infer.unsure(doubt());
  for (const alternative of alternatives) infer.table.poison(alternative.ty, cause);
  return { ...latest, ty: cause };
}

function isHiddenByItem(name: string, inner: Scope, outer: Scope): boolean {
  for (let scope: Scope | undefined = inner; scope?.isBlock && scope !== outer; scope = scope.parent) {
    if (scope.items.get(name)?.some(({ def }) => def.kind === 'fn' || def.kind === 'const')) return true;
  }
  return false;
}

/** Unread code may decide the open parts of the type of any variable that it names. */
export function exposeLocals(infer: Inference, tokens: readonly Token[], cause: Ty): void {
  forEachIdent(tokens, (name) => {
    const local = findLocal(infer, name);
    if (!local) return;
    if (!(infer.table.resolve(local.ty).flags & HAS_ERROR)) infer.table.doubts++;
    infer.trace?.exposed.add(local);
    infer.table.poison(local.ty, cause);
  });
}

/** In statement position it may also declare new variables under the names that it is given. */
export function rebindLocals(infer: Inference, tokens: readonly Token[], cause: Ty): void {
  forEachIdent(tokens, (name) => {
    if (name.text !== 'self' && findLocal(infer, name)) declareLocal(infer, name, cause, {});
  });
}
