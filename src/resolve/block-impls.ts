// An impl counts wherever it is written, so before "absent" is answered the bodies that may hold one are opened.
import type { Expr, Item } from '../syntax/ast.js';
import { tokensOf } from '../syntax/lexer.js';
import { parseExpr, parseExprList } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { forEachChild } from '../syntax/walk.js';
import { wordsInAttributes } from './attributes.js';
import { expandBlock, expandInline } from './blocks.js';
import { bodyOf, tokensOfBody, withBody } from './bodies.js';
import type { ConstDef, Context, FnDef, ItemDef } from './defs.js';
import { mayDeclareImpl, roughTextOf } from './impl-prefilter.js';
import { type Budget, deeper, freshBudget } from './macros/budget.js';
import { membersOf } from './members.js';
import { type Cause, doubtOf, type Names } from './unread/doubt.js';
import { methodNamesIn } from './unread/non-traits.js';
import { attributeDoubt, deriveDoubt, macrosOn } from './unread/proc-macros.js';
import { namedAfter } from './unread/unread-impls.js';

/** Adds to the crate the scopes of any blocks in the def that may hold impls, and the doubts that it leaves. */
export function collectBlockImpls(def: ItemDef): void {
  const { crate } = def.scope;
  const hasAttributeMacro = def.item.attrs.some(({ name }) => name !== 'derive');
  const rewritten = hasAttributeMacro ? attributeDoubt(def) : undefined;
  const leave = (cause: Cause, types: readonly Token[], names?: Names): void =>
    void crate.unreadImpls.push(doubtOf(cause, { cfg: def.cfg, types, names }));
  // The known macros for functions, such as `#[rstest]`, add nothing to the types in a signature.
  if (
    rewritten &&
    (def.kind !== 'fn' || macrosOn(def).doubts.some(({ cause }) => cause.kind === 'unknown-attribute'))
  ) {
    const { tokens } = def.item;
    leave(rewritten.cause, subjectOf(def));
    // The types that the item only uses may gain members that are named after it or its functions.
    leave(
      rewritten.cause,
      def.kind === 'fn' ? tokens.slice(0, -1) : tokens,
      namedAfter([def.name, ...methodNamesIn(tokens)]),
    );
  }
  const extended = hasAttributeMacro && def.kind === 'adt' ? deriveDoubt(def) : undefined;
  // A derive may be told of another type, as in `#[setters(generate_delegates(ty = "Outer"))]`.
  if (extended) leave(extended.cause, namedInAttributes(def.item));
  if (!def.owner && mayHoldConstantImpl(roughTextOf(def.item.tokens))) {
    const tokens = constantsWithImpls(def.item.tokens, def.kind === 'adt');
    if (tokens.length > 0) leave({ kind: 'impl-in-type', name: def.name }, tokens);
  }
  if (def.kind === 'impl' || def.kind === 'trait') membersOf(def).all.forEach(collectBlockImpls);
  else if (def.kind === 'fn' || def.kind === 'const') openBody(def);
}

/** The tokens that name what an attribute macro on the def works on: its arguments, and any header. */
function subjectOf({ kind, item }: ItemDef): readonly Token[] {
  if (kind === 'impl' || kind === 'trait') return item.tokens.slice(0, -1);
  if (kind !== 'fn' && kind !== 'adt') return item.tokens;
  return namedInAttributes(item);
}

function namedInAttributes(item: Item): readonly Token[] {
  return tokensOf([...wordsInAttributes(item)].join(' '));
}

function mayHoldConstantImpl(text: string): boolean {
  const start = text.search(/[;<,=]\s*\{/);
  return start >= 0 && text.includes('impl', start);
}

/** The blocks with an impl that are array lengths, const arguments or discriminants. No pass opens those. */
function constantsWithImpls(tokens: readonly Token[], isAdt: boolean, outer = ''): Token[] {
  return tokens.flatMap((token, index) => {
    if (token.kind !== 'group' || !hasImpl(token)) return [];
    const before = tokens[index - 1]?.text ?? '';
    // A body may follow a comma too, at the end of a `where` clause.
    const isArgument = (before === '<' || before === ',') && /^[,>]/.test(tokens[index + 1]?.text ?? '');
    const isConstant = before === ';' ? outer === '[' : before === '=' ? isAdt : isArgument;
    return token.text === '{' && isConstant ? [token] : constantsWithImpls(token.tokens, isAdt, token.text);
  });
}

export function openBody(def: FnDef | ConstDef): void {
  const tokens = tokensOfBody(def);
  const isWrapper = def.name === '_' && tokens[0]?.mark !== undefined;
  if (!isWrapper && !mayDeclareImpl(roughTextOf(tokens), def.scope.crate)) return;
  withBody(def, () => openBlocks(bodyOf(def), def));
}

function openBlocks(body: Expr | undefined, def: Context): void {
  const { edition } = def.scope.crate;
  const stack: { expr: Expr | undefined; context: Context; budget: Budget | undefined }[] = [
    { expr: body, context: def, budget: undefined },
  ];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { expr, context, budget } = next;
    if (!expr) continue;
    const pushArguments = (tokens: readonly Token[], inner: Context): void => {
      for (const each of parseExprList(tokens, edition) ?? []) stack.push({ expr: each, context: inner, budget });
    };
    if (expr.kind === 'block') {
      for (const step of expandBlock(expr, context, budget).steps) {
        const exprs =
          step.kind === 'expr'
            ? [step.expr]
            : step.kind === 'let'
              ? [step.statement.value, step.statement.otherwise]
              : [];
        for (const each of exprs) stack.push({ expr: each, context: step, budget: step.budget });
        if (step.kind === 'macro' && step.expansion.kind === 'builtin' && hasImpl(step.call.args))
          pushArguments(step.call.args.tokens, step);
      }
    } else if (expr.kind === 'macro') {
      const left = budget ?? freshBudget();
      for (const { expansion, node } of expandInline(expr.call, context, left, parseExpr)) {
        stack.push({ expr: node, context, budget: deeper(left) });
        if (expansion.kind === 'builtin' && hasImpl(expr.call.args)) pushArguments(expr.call.args.tokens, context);
      }
    } else forEachChild(expr, (child) => stack.push({ expr: child, context, budget }));
  }
}

function hasImpl(token: Token): boolean {
  const holdsImpl = (group: Token): boolean =>
    group.kind === 'group' &&
    // A lone `impl` is a macro's argument, as in syn's `Token![impl]`.
    group.tokens.some(
      (each) => (each.kind === 'ident' && each.text === 'impl' && group.tokens.length > 1) || holdsImpl(each),
    );
  return roughTextOf([token]).includes('impl') && holdsImpl(token);
}
