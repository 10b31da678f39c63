import type { FileEdit, Position, Span } from '../support/text.js';

/** Mistakes that stay inside one function, rarest first: that is the order in which they claim functions. */
export const BODY_KINDS = [
  'stored-function',
  'removed-await',
  'removed-try',
  'removed-unwrap',
  'field-call',
  'misspelt-field',
  'dropped-parentheses',
  'misspelt-method',
] as const;

/** Deletions of an item, which break its users wherever they are. */
export const ITEM_KINDS = ['deleted-getter', 'removed-import'] as const;

export const KINDS = [...BODY_KINDS, ...ITEM_KINDS] as const;

export type Kind = (typeof KINDS)[number];

/** The kinds that leave a field being called as a method. */
export const FIELD_CALL_KINDS: readonly Kind[] = ['field-call', 'stored-function', 'deleted-getter'];

/** rustc's codes for the mistakes that miscall looks for. */
export const MEMBER_CODES: readonly string[] = ['E0034', 'E0599', 'E0609', 'E0610', 'E0615', 'E0616', 'E0624'];

export interface Place {
  file: string;
  offset: number;
}

/** A function that is not inside another. */
export interface FunctionInfo extends Span {
  file: string;
  /** Where a statement can be put first. */
  bodyStart: number;
  /** Written among the arguments of an item macro. */
  inMacro: boolean;
  /** The macro calls in its body. */
  macros: Span[];
  /** The parts of its body that are under `#[cfg]`. */
  conditional: Span[];
}

/** All offsets are in the published text. */
interface PlantBase {
  file: string;
  edits: FileEdit[];
}

export interface BodyPlant extends PlantBase {
  kind: (typeof BODY_KINDS)[number];
  function: Span;
  /** The name that rustc should complain of. */
  member: number;
}

export interface ItemPlant extends PlantBase {
  kind: (typeof ITEM_KINDS)[number];
  /** Of the getter or the trait. */
  name: string;
  /** The code that sees an import, or the getter itself. */
  scope: Span;
}

export type Plant = BodyPlant | ItemPlant;

export function isBodyPlant(plant: Plant): plant is BodyPlant {
  return 'member' in plant;
}

export interface RustcError {
  code: string | null;
  message: string;
  /** Where rustc points; for an error in another crate's macro, the call. Null if that is not in the crate. */
  place: Place | null;
  /** The outermost macro call that leads to `place`, or `place` itself. */
  origin: Place | null;
}

/** An error that miscall is expected to find. */
export interface Site extends Place, Position {
  kind: Kind;
  code: string;
  member: string;
  plainSelf: boolean;
  inMacro: boolean;
}

/** A crate with confirmed plants. Offsets outside `plants` are in the planted text. */
export interface Variant {
  name: string;
  plants: Plant[];
  sites: Site[];
  /** All that rustc reports for exactly this text. */
  errors: RustcError[];
  /** The functions that this build compiles. */
  functions: FunctionInfo[];
}
