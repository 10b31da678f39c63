import type { Position } from '../syntax/source-file.js';
import type { RuleName } from './rule-list.generated.js';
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
    /** rustc's error code, or `''` where it has none, as for a syntax error. */
    code: string;
    file: string;
    /** Where rustc's error is: for a member, its name. */
    range: Range;
    message: string;
    help: string;
    fix: Fix | null;
}
export interface DetailedEdit extends Edit {
    /** An insertion that stands by itself, as an import does. Fixes may share it, and two in one place go in any order. */
    isShared?: boolean;
}
export interface DetailedFix extends Fix {
    edits: DetailedEdit[];
}
/** What tells one mistake of a file from another. */
export interface Identity {
    /** The enclosing item within its file, such as `Dog::bark` or `tests::barks`. */
    item: string;
    /** The code at fault, without white space: a receiver and its member, a path, or an expression. */
    subject: readonly string[];
    /** A word that any text with this mistake has, by which the base is searched for it. */
    word: string;
}
/** A finding with what a review needs to recognise it again and to explain it. */
export interface DetailedFinding extends Finding, Identity {
    fix: DetailedFix | null;
    /** Where the thing that the message speaks of is declared, if that is in the project. */
    declaration: {
        file: string;
        line: number;
    } | null;
    /** When `fix` edits far from the mistake: an equivalent that edits only there. */
    inlineFix: DetailedFix | null;
    /** Edits outside a body, which are not verified yet. The driver makes one of them the `fix`, or none. */
    projectFixes: readonly DetailedFix[];
}
export declare function withoutFix(finding: DetailedFinding): DetailedFinding;
export interface Skipped {
    /** A file or a folder. */
    file: string;
    reason: string;
    /** Only these lines of the file were left out. */
    lines?: LineRange;
    /** No build compiles it, or the settings leave it out. It is named, but the run is complete without it. */
    isExempt?: boolean;
}
/** `failed`: what was asked for could not be checked. `partial`: some of it, or a crate that it needs, went unread. */
export type Completeness = 'complete' | 'partial' | 'failed';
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
