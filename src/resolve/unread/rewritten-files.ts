// The files of its own package that a build script writes. The committed copy of such a file is not what is compiled.
import { posix } from 'node:path';
import { memoize } from '../../util/memoize.js';
import { joinPath } from '../../vfs/paths.js';
import type { Crate } from '../crate.js';
import { forEachCall, type Script, scriptOf, stringsIn } from './script-source.js';

const WRITES = /^(?:write|create|copy|rename|persist|save|emit|generate)|^(?:out|output|status|spawn)(?:_|$)/;
/** What is handed to these is read or printed. */
const READS =
  /^(?:read|include|parse|bridges?$|with_src$|input|e?print|panic$|expect$|assert|rerun|compile|files?$|exists$)/;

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
  const outputs: string[] = [];
  const callees: string[] = [];
  forEachCall(script.tokens, (name, args) => {
    callees.push(name);
    if (/^out(?:put)?_/.test(name)) outputs.push(...stringsIn(args));
    for (const text of READS.test(name) ? stringsIn(args) : [])
      if (named.includes(text)) named.splice(named.indexOf(text), 1);
  });
  return callees.some((name) => WRITES.test(name)) ? { script, named, outputs } : undefined;
});
