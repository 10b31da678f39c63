// What name resolution records of a path that fails.
import type { Cfg } from '../cfg/cfg.js';
import type { Path } from '../syntax/ast.js';
import type { Leaf, Span } from '../syntax/tokens.js';
import type { AbsentName, Context, PathFailure, PrivateName } from './defs.js';
import { importFailures } from './imports.js';
import type { Import } from './scope.js';
import { unreadNameDoubt } from './unread/absent-names.js';
import type { Doubt } from './unread/doubt.js';

/** What every diagnostic has. A rule turns one into words only if it has no doubt. */
export interface Recorded<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
  /** The configurations that compile the place. */
  readonly cfg: Cfg;
  /** Why it may be miscall's blind spot, and no error. */
  readonly doubt: Doubt | undefined;
}

/** The span is that of the segment at which the path fails. */
export type NameDiagnostic = { readonly segments: readonly Leaf[]; readonly context: Context } & (
  | (Recorded<'unresolved-import' | 'unresolved-name'> & { readonly failure: AbsentName })
  | (Recorded<'private-item'> & { readonly failure: PrivateName })
);

export function pathDiagnostic(path: Path, failure: PathFailure, context: Context): NameDiagnostic {
  const segments = path.segments.map(({ name }) => name);
  return nameDiagnostic('unresolved-name', segments, [failure], context);
}

/** Undefined if the import names something, or may. */
export function importDiagnostic(imported: Import): NameDiagnostic | undefined {
  const { source } = imported;
  const [failure, ...others] = importFailures(imported);
  return failure && typeof source !== 'string'
    ? nameDiagnostic('unresolved-import', source.segments, [failure, ...others], imported)
    : undefined;
}

function nameDiagnostic(
  whenAbsent: 'unresolved-import' | 'unresolved-name',
  segments: readonly Leaf[],
  failures: readonly [PathFailure, ...PathFailure[]],
  context: Context,
): NameDiagnostic {
  const [failure] = failures;
  return {
    ...(failure.kind === 'private' ? { kind: 'private-item', failure } : { kind: whenAbsent, failure }),
    span: segments[failure.index] as Leaf,
    cfg: context.cfg,
    segments,
    context,
    // It can take reading other crates, so it waits until somebody wants to report the name.
    get doubt(): Doubt | undefined {
      return failures.map((each) => unreadNameDoubt(each, context)).find(Boolean);
    },
  };
}
