// Compiles the left side of a rule into a flat list of steps.
import { isFromDocComment } from '../syntax/lexing/doc-comments.js';
import { MAX_NESTING } from '../syntax/token-factory.js';
import { isPunct } from '../syntax/token-queries.js';
import type { Edition, FragmentKind, Group, Leaf, Token } from '../syntax/tokens.js';
import { readRepetition } from './rules.js';

/** Variables are numbered in the order they are declared; `depth` counts the repetitions around a step. */
export type Step =
  /** A leaf to match, or a group to enter. */
  | { readonly kind: 'token'; readonly token: Token }
  /** The end of a group, or of the arguments. */
  | { readonly kind: 'close' }
  | { readonly kind: 'fragment'; readonly fragment: FragmentKind; readonly slot: number; readonly depth: number }
  /** `$($x:tt)*` at the end of a group, which takes what is left in one move. */
  | { readonly kind: 'rest'; readonly slot: number; readonly depth: number }
  | RepeatStep
  /** The end of a repetition's body, which starts at `body`. A separator's `token` step and a `jump` may follow. */
  | { readonly kind: 'again'; readonly body: number | undefined; readonly exit: number }
  | { readonly kind: 'jump'; readonly to: number };

export interface RepeatStep {
  readonly kind: 'repeat';
  readonly optional: boolean;
  readonly depth: number;
  readonly firstSlot: number;
  endSlot: number;
  exit: number;
}

export interface Matcher {
  readonly steps: readonly Step[];
  readonly variables: readonly Leaf[];
}

interface Compilation {
  readonly steps: Step[];
  readonly variables: Leaf[];
  readonly edition: Edition;
}

const FRAGMENT_KINDS: readonly FragmentKind[] = [
  'block',
  'expr',
  'expr_2021',
  'ident',
  'item',
  'lifetime',
  'literal',
  'meta',
  'pat',
  'pat_param',
  'path',
  'stmt',
  'tt',
  'ty',
  'vis',
];

/** `edition` is that of the crate that defines the macro. */
export function compileMatcher(pattern: Group, edition: Edition): Matcher | undefined {
  const compilation: Compilation = { steps: [], variables: [], edition };
  return compileGroup(compilation, pattern, 0, 0) ? compilation : undefined;
}

function compileGroup(compilation: Compilation, group: Group, depth: number, nesting: number): boolean {
  const { steps } = compilation;
  if (!compileSequence(compilation, group.tokens, depth, nesting)) return false;
  const [repeat, only, again] = steps.slice(-3);
  const takesRest =
    repeat?.kind === 'repeat' &&
    repeat.optional &&
    only?.kind === 'fragment' &&
    only.fragment === 'tt' &&
    again?.kind === 'again' &&
    again.body !== undefined;
  if (takesRest) {
    // The two jumps only pad, so that the exits of earlier repetitions stay right.
    const to = steps.length;
    steps.splice(-3, 3, { kind: 'rest', slot: only.slot, depth }, { kind: 'jump', to }, { kind: 'jump', to });
  }
  steps.push({ kind: 'close' });
  return true;
}

function compileSequence(compilation: Compilation, written: readonly Token[], depth: number, nesting: number): boolean {
  if (nesting > MAX_NESTING) return false;
  const { steps, variables } = compilation;
  const tokens = written.filter((token) => !isFromDocComment(token));
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const next = isPunct(token, '$') ? tokens[at + 1] : undefined;
    if (next?.kind === 'group') {
      const length =
        next.text === '(' ? compileRepetition(compilation, next, tokens, at + 2, depth, nesting) : undefined;
      if (length === undefined) return false;
      at += 1 + length;
    } else if (next?.kind === 'ident' && next.text === 'crate') {
      steps.push({ kind: 'token', token: { ...next, text: '$crate' } });
      at++;
    } else if (next?.kind === 'ident') {
      const fragment = isPunct(tokens[at + 2], ':') ? fragmentKind(tokens[at + 3], compilation.edition) : undefined;
      if (fragment === undefined) return false;
      steps.push({ kind: 'fragment', fragment, slot: variables.push(next) - 1, depth });
      at += 3;
    } else {
      steps.push({ kind: 'token', token });
      if (token.kind === 'group' && !compileGroup(compilation, token, depth, nesting + 1)) return false;
    }
  }
  return true;
}

/** Returns how many tokens the separator and the operator are. */
function compileRepetition(
  compilation: Compilation,
  group: Group,
  tokens: readonly Token[],
  suffixAt: number,
  depth: number,
  nesting: number,
): number | undefined {
  const repetition = readRepetition(tokens, suffixAt);
  if (!repetition) return undefined;
  const { steps, variables } = compilation;
  const { operator, separator } = repetition;
  const firstSlot = variables.length;
  const repeat: RepeatStep = { kind: 'repeat', optional: operator !== '+', depth, firstSlot, endSlot: 0, exit: 0 };
  const body = steps.push(repeat);
  if (!compileSequence(compilation, group.tokens, depth + 1, nesting + 1)) return undefined;
  if (separator) {
    const again: Step = { kind: 'again', body: steps.length + 1, exit: steps.length + 3 };
    steps.push(again, { kind: 'token', token: separator }, { kind: 'jump', to: body });
  } else steps.push({ kind: 'again', body: operator === '?' ? undefined : body, exit: steps.length + 1 });
  repeat.endSlot = variables.length;
  repeat.exit = steps.length;
  return repetition.length;
}

function fragmentKind(specifier: Token | undefined, macroEdition: Edition): FragmentKind | undefined {
  if (specifier?.kind !== 'ident') return undefined;
  const edition = specifier.mark?.origin.edition ?? macroEdition;
  if (specifier.text === 'pat' && edition < 2021) return 'pat_param';
  if (specifier.text === 'expr' && edition < 2024) return 'expr_2021';
  return FRAGMENT_KINDS.find((kind) => kind === specifier.text);
}
