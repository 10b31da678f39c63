// What rules return after a failure or for a skimmed group. None of these reaches a finished tree.
import type { BlockExpr, Expr, Node, Path, Pattern, TypeNode } from '../ast.js';
import { NONE } from '../token-factory.js';
import { END } from './cursor.js';

const NOWHERE: Node = { file: END.file, start: 0, end: 0, written: false };

export const NO_PATH: Path = { ...NOWHERE, global: false, qualifier: undefined, segments: NONE };
export const NO_TYPE: TypeNode = { kind: 'path', path: NO_PATH };
export const NO_PATTERN: Pattern = { ...NOWHERE, kind: 'wild' };
export const NO_EXPR: Expr = { ...NOWHERE, kind: 'opaque', attrs: NONE, tokens: NONE };
export const NO_BLOCK: BlockExpr = {
  ...NOWHERE,
  kind: 'block',
  attrs: NONE,
  flavour: 'plain',
  move: false,
  label: undefined,
  statements: NONE,
};
