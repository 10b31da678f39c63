// The files of its own package that a build script writes. The committed copy of such a file is not what is compiled.
import { posix } from 'node:path';
import { memoize } from '../../util/memoize.js';
import { joinPath } from '../../vfs/paths.js';
import type { Crate } from '../crate.js';
import { type Call, callsIn, HARMLESS_PROGRAMS, type Script, scriptOf, stringsIn } from './script-source.js';

const CREATES_A_FILE =
  /^(?:fs::)?(?:write|copy|rename)$|File::(?:create|options)|OpenOptions::new|\b(?:persist|save|generate|write_(?:to_)?file)/;
const SETS_OUTPUT = /\bout(?:put)?_(?:dir|file|path)/;
/** What is handed to these is read or printed. */
const READS =
  /\b(?:read|include|parse|bridges?$|with_src$|input|e?print|panic!|expect$|assert|rerun|compile|files?$|exists$)[\w!]*$/;

export function isWrittenByScript(crate: Crate, path: string): boolean {
  const places = crate.inProject ? writtenPlacesOf(crate) : undefined;
  if (!places || places.script.paths.includes(path)) return false;
  const { script, named, outputs } = places;
  const inPackage = (text: string): string => joinPath(crate.info?.manifestFolder ?? '', text.replace(/^\/+/, ''));
  const stem = posix.basename(path, '.rs');
  const isNamed = (text: string): boolean => {
    const [folder = '', ...rest] = text.replace(/^\{\w*\}(?=\/)/, '').split(/\{\w*\}/);
    if (rest.length === 0 && text.endsWith('.rs'))
      // A name alone is joined to a folder: the file's, or `OUT_DIR`.
      return inPackage(folder) === path || (`/${path}`.endsWith(`/${text}`) && script.strings.some(isFolderAbove));
    // The whole of `src` is never generated.
    return /src\/\w/.test(folder) && path.startsWith(rest.length > 0 ? inPackage(folder) : `${inPackage(folder)}/`);
  };
  const isFolderAbove = (text: string): boolean => /\w/.test(text) && path.startsWith(`${inPackage(text)}/`);
  const isNamedAfterInput = (): boolean => script.strings.some((text) => posix.parse(text).name === stem);
  return named.some(isNamed) || (outputs.some(isFolderAbove) && isNamedAfterInput());
}

interface WrittenPlaces {
  readonly script: Script;
  /** The strings that may be paths, but for those that are only read. */
  readonly named: readonly string[];
  /** The folders that a generator is told to write into. */
  readonly outputs: readonly string[];
}

const writtenPlacesOf = memoize((crate: Crate): WrittenPlaces | undefined => {
  const script = scriptOf(crate);
  if (!script) return undefined;
  const named = script.strings.filter((text) => /^[\w{}./-]{1,200}$/.test(text));
  const calls = callsIn(script.tokens);
  if (!calls.some(mayWriteAFile)) return undefined;
  const stringsPassedTo = (callees: RegExp): string[] =>
    calls.flatMap(({ callee, args }) => (callees.test(callee) ? stringsIn(args) : []));
  // A path that is also written stands in the script once more.
  for (const text of stringsPassedTo(READS)) if (named.includes(text)) named.splice(named.indexOf(text), 1);
  return { script, named, outputs: stringsPassedTo(SETS_OUTPUT) };
});

/** A program whose name is computed is the compiler, which many scripts try a file of the package on. */
function mayWriteAFile({ callee, args }: Call): boolean {
  if (callee === 'Command::new') return args[0]?.kind === 'str' && !HARMLESS_PROGRAMS.includes(args[0].text);
  return CREATES_A_FILE.test(callee) || SETS_OUTPUT.test(callee);
}
