import { readFileSync } from 'node:fs';
import { z } from 'zod';
import type { Finding } from '../../../src/diagnostics/finding.js';

const TRUE_MISTAKE = z.strictObject({
  /** `name@version`. */
  crate: z.string(),
  /** `file:line:column`. */
  at: z.string(),
  /** Why rustc rejects it, and under which configuration. */
  evidence: z.string().min(1),
});

/** A real error in a published crate, in code that is rarely compiled. */
export type TrueMistake = z.infer<typeof TRUE_MISTAKE>;

export function readTrueMistakes(): TrueMistake[] {
  const list = z.strictObject({ version: z.literal(1), mistakes: z.array(TRUE_MISTAKE) });
  const parsed = list.safeParse(JSON.parse(readFileSync(new URL('true-mistakes.json', import.meta.url), 'utf8')));
  if (!parsed.success) throw new Error(`true-mistakes.json is malformed:\n${z.prettifyError(parsed.error)}`);
  return parsed.data.mistakes;
}

export function placeOf({ file, range: { start } }: Finding): string {
  return `${file}:${String(start.line)}:${String(start.column)}`;
}
