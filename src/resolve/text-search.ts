// Finds the files worth parsing by searching their text. It may miss what macros write, so it never proves absence.
import { lexGroupAt } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import { append } from '../util/collections.js';
import { memoize } from '../util/memoize.js';
import { folderOf } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
import { codeOf } from './code-text.js';
import type { Crate } from './crate.js';

interface SourceText {
  readonly path: string;
  readonly text: string;
}

interface ImplHeader {
  readonly file: SourceText;
  readonly text: string;
}

/** The key for a macro whose name another macro supplies. */
export const GENERATED_NAME = '$';

export const sourcesOf = memoize(({ info }: Crate): readonly SourceText[] =>
  (info ? filesBelow(info.tree, folderOf(info.rootFile), '.rs') : []).flatMap((path) => {
    const content = info?.tree.read(path);
    return content?.kind === 'text' ? [{ path, text: content.text }] : [];
  }),
);

/** The project's are without prose, so that a reworded comment leads to the same files. */
const textsOf = memoize((crate: Crate): readonly SourceText[] =>
  crate.inProject ? sourcesOf(crate).map(({ path, text }) => ({ path, text: codeOf(text) })) : sourcesOf(crate),
);

const headersOf = memoize((crate: Crate): readonly ImplHeader[] =>
  textsOf(crate).flatMap((file) =>
    (file.text.match(/impl\b(?<!\/\/.{0,200}|\wimpl)[^{;]{0,600}/g) ?? []).map((text) => ({ file, text })),
  ),
);

/** A macro call or definition among a file's items, or an alias or a rename: each lets an impl be written for what it names. */
interface Indirection {
  readonly file: SourceText;
  readonly text: string;
  /** The name by which other code can use it. Undefined for a call. */
  readonly declares: string | undefined;
}

const INDIRECTION =
  /^ ?(?:\w+::)*\w+!\s*(\w*)\s*[([{]|\btype +([A-Z]\w*)(?:<[^=;]{0,200})? *=\s*([\w:]+)|\b([A-Z]\w*) as (\w+)\s*[,;}]/gm;

/** Only the project's are followed. In a crate such as libc, that would be most of it. */
const indirectionsOf = memoize((crate: Crate): readonly Indirection[] =>
  (crate.inProject ? textsOf(crate) : []).flatMap((file) =>
    Array.from(
      file.text.matchAll(INDIRECTION),
      ({ 0: whole, 1: macro, 2: alias, 3: aliased, 4: renamed, 5: rename, index }) => {
        if (macro === undefined) return { file, text: aliased ?? renamed ?? '', declares: alias ?? rename };
        const end = lexGroupAt(new SourceFile(file.path, file.text), index + whole.length - 1)?.end;
        return { file, text: file.text.slice(index, end), declares: macro || undefined };
      },
    ),
  ),
);

const knownLeads = memoize<Crate, Map<string, Leads>>(() => new Map());

interface Leads {
  /** The name itself, its aliases, and the macros whose definitions have one of them. */
  readonly words: readonly string[];
  /** The files with a macro call that has one of those. */
  readonly callers: readonly string[];
}

function leadsTo(crate: Crate, name: string): Leads {
  const known = knownLeads(crate);
  let leads = known.get(name);
  if (leads) return leads;
  const [words, callers] = [new Set([name]), new Set<string>()];
  for (const word of words)
    for (const { file, text, declares } of indirectionsOf(crate)) {
      if (!hasWord(text, word)) continue;
      if (declares === undefined) callers.add(file.path);
      else words.add(declares);
    }
  known.set(name, (leads = { words: [...words], callers: [...callers] }));
  return leads;
}

/** The files that may hold a `#[macro_export]` macro, by its name. */
export const exportingFiles = memoize((crate: Crate): ReadonlyMap<string, readonly string[]> => {
  const files = new Map<string, string[]>();
  for (const { path, text } of textsOf(crate)) {
    if (!text.includes('macro_export')) continue;
    for (const [, name] of text.matchAll(/macro_rules\s*!\s*(?:r#)?([\p{L}\d_]+)?/gu))
      append(files, name ?? GENERATED_NAME, path);
  }
  return files;
});

export const filesWithInnerMacroUse = memoize((crate: Crate): readonly string[] =>
  textsOf(crate).flatMap(({ path, text }) => (/^ *#!\[macro_use\]/m.test(text) ? path : [])),
);

/** Only bindings to other languages are longer. */
const MAX_DEPENDENCY_LENGTH = 4_000_000;

/** What a search of its text does not find in such a dependency stays unsure. */
export const isTooLargeToRead = memoize(
  (crate: Crate): boolean =>
    !crate.inProject && textsOf(crate).reduce((sum, { text }) => sum + text.length, 0) > MAX_DEPENDENCY_LENGTH,
);

export function mentions(crate: Crate, name: string): boolean {
  return textsOf(crate).some(({ text }) => text.includes(name));
}

/** The files that may give the type an impl, and that have the member's name or that of a macro which has. */
export function filesWithMember(crate: Crate, type: string, member: string): string[] {
  const { words, callers } = leadsTo(crate, type);
  const headers = headersOf(crate).filter(({ text }) => hasAnyWord(text, words) && !hasWord(text, 'for'));
  const paths = new Set([...headers.map(({ file }) => file.path), ...callers]);
  if (paths.size === 0) return [];
  const declarers = leadsTo(crate, member).words;
  return textsOf(crate).flatMap(({ path, text }) =>
    paths.has(path) && declarers.some((each) => text.includes(each)) ? path : [],
  );
}

/** The files that declare a function or constant of that name after the start of a trait. */
export function filesWithTraitMember(crate: Crate, member: string): string[] {
  const declaration = new RegExp(`(?:fn|const) (?:r#)?${member}\\b`);
  return textsOf(crate).flatMap(({ path, text }) => {
    const start = text.includes(member) ? text.search(/^[^/\n]*\btrait /m) : -1;
    return start >= 0 && declaration.test(text.slice(start)) ? path : [];
  });
}

/** The files with an impl of the trait that names one of the types or may be for any type, or with a call that may write one. */
export function filesWithImpl(crate: Crate, trait: string, types: readonly string[]): string[] {
  const ofTrait = leadsTo(crate, trait);
  const ofTypes = types.map((type) => (/^\w/.test(type) ? leadsTo(crate, type) : { words: [type], callers: [] }));
  const words = ofTypes.flatMap((each) => each.words);
  const known = headersByTrait(crate);
  let headers = known.get(trait);
  if (!headers)
    known.set(
      trait,
      (headers = headersOf(crate).filter(({ text }) => hasAnyWord(text, ofTrait.words) || text.includes('$'))),
    );
  const fits = ({ text }: ImplHeader): boolean =>
    hasAnyWord(text, words) || (hasAnyWord(text, ofTrait.words) && isForAnyType(text));
  const callers = ofTrait.callers.filter((path) => ofTypes.some((each) => each.callers.includes(path)));
  return [...headers.filter(fits).map(({ file }) => file.path), ...callers];
}

/** The headers that name the trait, or in which a macro fills something in. */
const headersByTrait = memoize<Crate, Map<string, readonly ImplHeader[]>>(() => new Map());

function isForAnyType(header: string): boolean {
  const subject = /\sfor\s+(\$|\w+(?![\w<:]))/.exec(header);
  return subject?.[1] !== undefined && (subject[1] === '$' || hasWord(header.slice(0, subject.index), subject[1]));
}

function hasAnyWord(text: string, words: readonly string[]): boolean {
  return words.some((word) => hasWord(text, word));
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(word) || !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
