// Compiles the right side of a rule, resolving each `$name` to its variable.
import { MAX_NESTING } from '../syntax/token-factory.js';
import { isPunct } from '../syntax/token-queries.js';
import type { Group, Leaf, Token } from '../syntax/tokens.js';
import { readRepetition } from './rules.js';

export type Piece =
  | { readonly kind: 'leaf' | 'crate'; readonly token: Leaf }
  | { readonly kind: 'variable'; readonly slot: number }
  | { readonly kind: 'group'; readonly token: Group; readonly inner: Template }
  | { readonly kind: 'repeat'; readonly separator: Leaf | undefined; readonly inner: Template };

export interface Template {
  readonly pieces: readonly Piece[];
  /** The variables used at any depth. */
  readonly slots: readonly number[];
  /** Undefined when a repetition makes the size depend on the arguments. */
  readonly fixed: { readonly size: number; readonly uses: readonly number[] } | undefined;
}

export function compileTemplate(body: Group, variables: readonly Leaf[], nesting = 0): Template | undefined {
  if (nesting > MAX_NESTING) return undefined;
  const { tokens } = body;
  const pieces: Piece[] = [];
  for (let at = 0, token = tokens[0]; token; token = tokens[++at]) {
    const next = isPunct(token, '$') ? tokens[at + 1] : undefined;
    if (token.kind === 'group') {
      const inner = compileTemplate(token, variables, nesting + 1);
      if (!inner) return undefined;
      pieces.push({ kind: 'group', token, inner });
    } else if (next?.kind === 'group') {
      // `${count(x)}` and its like are unstable, and are refused here.
      const repetition = next.text === '(' ? readRepetition(tokens, at + 2) : undefined;
      const inner = repetition && compileTemplate(next, variables, nesting + 1);
      if (!inner) return undefined;
      pieces.push({ kind: 'repeat', separator: repetition.separator, inner });
      at += 1 + repetition.length;
    } else {
      const substitute = next && afterDollar(next, variables);
      pieces.push(substitute ?? { kind: 'leaf', token });
      if (substitute) at++;
    }
  }
  return summarise(pieces);
}

function afterDollar(token: Token, variables: readonly Leaf[]): Piece | undefined {
  if (token.kind === 'punct' && token.text === '$') return { kind: 'leaf', token };
  if (token.kind !== 'ident') return undefined;
  if (token.text === 'crate') return { kind: 'crate', token };
  // A macro that a macro wrote can have two variables of one name, told apart by hygiene.
  let slot = variables.findIndex(({ text, mark }) => text === token.text && mark === token.mark);
  if (slot < 0) slot = variables.findIndex(({ text }) => text === token.text);
  return slot < 0 ? undefined : { kind: 'variable', slot };
}

function summarise(pieces: readonly Piece[]): Template {
  const slots = new Set<number>();
  const uses: number[] = [];
  let size = pieces.length;
  let repeats = false;
  for (const piece of pieces) {
    if (piece.kind === 'variable') {
      slots.add(piece.slot);
      uses.push(piece.slot);
    } else if (piece.kind === 'group' || piece.kind === 'repeat') {
      const { inner } = piece;
      for (const slot of inner.slots) slots.add(slot);
      if (piece.kind === 'repeat' || !inner.fixed) repeats = true;
      else {
        size += inner.fixed.size;
        for (const slot of inner.fixed.uses) uses.push(slot);
      }
    }
  }
  return { pieces, slots: [...slots], fixed: repeats ? undefined : { size, uses } };
}
