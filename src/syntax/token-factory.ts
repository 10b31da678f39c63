// Every token is made here, so that the engine sees one shape for leaves and one for groups.
import type { SourceFile } from './source-file.js';
import type { Group, Leaf, MacroOrigin, Mark, Span, Token } from './tokens.js';

/** Deeper trees are refused, so that no recursive walk can overflow the stack. */
export const MAX_NESTING = 500;

export const NONE: readonly never[] = [];

export function makeLeaf(
  kind: Leaf['kind'],
  text: string,
  file: SourceFile,
  start: number,
  end: number,
  raw = false,
  mark?: Mark,
  home?: MacroOrigin,
): Leaf {
  return { kind, text, file, start, end, raw, mark, home };
}

/** A part of a glued operator or of a number such as `0.1`. */
export function sliceLeaf(leaf: Leaf, kind: Leaf['kind'], from: number, to: number): Leaf {
  return makeLeaf(kind, leaf.text.slice(from, to), leaf.file, leaf.start + from, leaf.start + to, false, leaf.mark);
}

/** Supplies a group's tokens when they are first asked for. */
export interface GroupReader {
  read(group: LazyGroup): readonly Token[];
}

export class LazyGroup implements Group {
  // `declare` keeps the compiler from defining each field twice.
  declare readonly kind: 'group';
  declare readonly text: Group['text'];
  declare readonly file: SourceFile;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly mark: Mark | undefined;
  declare readonly reader: GroupReader | undefined;
  /** For the reader's own use. */
  declare readonly index: number;
  /** About how many tokens a walk of the whole group would meet. */
  declare readonly weight: number;
  declare private contents: readonly Token[] | undefined;

  constructor(
    text: Group['text'],
    file: SourceFile,
    start: number,
    end: number,
    mark: Mark | undefined,
    reader: GroupReader | undefined,
    index: number,
    weight: number,
    contents: readonly Token[] | undefined,
  ) {
    this.kind = 'group';
    this.text = text;
    this.file = file;
    this.start = start;
    this.end = end;
    this.mark = mark;
    this.reader = reader;
    this.index = index;
    this.weight = weight;
    this.contents = contents;
  }

  get tokens(): readonly Token[] {
    return (this.contents ??= this.reader?.read(this) ?? NONE);
  }

  get isRead(): boolean {
    return this.contents !== undefined;
  }
}

/** The same group, whose tokens are let go with it rather than with the tree that holds it. */
export function detached(group: Group): Group {
  if (!(group instanceof LazyGroup) || group.isRead) return group;
  const { text, file, start, end, mark, reader, index, weight } = group;
  return new LazyGroup(text, file, start, end, mark, reader, index, weight, undefined);
}

export function makeGroup(text: Group['text'], span: Span, mark: Mark | undefined, tokens: readonly Token[]): Group {
  return new LazyGroup(text, span.file, span.start, span.end, mark, undefined, 0, 1 + weightOf(tokens), tokens);
}

export function weightOf(tokens: readonly Token[]): number {
  let weight = 0;
  for (const token of tokens) weight += token instanceof LazyGroup ? token.weight : 1;
  return weight;
}
