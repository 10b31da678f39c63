// Tries edits within one body, by inferring it again with them. Accepted fixes stay in for the later trials, so that
// those of one body also compile together.
import { collide, editIn } from '../diagnostics/edits.js';
import type { Edit } from '../diagnostics/finding.js';
import type { TextEdit } from '../diagnostics/text-edits.js';
import { inferBody } from '../infer/body.js';
import type { InferenceDiagnostic } from '../infer/diagnostics.js';
import type { Inference } from '../infer/inference.js';
import type { TraitDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { Span } from '../syntax/tokens.js';
import { implTraitOf, selfTypeOf } from '../types/lower/items.js';
import { lazy } from '../util/memoize.js';
import { isAlwaysAvailable } from './availability.js';
import { flowObjections, isTractable, typeObjections } from './body.js';
import { EditedBody } from './edited-body.js';
import { addsObjection, type Origin, type Tally, tally } from './objection.js';
import type { Proposal } from './proposal.js';
import { TypedBody } from './typed-body.js';

/** The expressions that all the trials of one body may infer. Mistakes beyond that are reported without a fix. */
const MAX_WORK = 400_000;

interface State {
  readonly edits: readonly TextEdit[];
  /** The same edits, by line and column. */
  readonly taken: readonly Edit[];
  readonly traits: readonly TraitDef[];
  readonly ofTypes: Tally;
  readonly ofFlow: () => Tally;
}

export class FixChecker {
  private readonly untouched: State | undefined;
  private accepted: State | undefined;
  private readonly verdicts = new Map<Proposal, State | undefined>();
  private work = 0;

  constructor(readonly body: TypedBody) {
    const canBeTried =
      isTractable(body) && ![...body.infer.scopes].some((scope) => extendsOuterType(scope, body.infer));
    const nothing = { edits: [], taken: [], traits: [] };
    this.accepted = this.untouched = canBeTried ? stateOf(body, nothing, ({ start }) => start) : undefined;
  }

  passes(mistake: InferenceDiagnostic, proposal: Proposal): boolean {
    return this.verdictOn(mistake, proposal) !== undefined;
  }

  /** As if no other fix were applied. */
  passesAlone(mistake: InferenceDiagnostic, proposal: Proposal): boolean {
    return this.attempt(mistake, proposal, this.untouched) !== undefined;
  }

  accept(mistake: InferenceDiagnostic, proposal: Proposal): void {
    this.accepted = this.verdictOn(mistake, proposal) ?? this.accepted;
    this.verdicts.clear();
  }

  private verdictOn(mistake: InferenceDiagnostic, proposal: Proposal): State | undefined {
    if (!this.verdicts.has(proposal)) this.verdicts.set(proposal, this.attempt(mistake, proposal, this.accepted));
    return this.verdicts.get(proposal);
  }

  /** The state with the proposal applied. Undefined if it is refused. */
  private attempt(
    { kind, span }: InferenceDiagnostic,
    proposal: Proposal,
    before: State | undefined,
  ): State | undefined {
    const { owner, cfg, extraTraits } = this.body.infer;
    this.work += this.body.trace.types.size;
    if (!before || this.work > MAX_WORK) return undefined;
    const added = proposal.edits.map((edit) => editIn(span.file, edit));
    if (added.some((edit) => before.taken.some((other) => collide(edit, other)))) return undefined;
    const edits = [...before.edits, ...proposal.edits];
    const traits = [...before.traits, ...(proposal.import ? [proposal.import.trait] : [])];
    const edited = new EditedBody(owner, span.file, edits);
    const options = { body: edited.body, cfg, extraTraits: [...extraTraits, ...traits], traced: true };
    const infer = edited.body && inferBody(owner, options);
    if (!infer?.trace) return undefined;
    const trial = new TypedBody(infer, infer.trace, (each) => edited.isNew(each));
    const isTouched = (each: Span): boolean =>
      each.file.path === span.file.path && (edited.isNew(each) || edited.origin(each) === span.start);
    if (infer.diagnostics.some((each) => each.kind === kind && isTouched(each.span))) return undefined;
    if (!infer.sites.every((site) => !isTouched(site.name) || isAlwaysAvailable(trial, site))) return undefined;
    const after = stateOf(trial, { edits, taken: [...before.taken, ...added], traits }, (each) => edited.origin(each));
    return addsObjection(after.ofTypes, before.ofTypes) || addsObjection(after.ofFlow(), before.ofFlow())
      ? undefined
      : after;
  }
}

function stateOf(body: TypedBody, applied: Pick<State, 'edits' | 'taken' | 'traits'>, origin: Origin): State {
  return {
    ...applied,
    ofTypes: tally(typeObjections(body), origin),
    ofFlow: lazy(() => tally(flowObjections(body), origin)),
  };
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
