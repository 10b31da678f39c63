// Symbolic `cfg`: formulas over flags, and whether they can hold together.

export interface Cfg {
  readonly kind: 'always' | 'never' | 'atom' | 'not' | 'all' | 'any';
  /** Short, and equal for formulas of the same shape. */
  readonly key: string;
  readonly parts: readonly Cfg[];
  /** At most one atom of a group holds, as with the values of `target_os`. */
  readonly group: string | undefined;
}

export const ALWAYS: Cfg = { kind: 'always', key: 'true', parts: [], group: undefined };
export const NEVER: Cfg = { kind: 'never', key: 'false', parts: [], group: undefined };

/** A search that looks at more parts than this gives up and answers "possible", which never makes a finding. */
const MAX_SEARCH_WORK = 20_000;
/** Keeps a long-lived process from growing without end. */
const MAX_REMEMBERED = 50_000;

const remembered = new Map<string, boolean>();

type Pairs<Answer> = Map<string, Map<string, Answer>>;
const coexisting: Pairs<boolean> = new Map();
const implying: Pairs<boolean> = new Map();
const conjunctions: Pairs<Cfg> = new Map();
const byShape = new Map<string, Cfg>();
let shapeCount = 0;

export function atom(key: string, group?: string): Cfg {
  return { kind: 'atom', key, parts: [], group: group && `one ${group}` };
}

export function not(cfg: Cfg): Cfg {
  if (cfg === ALWAYS) return NEVER;
  if (cfg === NEVER) return ALWAYS;
  if (cfg.kind === 'not') return cfg.parts[0] ?? cfg;
  return { kind: 'not', key: `!${cfg.key}`, parts: [cfg], group: undefined };
}

export function and(left: Cfg, right: Cfg): Cfg {
  if (left === ALWAYS || left === right) return right;
  return right === ALWAYS ? left : rememberPair(conjunctions, left, right, () => all([left, right]));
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
  const distinct = new Map<string, Cfg>();
  for (const operand of operands) {
    if (operand === absorbing) return absorbing;
    if (operand.kind === kind) for (const part of operand.parts) distinct.set(part.key, part);
    else if (operand !== neutral) distinct.set(operand.key, operand);
  }
  const parts = [...distinct.values()];
  if (parts.some((part) => part.kind === 'not' && distinct.has(part.key.slice(1)))) return absorbing;
  if (parts.length <= 1) return parts[0] ?? neutral;
  const shape = `${kind} ${[...distinct.keys()].sort().join(',')}`;
  let cfg = byShape.get(shape);
  if (!cfg) byShape.set(shape, (cfg = { kind, key: `#${shapeCount++}`, parts, group: undefined }));
  return cfg;
}

/** Call it between checks, since a formula that is built again afterwards has another key. */
export function forgetFormulas(): void {
  conjunctions.clear();
  if (byShape.size > MAX_REMEMBERED) byShape.clear();
}

export function canCoexist(left: Cfg, right: Cfg): boolean {
  if (left === ALWAYS || left === right) return isPossible(right);
  return right === ALWAYS
    ? isPossible(left)
    : rememberPair(coexisting, left, right, () => isPossible(and(left, right)));
}

export function implies(given: Cfg, wanted: Cfg): boolean {
  if (wanted === ALWAYS || given === wanted || given.key === wanted.key) return true;
  return rememberPair(implying, given, wanted, () => !isPossible(and(given, not(wanted))));
}

function rememberPair<Answer>(pairs: Pairs<Answer>, left: Cfg, right: Cfg, compute: () => Answer): Answer {
  let answers = pairs.get(left.key);
  if (!answers) pairs.set(left.key, (answers = new Map<string, Answer>()));
  let answer = answers.get(right.key);
  if (answer === undefined) answers.set(right.key, (answer = compute()));
  return answer;
}

export function isPossible(cfg: Cfg): boolean {
  if (cfg === ALWAYS || cfg.kind === 'atom') return true;
  if (cfg === NEVER) return false;
  let answer = remembered.get(cfg.key);
  if (answer === undefined) {
    const forced: Assignment = new Map();
    answer = force(cfg, true, forced) && search(cfg, forced, { work: MAX_SEARCH_WORK });
    if (remembered.size >= MAX_REMEMBERED) for (const each of [remembered, coexisting, implying]) each.clear();
    remembered.set(cfg.key, answer);
  }
  return answer;
}

type Assignment = Map<string, boolean>;

interface Budget {
  work: number;
}

/** Assigns the atoms that the formula leaves no choice about. Returns false if those contradict each other. */
function force(cfg: Cfg, value: boolean, assignment: Assignment): boolean {
  if (cfg.kind === 'not') return force(cfg.parts[0] ?? NEVER, !value, assignment);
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
      return cfg === ALWAYS;
    case 'atom':
      return assignment.get(cfg.key) ?? (cfg.group !== undefined && assignment.has(cfg.group) ? false : cfg);
    case 'not': {
      const inner = evaluate(cfg.parts[0] ?? NEVER, assignment, budget);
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
