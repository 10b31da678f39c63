// The parts of patterns, and whether some patterns match every value of a type.
import type { Inference } from '../infer/inference.js';
import type { Pattern } from '../syntax/ast.js';
import { isRest } from '../syntax/walk.js';
import { argAt, type Ty } from '../types/ty.js';
import { type Constructor, constructorsOf } from './constructors.js';

/** The search can take exponential time. Past this, the patterns count as leaving values out. */
const MAX_STEPS = 5000;

/** Undefined matches anything. */
type Row = readonly (Pattern | undefined)[];

export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...partsOf(pattern).flatMap(patternsIn)];
}

function partsOf(pattern: Pattern): readonly Pattern[] {
  if ('elements' in pattern) return pattern.elements;
  if (pattern.kind === 'struct') return pattern.fields.map((field) => field.pattern);
  return 'inner' in pattern && pattern.inner ? [pattern.inner] : [];
}

/** A macro, or a constant or a renamed import among an enum's variants, is not worked out: the author is trusted. */
export function coversAll(infer: Inference, patterns: readonly Pattern[], type: Ty): boolean {
  let steps = 0;
  const covers = (written: readonly Row[], [first, ...others]: readonly Ty[]): boolean => {
    if (!first) return written.length > 0;
    if (written.some((row) => row.every((each) => alternativesOf(each).includes(undefined)))) return true;
    if (steps++ > MAX_STEPS) return false;
    let ty = first;
    while (ty.kind === 'ref') ty = argAt(ty, 0);
    const rows = written.flatMap(([head, ...rest]) => alternativesOf(head).map((each): Row => [each, ...rest]));
    const heads = rows.flatMap(([head]) => head ?? []);
    const constructors = constructorsOf(infer, ty, heads);
    const isUnread = (head: Pattern): boolean =>
      head.kind === 'macro' || (ty.kind === 'adt' && !constructors?.some(({ matches }) => matches(head)));
    if (ty.kind === 'unknown' || constructors?.length === 0 || heads.some(isUnread)) return true;
    if (!constructors || (heads.length === 0 && rows.length > 0))
      return covers(
        rows.flatMap(([head, ...rest]) => (head ? [] : [rest])),
        others,
      );
    return constructors.every((constructor) => {
      const matching = rows.filter(([head]) => !head || constructor.matches(head));
      const types = constructor.fields.map((field) => field.ty);
      if (matching.length === 0) return types.some((each) => constructorsOf(infer, each, [])?.length === 0);
      return covers(
        matching.map(([head, ...rest]) => [...fieldPatterns(head, constructor), ...rest]),
        [...types, ...others],
      );
    });
  };
  return covers(
    patterns.map((pattern) => [pattern]),
    [type],
  );
}

export function alternativesOf(pattern: Pattern | undefined): (Pattern | undefined)[] {
  if (!pattern || pattern.kind === 'wild' || pattern.kind === 'rest') return [undefined];
  if (pattern.kind === 'or' || pattern.kind === 'ref') return partsOf(pattern).flatMap(alternativesOf);
  if (pattern.kind !== 'binding') return [pattern];
  return pattern.inner || !/^\p{Lu}/u.test(pattern.name.text) ? alternativesOf(pattern.inner) : [pattern];
}

function fieldPatterns(pattern: Pattern | undefined, { fields }: Constructor): Row {
  if (pattern?.kind === 'struct')
    return fields.map(({ name }) => pattern.fields.find((field) => field.name.text === name)?.pattern);
  const elements = pattern && 'elements' in pattern ? pattern.elements : [];
  const rest = elements.findIndex(isRest);
  return fields.map((_, index) => {
    const fromEnd = elements.length - (fields.length - index);
    return rest < 0 || index < rest ? elements[index] : fromEnd > rest ? elements[fromEnd] : undefined;
  });
}
