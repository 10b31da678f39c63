import { createRequire } from 'node:module';
import { Language, Parser, type Tree, type TreeCursor } from 'web-tree-sitter';
import type { Span } from '../support/text.js';

/** A named node of tree-sitter's tree, as plain data. A macro call's `arguments` child holds what they parse as. */
export interface RustNode extends Span {
  type: string;
  /** Its role in the parent. */
  field: string | null;
  parent: RustNode | null;
  children: RustNode[];
}

export async function loadParser(): Promise<Parser> {
  await Parser.init();
  const grammar: string = createRequire(import.meta.url).resolve('tree-sitter-rust/tree-sitter-rust.wasm');
  return new Parser().setLanguage(await Language.load(grammar));
}

export function parseRust(parser: Parser, text: string): RustNode {
  return convert(parser, parse(parser, text), text, 0);
}

export function child(node: RustNode | null | undefined, field: string): RustNode | undefined {
  return node?.children.find((candidate: RustNode): boolean => candidate.field === field);
}

/** The node and all below it, in source order. */
export function descendants(root: RustNode): RustNode[] {
  const found: RustNode[] = [];
  const pending: RustNode[] = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    found.push(node);
    for (const next of node.children.toReversed()) pending.push(next);
  }
  return found;
}

export function ancestor(node: RustNode, ...types: string[]): RustNode | undefined {
  for (let above: RustNode | null = node.parent; above !== null; above = above.parent) {
    if (types.includes(above.type)) return above;
  }
  return undefined;
}

export function isComment(node: RustNode): boolean {
  return node.type === 'line_comment' || node.type === 'block_comment';
}

function parse(parser: Parser, text: string): Tree {
  const tree: Tree | null = parser.parse(text);
  if (tree === null) throw new Error('tree-sitter gave no tree');
  return tree;
}

/** Consumes `tree`. `base` is the offset in `file` of the text that was parsed. */
function convert(parser: Parser, tree: Tree, file: string, base: number): RustNode {
  const cursor: TreeCursor = tree.walk();
  function visit(parent: RustNode | null): RustNode {
    const node: RustNode = {
      type: cursor.nodeType,
      field: cursor.currentFieldName,
      start: cursor.startIndex + base,
      end: cursor.endIndex + base,
      parent,
      children: [],
    };
    if (node.type === 'token_tree' && parent?.type === 'macro_invocation') {
      node.field = 'arguments';
      node.children = [Object.assign(parseArguments(parser, file, node), { parent: node })];
    } else if (cursor.gotoFirstChild()) {
      do {
        if (cursor.nodeIsNamed) node.children.push(visit(node));
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  }
  const root: RustNode = visit(null);
  cursor.delete();
  tree.delete();
  return root;
}

/** Reads a macro's arguments as an array's elements or as a block's contents. A wrong reading only wastes a plant. */
function parseArguments(parser: Parser, file: string, tokens: Span): RustNode {
  const inner: string = file.slice(tokens.start + 1, tokens.end - 1);
  const [likely, unlikely] = file[tokens.start] === '{' ? [`{${inner}}`, `[${inner}];`] : [`[${inner}];`, `{${inner}}`];
  const first: Tree = parse(parser, likely);
  if (!first.rootNode.hasError) return convert(parser, first, file, tokens.start);
  const second: Tree = parse(parser, unlikely);
  const [kept, dropped] = second.rootNode.hasError ? [first, second] : [second, first];
  dropped.delete();
  return convert(parser, kept, file, tokens.start);
}
