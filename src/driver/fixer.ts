import { accessSync, constants, readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { addEdits, applyEdits } from '../diagnostics/edits.js';
import type { DetailedEdit, DetailedFinding, Edit } from '../diagnostics/finding.js';
import { type FileWrite, writeUninterrupted } from '../sources/atomic-write.js';
import { errorCode, UsageError } from '../sources/errors.js';
import { SourceFile } from '../syntax/source-file.js';
import { append } from '../util/collections.js';
import { decodeFile } from '../vfs/decode.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { OverlayTree } from '../vfs/overlay-tree.js';

const BYTE_ORDER_MARK = Buffer.from([0xef, 0xbb, 0xbf]);

/** Applies machine-applicable fixes in memory, pass by pass, and then writes the result in one go. */
export class Fixer {
  /** The findings fixed so far. */
  count = 0;
  tree: FileTree;
  private readonly texts = new Map<string, string>();

  constructor(private readonly original: FileTree) {
    this.tree = original;
  }

  get files(): string[] {
    return [...this.texts.keys()];
  }

  /** Takes each fix whole or not at all: one that collides with an earlier one waits for the next pass. */
  apply(findings: readonly Pick<DetailedFinding, 'fix'>[]): boolean {
    const taken: DetailedEdit[] = [];
    for (const { fix } of findings)
      if (fix?.applicability === 'machine-applicable' && addEdits(taken, fix.edits)) this.count++;
    const byFile = new Map<string, Edit[]>();
    for (const edit of taken) append(byFile, edit.file, edit);
    for (const [file, edits] of byFile) {
      const source = new SourceFile(file, readText(this.tree, file) ?? '');
      this.texts.set(
        file,
        applyEdits(
          source,
          edits.map((edit) => withLineEndingsOf(source, edit)),
        ),
      );
    }
    const replacements = [...this.texts].map(
      ([file, text]) => [file, () => ({ kind: 'text', text }) as const] as const,
    );
    this.tree = new OverlayTree(this.original, new Map(replacements));
    return taken.length > 0;
  }

  /** Changes no file unless all can be written and none was edited since it was read. */
  async write(root: string): Promise<void> {
    if (this.texts.size === 0) return;
    try {
      await writeUninterrupted([...this.texts].map(([file, text]) => this.prepare(root, file, text)));
    } catch (error) {
      if (error instanceof UsageError) throw error;
      const where = error instanceof Error && 'path' in error ? ` to ${String(error.path)}` : '';
      throw new UsageError(`--fix could not write${where} (${errorCode(error)})`);
    }
  }

  private prepare(root: string, file: string, text: string): FileWrite {
    const path = realpathSync(resolve(root, file));
    accessSync(path, constants.W_OK);
    const bytes = readFileSync(path);
    const current = decodeFile(bytes);
    if (current.kind !== 'text' || current.text !== readText(this.original, file)) {
      throw new UsageError(`--fix changed nothing: ${file} was edited while it was being checked`);
    }
    const hasMark = bytes.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK);
    return { path, bytes: hasMark ? `\uFEFF${text}` : text, like: statSync(path) };
  }
}

/** New lines end as the edited line does, or as the one before it if it is the last. Quoted source is left alone. */
function withLineEndingsOf(source: SourceFile, edit: Edit): Edit {
  const { start, end } = edit.range;
  const newline = source.text.lastIndexOf('\n', source.startOfLine(start.line + 1) - 1);
  const needsReturn = start.line === end.line && source.text[newline - 1] === '\r';
  return needsReturn ? { ...edit, text: edit.text.replace(/\r?\n/g, '\r\n') } : edit;
}
