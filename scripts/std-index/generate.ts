// Turns rustdoc's JSON into the text of the index.
import { STD_INDEX_FORMAT } from '../../src/resolve/std/std-index.js';
import { Exports } from './exports.js';
import { assignIds, fillPlaceholders, placeholder } from './ids.js';
import { collectImpls, type ImplBlock } from './impls.js';
import { ItemPrinter } from './item-printer.js';
import type { Definition, Library } from './library.js';
import { TypePrinter, type Usage } from './type-printer.js';

export function generateIndex(library: Library): string {
  const exports = new Exports(library);
  const usage: Usage = { definitions: new Set(exports.nameable), parameterNames: new Set() };
  const lines = [
    `!format\t${STD_INDEX_FORMAT}`,
    ...reachableLines(library, exports, usage),
    ...[...exports.nameable].flatMap((module: Definition): string[] => childrenLine(library, exports, module)),
    ...memberLines(library, exports),
    `~rust\t${library.version}`,
  ];

  const paths = new Map<Definition, readonly string[]>();
  for (const definition of usage.definitions) {
    const names = exports.publicPath(definition);
    paths.set(definition, names ? [definition.crate, ...names] : definition.path);
  }
  const ids = assignIds(paths, usage.parameterNames);
  const filled = new Set(lines.map((line: string): string => `${fillPlaceholders(line, ids)}\n`));
  const sorted = [...filled].map((line: string): Buffer => Buffer.from(line));
  return Buffer.concat(sorted.sort((a: Buffer, b: Buffer): number => a.compare(b))).toString();
}

/**
 * Prints the nameable items, whatever their text names in turn, and each impl whose header names only items that are
 * printed. Printing adds to `usage`, so this repeats until nothing is new.
 */
function reachableLines(library: Library, exports: Exports, usage: Usage): string[] {
  const lines: string[] = [];
  const printed = new Set<Definition>();
  const waiting = new Map<ImplBlock, Definition[]>();
  for (const block of collectImpls(library)) waiting.set(block, namedInHeader(library, block));

  while (printed.size < usage.definitions.size) {
    for (const definition of usage.definitions) {
      if (printed.has(definition)) continue;
      printed.add(definition);
      lines.push(...itemLines(new ItemPrinter(library, usage, definition.crate), exports, definition));
    }
    for (const [block, needed] of waiting) {
      if (!needed.every((definition: Definition): boolean => printed.has(definition))) continue;
      waiting.delete(block);
      lines.push(...implLines(library, new ItemPrinter(library, usage, block.crate), block));
    }
  }
  return lines;
}

function namedInHeader(library: Library, { crate, impl, selfType }: ImplBlock): Definition[] {
  const usage: Usage = { definitions: new Set(), parameterNames: new Set() };
  const printer = new TypePrinter(library, usage, crate);
  printer.type(selfType);
  if (impl.trait) printer.path(impl.trait);
  return [...usage.definitions];
}

function itemLines(printer: ItemPrinter, exports: Exports, definition: Definition): string[] {
  const names = exports.publicPath(definition);
  const path = names ? ['std', ...names].join('::') : '-';
  const source = printer.declaration(definition, exports.status(definition));
  const fields = [definition.kind, definition.name, exports.lowestCrate(definition), path, source];
  const line = `item/${placeholder(definition)}\t${fields.join('\t').trimEnd()}`;
  const aliasImpl = printer.aliasImpl(definition);
  return aliasImpl ? [line, `impl/${placeholder(definition)}/_\t${aliasImpl}`] : [line];
}

function implLines(library: Library, printer: ItemPrinter, block: ImplBlock): string[] {
  const { crate, head, impl } = block;
  if (!impl.trait) {
    return library
      .items(crate, impl.items)
      .map((member): string => `inherent/${head}/${member.name ?? '_'}\t${printer.inherentImpl(block, member)}`);
  }
  const trait = library.definition(crate, impl.trait.id);
  return trait ? [`impl/${placeholder(trait)}/${head}\t${printer.traitImpl(block, impl.trait)}`] : [];
}

function childrenLine(library: Library, exports: Exports, module: Definition): string[] {
  const byName = new Map<string, string[]>();
  for (const { name, target } of exports.of(module)) {
    const owner = target.kind === 'variant' ? library.parent(target) : undefined;
    const id = owner ? `${placeholder(owner)}::${target.name}` : placeholder(target);
    byName.set(name, [...(byName.get(name) ?? []), id]);
  }
  const entries = [...byName].map(([name, ids]: [string, string[]]): string => `${name}=${ids.join(',')}`);
  return entries.length > 0 ? [`children/${placeholder(module)}\t${entries.sort().join(' ')}`] : [];
}

function memberLines(library: Library, exports: Exports): string[] {
  const byName = new Map<string, string[]>();
  for (const trait of exports.nameable) {
    for (const { name, inner } of library.items(trait.crate, trait.item?.inner.trait?.items ?? [])) {
      if (name && !inner.assoc_type) byName.set(name, [...(byName.get(name) ?? []), placeholder(trait)]);
    }
  }
  return [...byName].map(([name, traits]: [string, string[]]): string => `member/${name}\t${traits.sort().join(' ')}`);
}
