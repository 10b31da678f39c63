// A rule turns diagnostics into words and edits. It names the kinds of diagnostic that it explains, and a handler for
// each; check/diagnose.ts asks the handlers in order of rank, and one finding comes of it. A handler is given a mistake
// that is already proved, so it only has to say what is wrong, and to propose edits, which are offered if they pass
// verify/. What several rules need is in suggest/. `npm run generate` makes every list of the rules from these files.
import type { DetailedFix } from '../diagnostics/finding.js';
import type { RuleName } from '../diagnostics/rule-list.generated.js';
import type { DiagnosticKind, InferenceDiagnostic, MemberSites } from '../infer/diagnostics.js';
import type { MemberMistake, Mistake } from '../suggest/mistake.js';
import type { Declared } from '../suggest/wording.js';
import type { Proposal } from '../verify/proposal.js';

export interface Rule {
  /** Also that of its file, its test and its page. */
  readonly name: RuleName;
  /** rustc's error codes for the mistake, the usual one first. A syntax error has none. */
  readonly codes: readonly string[];
  /** One line without a full stop, with code in backticks. */
  readonly summary: string;
  /** Empty for `syntax-error`, whose mistakes the parser finds: see check/damage.ts. */
  readonly handlers: readonly Handler[];
}

/**
 * The first stage that explains a mistake decides. Within a stage, the first explanation that comes with a fix wins, as
 * that is the best evidence of what was meant.
 * - `certain`: the lookup itself shows what is wrong.
 * - `likely`: a guess at what was meant.
 * - `fallback`: what can always be said.
 * - `costly`: asked last, and only if the explanation so far has no fix and `yields`.
 */
export const STAGES = ['certain', 'likely', 'fallback', 'costly'] as const;

export interface Handler {
  readonly kinds: readonly DiagnosticKind[];
  /** Its stage, and its place in that stage: lower goes first. */
  readonly rank: readonly [stage: (typeof STAGES)[number], place: number];
  /** When a `costly` explanation replaces this one. */
  readonly yields?: 'always' | 'to-a-fix';
  /** Undefined when the mistake is not this rule's. */
  readonly explain: (mistake: Mistake) => Diagnosis | undefined;
}

export interface Diagnosis {
  /** Only where it is not the rule's first. */
  readonly code?: string;
  readonly message: string;
  readonly help: string;
  readonly declaration?: Declared;
  /** No cause was found beyond the name's absence, so on a type of std a newer Rust may explain it. */
  readonly isUnexplained?: boolean;
  /** One that `Mistake.firstPassing` has given. */
  readonly fix?: Proposal;
  readonly inlineFix?: Proposal;
  /** What to say instead if another fix in the file gets the name that `fix` imports. */
  readonly ifNameIsTaken?: Diagnosis;
  /** Edits outside the body, in any file, from the likeliest down. Without a `fix`, the first that compiles is offered. */
  readonly projectFixes?: readonly DetailedFix[];
}

type MistakeOf<Kind extends DiagnosticKind> = [Kind] extends [keyof MemberSites]
  ? MemberMistake<MemberSites[Kind]>
  : Mistake<InferenceDiagnostic & { readonly kind: Kind }>;

/** Ties the type of a handler's mistake to the kinds that it names. */
export function handler<Kind extends DiagnosticKind>(
  parts: Omit<Handler, 'kinds' | 'explain'> & {
    readonly kinds: readonly Kind[];
    readonly explain: (mistake: MistakeOf<NoInfer<Kind>>) => Diagnosis | undefined;
  },
): Handler {
  return parts as unknown as Handler;
}
