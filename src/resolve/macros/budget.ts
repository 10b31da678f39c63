// How much a macro call may expand to.

/** For one call as the author wrote it, with all that it expands to. */
const MAX_TOKENS = 2_000_000;

export interface Budget {
  readonly depth: number;
  readonly allowance: { tokens: number };
}

export function freshBudget(): Budget {
  return { depth: 0, allowance: { tokens: MAX_TOKENS } };
}

export function deeper({ depth, allowance }: Budget): Budget {
  return { depth: depth + 1, allowance };
}
