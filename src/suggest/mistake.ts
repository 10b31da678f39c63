// A proved mistake, as a rule sees it. The files beside this one are the ways to repair one that several rules share:
// a similar name, an import, opening a wrapper, a borrow or a clone. Each lists its proposals from the likeliest down,
// and `firstPassing` keeps the first that verify/ lets through.
import { textOf } from '../diagnostics/text-edits.js';
import type { InferenceDiagnostic, MemberDiagnostic } from '../infer/diagnostics.js';
import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { Chain } from '../infer/method/autoderef.js';
import type { Expr } from '../syntax/ast.js';
import { display } from '../types/display.js';
import { ERROR, type Ty } from '../types/ty.js';
import type { FixChecker } from '../verify/fix-checker.js';
import type { Harm } from '../verify/harm.js';
import type { Proposal } from '../verify/proposal.js';
import type { TypedBody } from '../verify/typed-body.js';
import { code, shorten } from './wording.js';

export class Mistake<Kind extends InferenceDiagnostic = InferenceDiagnostic> {
  constructor(
    readonly diagnostic: Kind,
    /** Undefined outside a body, where only a `projectFixes` edit can be verified. */
    protected readonly checker: FixChecker | undefined,
  ) {}

  /** The body that it is in. */
  get body(): TypedBody | undefined {
    return this.checker?.body;
  }

  /** The first that compiles and does no harm. */
  firstPassing(proposals: readonly Proposal[]): Proposal | undefined {
    return this.firstAnswer(proposals, (checker, proposal) => checker.offerable(this.diagnostic, proposal));
  }

  /** The first that passes even if no other fix is taken. */
  firstPassingAlone(proposals: readonly Proposal[]): Proposal | undefined {
    return this.firstAnswer(proposals, (checker, proposal) => checker.offerableAlone(this.diagnostic, proposal));
  }

  /** What the first harmful one would do. Advice must not recommend what was withheld for that. */
  harmIn(proposals: readonly Proposal[]): Harm | undefined {
    return this.firstAnswer(proposals, (checker, proposal) => checker.harmOf(this.diagnostic, proposal));
  }

  private firstAnswer<Answer>(
    proposals: readonly Proposal[],
    ask: (checker: FixChecker, proposal: Proposal) => Answer | undefined,
  ): Answer | undefined {
    for (const proposal of proposals) {
      const answer = this.checker && this.canTake(proposal) ? ask(this.checker, proposal) : undefined;
      if (answer) return answer;
    }
    return undefined;
  }

  protected canTake(_proposal: Proposal): boolean {
    return true;
  }
}

/** A failed lookup of a method, a field or `Type::item`, with what every rule asks about one. */
export class MemberMistake<Kind extends Site = Site> extends Mistake<MemberDiagnostic> {
  readonly infer: Inference;
  readonly chain: Chain;
  /** The member's name as written, with any `r#`. */
  readonly name: string;
  /** The receiver, or the type in `Type::item`. Empty where a macro put it together. */
  readonly receiverText: string;
  /** The same, fit for a message. */
  readonly receiver: string;
  readonly type: Ty;
  /** The receiver's type without its references. */
  readonly subject: Ty;

  constructor(
    diagnostic: MemberDiagnostic,
    protected override readonly checker: FixChecker,
    readonly site: Kind,
  ) {
    super(diagnostic, checker);
    const { body } = checker;
    this.infer = body.infer;
    const steps = site.steps.map((step) => body.infer.table.resolve(step));
    this.chain = { steps, doubt: undefined };
    this.type = steps[0] ?? ERROR;
    this.subject = steps.find(({ kind }) => kind !== 'ref') ?? this.type;
    this.name = this.isImplied ? site.name.text : textOf(site.name);
    this.receiverText = receiverTextOf(site);
    this.receiver = shorten(this.receiverText) || (site.kind === 'path' ? display(this.type) : 'value');
  }

  override get body(): TypedBody {
    return this.checker.body;
  }

  is<Name extends Site['kind']>(kind: Name): this is MemberMistake<Extract<Site, { kind: Name }>> {
    return this.site.kind === kind;
  }

  /** Whether a macro of std makes the call, as `write!` calls `write_fmt`. The site's name then spans the receiver. */
  get isImplied(): boolean {
    return this.diagnostic.kind === 'unresolved-write-fmt';
  }

  /** Such as "`dog` (of type `&Dog`)". */
  get typedReceiver(): string {
    const type = code(display(this.type));
    return this.receiverText === '' ? `a value of type ${type}` : `${code(this.receiver)} (of type ${type})`;
  }

  /** How the arguments of the call look in a message. */
  get parentheses(): string {
    const { site }: MemberMistake = this;
    return site.kind !== 'method' ? '' : site.expr.args.length > 0 ? '(...)' : '()';
  }

  parentOf(expr: Expr): Expr | undefined {
    return this.body.trace.parents.get(expr);
  }

  protected override canTake({ edits }: Proposal): boolean {
    const { site }: MemberMistake = this;
    if (this.isImplied) return edits.length === 0;
    return site.kind === 'path' ? site.path.written : site.expr.written;
  }
}

function receiverTextOf(site: Site): string {
  if (site.kind !== 'path') return site.expr.receiver.written ? textOf(site.expr.receiver) : '';
  const { path, name } = site;
  return path.written ? textOf({ file: path.file, start: path.start, end: name.start }).replace(/\s*::\s*$/, '') : '';
}
