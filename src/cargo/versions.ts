import satisfies from 'semver/functions/satisfies.js';

const NUMBER = String.raw`(?:0|[1-9]\d{0,14})`;
const PRERELEASE = String.raw`(?:${NUMBER}|\d*[A-Za-z-][\w-]*)`;
const VERSION = new RegExp(
  String.raw`^(?=[0-9A-Za-z.+-]{5,170}$)${NUMBER}(?:\.${NUMBER}){2}(?:-${PRERELEASE}(?:\.${PRERELEASE})*)?(?:\+[\w-]+(?:\.[\w-]+)*)?$`,
);
const PLAIN_VERSION = /^\d+\.\d+\.\d+$/;
const PLAIN_REQUIREMENT = /^\^?(\d+(?:\.\d+){0,2})$/;

/** Names and versions that pass are safe in a path and in a URL, and such versions can be compared. */
export function isVersion(text: string): boolean {
  return VERSION.test(text);
}

export function isCrateName(text: string): boolean {
  return /^[A-Za-z0-9_][A-Za-z0-9_-]{0,63}$/.test(text);
}

/** By Cargo's rules, where commas join comparisons and a bare version is a caret. No requirement matches anything. */
export function matchesRequirement(version: string, requirement: string | undefined): boolean {
  if (requirement === undefined || requirement === version) return true;
  const plain = PLAIN_VERSION.test(version) && PLAIN_REQUIREMENT.exec(requirement)?.[1];
  if (plain) return isCompatible(version.split('.').map(Number), plain.split('.').map(Number));
  const comparisons = requirement.split(',').map((each) => each.replace(/\s+/g, ''));
  return satisfies(
    version,
    comparisons.map((each) => (/^\d[^*xX]*(?:[-+].*)?$/.test(each) ? `^${each}` : each)).join(' '),
  );
}

/** Nearly every requirement is of this form, and parsing a range is slow in a process that has just started. */
function isCompatible(version: readonly number[], least: readonly number[]): boolean {
  const differs = least.findIndex((part, at) => part !== version[at]);
  if (differs < 0) return true;
  return least.slice(0, differs).some((part) => part > 0) && (version[differs] ?? 0) > (least[differs] ?? 0);
}

/** Compares two Rust versions, which may lack their last numbers. */
export function isRustAtLeast(version: string, least: string): boolean {
  const [have = [], need = []] = [version, least].map((each) => each.split('.').map(Number));
  const differs = need.findIndex((part, at) => part !== (have[at] ?? 0));
  return differs < 0 || (have[differs] ?? 0) > (need[differs] ?? 0);
}

/** Cargo puts only one version of each such series in a build: `1`, `0.3`, `0.0.7`. */
export function seriesOf(version: string): string {
  return /^(?:0\.){0,2}\d+/.exec(version)?.[0] ?? version;
}
