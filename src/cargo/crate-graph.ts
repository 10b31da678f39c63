import type { Edition } from '../syntax/tokens.js';
import type { FileTree } from '../vfs/file-tree.js';

export type TargetKind = 'lib' | 'proc-macro' | 'bin' | 'test' | 'example' | 'bench' | 'build';

/** One Cargo target. The same target is always the same object, so identity tells two versions of a crate apart. */
export interface CrateInfo {
  /** As Rust code spells it. */
  readonly name: string;
  readonly packageName: string;
  /** The same for all targets of a package, which share its features, and different for any other package. */
  readonly packageId: string;
  readonly kind: TargetKind;
  readonly edition: Edition;
  readonly tree: FileTree;
  readonly rootFile: string;
  readonly manifestFolder: string;
  /** False for registry, git and vendored crates. */
  readonly inProject: boolean;
  /** Each feature with the features of the same package that it turns on, implicit ones of optional dependencies too. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  /** The features that are on in every build of the project's crates. Empty for the project's own. May be lazy. */
  readonly certainFeatures: ReadonlySet<string>;
  /** The features that Cargo.lock shows to be on in no build. One that turns such a feature on is off too. */
  readonly unusedFeatures: ReadonlySet<string>;
  /** The package's own features without which Cargo does not build the target. */
  readonly requiredFeatures: readonly string[];
  /** False if no build compiles its `#[test]` functions, as with `harness = false`. `cfg(test)` may still hold. */
  readonly hasHarness: boolean;
  /** The levels that `[lints]` and then `rustflags` set, weakest first. Empty for a dependency. */
  readonly lints: readonly LintLevel[];
  /** From `rust-version`. */
  readonly rustVersion: string | undefined;
  /** The channel in rust-toolchain(.toml): `nightly-2026-01-01`, `1.80`, `stable`. */
  readonly toolchain: string | undefined;
  /** What the target can name. Includes the package's own library for its other targets. */
  readonly dependencies: readonly Dependency[];
  readonly buildScript: BuildScript | undefined;
}

export interface LintLevel {
  /** A tool's lint is `clippy::name`. */
  readonly name: string;
  readonly level: string;
}

export interface BuildScript {
  readonly rootFile: string;
  readonly dependencies: readonly { readonly packageName: string; readonly isFromCratesIo: boolean }[];
}

export interface Dependency {
  /** As Rust code spells it, after any rename. Several may share a name under different `target`s. */
  readonly name: string;
  /** Its key in Cargo.toml as an identifier. That is nearly always `name`, and is known without opening the crate. */
  readonly listedName: string;
  readonly packageName: string;
  /** The text inside `[target.'cfg(..)']`. */
  readonly targetCfg: string | undefined;
  readonly optional: boolean;
  /** A dev-dependency of a library or binary, which only its `cfg(test)` code can name. */
  readonly testOnly: boolean;
  /** The library, or undefined while its source is not at hand. Asking is what marks a crate as wanted. */
  load(): CrateInfo | undefined;
}
