// Which file holds a module, and reading it.
import { posix } from 'node:path';
import { and, type Cfg, isPossible, not } from '../cfg/cfg.js';
import type { ModItem, ParsedFile } from '../syntax/ast.js';
import { lex, tokensOf, wordsOf } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import type { Token } from '../syntax/tokens.js';
import { append } from '../util/collections.js';
import { folderOf, joinPath } from '../vfs/paths.js';
import { activeAttributes, attributeText } from './attributes.js';
import type { Crate } from './crate.js';
import { Scope } from './scope.js';
import type { Cause } from './unread/doubt.js';
import { isWrittenByScript } from './unread/rewritten-files.js';
import { scriptOf } from './unread/script-source.js';

/** One scope for each file that a `cfg_attr(.., path = ..)` may choose. */
export function declareModules(item: ModItem, parent: Scope, cfg: Cfg): Scope[] {
  const modules: Scope[] = [];
  let remaining = cfg;
  for (const active of activeAttributes(item.attrs, parent.crate)) {
    const path = active.attribute.name === 'path' ? attributeText(active.attribute) : undefined;
    if (path === undefined) continue;
    modules.push(declareModule(item, parent, and(remaining, active.cfg), path));
    remaining = and(remaining, not(active.cfg));
  }
  const fallback = declareModule(item, parent, remaining, undefined);
  // Where `cfg_attr`s choose the file and there is no default one, they cover every configuration that builds.
  const isThere = (path: string): boolean => parent.crate.info?.tree.read(path).kind !== 'missing';
  if (modules.length === 0 || fallback.source.kind !== 'file' || fallback.source.candidates.some(isThere))
    modules.push(fallback);
  return modules.filter((module) => isPossible(module.cfg));
}

function declareModule(item: ModItem, parent: Scope, cfg: Cfg, path: string | undefined): Scope {
  const name = item.name.text;
  const { children, pathAttribute } = parent.folders;
  const place = path === undefined ? joinPath(children, name) : joinPath(pathAttribute, path);
  if (item.body) {
    const module = new Scope(parent.crate, parent, name, { kind: 'inline', items: () => item.items }, cfg);
    module.folders = { children: place, pathAttribute: place };
    if (item.body.mark) module.generatedDepth++;
    return module;
  }
  const candidates = path === undefined ? [`${place}.rs`, `${place}/mod.rs`] : [place];
  return new Scope(parent.crate, parent, name, { kind: 'file', candidates, ownsFolder: path !== undefined }, cfg);
}

export type FileOutcome =
  | { readonly kind: 'parsed'; readonly parsed: ParsedFile }
  /** `words` are those of a file that could be read only roughly. */
  | { readonly kind: 'missing' | 'unreadable'; readonly cause: Cause; readonly words?: readonly Token[] };

export function readModuleFile(module: Scope, candidates: readonly string[], ownsFolder: boolean): FileOutcome {
  for (const path of candidates) {
    for (let outer = module.parent; outer; outer = outer.parent) {
      if (outer.file === path) return { kind: 'unreadable', cause: { kind: 'circular-module', name: path } };
    }
    const outcome = readSource(module.crate, path);
    if (outcome.kind === 'missing') continue;
    const folder = folderOf(path);
    const isModRs = ownsFolder || posix.basename(path) === 'mod.rs';
    module.file = path;
    module.folders = { children: isModRs ? folder : path.slice(0, -'.rs'.length), pathAttribute: folder };
    append(module.crate.files, path, module);
    return outcome;
  }
  return { kind: 'missing', cause: { kind: 'missing-module', name: module.name } };
}

export function readSource(crate: Crate, path: string): FileOutcome {
  const content = crate.info?.tree.read(path);
  if (!content || content.kind === 'missing') return { kind: 'missing', cause: { kind: 'missing-file', name: path } };
  let refusal: string;
  let words: readonly Token[] | undefined;
  if (content.kind === 'text' && isWrittenByScript(crate, path)) {
    refusal = 'the build script writes it';
    words = [
      ...lex(new SourceFile(path, content.text)),
      ...tokensOf(scriptOf(crate)?.strings.flatMap(wordsOf).join(' ') ?? ''),
    ];
  } else if (content.kind === 'text') {
    const { parsed } = crate.world.parse(crate, path, content.text);
    if (parsed.refusal === undefined) return { kind: 'parsed', parsed };
    refusal = parsed.refusal;
  } else {
    refusal = content.reason;
    const { approximation } = content;
    // The files that it pulls in may name anything.
    if (approximation !== undefined && !/\bmod\s+\S+\s*;|\binclude\s*!/.test(approximation))
      words = lex(new SourceFile(path, approximation));
  }
  if (crate.inProject) crate.world.skipped.set(path, refusal);
  return { kind: 'unreadable', cause: { kind: 'skipped-file', file: path, refusal }, words };
}
