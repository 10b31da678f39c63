// The typed tree drops lifetimes, so those of a signature are read from its tokens.
import type { FnDef } from '../resolve/defs.js';
import { isError } from '../resolve/unread/doubt.js';
import { lexRange } from '../syntax/lexer.js';
import { flattenFragments, isPunct, leavesOf } from '../syntax/token-queries.js';
import type { Span, Token } from '../syntax/tokens.js';
import { signatureOf } from '../types/signatures.js';
import type { Ty } from '../types/ty.js';
import { memoize } from '../util/memoize.js';

export const ELIDED = "'_";
export const STATIC = "'static";

export interface Lifetimes {
  /** That of the reference which the type starts with. */
  readonly outer: string | undefined;
  /** The named ones. `Self` stands for itself and for those of its impl. */
  readonly names: ReadonlySet<string>;
  readonly hasElided: boolean;
  readonly words: ReadonlySet<string>;
  readonly tokens: readonly Token[];
}

export interface SignatureLifetimes {
  /** `self` first, if there is one. */
  readonly inputs: readonly Lifetimes[];
  readonly output: Lifetimes;
}

export const lifetimesOf = memoize((def: FnDef): SignatureLifetimes => {
  const all = def.item.tokens.filter((token) => token !== def.item.body);
  const tokens = flattenFragments(all);
  const afterName = tokens.slice(tokens.findIndex(({ text }) => text === 'fn') + 2);
  const [generics = [], rest = []] = splitOutsideAngles(afterName, ({ text }) => text === '(', 2);
  const list = afterName[generics.length];
  const [output = []] = splitOutsideAngles(rest, ({ text }) => text === 'where', 2);
  const header = def.owner?.item.tokens.slice(0, -1) ?? [];
  const ofSelf = leavesOf(header).flatMap(({ kind, text }) => (kind === 'lifetime' && text !== ELIDED ? [text] : []));
  const params = splitOutsideAngles(list?.kind === 'group' ? list.tokens : [], (token) => isPunct(token, ','));
  const result = lifetimesIn(output, ofSelf);
  // As in `Iter<&'static str>`, where the lifetime of `Iter` goes unwritten.
  const written = leavesOf(output).filter(({ kind }) => kind === 'lifetime').length;
  const omitsLifetime = written > 0 && !result.words.has('Self') && lifetimeCount(signatureOf(def).output) > written;
  return {
    inputs: params.map((param) => {
      const colon = param.findIndex((token) => isPunct(token, ':'));
      return lifetimesIn(param.slice(colon + 1), ofSelf);
    }),
    output: { ...result, hasElided: result.hasElided || omitsLifetime },
  };
});

function lifetimesIn(tokens: readonly Token[], ofSelf: readonly string[]): Lifetimes {
  const leaves = leavesOf(tokens);
  const lifetimeAfter = (index: number): string => {
    const next = leaves[index + 1];
    return next?.kind === 'lifetime' && !isPunct(leaves[index], '&&') ? next.text : ELIDED;
  };
  const words = new Set(leaves.map(({ text }) => text));
  const names = new Set(leaves.flatMap(({ kind, text }) => (kind === 'lifetime' && text !== ELIDED ? [text] : [])));
  if (words.has('Self') || words.has('self')) for (const name of ['Self', ...ofSelf]) names.add(name);
  return {
    outer: isAmpersand(flattenFragments(tokens)[0]) ? lifetimeAfter(0) : undefined,
    names,
    hasElided: words.has(ELIDED) || leaves.some((leaf, index) => isAmpersand(leaf) && lifetimeAfter(index) === ELIDED),
    words,
    tokens,
  };
}

export function lifetimeCount(ty: Ty): number {
  const own = ty.kind === 'ref' || takesLifetime(ty) ? 1 : 0;
  return ty.kind === 'opaque' ? 0 : ty.args.reduce((sum, arg) => sum + lifetimeCount(arg), own);
}

/** As `Iter<'a>`, `T::Items<'a>` and `<T as Parse<'a>>::Output` do. */
export function takesLifetime(ty: Ty): boolean {
  if (ty.kind !== 'adt' && ty.kind !== 'projection') return false;
  return ty.head.item.generics.hasLifetimes || (ty.head.owner?.item.generics.hasLifetimes ?? false);
}

function isAmpersand(token: Token | undefined): boolean {
  return isPunct(token, '&') || isPunct(token, '&&');
}

export function splitOutsideAngles(
  tokens: readonly Token[],
  isSeparator: (token: Token) => boolean,
  most = Infinity,
): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === 'punct' && /^(<+|>+)$/.test(token.text))
      depth += token.text.startsWith('<') ? token.text.length : -token.text.length;
    if (depth === 0 && parts.length < most && isSeparator(token)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

export function mentionsStatic({ file, start, end }: Span): boolean {
  return (
    file.text.slice(start, end).includes(STATIC) &&
    leavesOf(lexRange(file, start, end)).some(({ text }) => text === STATIC)
  );
}

/** Whether a value of the type may keep a borrow that was taken in this body. A type parameter cannot. */
export function mayBorrow(ty: Ty): boolean {
  switch (ty.kind) {
    case 'ref':
    case 'closure':
    case 'future':
    case 'opaque':
      return true;
    case 'dyn':
      return !['Error', 'Any'].includes(ty.head.principal?.name ?? '');
    case 'unknown':
      return !isError(ty.head);
    case 'ptr':
    case 'fnPtr':
    case 'fnDef':
      return false;
    default:
      return takesLifetime(ty) || ty.args.some(mayBorrow);
  }
}

/** Whether the type has a lifetime of its own, rather than one that `dyn` or `impl` may hide. */
export function holdsReference(ty: Ty): boolean {
  if (ty.kind === 'ref' || takesLifetime(ty)) return true;
  return ['adt', 'tuple', 'array', 'slice'].includes(ty.kind) && ty.args.some(holdsReference);
}
