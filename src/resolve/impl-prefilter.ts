// Tells from a body's text whether it may declare an impl, which spares parsing and expanding most bodies.
import { lexGroupAt } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import type { Token } from '../syntax/tokens.js';
import { forEachIdent } from '../syntax/walk.js';
import { codeOf } from './code-text.js';
import type { Crate } from './crate.js';
import type { MacroDef } from './defs.js';
import { PRELUDE_MACROS } from './std/std-macros.js';

const IMPL_OR_MACRO_CALL = /\bimpl\b|\bmod\b|(?<![\w\u0080-\uffff])([\w\u0080-\uffff]+)\s*!\s*[([{]/g;
const LOCAL_NAME = /\b(?:type|as|macro_rules\s*!)\s*(\w+)/g;
const NUMBER_TYPE = /^[iuf](?:\d+|size)$/;

/** Without comments and the contents of strings. A written group is not lexed for it. */
export function roughTextOf(tokens: readonly Token[]): string {
  return tokens
    .map((token) => {
      if (token.kind !== 'group') return codeOf(token.text);
      const isWritten = !token.mark && token.text.length === 1;
      return isWritten ? codeOf(token.file.text.slice(token.start, token.end)) : `{ ${roughTextOf(token.tokens)} }`;
    })
    .join(' ');
}

export function mayDeclareImpl(text: string, crate: Crate): boolean {
  return search(text, crate, false, new Map());
}

/** `isTold`: the text is a macro's, whose arguments name one of the crate's types. `seen` has that for each macro. */
function search(text: string, crate: Crate, isTold: boolean, seen: Map<MacroDef, boolean>): boolean {
  let namesOwnType: ((opener: number) => boolean) | undefined;
  for (const { 0: whole, 1: name, index } of text.matchAll(IMPL_OR_MACRO_CALL)) {
    // A renamed macro may be any of the crate's own.
    if (name === undefined || name === 'include' || crate.aliases.has(name)) return true;
    const local = crate.macros.get(name);
    if (!local && (!crate.inProject || PRELUDE_MACROS.has(name))) continue;
    const tells =
      isTold || (crate.inProject && (namesOwnType ??= ownTypeFinder(text, crate))(index + whole.length - 1));
    // Another crate's macro can only write an impl for a type that it is told about, or through a macro that it is handed.
    if (!local && tells) return true;
    for (const def of local ?? []) {
      if (!def.item?.body || seen.get(def) === true || seen.get(def) === tells) continue;
      seen.set(def, tells);
      if (search(roughTextOf([def.item.body]), crate, tells, seen)) return true;
    }
  }
  return false;
}

/** Whether the group that opens at an offset names a type, an alias or a macro of the crate or of the text itself. */
function ownTypeFinder(text: string, crate: Crate): (opener: number) => boolean {
  const file = new SourceFile('', text);
  const local = Array.from(text.matchAll(LOCAL_NAME), ([, name = '']) => name).filter(
    (name) => !NUMBER_TYPE.test(name),
  );
  const known = [new Set(['Self', ...local]), crate.typeNames, crate.aliases, crate.macros];
  return (opener) => {
    const args = lexGroupAt(file, opener);
    let isNamed = args === undefined;
    forEachIdent(args?.tokens ?? [], (word) => (isNamed ||= known.some((names) => names.has(word.text))));
    return isNamed;
  };
}
