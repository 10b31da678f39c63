// What miscall's open comments say is wrong, in a form that a later run can put to the test.
import { wordsOf } from '../syntax/lexer.js';
import { digestOf, type Marker, shortDigestOf } from './marker.js';

/** One mistake that a comment or a review's list names. Plain data, and all of it digests. */
export interface Claim {
  readonly fingerprint: string;
  /** Where it was last seen. */
  readonly files: readonly string[];
  /** The name of its member is among these. Empty for a mistake that is not about a member. */
  readonly members: readonly string[];
}

/** `cleared`: its code is sound, or gone. `stands`: it is still there, though this run does not report it. */
export type Ruling = 'cleared' | 'stands' | 'unknown';

/** By `keyOf` each claim. One that was not put to the test has no entry. */
export type Rulings = ReadonlyMap<string, Ruling>;

export interface Statement {
  readonly marker: Marker;
  readonly body: string;
  readonly path?: string;
}

/** In the order of the marker's mistakes. */
export function claimsOf(statement: Statement): Claim[] {
  const { state, mistakes, traces } = statement.marker;
  if (state === 'fixed' || state === 'newer') return [];
  if (traces?.length === mistakes.length)
    return mistakes.map((mistake, index) => claimOf(mistake, traces[index] ?? ''));
  const quoted = quotedIn(statement);
  return mistakes.map((fingerprint) => ({ fingerprint, ...quoted }));
}

export function claimOf(fingerprint: string, trace: string): Claim {
  const [file = '', ...members] = trace.split('.');
  return { fingerprint, files: [file], members };
}

export function keyOf(claim: Claim): string {
  return digestOf([claim.fingerprint, claim.files, claim.members]);
}

/** A marker of release 1.0 has no traces, but the text above it quotes each member and place. */
function quotedIn({ body, path }: Statement): Omit<Claim, 'fingerprint'> {
  const text = body.replace(/^(`{3,})[^]*?^\1/gm, '').replace(/^<details>[^]*/m, '');
  const spans = [...text.matchAll(/`([^`\n]+)`/g)].map(([, span = '']) => span);
  const files = [path ?? [], ...spans.map((span) => /^(.+\.rs):\d+$/.exec(span)?.[1] ?? [])].flat();
  const members = spans.flatMap((span) => [...wordsOf(span), ...(span.match(/^\d+$/) ?? [])]);
  return { files: [...new Set(files)].map(shortDigestOf), members: [...new Set(members)].map(shortDigestOf) };
}
