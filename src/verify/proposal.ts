import type { TextEdit } from '../diagnostics/text-edits.js';
import type { TraitDef } from '../resolve/defs.js';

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
