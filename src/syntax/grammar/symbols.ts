// The grammar switches on a token's symbol: the text of an operator, keyword or opener, the kind of a fragment,
// or one of `ident`, `lifetime`, `lit`, `damage` and `end`.
import type { Edition, Token } from '../tokens.js';

export function symbolSet(symbols: string): ReadonlySet<string> {
  return new Set(symbols.split(' '));
}

// Written as literals, which the engine compares by address.
// prettier-ignore
const ALWAYS_RESERVED = [
  '_', 'abstract', 'as', 'become', 'box', 'break', 'const', 'continue', 'crate', 'do', 'else', 'enum', 'extern',
  'false', 'final', 'fn', 'for', 'if', 'impl', 'in', 'let', 'loop', 'macro', 'match', 'mod', 'move', 'mut', 'override',
  'priv', 'pub', 'ref', 'return', 'self', 'Self', 'static', 'struct', 'super', 'trait', 'true', 'type', 'typeof',
  'unsafe', 'unsized', 'use', 'virtual', 'where', 'while', 'yield',
];

const KEYWORDS = new Map<string, { readonly symbol: string; readonly since: Edition }>([
  ...ALWAYS_RESERVED.map((symbol) => [symbol, { symbol, since: 2015 }] as const),
  ...['async', 'await', 'dyn', 'try'].map((symbol) => [symbol, { symbol, since: 2018 }] as const),
  ['gen', { symbol: 'gen', since: 2024 }],
]);

const LONGEST_KEYWORD = Math.max(...[...KEYWORDS.keys()].map(({ length }) => length));

export function symbolOf(token: Token | undefined, edition: Edition): string {
  if (token === undefined) return 'end';
  switch (token.kind) {
    case 'ident': {
      // Looking a name up means hashing it, which a long one can be spared.
      const keyword = token.text.length > LONGEST_KEYWORD ? undefined : KEYWORDS.get(token.text);
      if (keyword === undefined || token.raw) return 'ident';
      return (token.mark?.origin.edition ?? edition) >= keyword.since ? keyword.symbol : 'ident';
    }
    case 'punct':
      return token.text;
    case 'group':
      if (token.text === 'expr_2021') return 'expr';
      if (token.text === 'pat_param') return 'pat';
      return token.text === 'tt' ? 'damage' : token.text;
    case 'lifetime':
      return 'lifetime';
    default:
      return 'lit';
  }
}

const SEGMENT = 'ident self Self super crate';

export const SEGMENT_START = symbolSet(SEGMENT);
export const PATH_START = symbolSet(`${SEGMENT} :: < << path ty`);
export const BOUND_START = symbolSet(`${SEGMENT} :: path ty lifetime ( [ ? ! ~ for const async use`);
export const TYPE_START = symbolSet(
  `${SEGMENT} :: < << path ty _ for impl fn unsafe extern typeof dyn ( [ ! * & && ? lifetime`,
);
export const EXPRESSION_START = symbolSet(
  `${SEGMENT} :: < << path async do box break continue false for gen if let loop match move return true try unsafe ` +
    'while yield const static ( [ { lit ! - * | || & && .. ... ..= lifetime # block expr literal',
);
