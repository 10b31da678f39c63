// Splits the values of a type into classes, such that each of some patterns matches all of a class or none of it.
import { canCoexist } from '../cfg/cfg.js';
import type { Inference } from '../infer/inference.js';
import { variantsOf } from '../resolve/variants.js';
import type { Pattern } from '../syntax/ast.js';
import { isRest } from '../syntax/walk.js';
import { fieldTypeOf } from '../types/signatures.js';
import { argAt, isPrimitive, substitute, type Ty } from '../types/ty.js';
import { integerValue, type Limits, limitsOf } from './integers.js';

export interface Constructor {
  readonly fields: readonly { readonly name: string; readonly ty: Ty }[];
  readonly matches: (pattern: Pattern) => boolean;
}

/** Undefined for a type that only a wildcard covers. */
export function constructorsOf(infer: Inference, ty: Ty, heads: readonly Pattern[]): Constructor[] | undefined {
  const limits = limitsOf(ty);
  if (limits) return intervals(ty, limits, heads);
  if (isPrimitive(ty, '!')) return [];
  if (isPrimitive(ty, 'bool'))
    return ['true', 'false'].map((name) => ({ fields: [], matches: (head) => nameOf(head) === name }));
  if (ty.kind === 'tuple') return [{ fields: numbered(ty.args), matches: ({ kind }) => kind === 'tuple' }];
  if (ty.kind === 'slice' || ty.kind === 'array') return lengths(ty, heads);
  if (ty.kind !== 'adt') return undefined;
  const variants = variantsOf(ty.head)?.filter(({ cfg }) => canCoexist(infer.cfg, cfg));
  return variants?.map(({ name, fields }) => ({
    fields: fields.map((field) => ({ name: field.name, ty: substitute(fieldTypeOf(field), ty.args) })),
    matches: (head) => (ty.head.item.kind === 'enum' ? nameOf(head) === name : 'path' in head),
  }));
}

function intervals(ty: Ty, { min, max }: Limits, heads: readonly Pattern[]): Constructor[] {
  // The width of `usize` is not fixed, so only a range without an end covers its top.
  const top = isPrimitive(ty, 'usize') || isPrimitive(ty, 'isize') ? max + 1n : max;
  const ranges = new Map<Pattern, Limits>();
  for (const head of heads) {
    if (head.kind !== 'literal' && head.kind !== 'range') continue;
    const [low, high] = head.kind === 'range' ? [head.low, head.high] : [head.value, head.value];
    const [first, last] = [low ? integerValue(low, ty) : min, high ? integerValue(high, ty) : top];
    const dots = high && head.kind === 'range' ? head.file.text.slice(low?.end ?? head.start, high.start).trim() : '';
    if (first !== undefined && last !== undefined)
      ranges.set(head, { min: first, max: dots === '..' ? last - 1n : last });
  }
  const starts = new Set([min, ...[...ranges.values()].flatMap((range) => [range.min, range.max + 1n])]);
  return [...starts]
    .filter((start) => min <= start && start <= top)
    .map((start) => ({
      fields: [],
      matches: (head) => {
        const range = ranges.get(head);
        return range !== undefined && range.min <= start && start <= range.max;
      },
    }));
}

/** A slice that is longer than any pattern can tell apart stands for all the longer ones. */
function lengths(ty: Ty, heads: readonly Pattern[]): Constructor[] {
  const long = 2 * Math.max(0, ...heads.map((head) => (head.kind === 'slice' ? head.elements.length : 0))) + 1;
  const fixed = arrayLength(ty);
  const counts = fixed === undefined ? Array.from({ length: long + 1 }, (_, count) => count) : [Math.min(fixed, long)];
  return counts.map((count) => ({
    fields: numbered(Array.from({ length: count }, () => argAt(ty, 0))),
    matches: (head) => fitsLength(head, count),
  }));
}

export function arrayLength(ty: Ty): number | undefined {
  const length = ty.kind === 'array' ? argAt(ty, 1) : undefined;
  return length?.kind === 'const' && /^\d+$/.test(length.head) ? Number(length.head) : undefined;
}

export function fitsLength(pattern: Pattern, length: number): boolean {
  if (pattern.kind !== 'slice') return false;
  const { elements } = pattern;
  return elements.some(isRest) ? elements.length - 1 <= length : elements.length === length;
}

function numbered(types: readonly Ty[]): Constructor['fields'] {
  return types.map((ty, index) => ({ name: `${index}`, ty }));
}

function nameOf(pattern: Pattern): string | undefined {
  if (pattern.kind === 'literal') return pattern.value.kind === 'literal' ? pattern.value.text : undefined;
  if (pattern.kind === 'binding') return pattern.name.text;
  return 'path' in pattern ? pattern.path.segments.at(-1)?.name.text : undefined;
}
