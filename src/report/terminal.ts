import { eastAsianWidth } from 'get-east-asian-width';

export type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { bold: '1', error: '1;31', warning: '1;33', help: '1;36', gutter: '1;34', old: '31', new: '32' };

export const PLAIN: Paint = (_style, text) => text;
export const COLOURED: Paint = (style, text) => (text === '' ? '' : `\u001b[${STYLES[style]}m${text}\u001b[0m`);

/** Text from a project as one line that cannot move the cursor, change colours or reorder itself. */
export function printable(text: string): string {
  return text
    .replaceAll('\t', '    ')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\uFFFD');
}

/** The columns that printable text fills on a terminal. */
export function widthOf(text: string): number {
  const visible = Array.from(text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''));
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}
