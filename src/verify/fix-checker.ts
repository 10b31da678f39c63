// Decides whether a fix compiles: the body is inferred again with it, and nothing may be wrong or in doubt that was not
// before. Accepted fixes stay in for the later trials, so that those of one body also compile together.
import { collide, type TextEdit } from '../diagnostics/text-edits.js';
import { inferBody } from '../infer/body.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { TraitDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { Span } from '../syntax/tokens.js';
import { implTraitOf, selfTypeOf } from '../types/lower/items.js';
import { isAlwaysAvailable } from './availability.js';
import { buildFlow } from './build-flow.js';
import { completenessObjections } from './completeness.js';
import { EditedBody } from './edited-body.js';
import { escapeObjections } from './escapes.js';
import { ownershipObjections } from './ownership.js';
import type { Proposal } from './proposal.js';
import { restrictionObjections } from './restrictions.js';
import { type Objection, TypedBody } from './typed-body.js';
import { unprovedObjections } from './unproved.js';
import { valueObjections } from './values.js';

/** The expressions that all the trials of one body may infer. Mistakes beyond that are reported without a fix. */
const MAX_WORK = 400_000;
/** Following borrows takes time that grows with the square of a body's size, and a stack as deep as the body. */
const MAX_EXPRESSIONS = 10_000;
const MAX_DEPTH = 300;

/** How often each objection is raised. Its places are given as in the unedited text. */
type Tally = ReadonlyMap<string, number>;

interface State {
  readonly edits: readonly TextEdit[];
  readonly traits: readonly TraitDef[];
  readonly ofTypes: Tally;
  readonly ofFlow: () => Tally;
}

export class FixChecker {
  private readonly untouched: State | undefined;
  private accepted: State | undefined;
  private readonly verdicts = new Map<Proposal, State | string>();
  private work = 0;

  constructor(private readonly body: TypedBody) {
    const canBeTried =
      isTractable(body) && ![...body.infer.scopes].some((scope) => extendsOuterType(scope, body.infer));
    this.accepted = this.untouched = canBeTried ? stateOf(body, [], [], ({ start }) => start) : undefined;
  }

  passes(site: Site, proposal: Proposal): boolean {
    return typeof this.verdictOn(site, proposal) !== 'string';
  }

  /** As if no other fix were applied. */
  passesAlone(site: Site, proposal: Proposal): boolean {
    return typeof this.attempt(site, proposal, this.untouched) !== 'string';
  }

  accept(site: Site, proposal: Proposal): void {
    const verdict = this.verdictOn(site, proposal);
    if (typeof verdict !== 'string') this.accepted = verdict;
    this.verdicts.clear();
  }

  private verdictOn(site: Site, proposal: Proposal): State | string {
    let verdict = this.verdicts.get(proposal);
    if (verdict === undefined) this.verdicts.set(proposal, (verdict = this.attempt(site, proposal, this.accepted)));
    return verdict;
  }

  /** The state with the proposal applied, or why it is refused. */
  private attempt(site: Site, proposal: Proposal, before: State | undefined): State | string {
    const { owner, cfg, extraTraits } = this.body.infer;
    this.work += this.body.trace.types.size;
    if (!before || this.work > MAX_WORK) return 'the body cannot be tried again';
    if (proposal.edits.some((edit) => before.edits.some((other) => collide(edit, other))))
      return 'it overlaps another fix';
    const edits = [...before.edits, ...proposal.edits];
    const traits = [...before.traits, ...(proposal.import ? [proposal.import.trait] : [])];
    const edited = new EditedBody(owner, site.name.file, edits);
    const options = { body: edited.body, cfg, extraTraits: [...extraTraits, ...traits], traced: true };
    const infer = edited.body && inferBody(owner, options);
    if (!infer?.trace) return 'the edited text cannot be read';
    const trial = new TypedBody(infer, infer.trace, (span) => edited.isNew(span));
    const isNamed = ({ name }: Site): boolean =>
      name.file.path === site.name.file.path && (edited.isNew(name) || edited.origin(name) === site.name.start);
    if (!infer.sites.filter(isNamed).every((each) => isAlwaysAvailable(trial, each)))
      return 'it names what may not exist';
    const after = stateOf(trial, edits, traits, (span) => edited.origin(span));
    return firstNew(after.ofTypes, before.ofTypes) ?? firstNew(after.ofFlow(), before.ofFlow()) ?? after;
  }
}

function stateOf(
  body: TypedBody,
  edits: State['edits'],
  traits: State['traits'],
  origin: (span: Span) => number,
): State {
  let ofFlow: Tally | undefined;
  return {
    edits,
    traits,
    ofTypes: tally(typeObjections(body), origin),
    ofFlow: () => (ofFlow ??= tally(flowObjections(body), origin)),
  };
}

function* typeObjections(body: TypedBody): Generator<Objection> {
  const { infer, trace } = body;
  for (const { span, text } of infer.problems) yield { reason: text, spans: [span] };
  for (const { name, lookup } of infer.sites) {
    const isSettled =
      lookup.kind === 'found' || lookup.kind === 'variant' || (lookup.kind === 'unsure' && lookup.doubt.isError);
    if (!isSettled) yield { reason: `\`${name.text}\` is ${lookup.kind}`, spans: [name] };
  }
  for (const [span, count] of trace.doubts)
    for (let index = 0; index < count; index++) yield { reason: 'it rests on something unread', spans: [span] };
  yield* unprovedObjections(body);
}

function* flowObjections(body: TypedBody): Generator<Objection> {
  const graph = buildFlow(body);
  yield* ownershipObjections(body, graph);
  yield* escapeObjections(body, graph);
  yield* restrictionObjections(body, graph);
  yield* completenessObjections(body);
  yield* valueObjections(body);
}

function tally(objections: Iterable<Objection>, origin: (span: Span) => number): Tally {
  const counts = new Map<string, number>();
  for (const { reason, spans } of objections) {
    const key = `${reason} at ${spans.map(origin).join(' and ')}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

function firstNew(after: Tally, before: Tally): string | undefined {
  return [...after].find(([key, count]) => count > (before.get(key) ?? 0))?.[0];
}

function isTractable({ trace }: TypedBody): boolean {
  if (trace.types.size > MAX_EXPRESSIONS) return false;
  const depths = new Map<object | undefined, number>();
  for (const expr of [...trace.types.keys()].reverse())
    depths.set(expr, (depths.get(trace.parents.get(expr)) ?? 0) + 1);
  return [...depths.values()].every((depth) => depth <= MAX_DEPTH);
}

/** Parsing such a body again would give the crate a second copy of the impl. */
function extendsOuterType(scope: Scope, infer: Inference): boolean {
  const isLocal = (def: unknown): boolean =>
    typeof def === 'object' &&
    def !== null &&
    'scope' in def &&
    [...infer.scopes].some((each) => each.contains(def.scope as Scope));
  return (
    scope.defs.some(
      (def) => def.kind === 'impl' && !isLocal(selfTypeOf(def).head) && !isLocal(implTraitOf(def)?.def),
    ) || scope.children.some((child) => extendsOuterType(child, infer))
  );
}
