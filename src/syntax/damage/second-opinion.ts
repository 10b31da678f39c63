// This parser may lag behind Rust, so a mistake counts only if another parser sees it too.
import type { Span } from '../tokens.js';
import type { Damage } from './find-damage.js';
import type { MissingSeparator, SyntaxMistake } from './mistakes.js';

/** Undefined when it gave up. */
export type SecondParser = (text: string) => 'parses' | 'fails' | undefined;

export interface Confirmed {
  readonly mistake: SyntaxMistake;
  /** Empty for one that spoils the whole file. */
  readonly itemPath: readonly string[];
}

/** The other parser lags too, so its failure on an item means the same as ours only if the separators mend it. */
export function confirmedMistakes({ items, fatal }: Pick<Damage, 'items' | 'fatal'>, parse: SecondParser): Confirmed[] {
  if (fatal) return parse(fatal.file.text) === 'fails' ? [{ mistake: fatal, itemPath: [] }] : [];
  return items
    .filter((item) => item.missing.length > 0 && parse(mended(item, [])) === 'fails')
    .filter((item) => parse(mended(item, item.missing)) === 'parses')
    .flatMap(({ missing, path }) => missing.map((mistake) => ({ mistake, itemPath: path })));
}

/** The text of the span, with the separators in place. */
export function mended({ file: { text }, start, end }: Span, missing: readonly MissingSeparator[]): string {
  const pieces = missing.map(
    ({ insertAt, separator }, index) => text.slice(missing[index - 1]?.insertAt ?? start, insertAt) + separator,
  );
  return pieces.join('') + text.slice(missing.at(-1)?.insertAt ?? start, end);
}
