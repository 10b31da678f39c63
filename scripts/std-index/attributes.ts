// Rustdoc gives stability only as the compiler's debug text, such as
// `#[attr = Stability {stability: Stability {level: Stable {since: Version(RustcVersion { major: 1, minor: 0, ...`.
import semver from 'semver';
import type { Item } from './rustdoc.js';

/** Older versions are left out to save space. */
const NEWEST_UNRECORDED_VERSION = '1.30.0';

const PLATFORM_CFG = /\b(unix|windows|target_(os|family|vendor|env|arch))\b/;

export interface Status {
  readonly unstable: boolean;
  readonly since: string | undefined;
  readonly deprecated: boolean;
  readonly hidden: boolean;
  readonly platform: boolean;
}

/** An item without a stability attribute has its parent's; in std, one with no such parent is unstable. */
export function statusOf(item: Item, rustVersion: string, parent?: Status): Status {
  const stability = findAttribute(item, '#[attr = Stability ');
  const since = stability && /level: Stable \{since: (?:Current|\D+(\d+), minor: (\d+), patch: (\d+))/.exec(stability);
  if (stability && !since && !stability.includes('level: Unstable')) {
    throw new Error(`cannot read the stability of ${item.name ?? 'an item'}: ${stability}`);
  }
  return {
    unstable: stability ? !since : (parent?.unstable ?? true),
    since: since ? (since[1] ? since.slice(1).join('.') : rustVersion) : undefined,
    deprecated: isDeprecated(item, rustVersion),
    hidden: findAttribute(item, '#[doc(hidden)]') !== undefined,
    platform: PLATFORM_CFG.test(findAttribute(item, '#[doc(cfg(') ?? ''),
  };
}

/** The attributes that the index keeps, each followed by a space. */
export function printAttributes(item: Item, status: Status): string {
  const aliases = aliasesOf(item);
  const isConstStable = findAttribute(item, '#[attr = RustcConstStability ')?.includes('level: Stable') ?? false;
  return [
    status.unstable && '#[unstable] ',
    printSince(status),
    status.deprecated && '#[deprecated] ',
    status.hidden && '#[hidden] ',
    aliases.length > 0 && `#[alias(${aliases.join(', ')})] `,
    item.inner.function?.header.is_const && !status.unstable && !isConstStable && '#[const_unstable] ',
    status.platform && '#[platform] ',
    item.attrs.some(isMustUse) && '#[must_use] ',
  ]
    .filter(Boolean)
    .join('');
}

export function printSince({ since }: Status): string {
  return since && semver.gt(since, NEWEST_UNRECORDED_VERSION) ? `#[since = "${since}"] ` : '';
}

export function findAttribute(item: Item, start: string): string | undefined {
  return attributeTexts(item).find((text: string): boolean => text.startsWith(start));
}

function isMustUse(attribute: Item['attrs'][number]): boolean {
  return typeof attribute !== 'string' && attribute.must_use !== undefined;
}

/** Quoted, and only those that could be typed as a name. */
function aliasesOf(item: Item): string[] {
  const aliases = attributeTexts(item)
    .filter((text: string): boolean => /^#\[(doc\(alias|attr = RustcConfusables)/.test(text))
    .flatMap((text: string): string[] => text.match(/"[A-Za-z_]\w*"/g) ?? []);
  return [...new Set(aliases)];
}

/** A deprecation planned for a later release does not count yet. */
function isDeprecated({ deprecation }: Item, rustVersion: string): boolean {
  if (!deprecation || deprecation.since === 'TBD') return false;
  const since = semver.valid(deprecation.since);
  return since === null || semver.lte(since, rustVersion);
}

function attributeTexts(item: Item): string[] {
  return item.attrs.map((attribute: Item['attrs'][number]): string =>
    (typeof attribute === 'string' ? attribute : (attribute.other ?? '')).replace(/\s+/g, ' '),
  );
}
