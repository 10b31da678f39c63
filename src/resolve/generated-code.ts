// Build scripts are not run, but the texts that one works from show what it cannot write.
import { lex } from '../syntax/lexer.js';
import { SourceFile } from '../syntax/source-file.js';
import type { Span, Token } from '../syntax/tokens.js';
import { type ScriptTexts, scriptTextsOf } from './build-script.js';
import { type Context, memoize } from './defs.js';
import { leaveGap } from './gaps.js';
import { PRELUDE_MACROS } from './std/std-macros.js';

const REASON = 'generated code comes in through `include!`';
/** Words that code needs in order to add an impl or declare a trait. */
const FAR_REACHING = /\b(?:impl|trait|derive|macro_rules|stringify)\b/;
const MACRO_USE = /\w!\s*[([{]|#\s*\[(?!allow|doc|cfg\b)/;
/** What follows `impl`, up to the first character that no header holds. */
const IMPL_HEADER = /\bimpl\b([\w\s:<>,'&()[\];=+?*!-]{0,400})(\{?)/g;
const MACRO_CALL = /(\w+)!\s*[([{]/g;
const MAX_CALL_LENGTH = 2000;

/** For an `include!` whose path is computed. */
export function leaveGenerated(context: Context, args: Span): void {
  const { scope, cfg } = context;
  const path = args.file.text.slice(args.start, args.end);
  const texts = path.includes('"OUT_DIR"') ? scriptTextsOf(scope.crate) : undefined;
  if (!texts) leaveGap(context, REASON, undefined);
  // serde and thiserror write only a module of re-exports, with the version in its name.
  else if (!scope.crate.inProject && path.includes('"/private.rs"') && writes(texts, /pub mod __private\$\$/))
    scope.gaps.push({ reason: REASON, cfg, names: new Set(), hasNoTraits: true });
  else if (writesOnlyData(texts)) scope.gaps.push({ reason: REASON, cfg, hasNoTraits: !writes(texts, /\buse\s/) });
  else leaveGap(context, REASON, namesReached(texts));
}

function writes({ strings, templates }: ScriptTexts, code: RegExp): boolean {
  return [...strings, ...templates].some((text) => code.test(text));
}

function writesOnlyData(texts: ScriptTexts): boolean {
  const { code, hasDependencies } = texts;
  return !hasDependencies && !FAR_REACHING.test(code) && !writes(texts, FAR_REACHING) && !writes(texts, MACRO_USE);
}

/** Every word of the texts. Undefined if the name in an impl or a macro call is filled in, and so could be any. */
const namesReached = memoize(({ code, strings, templates }: ScriptTexts): readonly Token[] | undefined => {
  const pieces = [code, ...strings, ...templates];
  const replaced = /\breplace/.test(code) ? strings.filter((text) => /^\w+$/.test(text)) : [];
  // The script's own macro calls are written out only from inside `quote!`.
  const isComputed = (text: string): boolean =>
    hasOpenImpl(text, replaced) || hasOpenMacroCall(text, text === code ? /#/ : /[{#$%@]/, replaced);
  if (pieces.some(isComputed)) return undefined;
  const words = new Set(pieces.flatMap((text) => text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []));
  return lex(new SourceFile('<build script>', [...words].join(' ')));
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
  return [...text.matchAll(MACRO_CALL)].some(({ 0: opening, 1: name = '', index }) => {
    if (PRELUDE_MACROS.has(name) || /^(?:quote|quote_spanned|parse_quote)$/.test(name)) return false;
    const start = index + opening.length;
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
