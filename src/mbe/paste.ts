// What the `paste` and `pastey` crates do: `[<get_ $name:snake>]` becomes one identifier.
import { makeGroup, makeLeaf, MAX_NESTING } from '../syntax/token-factory.js';
import { flattenFragments, isFragment, isPunct, stringValue } from '../syntax/token-queries.js';
import type { Group, Leaf, Mark, Token } from '../syntax/tokens.js';

/** For a name pasted outside any macro's body. Its origin is no macro that name resolution knows. */
export const PASTED: Mark = { origin: { edition: 2021 }, parent: undefined };

const NAME = /^'?[\p{XID_Start}_]\p{XID_Continue}*$/u;

const MODIFIERS: ReadonlyMap<string, (text: string) => string> = new Map([
  ['lower', (text: string): string => text.toLowerCase()],
  ['upper', (text: string): string => text.toUpperCase()],
  ['snake', snakeCase],
  ['camel', camelCase],
  ['upper_camel', camelCase],
  ['lower_camel', (text: string): string => camelCase(text).replace(/^./u, (first) => first.toLowerCase())],
]);

/** Undefined when a name cannot be worked out, as with `env!`. Groups with nothing to paste are returned as they are. */
export function pasteTokens(tokens: readonly Token[]): readonly Token[] | undefined {
  return pasteLevel(tokens, 0);
}

function pasteLevel(tokens: readonly Token[], nesting: number): readonly Token[] | undefined {
  if (nesting > MAX_NESTING) return undefined;
  let changed: Token[] | undefined;
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'group') continue;
    const pasted = pasteGroup(token, nesting);
    if (!pasted) return undefined;
    if (pasted !== token) (changed ??= [...tokens])[index] = pasted;
  }
  return changed ?? tokens;
}

function pasteGroup(group: Group, nesting: number): Token | undefined {
  if (isPasteOperation(group)) return pasteName(group);
  const tokens = pasteLevel(group.tokens, nesting + 1);
  if (!tokens) return undefined;
  // The crates unwrap a fragment that is one name, so that `fn $name()` works when `$name` is a `ty`.
  const only = tokens.length === 1 ? tokens[0] : undefined;
  if (only?.kind === 'ident' && isFragment(group) && group.text !== 'vis') return only;
  return tokens === group.tokens ? group : makeGroup(group.text, group, group.mark, tokens);
}

function isPasteOperation({ text, tokens }: Group): boolean {
  if (text !== '[' || tokens.length < 3 || !isPunct(tokens[0], '<')) return false;
  return tokens.findIndex((token) => token.kind === 'punct' && token.text.includes('>')) === tokens.length - 1;
}

function pasteName(group: Group): Leaf | undefined {
  const tokens = flattenFragments(group.tokens.slice(1, -1));
  const raw = isPunct(tokens[0], '#');
  const parts: string[] = [];
  for (let at = raw ? 1 : 0, token = tokens[at]; token; token = tokens[++at]) {
    let part: string | undefined;
    if (isPunct(token, ':')) {
      const modify = MODIFIERS.get(tokens[++at]?.text ?? '');
      const previous = parts.pop();
      part = previous === undefined ? undefined : modify?.(previous);
    } else part = segmentText(token);
    if (part === undefined) return undefined;
    parts.push(part);
  }
  const text = parts.join('');
  if (!NAME.test(text)) return undefined;
  const kind = text.startsWith("'") ? 'lifetime' : 'ident';
  // The name has the hygiene of its brackets.
  return makeLeaf(kind, text, group.file, group.start, group.end, raw, group.mark ?? PASTED);
}

function segmentText(token: Token): string | undefined {
  if (token.kind === 'ident' || token.kind === 'lifetime' || token.kind === 'int') return token.text;
  if (isPunct(token, "'")) return token.text;
  const text = token.kind === 'char' ? token.text.slice(1, -1) : stringValue(token);
  return text?.replaceAll('-', '_');
}

function snakeCase(text: string): string {
  return text.replace(/(?<=[^_])\p{Uppercase}/gu, '_$&').toLowerCase();
}

function camelCase(text: string): string {
  let result = '';
  let previous = '_';
  for (const character of text) {
    if (character !== '_') {
      if (previous === '_') result += character.toUpperCase();
      else result += /\p{Uppercase}/u.test(previous) ? character.toLowerCase() : character;
    }
    previous = character;
  }
  return result;
}
