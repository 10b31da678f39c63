// What `#[pin_project]` adds beside a type: its projections, and the methods that return them.
import type { AdtItem, Attribute, FieldNode, FnItem, ImplItem, Item, TypeNode, Visibility } from '../../syntax/ast.js';
import { tokensOf } from '../../syntax/lexer.js';
import { parseItems, parseType, splitCommas } from '../../syntax/parse.js';
import type { Leaf } from '../../syntax/tokens.js';
import { forEachIdent } from '../../syntax/walk.js';
import type { AdtDef, ItemDef } from '../defs.js';

const PROJECTIONS = [
  { method: 'project', suffix: 'Projection', mutable: true },
  { method: 'project_ref', suffix: 'ProjectionRef', mutable: false },
] as const;

export function pinProjectAttribute({ attrs }: Item): Attribute | undefined {
  return attrs.find(({ path }) => path.segments.at(-1)?.name.text === 'pin_project');
}

/** Whether `projectionsOf` has settled if the type has this method. */
export function isProjectionMethod(def: ItemDef, name: string): boolean {
  return def.scope.crate.projected.has(def) && PROJECTIONS.some(({ method }) => method === name);
}

/** Empty where the projection would need more than the fields' types wrapped. */
export function projectionsOf(def: AdtDef): Item[] {
  const { item } = def;
  const attribute = pinProjectAttribute(item);
  if (!attribute || def.scope.crate.edition === 2015) return [];
  const words = new Set<string>();
  forEachIdent(item.tokens, ({ text }) => words.add(text));
  const hasConditions = words.has('cfg_attr') || item.generics.params.some(({ attrs }) => attrs.length > 0);
  if (!item.variants || words.has('Self') || hasConditions) return [];
  def.scope.crate.projected.add(def);
  return PROJECTIONS.flatMap(({ method, suffix, mutable }) => {
    const chosen = splitCommas(attribute.args ?? []).find(([key]) => key?.text === method)?.[2];
    // An enum has only the projections that it names.
    if (chosen?.kind !== 'ident' && item.kind === 'enum') return [];
    const name = chosen?.kind === 'ident' ? chosen : { ...item.name, text: `__${item.name.text}${suffix}` };
    const projection = projectionType(item, name, mutable);
    return [projection, projectingImpl(item, projection, method, mutable)];
  });
}

function projectionType(item: AdtItem, name: Leaf, mutable: boolean): AdtItem {
  const conditions = (attrs: readonly Attribute[]): Attribute[] => attrs.filter((each) => each.name === 'cfg');
  const project = (field: FieldNode): FieldNode => {
    const reference: TypeNode = { kind: 'ref', mutable, inner: field.type };
    const isPinned = field.attrs.some((each) => each.name === 'pin');
    return { ...field, attrs: conditions(field.attrs), type: isPinned ? pinOf(reference) : reference };
  };
  const { kind, file, start, end, written, tokens } = item;
  return {
    ...{ kind, file, start, end, written, tokens, name },
    attrs: [],
    visibility: withinCrate(item.visibility),
    generics: { ...item.generics, hasLifetimes: true },
    variants: item.variants?.map((variant) => ({
      name: kind === 'enum' ? variant.name : name,
      shape: variant.shape,
      attrs: conditions(variant.attrs),
      fields: variant.fields.map(project),
    })),
  };
}

function projectingImpl(item: AdtItem, projection: AdtItem, method: string, mutable: boolean): ImplItem {
  const args = item.generics.params.map(({ name }) => name).join();
  const receiver = `::core::pin::Pin<&${mutable ? 'mut' : ''} Self>`;
  const text = `impl ${item.name.text}<${args}> { fn ${method}(self: ${receiver}) -> ${projection.name.text}<'_, ${args}>; }`;
  const impl = itemOf(text) as ImplItem;
  // A link to the method's declaration leads to the type.
  const name = { ...item.name, text: method };
  const items = impl.items.map((member) => overriding(member as FnItem, { name, visibility: projection.visibility }));
  return overriding(impl, { generics: item.generics, items });
}

/** A spread would lose the parts that are parsed on first use. */
function overriding<Node extends object>(node: Node, parts: Partial<Node>): Node {
  return Object.create(node, Object.getOwnPropertyDescriptors(parts) as PropertyDescriptorMap) as Node;
}

function withinCrate(visibility: Visibility): Visibility {
  return visibility.kind === 'public' ? itemOf('pub(crate) struct S;').visibility : visibility;
}

function pinOf(pointer: TypeNode): TypeNode {
  const pin = parseType(tokensOf('::core::pin::Pin<T>'), 2021);
  if (pin?.kind !== 'path') throw new Error('the path of `Pin` did not parse');
  const segments = pin.path.segments.map(({ args, ...segment }) => ({
    ...segment,
    args: args && { ...args, types: [pointer] },
  }));
  return { kind: 'path', path: { ...pin.path, segments } };
}

function itemOf(text: string): Item {
  const [item] = parseItems(tokensOf(text), 2021).items;
  if (!item) throw new Error(`\`${text}\` did not parse`);
  return item;
}
