import { closest } from 'fastest-levenshtein';

/** The end of a message about a mistyped word. */
export function didYouMean(word: string, valid: readonly string[]): string {
  // The bound keeps a pasted blob from costing quadratic time.
  return `did you mean \`${closest(word.slice(0, 100).toLowerCase(), valid)}\`?`;
}
