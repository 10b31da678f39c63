// The parser's entry points. One pass over a file pairs its delimiters, a group is lexed when it is first entered, and
// grammar/ descends recursively over those token trees. Bodies, fields and members are parsed on first use. Nothing
// throws: what does not parse becomes a `broken` node, and an entry point that may return undefined does so unless all
// the tokens parse.
import type { Attribute, BlockExpr, Expr, Item, Path, Pattern, Statement, TypeNode } from './ast.js';
import { wholeAttribute } from './grammar/attributes.js';
import { Cursor, type Rule } from './grammar/cursor.js';
import { expression } from './grammar/expressions.js';
import { itemList } from './grammar/items.js';
import { typePath } from './grammar/paths.js';
import { pattern } from './grammar/patterns.js';
import { block, blockContents } from './grammar/statements.js';
import { Survey, type SurveyOptions } from './grammar/survey.js';
import { type } from './grammar/types.js';
import { NONE } from './token-factory.js';
import type { Edition, Group, Token } from './tokens.js';

export { flattenFragments, splitCommas, stringValue } from './token-queries.js';

/** Also for the members of an impl or a trait. What does not parse becomes a `broken` item. */
export function parseItems(tokens: readonly Token[], edition: Edition): { attrs: readonly Attribute[]; items: Item[] } {
  return itemList(new Cursor(tokens, edition), 'free');
}

/** Parses the wanted items to the last token, and keeps only a record of what is wrong with them. */
export function surveyItems(tokens: readonly Token[], edition: Edition, options: SurveyOptions): Survey {
  const survey = new Survey(options);
  itemList(new Cursor(tokens, edition, 'parse', survey), 'free');
  return survey;
}

/** What does not parse becomes a `broken` statement of the innermost block. */
export function parseStatements(tokens: readonly Token[], edition: Edition): Statement[] {
  return blockContents(new Cursor(tokens, edition)).statements;
}

export function parseBody(body: Group, edition: Edition): BlockExpr {
  const parsed = parseAll([body], edition, block);
  if (parsed) return parsed;
  const node = { file: body.file, start: body.start, end: body.end, written: false, attrs: NONE };
  const statements: Statement[] = [{ ...node, kind: 'broken', tokens: body.tokens }];
  return { ...node, kind: 'block', flavour: 'plain', move: false, label: undefined, statements };
}

/** Allows a trailing `;`, as rustc long did in a macro's expansion. */
export function parseExpr(tokens: readonly Token[], edition: Edition): Expr | undefined {
  return parseAll(tokens, edition, (cursor) => {
    const expr = expression(cursor);
    cursor.eat(';');
    return expr;
  });
}

export function parseExprList(tokens: readonly Token[], edition: Edition): Expr[] | undefined {
  return parseAll(tokens, edition, (cursor) => cursor.separated(expression));
}

export function parseType(tokens: readonly Token[], edition: Edition): TypeNode | undefined {
  return parseAll(tokens, edition, type);
}

export function parsePattern(tokens: readonly Token[], edition: Edition): Pattern | undefined {
  return parseAll(tokens, edition, pattern);
}

export function parsePath(tokens: readonly Token[], edition: Edition): Path | undefined {
  return parseAll(tokens, edition, typePath);
}

/** The tokens between `[` and `]`. */
export function parseAttribute(tokens: readonly Token[], edition: Edition): Attribute | undefined {
  return parseAll(tokens, edition, wholeAttribute);
}

function parseAll<T>(tokens: readonly Token[], edition: Edition, rule: Rule<T>): T | undefined {
  const cursor = new Cursor(tokens, edition);
  const parsed = rule(cursor);
  return cursor.failed || !cursor.is('end') ? undefined : parsed;
}
