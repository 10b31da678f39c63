// Holds every line of the committed index to what its readers assume.
import { expect, it } from 'vitest';
import type { GenericsNode, Item, Path } from '../../../src/syntax/ast.js';
import { lex } from '../../../src/syntax/lexer.js';
import { parseItems } from '../../../src/syntax/parse.js';
import { SourceFile } from '../../../src/syntax/source-file.js';
import { items, records } from './committed-index.js';

const PRIMITIVE = /^(bool|char|str|[iu]size|[iuf]\d+)$/;
const ids = new Set(items.map(({ id }) => id));
const declarations = [
  ...items.map(({ source }) => source).filter(Boolean),
  ...records.filter(([key]) => /^(impl|inherent)\//.test(key)).map(([, text]) => text!),
];

/** What is wrong with one declaration. */
function faults(text: string): string[] {
  const parsed = parseItems(lex(new SourceFile('std', text)), 2021).items;
  return parsed.length === 1 ? faultsIn(parsed[0], new Set(['Self'])) : ['is not one item'];
}

function faultsIn(node: unknown, outer: ReadonlySet<string>): string[] {
  if (typeof node !== 'object' || node === null) return [];
  const { generics, segments, qualifier } = node as Partial<Path & { generics: GenericsNode }>;
  const parameters = generics?.params.map(({ name }) => name) ?? [];
  const scope = new Set([...outer, ...parameters]);
  const found = parameters.filter((name) => ids.has(name)).map((name) => `has the id ${name} as a parameter`);

  const item = node as Item;
  if (item.kind === 'broken') return ['does not parse'];
  if (item.kind === 'impl' || item.kind === 'trait') found.push(...faultsIn(item.items, scope));
  if (item.kind === 'struct' || item.kind === 'enum' || item.kind === 'union') {
    found.push(...(item.variants ? faultsIn(item.variants, scope) : ['has fields that do not parse']));
  }
  if (segments) {
    const name = segments.map((segment) => segment.name.text).join('::');
    const isKnown = qualifier
      ? qualifier.trait && segments.length === 1
      : ids.has(name) || scope.has(name) || PRIMITIVE.test(name);
    if (!isKnown) found.push(`names ${name}`);
  }
  for (const key of SYNTAX_KEYS) found.push(...faultsIn((node as Record<string, unknown>)[key], scope));
  return Array.isArray(node) ? node.flatMap((each) => faultsIn(each, scope)) : found;
}

/** The keys under which a declaration holds types and paths. */
const SYNTAX_KEYS = `generics params where bounds default supertraits trait selfType self output fields type path
  qualifier segments args types bindings inner element elements length`.split(/\s+/);

it('notices a faulty declaration', () => {
  expect(faults('impl<T> Vec<T> { fn f(&self) -> Option<[Nope; 1]> where T: Fn<(), Output = T::Item>; }')).toEqual([
    'names T::Item',
    'names Nope',
  ]);
  expect(faults('impl Vec { fn (; }')).not.toEqual([]);
  expect(faults('struct A<Vec> { a: Nope }')).toEqual(['has the id Vec as a parameter', 'names Nope']);
});

it('holds only declarations that parse and name what exists', () => {
  expect(declarations.length).toBeGreaterThan(10_000);
  expect(declarations.flatMap((text) => faults(text).map((fault) => `${fault}: ${text}`))).toEqual([]);
});

it('names only ids that exist in its keys and lists', () => {
  const named = records.flatMap(([key, value = '']) => {
    const [table, first = '', second = ''] = key.split('/');
    if (table === 'children') return [first, ...value.replace(/\S+?=|::\w+/g, '').split(/[ ,]/)];
    if (table === 'member') return value.split(' ');
    const heads = table === 'impl' ? [first, second] : table === 'inherent' ? [first] : [];
    return heads.map((head) => head.replace('dyn ', '')).filter((head) => /^[A-Za-z]/.test(head) && head !== 'fn');
  });
  expect(named.filter((id) => !ids.has(id) && !PRIMITIVE.test(id))).toEqual([]);
});

it('has unique ids and sorted lines', () => {
  expect(ids.size).toBe(items.length);
  const lines = records.map((fields) => Buffer.from(fields.join('\t')));
  expect(lines.slice(1).filter((line, position) => line.compare(lines[position]!) <= 0)).toEqual([]);
});
