import type { RuleName } from '../diagnostics/finding.js';
import type { Site } from '../infer/facts.js';
import type { Mistake } from '../suggest/mistake.js';
import type { Span } from '../syntax/tokens.js';
import type { Proposal } from '../verify/proposal.js';

export interface Diagnosis {
  readonly rule: RuleName;
  /** Only where it is not the rule's first. */
  readonly code?: string;
  readonly message: string;
  readonly help: string;
  readonly declaration?: { readonly name: Span; readonly inProject: boolean };
  readonly fix?: Proposal;
  readonly inlineFix?: Proposal;
}

/** Undefined when the mistake is not of this rule's kind. */
export type Rule<Kind extends Site = Site> = (mistake: Mistake<Kind>) => Diagnosis | undefined;
