// Edits by offset, as the rules make them.
import type { Span } from '../syntax/tokens.js';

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

export function inOrder(edits: readonly TextEdit[]): TextEdit[] {
  return edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
}

export function applyTextEdits(text: string, edits: readonly TextEdit[], start = 0, end = text.length): string {
  let result = '';
  let offset = start;
  for (const edit of inOrder(edits)) {
    result += text.slice(offset, edit.start) + edit.text;
    offset = edit.end;
  }
  return result + text.slice(offset, end);
}

/** Where an offset lay before the edits, which are in order. New text counts as the start of what it replaced. */
export function originOf(edits: readonly TextEdit[], edited: number): { offset: number; isNew: boolean } {
  let offset = edited;
  for (const edit of edits) {
    if (offset < edit.start) break;
    if (offset < edit.start + edit.text.length) return { offset: edit.start, isNew: true };
    offset -= growthOf(edit);
  }
  return { offset, isNew: false };
}

export function hasComment(span: Span): boolean {
  return /\/[/*]/.test(textOf(span));
}

export function growthOf({ start, end, text }: TextEdit): number {
  return text.length - (end - start);
}
