// Finds the files worth parsing by searching their text. It may miss what macros write, so it never proves absence.
import { append } from '../util/collections.js';
import { memoize } from '../util/memoize.js';
import { folderOf } from '../vfs/paths.js';
import { filesBelow } from '../vfs/walk.js';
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

const textsOf = memoize(({ info }: Crate): readonly SourceText[] =>
  (info ? filesBelow(info.tree, folderOf(info.rootFile), '.rs') : []).flatMap((path) => {
    const content = info?.tree.read(path);
    return content?.kind === 'text' ? [{ path, text: content.text }] : [];
  }),
);

const headersOf = memoize((crate: Crate): readonly ImplHeader[] =>
  textsOf(crate).flatMap((file) =>
    (file.text.match(/impl\b(?<!\/\/.{0,200}|\wimpl)[^{;]{0,600}/g) ?? []).map((text) => ({ file, text })),
  ),
);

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
  textsOf(crate).flatMap(({ path, text }) => (/^#!\[macro_use\]/m.test(text) ? path : [])),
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

/** The files with an impl for the type and a mention of the member. */
export function filesWithMember(crate: Crate, type: string, member: string): string[] {
  const files = headersOf(crate).flatMap(({ file, text }) =>
    hasWord(text, type) && !hasWord(text, 'for') ? file : [],
  );
  return [...new Set(files)].filter(({ text }) => text.includes(member)).map(({ path }) => path);
}

/** The files that declare a function or constant of that name after the start of a trait. */
export function filesWithTraitMember(crate: Crate, member: string): string[] {
  const declaration = new RegExp(`(?:fn|const) (?:r#)?${member}\\b`);
  return textsOf(crate).flatMap(({ path, text }) => {
    const start = text.includes(member) ? text.search(/^[^/\n]*\btrait /m) : -1;
    return start >= 0 && declaration.test(text.slice(start)) ? path : [];
  });
}

/** The files with an impl of the trait that names one of the types or may be for any type. */
export function filesWithImpl(crate: Crate, trait: string, types: readonly string[]): string[] {
  const known = headersByTrait(crate);
  let headers = known.get(trait);
  if (!headers)
    known.set(trait, (headers = headersOf(crate).filter(({ text }) => hasWord(text, trait) || text.includes('$'))));
  const fits = ({ text }: ImplHeader): boolean =>
    types.some((type) => hasWord(text, type)) || (hasWord(text, trait) && isForAnyType(text));
  return headers.filter(fits).map(({ file }) => file.path);
}

/** The headers that name the trait, or in which a macro fills something in. */
const headersByTrait = memoize<Crate, Map<string, readonly ImplHeader[]>>(() => new Map());

function isForAnyType(header: string): boolean {
  const subject = /\sfor\s+(\$|\w+(?![\w<:]))/.exec(header);
  return subject?.[1] !== undefined && (subject[1] === '$' || hasWord(header.slice(0, subject.index), subject[1]));
}

function hasWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    if (!/\w/.test(word) || !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length))) return true;
  }
  return false;
}
