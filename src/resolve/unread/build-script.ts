// The texts from which a build script can make code: its own source, and the files that it names.
import type { BuildScript } from '../../cargo/crate-graph.js';
import type { Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { FileTree } from '../../vfs/file-tree.js';
import { folderOf, joinPath } from '../../vfs/paths.js';
import { codeOf } from '../code-text.js';
import type { Crate } from '../crate.js';
import { HARMLESS_PROGRAMS, MAX_CHARACTERS, MAX_FILES, scriptOf } from './script-source.js';

export interface ScriptTexts {
  /** The script and its modules, without their strings and comments. */
  readonly code: string;
  /** The contents of their strings. */
  readonly strings: readonly string[];
  /** The files that it may copy, fill in or hand to a dependency. */
  readonly templates: readonly string[];
  readonly hasDependencies: boolean;
}

const READS_FILES = /include|read|copy|open|rename|link\s*\(/i;
const LEAVES_ITS_FOLDER = /\.\s*(?:parent|ancestors|pop)\s*\(/;
/** Schemas and data, which hold no Rust. The code made from them implements only the types that it declares. */
const DATA = /\.(?:json5?|proto|fbs|capnp|csv|tsv|ya?ml|toml|lock|xml|md|[ch](?:pp|c)?|s|x|ld|png|ico|svg|ttf|bin)$/i;
const GENERATOR_LIKE = /build|gen|meta|macro|compil|derive|scan|tool/;
const GENERAL_PURPOSE =
  /^(?:c?bindgen|cargo_metadata|clap_(?:mangen|generate)|gl_generator|vergen.*|(?:phf|string_cache|protobuf)[-_]codegen|(?:prost|tonic|tonic-prost|pbjson|pyo3|napi|cxx|tauri)-build.*)$/;

/** Undefined where the code may come from somewhere else. */
export const scriptTextsOf = memoize((crate: Crate): ScriptTexts | undefined => {
  const { info } = crate;
  const script = info?.buildScript;
  if (!script || mayHaveOwnGenerator(script, info.packageName, info.inProject)) return undefined;
  const source = scriptOf(crate);
  if (source === undefined) return undefined;
  const { code, strings, paths } = source;
  const hasDependencies = script.dependencies.length > 0;
  const readsFiles = READS_FILES.test(code);
  if (runsAProgram(source.tokens) || (readsFiles && LEAVES_ITS_FOLDER.test(code))) return undefined;
  if (!readsFiles && !hasDependencies) return { code, strings, templates: [], hasDependencies };

  const folders = new Set([info.manifestFolder, ...paths.map(folderOf)]);
  const named = filesAt(
    info.tree,
    strings.flatMap(pathIn).flatMap((path) => [...folders].map((folder) => joinPath(folder, path))),
  )?.filter((path) => !paths.includes(path));
  if (!named || (readsFiles && named.length === 0)) return undefined;
  const templates = readAll(
    info.tree,
    named.filter((path) => !DATA.test(path)),
  );
  return templates && { code, strings, templates, hasDependencies };
});

/** A generator written for this package knows its types untold. Once published, it looks like any other dependency. */
function mayHaveOwnGenerator({ dependencies }: BuildScript, owner: string, inProject: boolean): boolean {
  const [family] = owner.split(/[-_]/);
  return dependencies.some(
    ({ packageName, isFromCratesIo }) =>
      !inProject ||
      !isFromCratesIo ||
      packageName.split(/[-_]/).includes(family ?? '') ||
      (GENERATOR_LIKE.test(packageName) && !GENERAL_PURPOSE.test(packageName)),
  );
}

function runsAProgram(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    if (token.kind === 'group') return runsAProgram(token.tokens);
    if (token.kind !== 'ident' || token.text !== 'Command') return false;
    const [next, constructor, args] = tokens.slice(index + 1, index + 4);
    const isImport = !next || next.text === ';' || next.text === ',';
    const program =
      constructor?.text === 'new' && args?.kind === 'group' && args.tokens.find(({ text }) => text !== '&');
    return !isImport && !(program && HARMLESS_PROGRAMS.includes(program.text));
  });
}

/** The part of a string that may be a path in the package, up to any placeholder or wildcard. */
function pathIn(text: string): string[] {
  if (text === '' || text.length > 200 || /\n|^cargo:|^\.git\b/.test(text)) return [];
  if (/^(?:\.\/?$|\*.*\.\w)/.test(text)) return ['.'];
  const known = text.replace(/^(?:\{\w*\})?\/+/, '').replace(/\/?[^/]*[*{][^]*/, '');
  return known === '' ? [] : [known];
}

/** The files at or below these paths. Undefined if there are too many. */
function filesAt(tree: FileTree, paths: readonly string[]): string[] | undefined {
  const files: string[] = [];
  const found = new Set(paths);
  const limit = found.size + 2 * MAX_FILES;
  for (const path of found) {
    const entries = tree.list(path);
    for (const { name } of entries) found.add(joinPath(path, name));
    if (entries.length === 0 && tree.read(path).kind !== 'missing') files.push(path);
    if (files.length > MAX_FILES || found.size > limit) return undefined;
  }
  return files;
}

function readAll(tree: FileTree, paths: readonly string[]): string[] | undefined {
  const texts: string[] = [];
  let size = 0;
  for (const path of paths) {
    const content = tree.read(path);
    if (content.kind !== 'text' || (size += content.text.length) > MAX_CHARACTERS) return undefined;
    // Only in a file of Rust can a comment or a string be told from a template's own marks.
    texts.push(path.endsWith('.rs') ? codeOf(content.text) : content.text.replace(/^[ \t]*\/\/.*/gm, ''));
  }
  return texts;
}
