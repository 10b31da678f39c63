// Turns the text inside `cfg(..)` into a formula, with what is known of how flags relate.
import type { CrateInfo } from '../cargo/crate-graph.js';
import { flattenFragments, splitCommas, stringValue } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { all, ALWAYS, and, any, atom, canCoexist, type Cfg, NEVER, not } from './cfg.js';

const UNIX = atom('unix', 'family');
const WINDOWS = atom('windows', 'family');
const LITTLE_ENDIAN = atom('target_endian=little');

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
const NO_HARNESS = all(HARNESS_FLAGS.map((name) => not(atom(name))));

export function parseCfg(tokens: readonly Token[], crate: CrateInfo | undefined): Cfg {
  const [head, second, third] = flattenFragments(tokens);
  if (head?.kind !== 'ident') return atom('malformed');
  if (second?.kind === 'group') {
    const parts = splitCommas(second.tokens)
      .filter((part) => part.length > 0)
      .map((part) => parseCfg(part, crate));
    if (head.text === 'all') return all(parts);
    if (head.text === 'any') return any(parts);
    if (head.text === 'not') return not(all(parts));
    return atom(`${head.text}(${parts.map((part) => part.key).join()})`);
  }
  if (!third) return flag(head.text, crate);
  return keyValue(head.text, stringValue(third) ?? third.text, crate);
}

function flag(name: string, crate: CrateInfo | undefined): Cfg {
  if (name === 'true') return ALWAYS;
  if (name === 'false' || DOCUMENTATION_FLAGS.has(name)) return NEVER;
  if (name === 'unix') return UNIX;
  if (name === 'windows') return WINDOWS;
  if (!crate) return atom(name);
  if (HARNESS_FLAGS.includes(name)) return crate.inProject ? atom(name) : NEVER;
  if (name === 'test' && !crate.inProject) return NEVER;
  if (name === 'test') return atom(`${crate.packageId}/${crate.rootFile}:test`);
  // A build script sets flags for its own package only.
  return atom(name === 'debug_assertions' ? name : `${crate.packageId}:${name}`);
}

function keyValue(key: string, value: string, crate: CrateInfo | undefined): Cfg {
  // Only the build of std itself sets this feature.
  if (key === 'feature' && value === 'rustc-dep-of-std' && !crate?.inProject) return NEVER;
  if (key === 'feature' && crate) return feature(value, crate);
  if ((key === 'target_family' || key === 'target_os') && value === 'windows') return WINDOWS;
  if (key === 'target_family' && value === 'unix') return UNIX;
  if (key === 'target_endian') return value === 'little' ? LITTLE_ENDIAN : not(LITTLE_ENDIAN);
  const plain = atom(`${key}=${value}`, SINGLE_VALUED.has(key) ? key : undefined);
  return key === 'target_os' ? and(plain, UNIX_SYSTEMS.has(value) ? UNIX : not(WINDOWS)) : plain;
}

/** A feature stands for itself and all that it turns on, so it can never hold without them. */
function feature(name: string, crate: CrateInfo): Cfg {
  // Cargo never sets a feature that the manifest does not declare, but a build script may.
  const implied = new Set([name]);
  for (const each of implied) for (const next of crate.features.get(each) ?? []) implied.add(next);
  const uncertain = [...implied].filter((each) => !crate.certainFeatures.has(each));
  if (uncertain.some((each) => crate.unusedFeatures.has(each))) return NEVER;
  return all(uncertain.map((each) => atom(`${crate.packageId}:feature=${each}`)));
}

/** Whether only a model checker or a fuzzer builds this configuration. */
export function isHarnessOnly(cfg: Cfg): boolean {
  return !canCoexist(cfg, NO_HARNESS);
}
