// A tree with a fix applied to any of its files, and the judgement on that fix.
import { toTextEdits } from '../diagnostics/edits.js';
import type { Edit, Finding } from '../diagnostics/finding.js';
import { applyTextEdits, inOrder, originOf, type TextEdit, textOf } from '../diagnostics/text-edits.js';
import { wordsOf } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import { type FileContent, type FileTree, readText } from '../vfs/file-tree.js';
import { OverlayTree } from '../vfs/overlay-tree.js';
import { addsObjection, isDoubt, type Objection, type Origin, tally } from './objection.js';

export class EditedTree {
  readonly tree: FileTree;
  private readonly edits = new Map<string, TextEdit[]>();

  constructor(
    private readonly original: FileTree,
    edits: readonly Edit[],
  ) {
    const replacements = new Map<string, () => FileContent>();
    for (const path of new Set(edits.map(({ file }) => file))) {
      const source = this.sourceOf(path);
      const own = inOrder(
        toTextEdits(
          source,
          edits.filter(({ file }) => file === path),
        ),
      );
      this.edits.set(path, own);
      replacements.set(path, () => ({ kind: 'text', text: applyTextEdits(source.text, own) }));
    }
    this.tree = new OverlayTree(original, replacements);
  }

  get paths(): string[] {
    return [...this.edits.keys()];
  }

  /**
   * Whether the edits leave nothing to object to at the finding, and add no objection anywhere. A doubt that stays is
   * no excuse if its code has one of the `alteredNames`: it may hide what the edit did there.
   */
  passes(
    finding: Finding,
    before: readonly Objection[],
    after: readonly Objection[],
    alteredNames: ReadonlySet<string>,
  ): boolean {
    const origin: Origin = ({ file, start }) =>
      `${file.path}:${originOf(this.edits.get(file.path) ?? [], start).offset}`;
    const place = `${finding.file}:${this.sourceOf(finding.file).offsetAt(finding.range.start)}`;
    const remains = ({ spans: [span] }: Objection): boolean => span !== undefined && origin(span) === place;
    const mayHide = (objection: Objection): boolean =>
      isDoubt(objection) &&
      objection.spans.some((span) => wordsOf(textOf(span)).some((word) => alteredNames.has(word)));
    if (after.some((objection) => remains(objection) || mayHide(objection))) return false;
    return !addsObjection(
      tally(after, origin),
      tally(before, ({ file, start }) => `${file.path}:${start}`),
    );
  }

  private sourceOf(path: string): SourceFile {
    return new SourceFile(path, readText(this.original, path) ?? '');
  }
}
