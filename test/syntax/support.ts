import type { Expr, Item, Statement } from '../../src/syntax/ast.js';
import { lex } from '../../src/syntax/lexer.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { parseBody, parseExpr } from '../../src/syntax/parse.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import type { Edition, Span, Token } from '../../src/syntax/tokens.js';
import { forEachChild } from '../../src/syntax/walk.js';

export const tokensOf = (text: string) => lex(new SourceFile('test.rs', text));
export const fileOf = (text: string, edition: Edition = 2021) => new ParseCache().file('test.rs', text, edition).parsed;
export const textOf = ({ file, start, end }: Span) => file.text.slice(start, end);

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** A fragment is shown as `‹kind tokens›`. */
export function show(tokens: readonly Token[]): string {
  return tokens
    .map((token) => {
      if (token.kind !== 'group') return token.text;
      const closer = CLOSERS[token.text];
      return closer ? `${token.text}${show(token.tokens)}${closer}` : `‹${token.text} ${show(token.tokens)}›`;
    })
    .join(' ');
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  forEachChild(expr, (child) => children.push(child));
  return children;
}

/** The tree as an S-expression. */
export function shapeOf(expr: Expr | undefined): string | undefined {
  if (!expr) return undefined;
  if (expr.kind === 'path' || expr.kind === 'literal') return textOf(expr);
  const head = 'operator' in expr ? expr.operator : 'name' in expr ? `${expr.kind}:${expr.name.text}` : expr.kind;
  return `(${[head, ...childrenOf(expr).map(shapeOf)].join(' ')})`;
}

/** Forces every lazy part, and returns the text of each one that does not parse. */
export function brokenParts(nodes: readonly (Item | Statement)[], edition: Edition = 2021): string[] {
  return nodes.flatMap((node): string[] => {
    if ('isUnstable' in node && node.isUnstable) return [];
    if (node.kind === 'broken' || ('variants' in node && !node.variants)) return [textOf(node).trim()];
    if ('items' in node) return brokenParts(node.items, edition);
    if (node.kind === 'item') return brokenParts([node.item], edition);
    if (node.kind === 'fn') return node.body ? brokenIn(parseBody(node.body, edition), edition) : [];
    if ((node.kind !== 'const' && node.kind !== 'static') || !node.value) return [];
    const value = parseExpr(node.value, edition);
    return value ? brokenIn(value, edition) : [textOf(node)];
  });
}

function brokenIn(root: Expr, edition: Edition): string[] {
  const broken: string[] = [];
  const pending = [root];
  for (let expr = pending.pop(); expr; expr = pending.pop()) {
    if (expr.kind === 'block') broken.push(...brokenParts(expr.statements, edition));
    forEachChild(expr, (child) => pending.push(child));
  }
  return broken;
}
