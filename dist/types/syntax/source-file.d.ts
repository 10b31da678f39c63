/** Both from 1; columns count code points. */
export interface Position {
    line: number;
    column: number;
}
export declare class SourceFile {
    readonly path: string;
    readonly text: string;
    /** Where the parser first gave up an item or a statement for its nesting. It parses lazily, so this is set late. */
    tooDeepAt: number | undefined;
    private lineStarts;
    /** `text` has no byte-order mark. */
    constructor(path: string, text: string);
    positionAt(offset: number): Position;
    offsetAt({ line, column }: Position): number;
    lineAt(offset: number): number;
    /** The end of the text for a line past the last. */
    startOfLine(line: number): number;
    /** Without its line ending. */
    lineText(line: number): string;
    /** How many spaces and tabs begin the line that holds the offset. */
    indentationAt(offset: number): number;
    private starts;
}
