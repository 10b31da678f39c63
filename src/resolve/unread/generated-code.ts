// Build scripts are not run, but the texts that one works from show what it cannot write.
import { tokensOf, wordsOf } from '../../syntax/lexer.js';
import type { Group, Token } from '../../syntax/tokens.js';
import { memoize } from '../../util/memoize.js';
import type { Crate } from '../crate.js';
import type { Context } from '../defs.js';
import { PRELUDE_MACROS } from '../std/std-macros.js';
import { type ScriptTexts, scriptTextsOf } from './build-script.js';
import { type Cause, doubtOf } from './doubt.js';
import { scriptOf, stringsIn } from './script-source.js';
import { leaveUnread } from './unread-names.js';

const CAUSE: Cause = { kind: 'generated-code' };
/** A macro call where an item may stand. Its name may be a placeholder. */
const ITEM_MACRO_CALL = /(?:^|[;{}\]])[ \t]*(?:\w+::)*([\w{}#]{1,80})!\s*[([{]/gm;
const ATTRIBUTE_MACRO = /#\s*\[(?!allow|doc|inline|must_use|repr|rustfmt|cfg\b|cfg_attr\(docsrs)/;
/** What follows `impl`, up to the first character that no header holds. */
const IMPL_HEADER = /\bimpl\b([\w\s:<>,'&()[\];=+?*!-]{0,400})(\{?)/g;
const MAX_CALL_LENGTH = 2000;

/** For an `include!` whose path is computed. */
export function leaveGenerated(context: Context, args: Group): void {
  const { scope, cfg } = context;
  const path = stringsIn(args.tokens);
  if (path.includes('/private.rs') && writesPrivateModule(scope.crate)) {
    scope.unreadNames.push(doubtOf(CAUSE, { cfg, names: new Set(), hasNoTraits: true }));
    return;
  }
  const texts = path.includes('OUT_DIR') ? scriptTextsOf(scope.crate) : undefined;
  if (!texts) leaveUnread(context, CAUSE, undefined);
  else {
    // Another crate sees only the imports that are re-exported.
    const imports = scope.crate.inProject ? /\buse\s/ : /\bpub\s+use\s/;
    const hasNoTraits = !mayWrite(texts, /\btrait\b/) && !writes(texts, imports);
    scope.unreadNames.push(doubtOf(CAUSE, { cfg, hasNoTraits }));
    if (mayWrite(texts, /\bimpl\b/)) scope.crate.unreadImpls.push(doubtOf(CAUSE, { cfg, types: namesReached(texts) }));
  }
}

/** serde and thiserror write only a module of re-exports, with the version in its name. */
function writesPrivateModule(crate: Crate): boolean {
  return !crate.inProject && (scriptOf(crate)?.strings.some((text) => text.includes('pub mod __private$$')) ?? false);
}

function writes({ strings, templates }: ScriptTexts, code: RegExp): boolean {
  return [...strings, ...templates].some((text) => code.test(text));
}

/** Directly, or through a macro or a dependency. */
function mayWrite(texts: ScriptTexts, keyword: RegExp): boolean {
  const { code, strings, templates, hasDependencies } = texts;
  if (hasDependencies || keyword.test(code) || /\b(?:macro_rules|stringify)\b/.test(code)) return true;
  const usesMacros = writes(texts, ATTRIBUTE_MACRO) || [...strings, ...templates].some(hasItemMacroCall);
  return usesMacros || writes(texts, keyword);
}

function hasItemMacroCall(text: string): boolean {
  return itemMacroCalls(text).length > 0;
}

/** Where the arguments of each start. */
function itemMacroCalls(text: string): number[] {
  return [...text.matchAll(ITEM_MACRO_CALL)]
    .filter(([, name = '']) => !PRELUDE_MACROS.has(name) || name === 'include')
    .filter(([, name = '']) => !/^(?:quote|quote_spanned|parse_quote)$/.test(name))
    .map(({ 0: opening, index }) => index + opening.length);
}

/** Every word of the texts. Undefined if the name in an impl or a macro call is filled in, and so could be any. */
const namesReached = memoize(({ code, strings, templates }: ScriptTexts): readonly Token[] | undefined => {
  const pieces = [code, ...strings, ...templates];
  const replaced = /\breplace/.test(code) ? strings.filter((text) => /^\w{3,}$/.test(text)) : [];
  // The script's own macro calls are written out only from inside `quote!`.
  const isComputed = (text: string): boolean =>
    hasOpenImpl(text, replaced) || hasOpenMacroCall(text, text === code ? /#/ : /[{#$%@]/, replaced);
  if (pieces.some(isComputed)) return undefined;
  const words = new Set(pieces.flatMap(wordsOf));
  return tokensOf([...words].join(' '));
});

/** As `impl {} {{`, `impl Show for {name}`, `impl Op{}` and `impl #name` are. */
function hasOpenImpl(text: string, replaced: readonly string[]): boolean {
  return [...text.matchAll(IMPL_HEADER)].some(([, header = '', brace]) => {
    const rest = withoutParameters(header);
    const isWhole = brace === '{' && /[\w>)\],]\s+$/.test(rest) && !/\b(?:for|dyn|mut)\s+$/.test(rest);
    return !isWhole || replaced.some((word) => header.includes(word));
  });
}

function withoutParameters(header: string): string {
  if (!header.trimStart().startsWith('<')) return header;
  let depth = 0;
  for (const { 0: angle, index } of header.matchAll(/<|(?<!-)>/g)) {
    depth += angle === '<' ? 1 : -1;
    if (depth === 0) return header.slice(index + 1);
  }
  return '';
}

function hasOpenMacroCall(text: string, placeholder: RegExp, replaced: readonly string[]): boolean {
  return itemMacroCalls(text).some((start) => {
    const args = argumentsIn(text.slice(start, start + MAX_CALL_LENGTH).replace(/"(?:\\.|[^"\\])*"/g, ''));
    return args === undefined || placeholder.test(args) || replaced.some((word) => args.includes(word));
  });
}

/** The text before the bracket that closes the call. */
function argumentsIn(text: string): string | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of text.matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth < 0) return text.slice(0, index);
  }
  return undefined;
}
