import type { ParsedFile } from './ast.js';
import { lexOrRefuse, TOO_DEEP } from './lexer.js';
import { parseItems } from './parse.js';
import { SourceFile } from './source-file.js';
import type { Edition, Token } from './tokens.js';

export interface CachedFile {
  readonly source: SourceFile;
  readonly parsed: ParsedFile;
  readonly tokens: readonly Token[];
  readonly isRecovered: boolean;
}

/** Parses each version of a file once. A path may have several: the base and the head of a change. */
export class ParseCache {
  private readonly versions = new Map<string, { edition: Edition; file: CachedFile }[]>();

  file(path: string, text: string, edition: Edition): CachedFile {
    const versions = this.versions.get(path) ?? [];
    const known = versions.find((version) => version.edition === edition && version.file.source.text === text);
    if (known) return known.file;

    const source = new SourceFile(path, text);
    const { tokens, refusal, isRecovered } = lexOrRefuse(source);
    const { attrs, items } = parseItems(refusal === undefined ? tokens : [], edition);
    const file = { source, parsed: { attrs, items, refusal }, tokens, isRecovered };
    this.versions.set(path, [...versions, { edition, file }]);
    return file;
  }

  /** A file that met a limit stays, so that `limitMetIn` can still tell. */
  forget(file: CachedFile): void {
    const { path, tooDeepAt } = file.source;
    const others = this.versions.get(path)?.filter((version) => version.file !== file);
    if (others && tooDeepAt === undefined) this.versions.set(path, others);
  }

  /** Why a part of the file was left out, as far as it has been parsed. */
  limitMetIn(path: string, text: string): string | undefined {
    for (const { file } of this.versions.get(path) ?? []) {
      const { source } = file;
      if (source.tooDeepAt !== undefined && source.text === text)
        return `${TOO_DEEP} at line ${source.lineAt(source.tooDeepAt)}; the rest of the file was checked`;
    }
    return undefined;
  }
}
