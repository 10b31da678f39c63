// The member accesses of a body that is not worth inferring, as far as its tokens tell.
import type { Leaf, Token } from '../syntax/tokens.js';

export interface WrittenMember {
  readonly name: Leaf;
  /** False for `a::b`, where `a` is far more often a module than a type. */
  readonly isLikely: boolean;
}

export function writtenMembers(tokens: readonly Token[], found: WrittenMember[] = []): WrittenMember[] {
  for (const [index, name] of tokens.entries()) {
    if (name.kind === 'group') writtenMembers(name.tokens, found);
    else if (index > 0 && name.kind !== 'punct' && name.text !== 'await' && !name.mark) {
      const before = tokens[index - 1]?.text;
      if (before === '.') found.push({ name, isLikely: true });
      else if (before === '::') found.push({ name, isLikely: /^[A-Z>]/.test(tokens[index - 2]?.text ?? '') });
    }
  }
  return found;
}
