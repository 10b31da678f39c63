import { syntaxErrorsIn } from '../check/damage.js';
import type { CheckResult } from '../check/request.js';
import { loadSecondParser } from '../sources/second-parser.js';
import { compareText } from '../util/collections.js';

/** Adds the findings for the result's damage. Without damage, the second parser is not loaded. */
export async function withSyntaxErrors(result: CheckResult): Promise<CheckResult> {
  const { findings, skipped, damage } = result;
  if (damage.length === 0) return result;
  try {
    const parse = await loadSecondParser();
    const all = [...findings, ...damage.flatMap((each) => syntaxErrorsIn(each, parse))];
    all.sort((left, right) => compareText(left.file, right.file) || left.range.start.line - right.range.start.line);
    return { ...result, findings: all };
  } catch (error) {
    // Node may have been started without WebAssembly, or without the address space for it.
    const reason = `the second parser did not run: ${error instanceof Error ? error.message : String(error)}`;
    return { ...result, skipped: [...skipped, ...damage.map(({ source }) => ({ file: source.path, reason }))] };
  }
}
