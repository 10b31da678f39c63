// A build script and its modules, as tokens.
import { lex } from '../../syntax/lexer.js';
import { stringValue } from '../../syntax/parse.js';
import { SourceFile } from '../../syntax/source-file.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { FileTree } from '../../vfs/file-tree.js';
import { folderOf, joinPath } from '../../vfs/paths.js';
import { codeOf } from '../code-text.js';
import type { Crate } from '../crate.js';

export interface Script {
  readonly paths: readonly string[];
  readonly tokens: readonly Token[];
  /** Its text without comments and the contents of strings. */
  readonly code: string;
  /** The contents of its strings. */
  readonly strings: readonly string[];
}

export const MAX_FILES = 200;
export const MAX_CHARACTERS = 500_000;
/** Any other program may write code. */
export const HARMLESS_PROGRAMS: readonly string[] = ['"git"', '"date"', '"rustc"', 'rustc'];

/** Undefined if there is none, or if a part of it cannot be read. */
export const scriptOf = memoize(({ info }: Crate): Script | undefined => {
  if (!info?.buildScript) return undefined;
  const paths = new Set([info.buildScript.rootFile]);
  const files: (readonly Token[])[] = [];
  let code = '';
  for (const path of paths) {
    const content = info.tree.read(path);
    if (content.kind !== 'text' || content.text.length > MAX_CHARACTERS || paths.size > MAX_FILES) return undefined;
    const tokens = lex(new SourceFile(path, content.text));
    files.push(tokens);
    code += `${codeOf(content.text)}\n`;
    for (const module of filesPulledIn(info.tree, path, tokens)) {
      if (module === undefined) return undefined;
      paths.add(module);
    }
  }
  const tokens = files.flat();
  return { paths: [...paths], tokens, code, strings: stringsIn(tokens) };
});

/** Byte strings too, as they are written. */
export function stringsIn(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'group') return stringsIn(token.tokens);
    return stringValue(token.kind === 'byteStr' ? { ...token, kind: 'str', text: token.text.slice(1) } : token) ?? [];
  });
}

export interface Call {
  /** `name`, `Parent::name`, `.method` or `macro!`. */
  readonly callee: string;
  readonly args: readonly Token[];
}

export function callsIn(tokens: readonly Token[]): Call[] {
  return tokens.flatMap((token, index): Call[] => {
    if (token.kind !== 'group') return [];
    const bang = tokens[index - 1]?.text === '!' ? '!' : '';
    const at = index - 1 - bang.length;
    const [name, link = ''] = [tokens[at], tokens[at - 1]?.text];
    const prefix = link === '::' ? `${tokens[at - 2]?.text}::` : link === '.' ? link : '';
    const isCall = name?.kind === 'ident' && (bang !== '' || token.text === '(');
    return [...(isCall ? [{ callee: prefix + name.text + bang, args: token.tokens }] : []), ...callsIn(token.tokens)];
  });
}

/** By `mod` and `include!`. Undefined stands for one that is not there. */
function filesPulledIn(tree: FileTree, path: string, tokens: readonly Token[]): (string | undefined)[] {
  const files: (string | undefined)[] = [];
  let written: string | undefined;
  for (const [index, token] of tokens.entries()) {
    const [twoBack, previous] = [tokens[index - 2]?.text, tokens[index - 1]?.text];
    if (token.kind === 'group') {
      const [first, second] = token.tokens;
      const included = twoBack === 'include' && previous === '!' && first ? stringValue(first) : undefined;
      if (included !== undefined) files.push(joinPath(folderOf(path), included));
      if (previous === '#' && first?.text === 'path' && second?.text === '=') [written] = stringsIn(token.tokens);
      files.push(...filesPulledIn(tree, path, token.tokens));
    } else if (token.text === ';' && twoBack === 'mod') {
      const candidates = [folderOf(path), path.slice(0, -'.rs'.length)].flatMap((folder) =>
        [`${previous}.rs`, `${previous}/mod.rs`].map((file) => joinPath(folder, file)),
      );
      const isThere = (each: string): boolean => tree.read(each).kind !== 'missing';
      files.push(written === undefined ? candidates.find(isThere) : joinPath(folderOf(path), written));
      written = undefined;
    }
  }
  return files;
}
