import type { Separator } from '../grammar/survey.js';
import type { Span } from '../tokens.js';

/** Damage of a kind that can be named. Its span starts on the line where rustc's error does. */
export type SyntaxMistake = TokenError | Conflict | MissingSeparator;

/** The text forms no token trees, whatever the grammar. */
export interface TokenError extends Span {
  readonly kind: 'unclosed-delimiter' | 'unopened-delimiter' | 'unterminated';
  /** The delimiter that has no partner, or what opens the literal or comment: `"`, `'` or `/*`. */
  readonly sign: string;
  /** Where the mistake probably is. rustc notices it only later. */
  readonly suspect: number;
}

export interface Conflict extends Span {
  readonly kind: 'conflict';
  /** Where its first marker is. */
  readonly suspect: number;
  /** The first marker of each further conflict. rustc gets no further than one. */
  readonly others: readonly number[];
}

export interface MissingSeparator extends Span {
  readonly kind: 'missing-separator';
  readonly separator: Separator;
  /** What it would end. */
  readonly after: 'statement' | 'item' | 'signature' | 'field' | 'arm' | 'element';
  /** Where it would stand. */
  readonly insertAt: number;
  /** Whether it is what the author meant. With `doubtful`, an operator may be missing instead. */
  readonly intent: 'evident' | 'likely' | 'doubtful';
}
