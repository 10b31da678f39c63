import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tokensOf } from '../../../src/syntax/lexer.js';
import { isPunct, splitCommas } from '../../../src/syntax/token-queries.js';
import type { Token } from '../../../src/syntax/tokens.js';
import { rustFiles } from '../support/cache.js';

/** These serve documentation, benchmarks or lints, and leave the code as it would be on stable. */
const COSMETIC: RegExp = /^(?:test|external_doc|lint_reasons|(?:rust)?doc_\w+)$/;

/** The features that a crate root of the package turns on in every build, apart from its tests and examples. */
export function unstableFeaturesOfPackage(folder: string): string[] {
  const roots: string[] = rustFiles(folder).filter((file: string): boolean =>
    /^(?:src\/)?(?:lib|main)\.rs$/.test(file),
  );
  return roots.flatMap((file: string): string[] => unstableFeatures(readFileSync(join(folder, file), 'utf8')));
}

/** The names in the file's `#![feature(...)]`. One that a `cfg_attr` holds does not count. */
export function unstableFeatures(text: string): string[] {
  const tokens: readonly Token[] = tokensOf(text);
  return tokens
    .flatMap((token: Token, at: number): Token[][] => {
      if (token.kind !== 'group' || !isPunct(tokens[at - 2], '#') || !isPunct(tokens[at - 1], '!')) return [];
      const [name, args] = token.tokens;
      return name?.text === 'feature' && args?.kind === 'group' ? splitCommas(args.tokens) : [];
    })
    .flatMap(([name]: Token[]): string[] => (name === undefined || COSMETIC.test(name.text) ? [] : [name.text]));
}
