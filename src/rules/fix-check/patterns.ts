// The parts of patterns, and whether some patterns match every value of a type.
import type { Inference } from '../../infer/inference.js';
import { canCoexist } from '../../resolve/cfg.js';
import { variantsOf } from '../../resolve/members.js';
import type { Pattern } from '../../syntax/ast.js';
import { fieldTypeOf } from '../../types/signatures.js';
import { argAt, isPrimitive, substitute, type Ty } from '../../types/ty.js';

/** The search can take exponential time. Past this, the patterns count as leaving values out. */
const MAX_STEPS = 5000;

/** Undefined matches anything. */
type Row = readonly (Pattern | undefined)[];

interface Constructor {
  /** Undefined for the only one of its type. */
  readonly name: string | undefined;
  readonly fields: readonly { readonly name: string; readonly ty: Ty }[];
}

export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...partsOf(pattern).flatMap(patternsIn)];
}

function partsOf(pattern: Pattern): readonly Pattern[] {
  if ('elements' in pattern) return pattern.elements;
  if (pattern.kind === 'struct') return pattern.fields.map((field) => field.pattern);
  return 'inner' in pattern && pattern.inner ? [pattern.inner] : [];
}

/** Ranges, slices, macros and constants are not worked out: the author is trusted on those. */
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
    const constructors = constructorsOf(infer, ty);
    const isUnderstood = (head: Pattern): boolean =>
      constructors
        ? constructors.some(({ name }) => name === undefined || name === nameOf(head))
        : head.kind === 'literal';
    if (ty.kind === 'unknown' || isPrimitive(ty, '!') || constructors?.length === 0 || !heads.every(isUnderstood))
      return true;
    if (!constructors || (heads.length === 0 && rows.length > 0))
      return covers(
        rows.flatMap(([head, ...rest]) => (head ? [] : [rest])),
        others,
      );
    return constructors.every((constructor) => {
      const matching = rows.filter(
        ([head]) => !head || constructor.name === undefined || nameOf(head) === constructor.name,
      );
      const types = constructor.fields.map((field) => field.ty);
      if (matching.length === 0)
        return types.some((each) => isPrimitive(each, '!') || constructorsOf(infer, each)?.length === 0);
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

function alternativesOf(pattern: Pattern | undefined): (Pattern | undefined)[] {
  if (!pattern || pattern.kind === 'wild' || pattern.kind === 'rest') return [undefined];
  if (pattern.kind === 'or' || pattern.kind === 'ref') return partsOf(pattern).flatMap(alternativesOf);
  if (pattern.kind !== 'binding') return [pattern];
  return pattern.inner || !/^\p{Lu}/u.test(pattern.name.text) ? alternativesOf(pattern.inner) : [pattern];
}

function constructorsOf(infer: Inference, ty: Ty): readonly Constructor[] | undefined {
  if (isPrimitive(ty, 'bool')) return ['true', 'false'].map((name) => ({ name, fields: [] }));
  if (ty.kind === 'tuple')
    return [{ name: undefined, fields: ty.args.map((each, index) => ({ name: `${index}`, ty: each })) }];
  if (ty.kind !== 'adt') return undefined;
  return variantsOf(ty.head)
    ?.filter(({ cfg }) => canCoexist(infer.cfg, cfg))
    .map(({ name, fields }) => ({
      name: ty.head.item.kind === 'enum' ? name : undefined,
      fields: fields.map((field) => ({ name: field.name, ty: substitute(fieldTypeOf(field), ty.args) })),
    }));
}

function nameOf(pattern: Pattern): string | undefined {
  if (pattern.kind === 'literal') return pattern.value.kind === 'literal' ? pattern.value.text : undefined;
  return pattern.kind === 'binding'
    ? pattern.name.text
    : 'path' in pattern
      ? pattern.path.segments.at(-1)?.name.text
      : undefined;
}

function fieldPatterns(pattern: Pattern | undefined, { fields }: Constructor): Row {
  if (pattern?.kind === 'struct')
    return fields.map(({ name }) => pattern.fields.find((field) => field.name.text === name)?.pattern);
  const elements = pattern && 'elements' in pattern ? pattern.elements : [];
  const rest = elements.findIndex(({ kind }) => kind === 'rest');
  return fields.map((_, index) => {
    const fromEnd = elements.length - (fields.length - index);
    return rest < 0 || index < rest ? elements[index] : fromEnd > rest ? elements[fromEnd] : undefined;
  });
}
