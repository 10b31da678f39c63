import type { Parser } from 'web-tree-sitter';
import type { Sources, Span } from '../support/text.js';
import { bodyPlants } from './body-plants.js';
import { getterPlants, importPlants } from './item-plants.js';
import type { FunctionInfo, Plant } from './model.js';
import { ancestor, child, descendants, isComment, parseRust, type RustNode } from './rust-tree.js';

export interface Survey {
  functions: FunctionInfo[];
  /** All that could be planted. */
  candidates: Plant[];
}

export function survey(parser: Parser, sources: Sources): Survey {
  const result: Survey = { functions: [], candidates: [] };
  for (const [file, text] of sources) {
    const root: RustNode = parseRust(parser, text);
    result.candidates.push(...importPlants(file, text, root));
    for (const node of descendants(root)) {
      const body: RustNode | undefined = node.type === 'function_item' ? child(node, 'body') : undefined;
      if (body === undefined || ancestor(node, 'function_item') !== undefined) continue;
      result.functions.push(describe(file, text, node, body));
      result.candidates.push(...bodyPlants(file, text, node), ...getterPlants(file, text, node));
    }
  }
  return result;
}

function describe(file: string, text: string, node: RustNode, body: RustNode): FunctionInfo {
  const inside: RustNode[] = descendants(body);
  const lastInnerAttribute: RustNode | undefined = body.children.findLast(
    (first): boolean => first.type === 'inner_attribute_item' || text.startsWith('//!', first.start),
  );
  return {
    file,
    ...spanOf(node),
    bodyStart: lastInnerAttribute?.end ?? body.start + 1,
    inMacro: ancestor(node, 'macro_invocation') !== undefined,
    macros: inside.filter((part): boolean => ['macro_invocation', 'macro_definition'].includes(part.type)).map(spanOf),
    conditional: inside
      .filter((part): boolean => part.type === 'attribute_item' && text.startsWith('#[cfg(', part.start))
      .map((attribute): Span => ({ start: attribute.start, end: endOfAttributed(attribute) })),
  };
}

function endOfAttributed(attribute: RustNode): number {
  const parent: RustNode = attribute.parent ?? attribute;
  if (parent.type === 'match_arm' || parent.type.endsWith('field_initializer')) return parent.end;
  const target: RustNode | undefined = parent.children.find(
    (node): boolean => node.start >= attribute.end && node.type !== 'attribute_item' && !isComment(node),
  );
  return (target ?? parent).end;
}

function spanOf({ start, end }: Span): Span {
  return { start, end };
}
