// Decides whether an edit compiles. miscall cannot prove that code compiles, but it can compare: every reason to think
// that the code does not is an objection, and the edit passes if it removes its mistake and adds none. So a blind spot
// that is there before and after cancels out, and any new doubt refuses the edit. An edit within a body is tried by
// inferring that body again (fix-checker.ts). One that reaches further is tried on a copy of the tree (edited-tree.ts).
import type { DiagnosticKind, InferenceDiagnostic } from '../infer/diagnostics.js';
import type { Span } from '../syntax/tokens.js';
import { display, displayPredicate } from '../types/display.js';

export interface Objection {
  readonly kind: DiagnosticKind | DoubtKind | FlowKind | DeclarationKind;
  /** The names and the spellings of the types that it is about. Two objections are the same only if these are. */
  readonly about?: readonly (string | number)[];
  readonly spans: readonly Span[];
}

/** It cannot be told whether the place compiles. */
type DoubtKind = 'unread' | 'unsure-lookup';

/** What rustc checks of a body once its types are known. */
export type FlowKind =
  | 'unproved-bound'
  | 'unproved-capture'
  | 'cannot-move-out'
  | 'use-after-move'
  | 'moved-into-unread'
  | 'not-mutable'
  | 'assigned-temporary'
  | 'changed-in-guard'
  | 'closure-kind'
  | 'still-borrowed'
  | 'borrowed-by-unread'
  | 'escapes-closure'
  | 'escapes-function'
  | 'not-static'
  | 'needs-unsafe'
  | 'unaligned-borrow'
  | 'implicit-raw-borrow'
  | 'not-const'
  | 'destructor-in-constant'
  | 'non-exhaustive'
  | 'binding-mode'
  | 'unmatchable-pattern'
  | 'missing-fields'
  | 'unsized-variable'
  | 'undecided-type'
  | 'overflow'
  | 'repeat-not-copy'
  | 'transmute'
  | 'lint';

/** What rustc checks of an item. `unverified` stands for a check that is not modelled, so that any change is refused. */
type DeclarationKind = 'duplicate-name' | 'missing-lifetime' | 'unsized-value' | 'unverified';

/** How often each objection is raised. */
export type Tally = ReadonlyMap<string, number>;

/** Where a span started before the edits, in any form that is the same for one place. */
export type Origin = (span: Span) => string | number;

export function tally(objections: Iterable<Objection>, origin: Origin): Tally {
  const counts = new Map<string, number>();
  for (const { kind, about = [], spans } of objections) {
    const key = JSON.stringify([kind, about, spans.map(origin)]);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

export function addsObjection(after: Tally, before: Tally): boolean {
  return [...after].some(([key, count]) => count > (before.get(key) ?? 0));
}

export function isDoubt({ kind }: Objection): boolean {
  return kind === 'unread' || kind === 'unsure-lookup';
}

export function objectionTo(diagnostic: InferenceDiagnostic): Objection {
  return { kind: diagnostic.kind, about: subjectsOf(diagnostic), spans: [diagnostic.span] };
}

function subjectsOf(diagnostic: InferenceDiagnostic): (string | number)[] {
  if ('site' in diagnostic) return [diagnostic.site.name.text];
  if ('failure' in diagnostic) return [diagnostic.failure.name];
  switch (diagnostic.kind) {
    case 'type-mismatch':
      return [display(diagnostic.expected), display(diagnostic.actual)];
    case 'invalid-cast':
      return [display(diagnostic.from), display(diagnostic.to)];
    case 'unsatisfied-bound':
      return [displayPredicate(diagnostic.goal)];
    case 'mismatched-arg-count':
    case 'mismatched-field-count':
      return [diagnostic.expected, diagnostic.found];
    case 'incorrect-generics-len':
      return [diagnostic.def.name];
    case 'no-such-field':
      return [diagnostic.variant.name, diagnostic.name];
    case 'struct-variant-as-value':
      return [diagnostic.variant.name];
    default:
      return 'found' in diagnostic ? [display(diagnostic.found)] : [];
  }
}
