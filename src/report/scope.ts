import { type RuleName, RULES } from '../diagnostics/rule-list.generated.js';
import { counted } from './counted.js';

/** What a result without findings does and does not say. A rule is named by rustc's codes, if it has any. */
export function describeScope(rules: readonly RuleName[]): string {
  const kinds = new Set(rules.flatMap((rule) => (RULES[rule].codes.length > 0 ? RULES[rule].codes : [rule])));
  const scope =
    rules.length === 0
      ? 'Every rule is turned off'
      : `Looked only for ${counted(rules.length, 'kind')} of mistake (${[...kinds].sort().join(', ')})`;
  return `${scope}, so this is no proof that the code compiles.`;
}
