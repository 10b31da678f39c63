import { eastAsianWidth } from 'get-east-asian-width';

export type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { bold: '1', error: '1;31', warning: '1;33', help: '1;36', gutter: '1;34', old: '31', new: '32' };

export const PLAIN: Paint = (_style, text) => text;
export const COLOURED: Paint = (style, text) => (text === '' ? '' : `\u001b[${STYLES[style]}m${text}\u001b[0m`);

/** What can move the cursor, change colours, break a line or reorder it. */
const CONTROLS = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text from a project as one line that a terminal only shows. */
export function printable(text: string): string {
  return withoutControls(text.replaceAll('\t', '    ').replace(/\s*\n\s*/g, ' '));
}

export function withoutControls(text: string): string {
  return text.replace(CONTROLS, '\uFFFD');
}

/** JSON escapes only the ASCII controls by itself. The value is unchanged. */
export function printableJson(value: unknown): string {
  const escape = (sign: string): string =>
    sign === '\n' ? sign : `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(value, null, 2).replace(CONTROLS, escape)}\n`;
}

/** The columns that printable text fills on a terminal. */
export function widthOf(text: string): number {
  const visible = Array.from(text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''));
  return visible.reduce((width, character) => width + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}
