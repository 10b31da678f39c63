import type { Report } from './report/report.js';
import type { Settings } from './settings/settings.js';
import type { DependencyOptions } from './sources/dependency-options.js';
import { UsageError } from './sources/errors.js';
export type { Report, UnreadCrate } from './report/report.js';
export { RULE_NAMES, type RuleName } from './diagnostics/rule-list.generated.js';
export type { Completeness, Edit, Finding, Fix, LineRange, Range, Skipped, Stats } from './diagnostics/finding.js';
export type { Settings } from './settings/settings.js';
export type { DependencyOptions, DownloadProgress } from './sources/dependency-options.js';
export type { Position } from './syntax/source-file.js';
export { UsageError };
export interface SourceOptions extends DependencyOptions {
    /** The files and folders to report on; the rest of their project is still read. Default: everything. */
    paths?: readonly string[];
    /** Each key given replaces that of `.github/miscall.yml`. */
    settings?: Partial<Settings>;
}
export interface CheckOptions extends SourceOptions {
    /** The folder that `paths` and the report's paths start from. Default: the current folder. */
    cwd?: string;
    /** Report only what the working tree introduced since its merge base with this git revision. */
    base?: string;
}
export interface FixReport extends Report {
    /** How many findings were fixed, and the files that were rewritten. */
    fixed: {
        findings: number;
        files: string[];
    };
}
/**
 * Checks a project on disk, as `miscall check` does. Like Cargo, it trusts the project to name paths outside itself.
 * Rejects with a `UsageError` for a bad path, revision or setting.
 */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Applies the machine-applicable fixes, as `miscall check --fix` does, and reports what remains. */
export declare function fix(options?: CheckOptions): Promise<FixReport>;
/**
 * Checks files held in memory, by their paths from the repository's root. They are not trusted: nothing in them can
 * make miscall read the disk or choose a host. Without a Cargo.toml, name each crate's root file in `paths`.
 */
export declare function checkSources(files: Readonly<Record<string, string | Uint8Array>>, options?: SourceOptions): Promise<Report>;
