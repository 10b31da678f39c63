import type { ListedRelease } from '../cargo/dependency-source.js';
import { type Summary, summaryOfIndexEntry } from '../cargo/summary.js';
import { isRelease } from './crate-cache.js';

/** No other string of an entry has one of these keys: a feature of the same name has a list. */
const HEADLINE = /"(vers|cksum|rust_version|yanked)"\s*:\s*(?:"([^"]*)"|true)/g;

/**
 * A crate's file in a registry's index, which has one line of JSON for each release. It can run to megabytes, of which
 * a line or two will matter, so the rest of a line is parsed only on demand.
 */
export function releasesIn(indexFile: string): ListedRelease[] {
  return indexFile.split('\n').flatMap((line) => {
    const fields = new Map([...line.matchAll(HEADLINE)].map(([, key, value = '']) => [key, value]));
    const release = { version: fields.get('vers') ?? '', checksum: fields.get('cksum') ?? '' };
    const indexed = { rustVersion: fields.get('rust_version'), summary: () => summaryIn(line) };
    return isRelease(release) ? [{ ...release, yanked: fields.has('yanked'), indexed }] : [];
  });
}

function summaryIn(line: string): Summary | undefined {
  try {
    return summaryOfIndexEntry(JSON.parse(line));
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}
