// Turns the text inside `cfg(..)` into a formula, with what is known of how flags relate.
import { flattenFragments, splitCommas, stringValue } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { all, ALWAYS, and, any, canCoexist, type Cfg, type Formulas, NEVER, not } from './cfg.js';

/** What a flag's meaning depends on. A `CrateInfo` is one. */
export interface CfgTarget {
  readonly packageId: string;
  readonly rootFile: string;
  readonly inProject: boolean;
  readonly kind: string;
  readonly features: ReadonlyMap<string, readonly string[]>;
  readonly certainFeatures: ReadonlySet<string>;
  readonly unusedFeatures: ReadonlySet<string>;
}

/** A `Crate` is one. Without `info`, each flag stands for itself. */
export interface CfgOptions {
  readonly formulas: Formulas;
  readonly info: CfgTarget | undefined;
}

const SINGLE_VALUED = new Set([
  'target_os',
  'target_arch',
  'target_env',
  'target_vendor',
  'target_pointer_width',
  'panic',
]);
const UNIX_SYSTEMS = new Set(
  'linux android macos ios tvos watchos visionos freebsd netbsd openbsd dragonfly solaris illumos'.split(' '),
);
/** rustdoc sets these, and it does not type-check bodies. */
const DOCUMENTATION_FLAGS = new Set(['doc', 'docsrs', 'doctest']);
/** Model checkers and fuzzers. Like `test`, they are off in a crate that is built as a dependency. */
const HARNESS_FLAGS: readonly string[] = ['loom', 'miri', 'kani', 'fuzzing', 'shuttle'];

/** Holds wherever a feature is on that no manifest declares. */
const UNDECLARED = 'undeclared feature';

export function parseCfg(tokens: readonly Token[], options: CfgOptions): Cfg {
  const { formulas } = options;
  const [head, second, third] = flattenFragments(tokens);
  if (head?.kind !== 'ident') return formulas.atom('malformed');
  if (second?.kind === 'group') {
    const parts = splitCommas(second.tokens)
      .filter((part) => part.length > 0)
      .map((part) => parseCfg(part, options));
    if (head.text === 'all') return all(parts);
    if (head.text === 'any') return any(parts);
    if (head.text === 'not') return not(all(parts));
    return formulas.atom(`${head.text}(${second.tokens.map(({ text }) => text).join()})`);
  }
  if (!third) return flag(head.text, options);
  return keyValue(head.text, stringValue(third) ?? third.text, options);
}

function flag(name: string, { formulas, info: crate }: CfgOptions): Cfg {
  if (name === 'true') return ALWAYS;
  // `FALSE` is how code was parked before `false` was allowed.
  if (name === 'false' || name === 'FALSE' || DOCUMENTATION_FLAGS.has(name)) return NEVER;
  if (name === 'unix' || name === 'windows') return formulas.atom(name, 'family');
  if (!crate) return formulas.atom(name);
  if (HARNESS_FLAGS.includes(name)) return crate.inProject ? formulas.atom(name) : NEVER;
  if (name === 'test' && (!crate.inProject || crate.kind === 'build')) return NEVER;
  if (name === 'test' && (crate.kind === 'test' || crate.kind === 'bench')) return ALWAYS;
  if (name === 'test') return formulas.atom(`${crate.packageId}/${crate.rootFile}:test`);
  // A build script sets flags for its own package only.
  return formulas.atom(name === 'debug_assertions' ? name : `${crate.packageId}:${name}`);
}

function keyValue(key: string, value: string, { formulas, info: crate }: CfgOptions): Cfg {
  // Only the build of std itself sets this feature.
  if (key === 'feature' && value === 'rustc-dep-of-std' && !crate?.inProject) return NEVER;
  if (key === 'feature' && crate) return feature(value, crate, formulas);
  if ((key === 'target_family' || key === 'target_os') && value === 'windows')
    return formulas.atom('windows', 'family');
  if (key === 'target_family' && value === 'unix') return formulas.atom('unix', 'family');
  if (key === 'target_endian') {
    const little = formulas.atom('target_endian=little');
    return value === 'little' ? little : not(little);
  }
  const plain = formulas.atom(`${key}=${value}`, SINGLE_VALUED.has(key) ? key : undefined);
  return key === 'target_os'
    ? and(plain, UNIX_SYSTEMS.has(value) ? formulas.atom('unix', 'family') : not(formulas.atom('windows', 'family')))
    : plain;
}

/** A feature stands for itself and all that it turns on, so it can never hold without them. */
export function feature(name: string, crate: CfgTarget, formulas: Formulas): Cfg {
  // Cargo never sets a feature that the manifest does not declare, but a build script may.
  if (!crate.features.has(name))
    return and(formulas.atom(`${crate.packageId}:feature=${name}`), formulas.atom(UNDECLARED));
  const implied = new Set([name]);
  for (const each of implied) for (const next of crate.features.get(each) ?? []) implied.add(next);
  const uncertain = [...implied].filter((each) => !crate.certainFeatures.has(each));
  if (uncertain.some((each) => crate.unusedFeatures.has(each))) return NEVER;
  return all(uncertain.map((each) => formulas.atom(`${crate.packageId}:feature=${each}`)));
}

/** Whether only a model checker or a fuzzer builds this configuration. */
export function isHarnessOnly(cfg: Cfg, formulas: Formulas): boolean {
  return !canCoexist(cfg, all(HARNESS_FLAGS.map((name) => not(formulas.atom(name)))));
}

/** Whether no choice among the declared features gives this configuration. */
export function needsUndeclaredFeature(cfg: Cfg, formulas: Formulas): boolean {
  return !canCoexist(cfg, not(formulas.atom(UNDECLARED)));
}
