// The names that code which cannot be read may declare in its scope.
import { wordsOf } from '../../syntax/lexer.js';
import type { Span, Token } from '../../syntax/tokens.js';
import type { Context } from '../defs.js';
import { PRELUDE_MACROS } from '../std/std-macros.js';
import { type Cause, doubtOf } from './doubt.js';

/** The scope may hold more names, and the `types` more impls. Without `types`, every type may. */
export function leaveUnread({ scope, cfg }: Context, cause: Cause, types: readonly Token[] | undefined): void {
  const doubt = doubtOf(cause, { cfg, types });
  scope.unreadNames.push(doubt);
  scope.crate.unreadImpls.push(doubt);
}

export function syntaxErrorAt({ file, start, isUnstable }: Span & { readonly isUnstable?: boolean }): Cause {
  return { kind: isUnstable ? 'unstable-syntax' : 'syntax-error', file: file.path, line: file.lineAt(start) };
}

/** A syntax error. Unlike a macro, it can declare only what its words allow. */
export function leaveDamage(context: Context, damage: Span & { readonly tokens: readonly Token[] }): void {
  const { file, start, end, tokens } = damage;
  const cause = syntaxErrorAt(damage);
  const text = file.text.slice(start, end);
  const names = new Set(wordsOf(text));
  const callsMacro = [...text.matchAll(/(\w+)\s*!\s*[([{]/g)].some(([, name = '']) => !PRELUDE_MACROS.has(name));
  // `self` outside a body belongs to an impl whose header was lost.
  const isStrayMethod = names.has('self') && !context.scope.isBlock;
  if (names.has('mod') || names.has('include')) leaveUnread(context, cause, undefined);
  else if (callsMacro || isStrayMethod || tokens.some(({ mark }) => mark) || FAR_REACHING.test(text))
    leaveUnread(context, cause, tokens);
  else context.scope.unreadNames.push(doubtOf(cause, { cfg: context.cfg, names, hasNoTraits: true }));
}

const FAR_REACHING = /\b(?:use|trait|impl|extern|macro_rules)\b|#\s*\[/;
