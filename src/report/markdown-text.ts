// Text from a repository goes into Markdown only through these, so that it stays text.
import { withoutControls } from './terminal.js';

const ZERO_WIDTH_SPACE = '\u200b';
const LINE_BREAKS = /[\p{Cc}\u2028\u2029]+/gu;

/** Plain text with code in backticks, as one line that formats nothing, links nothing and notifies nobody. */
export function prose(text: string): string {
  return text
    .split(/`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : escape(part, index === 0)))
    .join('');
}

export function code(text: string): string {
  const flat = oneLine(text);
  const ticks = '`'.repeat(longestRun(flat) + 1);
  return flat.includes('`') ? `${ticks} ${flat} ${ticks}` : `${ticks}${flat}${ticks}`;
}

export function fenced(language: string, lines: readonly string[]): string {
  const text = lines.join('\n');
  const fence = '`'.repeat(Math.max(longestRun(text) + 1, 3));
  return `${fence}${language}\n${text}\n${fence}`;
}

/** `blobUrl` ends in the commit. */
export function placeLink(blobUrl: string, file: string, line: number): string {
  const encode = (segment: string): string =>
    encodeURIComponent(Buffer.from(segment).toString()).replace(
      /[()*!']/g,
      (sign) => `%${sign.charCodeAt(0).toString(16)}`,
    );
  return `[${code(`${file}:${line}`)}](${blobUrl}/${file.split('/').map(encode).join('/')}#L${line})`;
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** The texts of as many of the first items as fit into `budget` bytes. */
export function fitting<Item>(items: readonly Item[], budget: number, render: (item: Item) => string): string[] {
  const texts: string[] = [];
  let left = budget;
  for (const item of items) {
    const text = render(item);
    left -= Buffer.byteLength(text) + 2;
    if (left < 0) break;
    texts.push(text);
  }
  return texts;
}

export function bullets(lines: readonly string[], budget: number): string {
  const shown = fitting(lines, budget, (line) => `- ${line}`);
  return [...shown, ...(shown.length < lines.length ? [`- and ${lines.length - shown.length} more`] : [])].join('\n');
}

export function paragraphs(...parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function escape(text: string, opensLine: boolean): string {
  const escaped = oneLine(text)
    .replace(/[\\*_[\]<>|~&$#]/g, '\\$&')
    // An escaped backtick would still close a code span for some renderers.
    .replaceAll('`', '&#96;')
    .replace(/@|\\#|:(?=\S)|\bwww(?=\.)|\bGH(?=-)/gi, `$&${ZERO_WIDTH_SPACE}`);
  return opensLine ? escaped.trimStart().replace(/^[-+=]|(?<=^\d+)[.)]/, '\\$&') : escaped;
}

function oneLine(text: string): string {
  return withoutControls(text.replace(LINE_BREAKS, ' '));
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
