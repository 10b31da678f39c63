import { isPunct } from '../syntax/token-queries.js';
import type { Group, Leaf, Token } from '../syntax/tokens.js';
import type { Matcher } from './matcher-program.js';
import type { Template } from './transcriber-template.js';

/** Most macros of a dependency are never called, so each side is compiled on first use and kept here. */
export interface MacroRule {
  readonly pattern: Group;
  readonly body: Group;
  matcher: Matcher | 'invalid' | undefined;
  template: Template | 'invalid' | undefined;
}

export interface MacroRules {
  readonly rules: readonly MacroRule[];
}

/** Splits the body of a `macro_rules!` into its rules. */
export function parseRules({ tokens }: Group): MacroRules | undefined {
  const rules: MacroRule[] = [];
  for (let at = 0; at < tokens.length; at += 4) {
    const [pattern, arrow, body, separator] = tokens.slice(at, at + 4);
    if (pattern?.kind !== 'group' || !isPunct(arrow, '=>') || body?.kind !== 'group') return undefined;
    if (separator && !isPunct(separator, ';')) return undefined;
    rules.push({ pattern, body, matcher: undefined, template: undefined });
  }
  return rules.length > 0 ? { rules } : undefined;
}

export interface Repetition {
  readonly separator: Leaf | undefined;
  readonly operator: string;
  /** How many tokens those two are. */
  readonly length: number;
}

/** What follows `$(..)`, starting at the index. */
export function readRepetition(tokens: readonly Token[], index: number): Repetition | undefined {
  const [first, second] = tokens.slice(index, index + 2);
  if (first && isRepetitionOperator(first)) return { separator: undefined, operator: first.text, length: 1 };
  if (!first || first.kind === 'group' || !second || !isRepetitionOperator(second)) return undefined;
  return { separator: first, operator: second.text, length: 2 };
}

function isRepetitionOperator(token: Token): boolean {
  return isPunct(token, '*') || isPunct(token, '+') || isPunct(token, '?');
}
