// Code that cannot be read, and how much doubt it casts.
import type { Cfg } from '../../cfg/cfg.js';
import { wordsOf } from '../../syntax/lexer.js';
import type { Span, Token } from '../../syntax/tokens.js';
import type { Context, Unread } from '../defs.js';
import { PRELUDE_MACROS } from '../std/std-macros.js';

/** Why a scope may hold names that are not listed. */
export interface Gap {
  readonly reason: string;
  readonly cfg: Cfg;
  /** The only names that it can declare; undefined for any. */
  readonly names?: ReadonlySet<string>;
  readonly hasNoTraits?: boolean;
}

/** The scope may hold more names, and the types in `tokens` more impls. Without `tokens`, every type may. */
export function leaveGap({ scope, cfg }: Context, reason: string, tokens: readonly Token[] | undefined): void {
  scope.gaps.push({ reason, cfg });
  scope.crate.blanks.push({ reason, cfg, tokens });
}

/** A syntax error. Unlike a macro, it can declare only what its words allow. */
export function leaveDamage(context: Context, damage: Span & { readonly tokens: readonly Token[] }): void {
  const { file, start, end, tokens } = damage;
  const reason = `${file.path} has a syntax error on line ${file.lineAt(start)}`;
  const text = file.text.slice(start, end);
  const names = new Set(wordsOf(text));
  const callsMacro = [...text.matchAll(/(\w+)\s*!\s*[([{]/g)].some(([, name = '']) => !PRELUDE_MACROS.has(name));
  // `self` outside a body belongs to an impl whose header was lost.
  const isStrayMethod = names.has('self') && !context.scope.isBlock;
  if (names.has('mod') || names.has('include')) leaveGap(context, reason, undefined);
  else if (callsMacro || isStrayMethod || tokens.some(({ mark }) => mark) || FAR_REACHING.test(text))
    leaveGap(context, reason, tokens);
  else context.scope.gaps.push({ reason, cfg: context.cfg, names, hasNoTraits: true });
}

const FAR_REACHING = /\b(?:use|trait|impl|extern|macro_rules)\b|#\s*\[/;

export function gapsFor(gaps: readonly Gap[], name: string): readonly Gap[] {
  return gaps.length === 0 ? gaps : gaps.filter(({ names }) => names?.has(name) ?? true);
}

/** What a name means if the gap declares it. */
export function hiddenIn({ reason, hasNoTraits }: Gap): Unread {
  return { kind: 'unread', reason, isNoTrait: hasNoTraits };
}
