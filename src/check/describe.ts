// Doubts and type errors in words, for `miscall why`. Nothing below this layer says either in English.
import type { TypeDiagnostic } from '../infer/diagnostics.js';
import type { Cause, NamedCause, PlainCause } from '../resolve/unread/doubt.js';
import { display, displayPredicate } from '../types/display.js';

const PLAIN: Readonly<Record<PlainCause, string>> = {
  'generated-code': 'generated code comes in through `include!`',
  'newer-rust': 'a Rust that is newer than the std index may have it',
  'unstable-std': 'the unstable part of std differs from one nightly to the next',
  'unindexed-name': 'std may have it on another platform, or in a newer Rust',
  'private-std-type': 'the type is not public',
  'unreadable-derive': 'it has a derive that could not be read',
  'macro-type': 'a macro gives the type',
  'macro-pattern': 'a macro that could not be expanded gives the pattern',
  'computed-format-string': 'the format string is not a literal',
  'alternative-values': '`cfg` chooses between values of different types',
  'alternative-macro-types': 'the macro that gives the type has alternative definitions',
  'alternative-meaning': 'it means something else under another `cfg`',
  'conditional-arguments': '`cfg` or `...` decides the arguments',
  'conditional-tuple': '`cfg` decides the elements of the tuple',
  'conditional-array': '`cfg` decides the length of the array',
  'inactive-type': 'its type does not exist in this configuration',
  'undeclared-feature': 'it needs a feature that Cargo.toml does not have',
  'failed-lookup': 'its type follows from another mistake',
  'broken-statement': 'a statement before it has a syntax error',
  mismatch: 'the types around it do not match',
  'failed-bound': 'a trait bound around it does not hold',
  'empty-path': 'the path is empty',
  'ambiguous-path': 'the path is ambiguous',
  'not-a-trait': 'a bound does not name a trait',
  'not-a-struct': 'the path does not name a struct',
  'self-not-a-struct': '`Self` is not a struct',
  'no-self-type': '`Self` means nothing here',
  'missing-type-argument': 'a type argument is missing',
  'not-inferred': 'its type could not be inferred',
  'undecided-number': 'the type of a number literal is not yet decided',
  'deref-not-searched': 'its `Deref` impl was not looked for',
  'unconfirmed-method': 'the method no longer fits',
  'unfollowed-expression': 'this kind of expression is not followed',
  'box-pattern': '`box` patterns are not followed',
  'destructuring-assignment': 'this destructuring assignment is not followed',
  'inferred-cast': 'the target of `as _` is decided later',
  'variadic-pointer': 'it is a variadic function pointer',
  'variadic-call': 'the number of arguments is not fixed',
  'impl-trait-alias': 'it is an alias of `impl Trait`',
  coroutine: 'coroutines are not followed',
  'unevaluated-constant': 'a constant could not be evaluated',
  'byte-string-length': 'the length of a byte string is not worked out',
  'included-length': 'the length of an included file is not known',
  'subarray-length': 'the length of a part of an array is not worked out',
  'type-too-large': 'its type is too large to follow',
  'recursive-type': 'a type refers to itself',
  'endless-deref': 'its `Deref` impls do not end',
  'bound-too-deep': 'a trait bound was too deep to prove',
};

const NAMED: Readonly<Record<NamedCause, (name: string) => string>> = {
  'unread-crate': (name) => `the crate \`${name}\` was not read`,
  'crate-too-large': (name) => `the crate \`${name}\` is too large to read whole`,
  'not-indexed': (name) => `\`${name}\` is not indexed`,
  'missing-module': (name) => `the file of module \`${name}\` is missing`,
  'missing-file': (name) => `${name} is missing`,
  'circular-module': (name) => `${name} is a module of itself`,
  'impl-in-dependency': (name) => `a dependency may implement \`${name}\` for it`,
  'unresolved-macro': (name) => `the macro \`${name}\` was not found`,
  'unmatched-macro': (name) => `\`${name}!\` has no rule that could be matched`,
  'macro-limit': (name) => `\`${name}!\` expands beyond the limit`,
  'proc-macro': (name) => `\`${name}!\` is a procedural macro`,
  'macro-value': (name) => `the value of \`${name}!\` is not known`,
  'unknown-derive': (name) => `\`#[derive(${name})]\` may add anything to it`,
  'unknown-attribute': (name) => `\`#[${name}]\` may rewrite the item under it`,
  'changing-attribute': (name) => `\`#[${name}]\` changes the item under it`,
  'rewritten-body': (name) => `\`#[${name}]\` rewrites the body`,
  'alternative-definitions': (name) => `\`${name}\` has alternative definitions under different \`cfg\`s`,
  'alternative-impls': (name) => `\`${name}\` has alternative impls under different \`cfg\`s`,
  'alternative-variables': (name) => `\`${name}\` is declared differently under different \`cfg\`s`,
  'alternative-parameters': (name) => `\`cfg\` decides the parameters of \`${name}\``,
  'platform-type': (name) => `\`${name}\` depends on the platform`,
  'several-candidates': (name) => `several items named \`${name}\` may apply`,
  'maybe-private': (name) => `\`${name}\` may be private`,
  'broken-declaration': (name) => `\`${name}\` has a syntax error`,
  'unresolved-import': (name) => `the import \`${name}\` could not be resolved`,
  'unresolved-path': (name) => `\`${name}\` could not be resolved`,
  'not-a-type': (name) => `\`${name}\` is not a type`,
  'not-a-value': (name) => `\`${name}\` is not a value`,
  'missing-argument': (name) => `an argument of \`${name}\` is missing`,
  'unstable-feature': (name) => `\`#![feature(${name})]\` may change its meaning`,
  'overlapping-impls': (name) => `several impls of \`${name}\` may apply`,
  'impl-in-type': (name) => `\`${name}\` has an impl inside a type`,
  'extern-type': (name) => `\`${name}\` is an extern type`,
  'unknown-associated-type': (name) => `the trait that has the type \`${name}\` could not be read`,
  'unfollowed-block': (name) => `\`${name}\` blocks are not followed`,
};

export function describeCause(cause: Cause): string {
  switch (cause.kind) {
    case 'syntax-error':
      return `${cause.file} has a syntax error on line ${cause.line}`;
    case 'unstable-syntax':
      return `${cause.file} has unstable syntax on line ${cause.line}`;
    case 'skipped-file':
      return `${cause.file} was skipped: ${cause.refusal}`;
    case 'derived-item':
      return `\`${cause.name}\` is declared by \`${cause.macro}\``;
    case 'derived-member':
      return `\`${cause.macro}\` may add \`${cause.name}\` to \`${cause.type}\``;
    case 'derived-impl':
      return `\`${cause.macro}\` may implement \`${cause.name}\` for \`${cause.type}\``;
    case 'unread-associated-type':
      return `\`${cause.trait}::${cause.name}\` is given by code that cannot be read`;
    case 'no-associated-type':
      return `\`${cause.trait}\` has no readable type \`${cause.name}\``;
    case 'no-trait-member':
      return `\`${cause.name}\` is not declared in \`${cause.trait}\``;
    case 'unread-impls':
      return `\`${cause.name}\` is not fully known: ${describeCause(cause.because)}`;
    case 'maybe-trait':
      return `\`${cause.name}\` may be a trait, and ${describeCause(cause.because)}`;
    case 'unread-glob':
      return `a glob may import traits, and ${describeCause(cause.because)}`;
    case 'unread-bound':
      return `it has a bound that cannot be read: ${describeCause(cause.because)}`;
    case 'unread-impl-trait':
      return `the trait of this impl is in scope, and ${describeCause(cause.because)}`;
    default:
      return 'name' in cause ? NAMED[cause.kind](cause.name) : PLAIN[cause.kind];
  }
}

export function describeTypeError(error: TypeDiagnostic): string {
  switch (error.kind) {
    case 'type-mismatch':
      return `expected ${display(error.expected)}, found ${display(error.actual)}`;
    case 'unsatisfied-bound':
      return `${displayPredicate(error.goal)} does not hold`;
    case 'mismatched-arg-count':
      return `expected ${error.expected} arguments, found ${error.found}`;
    case 'mismatched-field-count':
      return `expected ${error.expected} fields, found ${error.found}`;
    case 'incorrect-generics-len':
      return `\`${error.def.name}\` takes fewer type arguments`;
    case 'no-such-field':
      return `\`${error.variant.name}\` has no field \`${error.name}\``;
    case 'struct-variant-as-value':
      return `\`${error.variant.name}\` has named fields`;
    case 'expected-function':
      return `${display(error.found)} cannot be called with these arguments`;
    case 'expected-array-or-slice':
      return `expected an array or a slice, found ${display(error.found)}`;
    case 'cannot-deref':
      return `${display(error.found)} cannot be dereferenced`;
    case 'cannot-index':
      return `${display(error.found)} cannot be indexed`;
    case 'invalid-cast':
      return `${display(error.from)} cannot be cast to ${display(error.to)}`;
    case 'expected-tuple-struct':
      return 'expected a tuple struct or variant';
    case 'try-outside-function':
      return '`?` has nothing to return from';
    case 'await-outside-async':
      return '`.await` is outside async code';
  }
}
