// Runs every marked program of the quick tests through rustc, before and after miscall's fixes.
// `PROGRAMS=rules/stored npm run test:full -- programs` takes only the files whose path contains that text.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';
import type { DetailedFinding, Fix } from '../../src/diagnostics/finding.js';
import { RULES } from '../../src/diagnostics/rule-list.generated.js';
import { type Mark, parseProgram, type Program, withEdits } from './program-text.js';
import { checkProgram, redefinePrograms } from './programs.js';
import { type RustcError, rustcErrors } from './rustc.js';

redefinePrograms((title, source) =>
  it.concurrent(title, async ({ expect }) => expect(await disagreements(parseProgram(source))).toEqual([])),
);

const tests = fileURLToPath(new URL('..', import.meta.url));
for (const path of readdirSync(tests, { recursive: true, encoding: 'utf8' }).sort()) {
  if (!/(?<!\.full)\.test\.ts$/.test(path) || !path.includes(process.env.PROGRAMS ?? '')) continue;
  if (!/^\s*program\(/m.test(readFileSync(tests + path, 'utf8'))) continue;
  describe(path, async () => void (await import(tests + path)));
}

async function disagreements(program: Program): Promise<string[]> {
  const { findings } = checkProgram(program);
  const errors = await rustcErrors(program);
  const problems = [
    ...errors
      .filter((error) => !program.marks.some((mark) => agrees(mark, error)))
      .map((error) => show('unmarked', error)),
    ...program.marks
      .filter((mark) => !errors.some((error) => agrees(mark, error)))
      .map(({ file, line, rule, code }) => `${file}:${line}: rustc does not report ${rule ?? code}`),
    ...findings
      .filter((finding) => !errors.some((error) => isFoundAs(finding, error)))
      .map(({ file, range, code }) => `${file}:${range.start.line}:${range.start.column}: rustc has no ${code} here`),
    ...(await newErrors(program, findings, errors, ({ fix }) => fix)),
  ];
  if (findings.some(({ inlineFix }) => inlineFix)) {
    problems.push(...(await newErrors(program, findings, errors, ({ inlineFix }) => inlineFix)));
  }
  return problems;
}

/** An import shifts the lines, so the errors that may remain are matched by file and code. */
async function newErrors(
  program: Program,
  findings: readonly DetailedFinding[],
  before: readonly RustcError[],
  fixOf: (finding: DetailedFinding) => Fix | null,
): Promise<string[]> {
  const fixed = findings.filter(fixOf);
  if (fixed.length === 0) return [];
  const left = before.filter((error) => !fixed.some((finding) => isFoundAs(finding, error)));
  const files = withEdits(
    program.files,
    fixed.flatMap((finding) => fixOf(finding)?.edits ?? []),
  );
  return (await rustcErrors(program, files)).flatMap((error) => {
    const index = left.findIndex(({ file, code }) => file === error.file && code === error.code);
    if (index < 0) return `${show('after fixing,', error)} in ${files[error.file]?.split('\n')[error.line - 1].trim()}`;
    left.splice(index, 1);
    return [];
  });
}

function agrees({ file, line, rule, code }: Mark, error: RustcError): boolean {
  if (rule === 'syntax-error') return file === error.file && line === error.line;
  return file === error.file && line === error.line && (rule ? RULES[rule].codes : [code]).includes(error.code);
}

function isFoundAs({ rule, file, range: { start }, code }: DetailedFinding, error: RustcError): boolean {
  if (rule === 'syntax-error') return file === error.file && start.line === error.line;
  return file === error.file && start.line === error.line && start.column === error.column && code === error.code;
}

function show(what: string, { file, line, code, message }: RustcError): string {
  return `${file}:${line}: ${what} ${code}: ${message}`;
}
