// Whether a formula can hold: what it forces is assigned first, and the other atoms are tried both ways.
import type { Cfg } from './cfg.js';

/** A search that looks at more parts than this gives up and answers "possible", which never makes a finding. */
const MAX_SEARCH_WORK = 20_000;

type Assignment = Map<string, boolean>;

interface Budget {
  work: number;
}

export function isSatisfiable(cfg: Cfg): boolean {
  const forced: Assignment = new Map();
  return force(cfg, true, forced) && search(cfg, forced, { work: MAX_SEARCH_WORK });
}

/** Assigns the atoms that the formula leaves no choice about. Returns false if those contradict each other. */
function force(cfg: Cfg, value: boolean, assignment: Assignment): boolean {
  if (cfg.kind === 'not') return force(cfg.parts[0] as Cfg, !value, assignment);
  if (cfg.kind === (value ? 'all' : 'any')) return cfg.parts.every((part) => force(part, value, assignment));
  if (cfg.kind !== 'atom') return true;
  const known = assignment.get(cfg.key);
  if (known !== undefined) return known === value;
  assignment.set(cfg.key, value);
  if (!value || cfg.group === undefined) return true;
  const isFirst = !assignment.has(cfg.group);
  assignment.set(cfg.group, true);
  return isFirst;
}

function search(cfg: Cfg, assignment: Assignment, budget: Budget): boolean {
  const outcome = evaluate(cfg, assignment, budget);
  if (typeof outcome === 'boolean') return outcome;
  if (budget.work <= 0) return true;
  for (const value of [true, false]) {
    const groupKey = value ? outcome.group : undefined;
    assignment.set(outcome.key, value);
    if (groupKey) assignment.set(groupKey, true);
    const holds = search(cfg, assignment, budget);
    assignment.delete(outcome.key);
    if (groupKey) assignment.delete(groupKey);
    if (holds) return true;
  }
  return false;
}

/** The formula's value, or an atom that it still depends on. */
function evaluate(cfg: Cfg, assignment: Assignment, budget: Budget): boolean | Cfg {
  budget.work--;
  switch (cfg.kind) {
    case 'always':
    case 'never':
      return cfg.kind === 'always';
    case 'atom':
      return assignment.get(cfg.key) ?? (cfg.group !== undefined && assignment.has(cfg.group) ? false : cfg);
    case 'not': {
      const inner = evaluate(cfg.parts[0] as Cfg, assignment, budget);
      return typeof inner === 'boolean' ? !inner : inner;
    }
    default: {
      const decisive = cfg.kind === 'any';
      let undecided: Cfg | undefined;
      for (const part of cfg.parts) {
        const value = evaluate(part, assignment, budget);
        if (value === decisive) return decisive;
        if (typeof value !== 'boolean') undecided ??= value;
      }
      return undecided ?? !decisive;
    }
  }
}
