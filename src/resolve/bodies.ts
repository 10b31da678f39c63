// The parsed bodies of functions and constants. They are most of a crate's size, so each is kept only while it is needed.
import type { Expr } from '../syntax/ast.js';
import { parseBody, parseExpr } from '../syntax/parse.js';
import { detached } from '../syntax/token-factory.js';
import type { Token } from '../syntax/tokens.js';
import { memoizeOnDef } from '../util/memoize.js';
import type { ConstDef, FnDef } from './defs.js';

const slotOf = memoizeOnDef<FnDef | ConstDef, { body: Expr | undefined }>(() => ({ body: undefined }));

/** Undefined for a declaration without a body, or a constant whose value does not parse. */
export function bodyOf(def: FnDef | ConstDef): Expr | undefined {
  return (slotOf(def).body ??= parseAsBodyOf(def, tokensOfBody(def)));
}

/** Forgets a body that `work` parsed, unless it may have declared items: a second parse would declare them again. */
export function withBody<Result>(def: FnDef | ConstDef, work: () => Result): Result {
  const slot = slotOf(def);
  const { blocks } = def.scope.crate;
  const [wasParsed, blockCount] = [slot.body !== undefined, blocks.length];
  const result = work();
  if (!wasParsed && blocks.length === blockCount) slot.body = undefined;
  return result;
}

/** Empty for a declaration without a body. */
export function tokensOfBody(def: FnDef | ConstDef): readonly Token[] {
  if (def.kind === 'const') return def.item.value ?? [];
  return def.item.body ? [detached(def.item.body)] : [];
}

/** `tokens` are those of `tokensOfBody`, or an edit of them. */
export function parseAsBodyOf(def: FnDef | ConstDef, tokens: readonly Token[]): Expr | undefined {
  const { edition } = def.scope.crate;
  if (def.kind === 'const') return parseExpr(tokens, edition);
  const [group] = tokens;
  return group?.kind === 'group' ? parseBody(group, edition) : undefined;
}
