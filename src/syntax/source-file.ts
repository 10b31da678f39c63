/** Both from 1; columns count code points. */
export interface Position {
  line: number;
  column: number;
}

export class SourceFile {
  /** Where the parser first gave up an item or a statement for its nesting. It parses lazily, so this is set late. */
  tooDeepAt: number | undefined;
  private lineStarts: number[] | undefined;

  /** `text` has no byte-order mark. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: Array.from(this.text.slice(this.startOfLine(line), offset)).length + 1 };
  }

  offsetAt({ line, column }: Position): number {
    let offset = this.startOfLine(line);
    for (let passed = 1; passed < column && offset < this.text.length; passed++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }

  lineAt(offset: number): number {
    const starts = this.starts();
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return low + 1;
  }

  /** The end of the text for a line past the last. */
  startOfLine(line: number): number {
    return this.starts()[line - 1] ?? this.text.length;
  }

  /** Without its line ending. */
  lineText(line: number): string {
    return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(/\r?\n$/, '');
  }

  /** How many spaces and tabs begin the line that holds the offset. */
  indentationAt(offset: number): number {
    const start = this.startOfLine(this.lineAt(offset));
    let end = start;
    while (this.text[end] === ' ' || this.text[end] === '\t') end++;
    return end - start;
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    const starts = [0];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) starts.push(at + 1);
    return (this.lineStarts = starts);
  }
}
