/** Offsets count UTF-16 code units. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit extends Span {
  text: string;
}

export interface FileEdit extends TextEdit {
  file: string;
}

/** From 1, in code points, as both rustc and miscall count. */
export interface Position {
  line: number;
  column: number;
}

/** Text by relative path. */
export type Sources = ReadonlyMap<string, string>;

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end;
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function textOf(sources: Sources, file: string): string {
  const text: string | undefined = sources.get(file);
  if (text === undefined) throw new Error(`${file} is not one of the crate's source files`);
  return text;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result: string = '';
  let cursor: number = 0;
  for (const edit of edits.toSorted((a, b): number => a.start - b.start || a.end - b.end)) {
    if (edit.start < cursor) throw new Error(`edits overlap at offset ${String(edit.start)}`);
    result += text.slice(cursor, edit.start) + edit.text;
    cursor = edit.end;
  }
  return result + text.slice(cursor);
}

export function applyFileEdits(sources: Sources, edits: readonly FileEdit[]): Sources {
  return new Map([...sources].map(([file, text]): [string, string] => [file, applyEdits(text, inFile(edits, file))]));
}

export function inFile<T extends { file: string }>(items: readonly T[], file: string): T[] {
  return items.filter((item: T): boolean => item.file === file);
}

/** Where the character at `offset` is after the edits. The start of replaced text becomes that of its replacement. */
export function shift(offset: number, edits: readonly TextEdit[]): number {
  let shifted: number = offset;
  for (const edit of edits) {
    if (edit.end <= offset) shifted += edit.text.length - (edit.end - edit.start);
    else if (edit.start < offset) shifted -= offset - edit.start;
  }
  return shifted;
}

export function shiftSpan(span: Span, edits: readonly TextEdit[]): Span {
  return { start: shift(span.start, edits), end: shift(span.end, edits) };
}

/** The edit that takes back `edit`, in the text that `all` the edits made of `original`. */
export function undo(edit: TextEdit, all: readonly TextEdit[], original: string): TextEdit {
  const others: TextEdit[] = all.filter((other: TextEdit): boolean => other.start !== edit.start);
  const start: number = shift(edit.start, others);
  return { start, end: start + edit.text.length, text: original.slice(edit.start, edit.end) };
}

export function offsetAt(text: string, position: Position): number {
  let offset: number = text.startsWith('\uFEFF') ? 1 : 0;
  for (let line: number = 1; line < position.line; line++) {
    offset = text.indexOf('\n', offset) + 1;
    if (offset === 0) return text.length;
  }
  for (let column: number = 1; column < position.column && offset < text.length; column++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}

export function positionAt(text: string, offset: number): Position {
  const lines: string[] = text.slice(text.startsWith('\uFEFF') ? 1 : 0, offset).split('\n');
  return { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1 };
}

export function lineAt(text: string, line: number): string {
  return text.split('\n', line)[line - 1]?.trim() ?? '';
}

export function wordAt(text: string, offset: number): string {
  return /^(?:r#)?[\p{XID_Continue}]+/u.exec(text.slice(offset, offset + 200))?.[0] ?? '';
}
