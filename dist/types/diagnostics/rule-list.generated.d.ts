export declare const RULE_NAMES: readonly ["field-as-method", "stored-function", "private-field-call", "associated-function", "trait-not-in-scope", "wrapped-receiver", "unknown-method", "unknown-associated-item", "ambiguous-method", "private-method", "method-as-field", "private-field", "unknown-field", "syntax-error"];
export type RuleName = (typeof RULE_NAMES)[number];
export interface RuleInfo {
    codes: string[];
    summary: string;
    /** A Markdown paragraph on why Rust works this way. */
    why: string;
}
export declare const RULES: Record<RuleName, RuleInfo>;
