import type { Span } from '../support/text.js';
import type { ItemPlant } from './model.js';
import { ancestor, child, descendants, isComment, type RustNode } from './rust-tree.js';

/** An inherent method that takes only `self`, and is one expression over the field of its own name. */
export function getterPlants(file: string, text: string, functionNode: RustNode): ItemPlant[] {
  const owner: RustNode | null | undefined = functionNode.parent?.parent;
  if (owner?.type !== 'impl_item' || child(owner, 'trait') !== undefined) return [];
  const parameters: RustNode[] = child(functionNode, 'parameters')?.children ?? [];
  if (parameters.length !== 1 || parameters[0]?.type !== 'self_parameter') return [];
  const name: string = source(text, child(functionNode, 'name'));
  const body: RustNode[] = child(functionNode, 'body')?.children.filter((node): boolean => !isComment(node)) ?? [];
  if (body.length !== 1 || !new RegExp(`^[&*]?(mut )?self\\.${name}\\b(?!\\()`).test(source(text, body[0]))) return [];
  const edits = [{ file, ...withAttributes(functionNode, text), text: '' }];
  return [{ kind: 'deleted-getter', file, name, scope: { start: functionNode.start, end: functionNode.end }, edits }];
}

/** A private import with a capitalised name that the file never mentions again can only be there for its methods. */
export function importPlants(file: string, text: string, root: RustNode): ItemPlant[] {
  const nodes: RustNode[] = descendants(root);
  const mentioned: Set<string> = new Set(
    nodes
      .filter((node): boolean => node.type.endsWith('identifier') && node.children.length === 0)
      .filter((node): boolean => ancestor(node, 'use_declaration') === undefined)
      .map((node): string => source(text, node)),
  );
  return nodes.flatMap((leaf: RustNode): ItemPlant[] => {
    const isWhole: boolean = leaf.parent?.type === 'use_declaration' && leaf.field === 'argument';
    if (!isWhole && (leaf.parent?.type !== 'use_list' || isComment(leaf))) return [];
    const name: string | undefined = /^(?:[\w:]*::)?([A-Z]\w*)(?: as _)?$/.exec(source(text, leaf))?.[1];
    const declaration: RustNode | undefined = ancestor(leaf, 'use_declaration');
    if (name === undefined || declaration === undefined) return [];
    if (mentioned.has(name) && leaf.type !== 'use_as_clause') return [];
    if (declaration.children.some((node): boolean => node.type === 'visibility_modifier')) return [];
    const comma: number = /^\s*,\s*/.exec(text.slice(leaf.end, leaf.end + 80))?.[0].length ?? 0;
    const span: Span = isWhole ? withAttributes(declaration, text) : { start: leaf.start, end: leaf.end + comma };
    const { start, end }: Span = ancestor(declaration, 'function_item', 'mod_item') ?? root;
    return [{ kind: 'removed-import', file, name, scope: { start, end }, edits: [{ file, ...span, text: '' }] }];
  });
}

/** The item together with the attributes and comments above it. */
function withAttributes(item: RustNode, text: string): Span {
  const siblings: RustNode[] = item.parent?.children ?? [];
  let start: number = item.start;
  for (const above of siblings.slice(0, siblings.indexOf(item)).reverse()) {
    if (above.type !== 'attribute_item' && !isComment(above)) break;
    if (/^\/[/*]!/.test(source(text, above))) break;
    start = above.start;
  }
  return { start, end: item.end };
}

function source(text: string, node: RustNode | undefined): string {
  return node === undefined ? '' : text.slice(node.start, node.end);
}
