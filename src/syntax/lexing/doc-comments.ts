// A macro sees `/// text` as `#[doc = r" text"]`. All of those tokens have the comment's span.
import type { SourceFile } from '../source-file.js';
import { type GroupReader, LazyGroup, makeLeaf } from '../token-factory.js';
import type { Token } from '../tokens.js';

const docReader: GroupReader = {
  read({ file, start, end }: LazyGroup): readonly Token[] {
    const isBlock = file.text[start + 1] === '*';
    const body = file.text.slice(start + 3, isBlock ? end - 2 : end).replace(/\r$/, '');
    return [
      makeLeaf('ident', 'doc', file, start, end),
      makeLeaf('punct', '=', file, start, end),
      makeLeaf('str', `r"${body}"`, file, start, end),
    ];
  },
};

/** Adds nothing for an ordinary comment. */
export function pushDocComment(tokens: Token[], file: SourceFile, start: number, end: number): void {
  if (!isDocComment(file.text, start)) return;
  tokens.push(makeLeaf('punct', '#', file, start, end));
  if (file.text[start + 2] === '!') tokens.push(makeLeaf('punct', '!', file, start, end));
  tokens.push(new LazyGroup('[', file, start, end, undefined, docReader, 0, 1, undefined));
}

/** A comment starts at the offset. */
export function isDocComment(text: string, start: number): boolean {
  const style = text[start + 1];
  return text[start + 2] === '!' || (text[start + 2] === style && text[start + 3] !== style && text[start + 3] !== '/');
}

/** Whether the token is one of those that stand for a doc comment. */
export function isFromDocComment({ file: { text }, start, end, text: own }: Token): boolean {
  return end - start > 2 && text.charCodeAt(start) === 47 && (own === '[' || own === '#' || own === '!');
}
