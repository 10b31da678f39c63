// The objections to one body.
import { isUnsure } from '../infer/diagnostics.js';
import { flowOf } from './build-flow.js';
import { completenessObjections } from './completeness.js';
import { escapeObjections } from './escapes.js';
import { lintObjections } from './lints.js';
import { type Objection, objectionTo } from './objection.js';
import { ownershipObjections } from './ownership.js';
import { restrictionObjections } from './restrictions.js';
import { staticObjections } from './static-bounds.js';
import type { TypedBody } from './typed-body.js';
import { unprovedObjections } from './unproved.js';
import { valueObjections } from './values.js';

/** Following borrows takes time that grows with the square of a body's size, and a stack as deep as the body. */
const MAX_EXPRESSIONS = 10_000;

const MAX_DEPTH = 300;

export function* bodyObjections(body: TypedBody): Generator<Objection> {
  yield* typeObjections(body);
  if (isTractable(body)) yield* flowObjections(body);
  else yield { kind: 'unread', spans: [body.infer.owner.item] };
}

export function* typeObjections(body: TypedBody): Generator<Objection> {
  const { infer, trace } = body;
  yield* infer.diagnostics.map(objectionTo);
  for (const { name } of infer.sites.filter(isUnsure))
    yield { kind: 'unsure-lookup', about: [name.text], spans: [name] };
  for (const [span, count] of trace.doubts)
    for (let index = 0; index < count; index++) yield { kind: 'unread', spans: [span] };
  yield* unprovedObjections(body);
}

/** For a body that `isTractable`. */
export function* flowObjections(body: TypedBody): Generator<Objection> {
  const graph = flowOf(body);
  yield* ownershipObjections(body, graph);
  yield* escapeObjections(body, graph);
  yield* staticObjections(body);
  yield* restrictionObjections(body, graph);
  yield* completenessObjections(body);
  yield* valueObjections(body);
  yield* lintObjections(body, 'deny');
}

export function isTractable({ trace }: TypedBody): boolean {
  if (trace.types.size > MAX_EXPRESSIONS) return false;
  const depths = new Map<object | undefined, number>();
  for (const expr of [...trace.types.keys()].reverse())
    depths.set(expr, (depths.get(trace.parents.get(expr)) ?? 0) + 1);
  return [...depths.values()].every((depth) => depth <= MAX_DEPTH);
}
