import type { SourceFile } from '../source-file.js';
import { type GroupReader, LazyGroup, makeLeaf } from '../token-factory.js';
import type { Group, Token } from '../tokens.js';

const WORD_OR_SIGN = /([\p{XID_Start}_]\p{XID_Continue}*)|::|[!#.:;,<>=&*]/gu;

/** Where strings and comments end is in doubt, so their words count too. */
const damageReader: GroupReader = {
  read({ file, start, end }: LazyGroup): readonly Token[] {
    return Array.from(file.text.slice(start, end).matchAll(WORD_OR_SIGN), ({ 0: text, 1: word, index }) =>
      makeLeaf(word ? 'ident' : 'punct', text.normalize('NFC'), file, start + index, start + index + text.length),
    );
  },
};

/** Stands for text that forms no token tree, and holds its words in a flat list. It parses as `broken`. */
export function damagedText(file: SourceFile, start: number, end: number): Group {
  return new LazyGroup('tt', file, start, end, undefined, damageReader, 0, 1, undefined);
}

export function isDamaged(token: Token): boolean {
  return token instanceof LazyGroup && token.reader === damageReader;
}
