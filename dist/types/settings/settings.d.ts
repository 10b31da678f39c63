import { type RuleName } from '../diagnostics/rule-list.generated.js';
/** Relative to the repository's root. */
export declare const SETTINGS_PATH = ".github/miscall.yml";
export interface Settings {
    /** Globs, relative to the repository's root, of files that are read but not reported on. */
    readonly ignore: readonly string[];
    /** A rule that is not named is on. */
    readonly rules: Readonly<Partial<Record<RuleName, 'on' | 'off'>>>;
    /** The label that a pull request carries while it has open findings. */
    readonly label: string | undefined;
    /** Procedural macros that add no members and leave bodies alone, as `name` or `crate::name`. */
    readonly harmlessMacros: readonly string[];
}
export declare const DEFAULT_SETTINGS: Settings;
export declare function rulesOn({ rules }: Settings): RuleName[];
