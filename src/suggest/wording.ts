// Pieces of messages.
import type { ConstDef, FieldDef, FnDef, VariantDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { Span } from '../syntax/tokens.js';
import { signatureOf } from '../types/signatures.js';

const MAX_QUOTED = 40;
const MAX_LISTED = 6;
const STRING_OR_COMMENT = /"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g;

/** A backtick of the author's would end the quotation. */
export function code(text: string): string {
  return `\`${text.replaceAll('`', "'")}\``;
}

/** Source text on one line, without comments. A long chain keeps its start and its end. */
export function shorten(source: string): string {
  const text = source
    .replace(STRING_OR_COMMENT, (match) => (match.startsWith('"') ? match : ' '))
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.)\]]|$)|(?<=[([]) /g, '');
  const characters = Array.from(text);
  if (characters.length <= MAX_QUOTED) return text;
  const head = /^[\p{L}\p{N}_]{1,16}/u.exec(text)?.[0] ?? '';
  const tail = characters.slice(head.length + 2 - MAX_QUOTED).join('');
  return `${head}..${tail.includes('.') ? tail.slice(tail.indexOf('.')) : `.${tail}`}`;
}

/** "a", "a and b", "a, b and c"; a long list is cut short. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  const shown =
    items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED - 1), `${items.length - MAX_LISTED + 1} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1) ?? ''}`;
}

export function countOf(count: number, noun: string): string {
  return `${count === 0 ? 'no' : count === 1 ? 'one' : count} ${noun}${count === 1 ? '' : 's'}`;
}

/** How many arguments go between the parentheses of a method call. */
export function argumentCount(method: FnDef): number {
  return signatureOf(method).inputs.length - (method.item.self ? 1 : 0);
}

export function nounFor(member: FnDef | ConstDef): string {
  return member.kind === 'const' ? 'constant' : member.item.self ? 'method' : 'function';
}

/** Where the thing that a message speaks of is declared. */
export interface Declared {
  readonly name: Span;
  readonly inProject: boolean;
}

export function declarationOf(def: FnDef | ConstDef | FieldDef | VariantDef): Declared {
  const name = 'item' in def ? def.item.name : 'span' in def.node ? (def.node.name ?? def.node.span) : def.node.name;
  return { name, inProject: def.scope.crate.inProject };
}

/** Where something with restricted visibility can be used, as seen from `viewer`. */
export function reachOf(visibleIn: Scope | undefined, viewer: Scope): string {
  if (!visibleIn || visibleIn.crate.isStd) return 'the standard library';
  if (visibleIn.crate !== viewer.crate) return `the crate ${code(visibleIn.crate.root.name)}`;
  const names: string[] = [];
  for (let scope = visibleIn; scope.parent; scope = scope.parent) if (!scope.isBlock) names.unshift(scope.name);
  return `the module ${code(names.join('::') || 'crate')}`;
}
