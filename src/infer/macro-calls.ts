// Macro calls in expressions: those that expand, those that the compiler provides, and those that stay closed.
import { canCoexist } from '../cfg/cfg.js';
import { expandInline } from '../resolve/blocks.js';
import { deeper, freshBudget } from '../resolve/macros/budget.js';
import type { Expansion } from '../resolve/macros/expand.js';
import { doubtOf } from '../resolve/unread/doubt.js';
import type { Expr, MacroCall } from '../syntax/ast.js';
import { parseExpr, parseExprList } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import {
  argAt,
  BOOL,
  implementsTrait,
  make,
  NEVER_TYPE,
  primitive,
  reference,
  STR_REF,
  type Ty,
  U8,
  UNIT,
  unknown,
  USIZE,
} from '../types/ty.js';
import { memoize } from '../util/memoize.js';
import { joinAlternatives } from './blocks.js';
import { inferCondition } from './control-flow.js';
import { inferCoerced, inferElements, inferExpr, whenCompiled } from './expressions.js';
import { checkFormatArguments } from './format-arguments.js';
import type { Inference } from './inference.js';
import { exposeLocals } from './locals.js';

const U32 = primitive('u32');

/** Those whose arguments are not expressions to be checked. */
const CONSTANTS: ReadonlyMap<string, Ty> = new Map([
  ...['concat', 'env', 'file', 'include_str', 'module_path', 'stringify'].map((name) => [name, STR_REF] as const),
  ['line', U32],
  ['column', U32],
  ['cfg', BOOL],
  ['is_x86_feature_detected', BOOL],
  ['offset_of', USIZE],
  ['compile_error', NEVER_TYPE],
  ['include_bytes', reference(make('array', 0, [U8, unknown('included-length')]))],
]);
const PRINTING = new Set(['print', 'println', 'eprint', 'eprintln']);
const PANICKING = new Set(['panic', 'todo', 'unimplemented', 'unreachable']);

export function inferMacro(infer: Inference, call: MacroCall, expected: Ty | undefined): Ty {
  const { budget: outer } = infer;
  const budget = outer ?? freshBudget();
  const alternatives = expandInline(call, infer.context, budget, parseExpr)
    .filter(({ expansion }) => canCoexist(infer.context.cfg, expansion.cfg))
    .map(({ expansion, node }) => {
      infer.budget = deeper(budget);
      const ty = infer.under(expansion.cfg, () =>
        node ? inferSubstituted(infer, node, expected) : inferUnexpanded(infer, call, expansion, expected),
      );
      return { cfg: expansion.cfg, ty };
    });
  infer.budget = outer;
  const [only, second] = alternatives;
  return only && !second ? only.ty : joinAlternatives(infer, alternatives);
}

/** An expansion or a fragment may start with a `cfg`, and so remove itself from the list that it stands in. */
export function inferSubstituted(infer: Inference, expr: Expr, expected: Ty | undefined): Ty {
  let ty: Ty | undefined;
  whenCompiled(infer, expr.attrs, () => (ty = inferExpr(infer, expr, expected)));
  return ty ?? infer.table.fresh();
}

export function inferUnexpanded(infer: Inference, call: MacroCall, expansion: Expansion, expected: Ty | undefined): Ty {
  if (expansion.kind === 'harmless' && expansion.value === 'str') return STR_REF;
  if (expansion.kind === 'tokens' && expansion.tokens.length === 0) return UNIT;
  const ty = expansion.kind === 'builtin' ? inferBuiltin(infer, expansion.name, call, expected) : undefined;
  if (ty) return ty;
  const name = call.path.segments.at(-1)?.name.text ?? '';
  const cause = infer.unsure(doubtOf(expansion.kind === 'failed' ? expansion.cause : { kind: 'macro-value', name }));
  exposeLocals(infer, call.args.tokens, cause);
  return cause;
}

const argumentsIn = memoize<Inference['context']['scope'], WeakMap<MacroCall, readonly Expr[] | undefined>>(
  () => new WeakMap(),
);

/** Parsed once, so that every pass over a body meets the same nodes. `vec![a; n]` gives `a` and `n`. */
function argumentsOf(infer: Inference, call: MacroCall): readonly Expr[] | undefined {
  const { scope } = infer.context;
  const known = argumentsIn(scope);
  if (!known.has(call)) {
    const { tokens } = call.args;
    const split = tokens.findIndex(isSemicolon);
    const parts =
      split < 0
        ? []
        : [tokens.slice(0, split), tokens.slice(split + 1)].map((part) => parseExpr(part, scope.crate.edition));
    known.set(
      call,
      split < 0
        ? parseExprList(tokens, scope.crate.edition)
        : parts.every((part) => part !== undefined)
          ? parts
          : undefined,
    );
  }
  return known.get(call);
}

function isSemicolon(token: Token): boolean {
  return token.kind === 'punct' && token.text === ';';
}

function inferBuiltin(infer: Inference, name: string, call: MacroCall, expected: Ty | undefined): Ty | undefined {
  const { lang } = infer;
  const constant = name === 'option_env' ? lang.type('Option', STR_REF) : CONSTANTS.get(name);
  if (constant) return constant;
  const formatted =
    name === 'format'
      ? lang.type('String')
      : /^(const_)?format_args(_nl)?$/.test(name)
        ? lang.type('Arguments')
        : undefined;
  const result = formatted ?? (PRINTING.has(name) ? UNIT : PANICKING.has(name) ? NEVER_TYPE : undefined);
  const isAssertion = name === 'assert' || name === 'debug_assert';
  const args = result || isAssertion || name === 'vec' ? argumentsOf(infer, call) : undefined;
  if (!args) return undefined;
  if (name === 'vec') return inferVec(infer, args, call.args.tokens.some(isSemicolon), expected);
  const [condition] = args;
  if (isAssertion && condition) inferAssertion(infer, condition);
  const { diverges } = infer;
  checkFormatArguments(infer, isAssertion ? args.slice(1) : args);
  infer.diverges = diverges;
  return result ?? UNIT;
}

/** `assert!` negates its condition, so it also takes a `&bool`. */
function inferAssertion(infer: Inference, condition: Expr): void {
  if (condition.kind === 'let' || condition.kind === 'binary') return inferCondition(infer, condition);
  const ty = infer.tryResolveStructurally(inferExpr(infer, condition));
  if (ty.kind === 'ref' || ty.kind === 'adt') infer.demand(BOOL, infer.projection('Not', 'Output', ty));
  else if (ty !== NEVER_TYPE) infer.demand(BOOL, ty);
}

function inferVec(infer: Inference, args: readonly Expr[], isRepeat: boolean, expected: Ty | undefined): Ty {
  const { lang } = infer;
  const hint = expected && infer.tryResolveStructurally(expected);
  const elementHint = hint && (lang.is(hint, 'Vec') ? argAt(hint, 0) : hint.kind === 'unknown' ? hint : undefined);
  const element = inferElements(infer, isRepeat ? args.slice(0, 1) : args, elementHint);
  if (isRepeat && args[1]) {
    inferCoerced(infer, args[1], USIZE);
    infer.obligations.addAll([implementsTrait(lang.trait('Clone'), element)]);
  }
  return lang.type('Vec', element);
}
