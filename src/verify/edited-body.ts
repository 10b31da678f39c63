// A body parsed again from its text with edits applied, and the way back from the new offsets to the old.
import { applyTextEdits, growthOf, inOrder, originOf, type TextEdit } from '../diagnostics/text-edits.js';
import { parseAsBodyOf, tokensOfBody } from '../resolve/bodies.js';
import type { ConstDef, FnDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import { lexRange } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import { makeGroup } from '../syntax/token-factory.js';
import { isFragment } from '../syntax/token-queries.js';
import type { Span, Token } from '../syntax/tokens.js';

export class EditedBody {
  /** Undefined when the result does not parse, or a macro took the edited text apart. */
  readonly body: Expr | undefined;
  private readonly file: SourceFile;
  private readonly edits: readonly TextEdit[];
  private readonly applied = new Set<TextEdit>();

  constructor(
    owner: FnDef | ConstDef,
    private readonly original: SourceFile,
    edits: readonly TextEdit[],
  ) {
    this.edits = inOrder(edits);
    this.file = new SourceFile(original.path, applyTextEdits(original.text, edits));
    const body = parseAsBodyOf(owner, this.relex(tokensOfBody(owner)));
    this.body = this.applied.size === edits.length ? body : undefined;
  }

  /** Where the span started before the edits. New text counts as the start of what it replaced. */
  origin(span: Span): number {
    return this.locate(span).offset;
  }

  isNew(span: Span): boolean {
    return this.locate(span).isNew;
  }

  private locate({ file, start }: Span): { offset: number; isNew: boolean } {
    return originOf(file === this.file ? this.edits : [], start);
  }

  /** For tokens that form a whole: a group, a macro's fragment or a constant's value. */
  private relex(tokens: readonly Token[]): readonly Token[] {
    const [first, last] = [tokens[0], tokens.at(-1)];
    if (!first || !last) return tokens;
    const isWritten = tokens.every((token) => !token.mark && !isFragment(token) && token.file === this.original);
    if (!isWritten || lexRange(this.original, first.start, last.end).length !== tokens.length)
      return tokens.flatMap((token) => this.relexInside(token));
    const inside = this.edits.filter(({ start, end }) => first.start <= start && end <= last.end);
    if (inside.length === 0) return tokens;
    for (const edit of inside) this.applied.add(edit);
    const shift = totalGrowth(this.edits.filter(({ start }) => start < first.start));
    return lexRange(this.file, first.start + shift, last.end + shift + totalGrowth(inside));
  }

  private relexInside(token: Token): readonly Token[] {
    if (token.kind !== 'group') return [token];
    if (isFragment(token)) return [makeGroup(token.text, token, token.mark, this.relex(token.tokens))];
    if (!token.mark) return token.file === this.original && !this.isDamaged(token) ? this.relex([token]) : [token];
    const inner = token.tokens.flatMap((each) => this.relexInside(each));
    return [makeGroup(token.text, token, token.mark, inner)];
  }

  private isDamaged({ start, end }: Span): boolean {
    return lexRange(this.original, start, end).length !== 1;
  }
}

function totalGrowth(edits: readonly TextEdit[]): number {
  return edits.reduce((sum, edit) => sum + growthOf(edit), 0);
}
