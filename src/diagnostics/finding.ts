import type { Position } from '../syntax/source-file.js';

export const RULE_NAMES = [
  'field-as-method',
  'stored-function',
  'private-field-call',
  'associated-function',
  'trait-not-in-scope',
  'wrapped-receiver',
  'unknown-method',
  'unknown-associated-item',
  'ambiguous-method',
  'private-method',
  'method-as-field',
  'private-field',
  'unknown-field',
] as const;

export type RuleName = (typeof RULE_NAMES)[number];

/** The end is exclusive. A byte-order mark is not counted as a column. */
export interface Range {
  start: Position;
  end: Position;
}

export interface Edit {
  file: string;
  range: Range;
  text: string;
}

export interface Fix {
  /** `maybe-incorrect`: it compiles, but guesses the intent. */
  applicability: 'machine-applicable' | 'maybe-incorrect';
  /** Two findings may share an identical edit, such as one import; it is applied once. */
  edits: Edit[];
}

/** A compile error, as the JSON report gives it. Messages are plain text with code in backticks. */
export interface Finding {
  rule: RuleName;
  /** rustc's error code. */
  code: string;
  file: string;
  /** The member's name. */
  range: Range;
  message: string;
  help: string;
  fix: Fix | null;
}

/** A finding with what a review needs to recognise it again and to explain it. */
export interface DetailedFinding extends Finding {
  /** The enclosing item within its file, such as `Dog::bark` or `tests::barks`. */
  item: string;
  member: string;
  /** The receiver's source text, or the type's for `Type::item`, without white space. */
  receiver: string;
  /** Where the member that the message speaks of is declared, if that is in the project. */
  declaration: { file: string; line: number } | null;
  /** When `fix` edits far from the call: an equivalent that edits only the call. */
  inlineFix: Fix | null;
}

export interface Skipped {
  file: string;
  reason: string;
}

export interface Stats {
  files: number;
  /** The member accesses that were looked up, and how many of those got no certain answer. */
  sites: number;
  unsure: number;
}

/** From 1, both ends included. */
export interface LineRange {
  first: number;
  last: number;
}
