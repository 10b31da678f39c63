// Tries edits within one body, by inferring it again with them. Accepted fixes stay in for the later trials, so that
// those of one body also compile together.
import { implies } from '../cfg/cfg.js';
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
import { Callees } from './callees.js';
import { EditedBody } from './edited-body.js';
import { Effects, type Harm } from './harm.js';
import { deniesUnmodelledLint, deniesUnusedImports, lintObjections } from './lints.js';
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
  readonly ofWarnings: () => Tally;
}

interface Verdict {
  /** The state with the proposal applied. Undefined if it is refused. */
  readonly after: State | undefined;
  /** It passes, but a person should look at it. */
  readonly isQuestionable?: boolean;
  readonly harm?: () => Harm | undefined;
}

const REFUSED: Verdict = { after: undefined };

export class FixChecker {
  private readonly untouched: State | undefined;
  private accepted: State | undefined;
  private readonly verdicts = new Map<Proposal, Verdict>();
  private readonly callees = new Callees();
  private work = 0;

  constructor(readonly body: TypedBody) {
    const canBeTried =
      isTractable(body) &&
      !deniesUnmodelledLint(body) &&
      ![...body.infer.scopes].some((scope) => extendsOuterType(scope, body.infer));
    const nothing = { edits: [], taken: [], traits: [] };
    this.accepted = this.untouched = canBeTried ? stateOf(body, nothing, ({ start }) => start) : undefined;
  }

  /** The proposal as it may be offered: as a guess, if the trial left a doubt about it. */
  offerable(mistake: InferenceDiagnostic, proposal: Proposal): Proposal | undefined {
    const verdict = this.verdictOn(mistake, proposal);
    const offered = asOffered(proposal, verdict);
    if (offered) this.verdicts.set(offered, verdict);
    return offered;
  }

  /** As if no other fix were applied. */
  offerableAlone(mistake: InferenceDiagnostic, proposal: Proposal): Proposal | undefined {
    return asOffered(proposal, this.attempt(mistake, proposal, this.untouched));
  }

  /** Whether or not the proposal compiles. */
  harmOf(mistake: InferenceDiagnostic, proposal: Proposal): Harm | undefined {
    return this.verdictOn(mistake, proposal).harm?.();
  }

  accept(mistake: InferenceDiagnostic, proposal: Proposal): void {
    this.accepted = this.verdictOn(mistake, proposal).after ?? this.accepted;
    this.verdicts.clear();
  }

  private verdictOn(mistake: InferenceDiagnostic, proposal: Proposal): Verdict {
    const verdict = this.verdicts.get(proposal) ?? this.attempt(mistake, proposal, this.accepted);
    this.verdicts.set(proposal, verdict);
    return verdict;
  }

  private attempt(mistake: InferenceDiagnostic, proposal: Proposal, before: State | undefined): Verdict {
    const { kind, span } = mistake;
    const { owner, cfg, extraTraits } = this.body.infer;
    this.work += this.body.trace.types.size;
    if (!before || this.work > MAX_WORK) return REFUSED;
    if (proposal.import && !implies(owner.cfg, mistake.cfg) && deniesUnusedImports(this.body)) return REFUSED;
    const added = proposal.edits.map((edit) => editIn(span.file, edit));
    if (added.some((edit) => before.taken.some((other) => collide(edit, other)))) return REFUSED;
    const edits = [...before.edits, ...proposal.edits];
    const traits = [...before.traits, ...(proposal.import ? [proposal.import.trait] : [])];
    const edited = new EditedBody(owner, span.file, edits);
    const options = { body: edited.body, cfg, extraTraits: [...extraTraits, ...traits], traced: true };
    const infer = edited.body && inferBody(owner, options);
    if (!infer?.trace) return REFUSED;
    const trial = new TypedBody(infer, infer.trace, (each) => edited.isNew(each));
    const isTouched = (each: Span): boolean =>
      each.file.path === span.file.path && (edited.isNew(each) || edited.origin(each) === span.start);
    if (infer.diagnostics.some((each) => each.kind === kind && isTouched(each.span))) return REFUSED;
    if (!infer.sites.every((site) => !isTouched(site.name) || isAlwaysAvailable(trial, site))) return REFUSED;
    const after = stateOf(trial, { edits, taken: [...before.taken, ...added], traits }, (each) => edited.origin(each));
    const effects = new Effects(trial, isTouched, this.callees);
    const harm = lazy(() => effects.harm());
    if (addsObjection(after.ofTypes, before.ofTypes) || addsObjection(after.ofFlow(), before.ofFlow()) || harm())
      return { after: undefined, harm };
    return {
      after,
      isQuestionable: effects.areQuestionable() || addsObjection(after.ofWarnings(), before.ofWarnings()),
    };
  }
}

function asOffered(proposal: Proposal, { after, isQuestionable }: Verdict): Proposal | undefined {
  return after && (isQuestionable && !proposal.isGuess ? { ...proposal, isGuess: true } : proposal);
}

function stateOf(body: TypedBody, applied: Pick<State, 'edits' | 'taken' | 'traits'>, origin: Origin): State {
  return {
    ...applied,
    ofTypes: tally(typeObjections(body), origin),
    ofFlow: lazy(() => tally(flowObjections(body), origin)),
    ofWarnings: lazy(() => tally(lintObjections(body, 'warn'), origin)),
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
