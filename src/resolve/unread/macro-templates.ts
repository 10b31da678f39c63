// A procedural macro may write an impl for a type that it is not told of, if its own source names that type.
import { lex, tokensOf, wordsOf } from '../../syntax/lexer.js';
import { SourceFile } from '../../syntax/source-file.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { Crate } from '../crate.js';
import type { Def } from '../defs.js';
import { sourcesOf } from '../text-search.js';

const QUOTING = /^(?:parse_)?quote(?:_spanned)?$/;

/** Undefined for any: its source is not at hand, and by its name it may have been written for the user's package. */
export function typesKnownTo(macro: Def, user: Crate): readonly Token[] | undefined {
  if (macro.kind === 'procMacro') return implHeadersOf(macro.crate);
  const familyOf = (name: string | undefined): string | undefined => name?.split(/[-_]/)[0];
  return macro.kind === 'unread' && familyOf(macro.packageName) === familyOf(user.info?.packageName) ? undefined : [];
}

/** The names in the headers of the impls in its `quote!` templates and its strings. */
const implHeadersOf = memoize((crate: Crate): readonly Token[] => {
  const names = new Set<string>();
  const visit = (tokens: readonly Token[], isQuoted: boolean): void => {
    let isHeader = false;
    for (const [index, token] of tokens.entries()) {
      if (token.kind === 'group') {
        isHeader &&= token.text !== '{';
        visit(token.tokens, isQuoted || QUOTING.test(tokens[index - 2]?.text ?? ''));
      } else if (token.kind === 'str') {
        for (const header of token.text.match(/\bimpl\b[^{]*/g) ?? [])
          for (const word of wordsOf(header)) names.add(word);
      } else if (isHeader && token.kind === 'ident') names.add(token.text);
      else isHeader ||= isQuoted && token.text === 'impl';
    }
  };
  for (const { path, text } of sourcesOf(crate))
    if (text.includes('impl')) visit(lex(new SourceFile(path, text)), false);
  return tokensOf([...names].join(' '));
});
