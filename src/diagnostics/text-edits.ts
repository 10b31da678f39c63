import type { Span } from '../syntax/tokens.js';

/** Offsets are into the file of the mistake. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

type Extent = Pick<Span, 'start' | 'end'>;

export function insertBefore({ start }: Extent, text: string): TextEdit {
  return { start, end: start, text };
}

export function insertAfter({ end }: Extent, text: string): TextEdit {
  return { start: end, end, text };
}

export function replace({ start, end }: Extent, text: string): TextEdit {
  return { start, end, text };
}

export function textOf({ file, start, end }: Span): string {
  return file.text.slice(start, end);
}

/** Two insertions in one place collide too, as their order would be open. */
export function collide(left: TextEdit, right: TextEdit): boolean {
  return left.start === right.start || (left.start < right.end && right.start < left.end);
}

export function hasComment(span: Span): boolean {
  return /\/[/*]/.test(textOf(span));
}
