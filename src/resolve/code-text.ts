// Source text with its prose taken out, for the searches that are too frequent to lex for.
import {
  endOfBlockComment,
  endOfCharacter,
  endOfLine,
  endOfString,
  UNTERMINATED,
} from '../syntax/lexing/characters.js';

/** Each comment becomes a space, each string `""` and each character `' '`. What is not closed stays as it is. */
export function codeOf(text: string): string {
  const opening = /\/[/*]|["']/g;
  let code = '';
  let copied = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [end, blank] = proseAt(text, match.index, match[0]);
    if (end === UNTERMINATED) continue;
    const before = text.slice(copied, match.index);
    code += (blank === '""' ? before.replace(STRING_PREFIX, '') : before) + blank;
    copied = opening.lastIndex = end;
  }
  return code + text.slice(copied);
}

const STRING_PREFIX = /\b(?:[bc]?r#*|[bc])$/;

function proseAt(text: string, start: number, opening: string): [end: number, blank: string] {
  if (opening === '//') return [endOfLine(text, start), ' '];
  if (opening === '/*') return [endOfBlockComment(text, start, text.length), ' '];
  if (opening === '"') return [endOfString(text, start, text.length), '""'];
  return [endOfCharacter(text, start, text.length), "' '"];
}
