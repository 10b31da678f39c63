import { editIn } from '../diagnostics/edits.js';
import type { DetailedFix } from '../diagnostics/finding.js';
import type { TextEdit } from '../diagnostics/text-edits.js';
import type { TraitDef } from '../resolve/defs.js';
import type { Scope } from '../resolve/scope.js';
import type { SourceFile } from '../syntax/source-file.js';

/** An edit that a person might make. It is offered only if it passes the fix check. */
export interface Proposal {
  /** Within the body. */
  readonly edits: readonly TextEdit[];
  /** The corrected code, shortened for a message. */
  readonly shown: string;
  /** It may not be what the author meant. */
  readonly isGuess: boolean;
  /** A `use` to add, which the trial takes as a trait in scope. */
  readonly import?: { readonly trait: TraitDef; readonly edit: TextEdit; readonly claim?: NameClaim };
}

/** A name that an import takes in a module, or in one of its functions. */
export interface NameClaim {
  readonly module: Scope;
  readonly name: string;
  readonly path: string;
  /** The same import, `as _`. */
  readonly anonymous: Proposal;
}

/** `file` is that of the mistake. */
export function fixOf(file: SourceFile, { edits, isGuess, import: added }: Proposal): DetailedFix {
  return {
    applicability: isGuess ? 'maybe-incorrect' : 'machine-applicable',
    edits: [
      ...(added ? [{ ...editIn(file, added.edit), isShared: true }] : []),
      ...edits.map((edit) => editIn(file, edit)),
    ],
  };
}
