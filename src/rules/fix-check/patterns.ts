import type { Pattern } from '../../syntax/ast.js';

export function partsOf(pattern: Pattern): readonly Pattern[] {
  if ('elements' in pattern) return pattern.elements;
  if (pattern.kind === 'struct') return pattern.fields.map((field) => field.pattern);
  return 'inner' in pattern && pattern.inner ? [pattern.inner] : [];
}

/** The pattern and all those inside it. */
export function patternsIn(pattern: Pattern): Pattern[] {
  return [pattern, ...partsOf(pattern).flatMap(patternsIn)];
}
