// Matches as rustc does: every way through the pattern advances in step, one token at a time, and none backtracks.
import { findFragmentEnd, mayBeginFragment, type ParsedKind } from '../syntax/fragments.js';
import { makeGroup, sliceLeaf } from '../syntax/token-factory.js';
import { isFragment } from '../syntax/token-queries.js';
import type { Edition, Group, Token } from '../syntax/tokens.js';
import type { Matcher, Step } from './matcher-program.js';

/** A variable's token, inside one list for each repetition around it. */
export type Binding = Token | readonly Binding[];

/** After a `mismatch` the next rule is tried. An `error` ends the expansion, as it ends the compilation. */
export type MatchResult = readonly Binding[] | 'mismatch' | 'error';

/** What a thread has bound, newest first. Threads share their common past. */
interface Capture {
  readonly step: Step;
  readonly value: Binding | undefined;
  readonly previous: Capture | undefined;
}

interface Thread {
  readonly at: number;
  readonly captures: Capture | undefined;
}

interface Input {
  tokens: readonly Token[];
  index: number;
}

/** Only a pattern that is ambiguous, or that repeats something empty, moves this often for each step on one token. */
const MAX_MOVES_PER_STEP = 16;

export function matchRule(matcher: Matcher, args: readonly Token[], edition: Edition): MatchResult {
  const { steps } = matcher;
  const outer: Input[] = [];
  let input: Input = { tokens: args, index: 0 };
  let threads: Thread[] = [{ at: 0, captures: undefined }];
  for (;;) {
    const token = input.index < input.tokens.length ? input.tokens[input.index] : undefined;
    const moved: Thread[] = [];
    const capturing: Thread[] = [];
    if (!advanceThreads(steps, threads, token, edition, moved, capturing)) return 'error';

    const capturer = capturing[0];
    if (capturer && token) {
      const step = steps[capturer.at];
      if (!step || capturing.length + moved.length > 1) return 'error';
      const value = capture(step, token, input, edition);
      if (value === undefined) return 'error';
      moved.push({ at: capturer.at + 1, captures: { step, value, previous: capturer.captures } });
    } else if (moved.length === 0) return 'mismatch';
    else if (token) {
      input.index++;
      if (token.kind === 'group') {
        outer.push(input);
        input = { tokens: token.tokens, index: 0 };
      }
    } else {
      const parent = outer.pop();
      if (!parent) return moved.length === 1 ? bindingsOf(moved[0]?.captures) : 'error';
      input = parent;
    }
    threads = moved;
  }
}

/** Sorts the threads into those that pass the token and those that would start a fragment at it; the rest die. */
function advanceThreads(
  steps: readonly Step[],
  threads: Thread[],
  token: Token | undefined,
  edition: Edition,
  moved: Thread[],
  capturing: Thread[],
): boolean {
  let movesLeft = steps.length * MAX_MOVES_PER_STEP;
  for (let thread = threads.pop(); thread; thread = threads.pop()) {
    const { at, captures } = thread;
    const step = steps[at];
    if (!step || movesLeft-- === 0) return false;
    switch (step.kind) {
      case 'token':
        if (token && isSameToken(step.token, token)) moved.push({ at: at + 1, captures });
        break;
      case 'close':
        if (!token) moved.push({ at: at + 1, captures });
        break;
      case 'fragment':
        if (token && mayBeginFragment(step.fragment, token, edition)) capturing.push(thread);
        break;
      case 'rest':
        if (token) capturing.push(thread);
        else threads.push({ at: at + 1, captures: { step, value: [], previous: captures } });
        break;
      case 'repeat': {
        const entered = { step, value: undefined, previous: captures };
        if (step.optional) threads.push({ at: step.exit, captures: entered });
        threads.push({ at: at + 1, captures: entered });
        break;
      }
      case 'again':
        threads.push({ at: step.exit, captures });
        if (step.body !== undefined) threads.push({ at: step.body, captures });
        break;
      case 'jump':
        threads.push({ at: step.to, captures });
        break;
    }
  }
  return true;
}

/** Hygiene plays no part, and a forwarded fragment equals nothing. */
function isSameToken(expected: Token, token: Token): boolean {
  if (expected.text !== token.text || expected.kind !== token.kind) return false;
  return token.kind === 'group' ? !isFragment(token) : expected.kind !== 'group' && expected.raw === token.raw;
}

function capture(step: Step, first: Token, input: Input, edition: Edition): Binding | undefined {
  if (step.kind !== 'fragment') {
    const rest = input.tokens.slice(input.index);
    input.index = input.tokens.length;
    return rest;
  }
  const { fragment } = step;
  if (fragment !== 'tt' && fragment !== 'ident' && fragment !== 'lifetime') {
    return captureParsed(fragment, first, input, edition);
  }
  input.index++;
  return first;
}

function captureParsed(kind: ParsedKind, first: Token, input: Input, edition: Edition): Group | undefined {
  const end = findFragmentEnd(kind, input.tokens, input.index, edition);
  if (!end) return undefined;
  const tokens = input.tokens.slice(input.index, end.index);
  input.index = end.index;
  const glued = input.tokens[end.index];
  if (end.taken > 0 && glued?.kind === 'punct') {
    tokens.push(sliceLeaf(glued, 'punct', 0, end.taken));
    input.tokens = input.tokens.with(end.index, sliceLeaf(glued, 'punct', end.taken, glued.text.length));
  }

  const text = kind === 'expr_2021' ? 'expr' : kind === 'pat_param' ? 'pat' : kind;
  if (tokens.length === 1 && first.kind === 'group' && first.text === text) return first;
  const last = tokens.at(-1);
  const { file, start } = first;
  const spanEnd = !last ? start : last.file === file && last.start >= start ? last.end : first.end;
  return makeGroup(text, { file, start, end: spanEnd }, undefined, tokens);
}

function bindingsOf(newest: Capture | undefined): readonly Binding[] {
  const captures: Capture[] = [];
  for (let entry = newest; entry; entry = entry.previous) captures.push(entry);
  const bindings: Binding[] = [];
  for (const { step, value } of captures.reverse()) {
    if (step.kind === 'repeat') {
      for (let slot = step.firstSlot; slot < step.endSlot; slot++) bind(bindings, slot, step.depth, []);
    } else if (value && (step.kind === 'fragment' || step.kind === 'rest'))
      bind(bindings, step.slot, step.depth, value);
  }
  return bindings;
}

/** Appends to the variable's newest list at that depth, which the repetition's own capture has made. */
function bind(bindings: Binding[], slot: number, depth: number, value: Binding): void {
  if (depth === 0) {
    bindings[slot] = value;
    return;
  }
  let list = bindings[slot] as Binding[];
  for (let level = 1; level < depth; level++) list = list[list.length - 1] as Binding[];
  list.push(value);
}
