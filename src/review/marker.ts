// The hidden last line of a comment or review, by which a later run knows what was said.
import { createHash } from 'node:crypto';
import type { DetailedFinding } from '../diagnostics/finding.js';

export interface Marker {
  /** `partial`: a review whose list was cut short. `newer`: a later version wrote it, so it is left as it is. */
  readonly state: 'open' | 'fixed' | 'partial' | 'newer';
  /** Of the wording and the fix, to tell whether the text is still right. */
  readonly digest: string;
  readonly mistakes: readonly string[];
  /** For each mistake, what to look for when it is checked again. Release 1.0 neither writes nor minds this field. */
  readonly traces?: readonly string[];
}

/** Matches no text, so a comment that bears it is rewritten once its mistake is found. */
export const NO_DIGEST = '-';

const VERSION = 1;
/** Anchored at the end, where no quoted source can stand. */
const MARKER = /<!-- miscall:v(\d+) ([\w ,.-]*) -->\s*$/;

/** Holds no path, line or commit: the code at fault first, then the item around it. */
export function fingerprintOf(finding: DetailedFinding): string {
  return `${digestOf(finding.subject)}.${digestOf(finding.item)}`;
}

/** Its file, and its member if it has one. */
export function traceOf(finding: DetailedFinding): string {
  return [finding.file, ...(isAboutMember(finding) ? [finding.word] : [])].map(shortDigestOf).join('.');
}

export function isAboutMember({ subject }: DetailedFinding): boolean {
  return subject.length === 2;
}

export function isSameSubject(one: string, other: string): boolean {
  return one.split('.')[0] === other.split('.')[0];
}

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 10);
}

/** Hundreds must fit into a review's body. */
export function shortDigestOf(text: string): string {
  return digestOf(text).slice(0, 7);
}

export function writeMarker({ state, digest, mistakes, traces = [] }: Marker): string {
  const fields = [state, digest, mistakes.join(',') || '-', traces.join(',')];
  return `<!-- miscall:v${VERSION} ${fields.join(' ').trimEnd()} -->`;
}

export function readMarker(body: string): Marker | undefined {
  const [, version, fields = ''] = MARKER.exec(body.slice(Math.max(body.lastIndexOf('<!--'), 0))) ?? [];
  if (version === undefined) return undefined;
  const [state, digest = '', list = '-', traces] = fields.split(' ');
  const mistakes = list === '-' ? [] : list.split(',');
  if (Number(version) > VERSION) return { state: 'newer', digest, mistakes };
  if (state !== 'open' && state !== 'fixed' && state !== 'partial') return undefined;
  return { state, digest, mistakes, ...(traces && { traces: traces.split(',') }) };
}
