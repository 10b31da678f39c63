import type { Site } from '../infer/facts.js';
import type { TraitDef } from '../resolve/defs.js';
import type { Span } from '../syntax/tokens.js';
import type { RuleName } from './finding.js';
import type { TextEdit } from './support/edits.js';
import type { Mistake } from './support/mistake.js';

/** An edit that a person might make. It is offered only if it passes the fix check. */
export interface Proposal {
  /** Within the body. */
  readonly edits: readonly TextEdit[];
  /** The corrected code, shortened for a message. */
  readonly shown: string;
  /** It may not be what the author meant. */
  readonly isGuess: boolean;
  /** A `use` to add, which the trial takes as a trait in scope. */
  readonly import?: { readonly trait: TraitDef; readonly edit: TextEdit };
}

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
