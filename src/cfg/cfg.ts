// Symbolic `cfg`. No configuration is ever chosen: each item carries the formula under which it is compiled, and a
// lookup asks whether that can hold together with the formula of the use. predicates.ts turns the text of a `cfg(..)`
// into a formula, and solver.ts decides it. Formulas are interned for each check, so an answer is remembered on the
// formula.
import { isSatisfiable } from './solver.js';

export interface Cfg {
  readonly kind: 'always' | 'never' | 'atom' | 'not' | 'all' | 'any';
  /** Short, and different for each formula of a check. */
  readonly key: string;
  readonly parts: readonly Cfg[];
  /** At most one atom of a group holds, as with the values of `target_os`. */
  readonly group: string | undefined;
  /** Undefined for `ALWAYS` and `NEVER`, which all checks share. */
  readonly memo: Memo | undefined;
}

/** What has been worked out about one formula. */
interface Memo {
  readonly formulas: Formulas;
  negation: Cfg | undefined;
  isPossible: boolean | undefined;
  conjunctions: Map<Cfg, Cfg> | undefined;
}

export const ALWAYS: Cfg = Object.freeze({ kind: 'always', key: 'true', parts: [], group: undefined, memo: undefined });
export const NEVER: Cfg = Object.freeze({ kind: 'never', key: 'false', parts: [], group: undefined, memo: undefined });

/** The formulas of one check. Those of the same shape are one object. */
export class Formulas {
  private readonly atoms = new Map<string, Cfg>();
  private readonly byShape = new Map<string, Cfg>();

  atom(key: string, group?: string): Cfg {
    let cfg = this.atoms.get(key);
    if (!cfg) this.atoms.set(key, (cfg = formula(this, 'atom', key, [], group && `one ${group}`)));
    return cfg;
  }

  compound(kind: 'all' | 'any', parts: readonly Cfg[]): Cfg {
    const shape = `${kind} ${parts
      .map(({ key }) => key)
      .sort()
      .join(',')}`;
    let cfg = this.byShape.get(shape);
    if (!cfg) this.byShape.set(shape, (cfg = formula(this, kind, `#${this.byShape.size}`, parts)));
    return cfg;
  }
}

function formula(formulas: Formulas, kind: Cfg['kind'], key: string, parts: readonly Cfg[], group?: string): Cfg {
  const memo = { formulas, negation: undefined, isPossible: undefined, conjunctions: undefined };
  return { kind, key, parts, group, memo };
}

export function not(cfg: Cfg): Cfg {
  const { memo } = cfg;
  if (!memo) return cfg === ALWAYS ? NEVER : ALWAYS;
  if (cfg.kind === 'not') return cfg.parts[0] ?? cfg;
  return (memo.negation ??= formula(memo.formulas, 'not', `!${cfg.key}`, [cfg]));
}

export function and(left: Cfg, right: Cfg): Cfg {
  if (left === ALWAYS || left === right) return right;
  if (right === ALWAYS || !left.memo) return left;
  const known = (left.memo.conjunctions ??= new Map<Cfg, Cfg>());
  let both = known.get(right);
  if (!both) known.set(right, (both = all([left, right])));
  return both;
}

export function or(left: Cfg, right: Cfg): Cfg {
  if (left === NEVER || left === right) return right;
  return right === NEVER ? left : any([left, right]);
}

export function all(parts: readonly Cfg[]): Cfg {
  return join('all', parts, ALWAYS, NEVER);
}

export function any(parts: readonly Cfg[]): Cfg {
  return join('any', parts, NEVER, ALWAYS);
}

function join(kind: 'all' | 'any', operands: readonly Cfg[], neutral: Cfg, absorbing: Cfg): Cfg {
  const distinct = new Set<Cfg>();
  for (const operand of operands) {
    if (operand === absorbing) return absorbing;
    if (operand.kind === kind) for (const part of operand.parts) distinct.add(part);
    else if (operand !== neutral) distinct.add(operand);
  }
  const parts = [...distinct];
  if (parts.some((part) => part.kind === 'not' && distinct.has(not(part)))) return absorbing;
  const [first = neutral] = parts;
  return parts.length > 1 && first.memo ? first.memo.formulas.compound(kind, parts) : first;
}

export function canCoexist(left: Cfg, right: Cfg): boolean {
  return isPossible(and(left, right));
}

export function implies(given: Cfg, wanted: Cfg): boolean {
  return wanted === ALWAYS || given === wanted || !canCoexist(given, not(wanted));
}

export function isPossible(cfg: Cfg): boolean {
  return cfg.memo ? (cfg.memo.isPossible ??= isSatisfiable(cfg)) : cfg === ALWAYS;
}
