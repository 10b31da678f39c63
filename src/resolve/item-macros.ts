// Expands the macro calls in item position, scope by scope.
import type { Item } from '../syntax/ast.js';
import { parseItems, stringValue } from '../syntax/parse.js';
import { append } from '../util/collections.js';
import { folderOf, joinPath } from '../vfs/paths.js';
import { collectItems, ensureCollected } from './collect.js';
import type { Crate } from './crate.js';
import type { AdtDef, Context } from './defs.js';
import { deeper } from './macros/budget.js';
import { expandCall, type Expansion } from './macros/expand.js';
import { resolveMacro } from './macros/lookup.js';
import { pinProjectAttribute, projectionsOf } from './macros/pin-project.js';
import { readSource } from './module-files.js';
import type { Pending, PendingCall, Scope } from './scope.js';
import { leaveGenerated } from './unread/generated-code.js';
import { typesKnownTo } from './unread/macro-templates.js';
import { leaveUnread } from './unread/unread-names.js';

export function ensureExpanded(scope: Scope): void {
  ensureCollected(scope);
  const { crate } = scope;
  const { cycles } = crate.world;
  if (scope.expanding !== undefined) {
    cycles.met(scope.expanding);
    return;
  }
  if (scope.pending.length === 0) return;
  cycles.run((step) => {
    scope.expanding = step;
    crate.expansionsUnderWay++;
    try {
      expandPending(scope);
    } finally {
      scope.expanding = undefined;
      crate.expansionsUnderWay--;
      cycles.noteProgress(step);
    }
  });
}

/** Calls are taken in textual order. One whose macro is not found waits, as a later call may import or define it. */
function expandPending(scope: Scope): void {
  let waiting: Pending[] = [];
  let stack = scope.pending.splice(0).reverse();
  let isLastRound = false;
  while (stack.length > 0) {
    let progressed = false;
    for (let pending = stack.pop(); pending; pending = stack.pop()) {
      if (pending.kind === 'adt') {
        if (isPinProject(pending)) collectItems(projectionsOf(pending), pending);
        continue;
      }
      const expansions = expandCall(pending.call, pending, pending.budget);
      if (!isLastRound && expansions.some((each) => each.kind === 'failed' && each.unresolved)) {
        waiting.push(pending);
        continue;
      }
      progressed = true;
      splice(pending, expansions);
      for (const inner of scope.pending.splice(0).reverse()) stack.push(inner);
    }
    isLastRound = !progressed;
    stack = waiting.reverse();
    waiting = [];
  }
}

function splice(pending: PendingCall, expansions: readonly Expansion[]): void {
  const { scope } = pending;
  let { macros } = pending;
  for (const expansion of expansions) {
    const context: Context = { scope, cfg: expansion.cfg, macros };
    let items: readonly Item[] = [];
    const { folders } = scope;
    if (expansion.kind === 'tokens') items = parseItems(expansion.tokens, scope.crate.edition).items;
    else if (expansion.kind === 'failed') {
      const known = typesKnownTo(expansion.macro, scope.crate);
      leaveUnread(context, expansion.cause, known && [...expansion.reach, ...known]);
    } else if (expansion.kind === 'builtin' && expansion.name === 'include') items = includedItems(pending, context);
    macros = collectItems(items, context, deeper(pending.budget));
    scope.folders = folders;
  }
  pending.after = { macros };
}

function includedItems({ call }: PendingCall, context: Context): readonly Item[] {
  const { scope } = context;
  const [argument] = call.args.tokens;
  const relative = argument && stringValue(argument);
  if (!argument || relative === undefined) {
    leaveGenerated(context, call.args);
    return [];
  }
  const path = joinPath(folderOf(argument.file.path), relative);
  if (scope.crate.files.get(path)?.includes(scope)) return [];
  const outcome = readSource(scope.crate, path);
  if (outcome.kind !== 'missing') append(scope.crate.files, path, scope);
  // The modules that an included file declares are beside that file.
  scope.folders = { children: folderOf(path), pathAttribute: folderOf(path) };
  if (outcome.kind === 'parsed') return outcome.parsed.items;
  leaveUnread(context, outcome.cause, undefined);
  return [];
}

/** Reads further modules, without expanding macros, until `isDone` or there are none left. */
export function collectUntil(crate: Crate, isDone: () => boolean): void {
  for (
    let next = crate.modules[crate.walked.collected];
    next && !isDone();
    next = crate.modules[crate.walked.collected]
  ) {
    crate.walked.collected++;
    ensureCollected(next);
  }
}

/** Reads and expands further modules until `isDone` or there are none left. */
export function expandUntil(crate: Crate, isDone: () => boolean): void {
  for (
    let next = crate.modules[crate.walked.expanded];
    next && !isDone();
    next = crate.modules[crate.walked.expanded]
  ) {
    crate.walked.expanded++;
    ensureExpanded(next);
  }
}

export function expandCrate(crate: Crate): void {
  expandUntil(crate, () => false);
}

/** Another crate may have an attribute of that name. */
function isPinProject(def: AdtDef): boolean {
  const attribute = pinProjectAttribute(def.item);
  const [first, alternative] = attribute ? resolveMacro(attribute.path, def, 'attribute') : [];
  const macro = alternative ? undefined : first?.def;
  const packageName = macro?.kind === 'procMacro' || macro?.kind === 'unread' ? macro.packageName : undefined;
  return packageName === 'pin-project' || packageName === 'pin-project-internal';
}
