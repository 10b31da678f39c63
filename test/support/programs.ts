/*
 * Tests that are small Rust programs, with the expectation marked in place:
 *
 *   program('a field is called', `
 *     pub struct Dog { age: u8 }
 *     pub fn age(dog: &Dog) -> u8 {
 *         dog.age() //~ field-as-method => dog.age }
 *     }
 *   `);
 *
 * A finding on an unmarked line fails the test, so a program without marks asserts silence. So does an internal error,
 * and a type error or a proved failure of a path that is recorded on an unmarked line.
 *
 *   //~ RULE              must be found; a fix is allowed
 *   //~ RULE => text      with a machine-applicable fix, after which the file contains `text`, white space aside
 *   //~ RULE ~> text      the same, with a maybe-incorrect fix
 *   //~ RULE nofix        with no fix
 *   //~ ... says: text    after any of those: the message or help contains `text`, backticks aside
 *   //~ E0308             rustc reports this here, and miscall must stay silent; `error` for one without a code
 *   //~ A //~ B           several on one line, from left to right
 *
 *   //- src/a.rs          the lines below are this file; the first is src/lib.rs. Cargo.toml is written if missing
 *   //- @registry/NAME    a dependency's lib.rs that rustc sees and miscall cannot; proc-macro if NAME ends in _macros
 *   //@ edition 2015      also `//@ rust-version 1.60`, `//@ crlf`, and for rustc only `//@ nightly`
 *   //@ cfg a feature="b" rustc builds once for each such line, with these flags; a mark must hold in one of the builds
 *
 * `npm run test:full` runs every program through rustc too: see programs.full.test.ts.
 */
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Projects } from '../../src/cargo/projects.js';
import { check } from '../../src/check/check.js';
import { syntaxErrorsIn } from '../../src/check/damage.js';
import { describeTypeError } from '../../src/check/describe.js';
import type { CheckResult } from '../../src/check/request.js';
import type { DetailedFinding } from '../../src/diagnostics/finding.js';
import { StdIndex } from '../../src/resolve/std/std-index.js';
import { loadSecondParser } from '../../src/sources/second-parser.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { diagnosticsIn, placeOf } from './diagnostics.js';
import { type Mark, parseProgram, type Program, withEdits } from './program-text.js';

export const std = new StdIndex(readFileSync(new URL('../../data/std-index.txt', import.meta.url)));

const secondParser = await loadSecondParser();

let define = (title: string, source: string): void => it(title, () => expect(mismatches(source)).toEqual([]));

export function program(title: string, source: string): void {
  define(title, source);
}

/** Makes `program` define another kind of test from here on. */
export function redefinePrograms(next: typeof define): void {
  define = next;
}

/** The whole result, with every member access explained in `sites`, for what marks cannot say. */
export function checkProgram(source: string | Program, explain = true): CheckResult {
  const { projects, files } = filesOf(source);
  const mode = explain ? 'explain' : undefined;
  const result = check({ files, std, harmlessMacros: [], parses: new ParseCache(), mode });
  const faults = [...projects.problems, ...result.skipped.filter(({ reason }) => reason.startsWith('internal error'))];
  if (faults.length > 0) throw new Error(faults.map(({ file, reason }) => `${file}: ${reason}`).join('\n'));
  // Their fixes are only proposed here. The driver verifies them: see test/driver/syntax-errors.test.ts.
  for (const finding of result.damage.flatMap((each) => syntaxErrorsIn(each, secondParser)))
    result.findings.push({ ...finding, fix: finding.projectFixes[0] ?? null });
  return result;
}

export function filesOf(source: string | Program) {
  const { files } = typeof source === 'string' ? parseProgram(source) : source;
  const projects = new Projects(new MemoryTree(files));
  const paths = Object.keys(files).filter((path) => path.endsWith('.rs'));
  return { projects, files: paths.map((path) => projects.requestFor(path)) };
}

/** A type error, or a name proved absent, on a line that rustc accepts. The first kind silences findings around it. */
function falseDiagnostics(parsed: Program): string[] {
  const marked = parsed.marks.map(({ file, line }) => `${file}:${line}`);
  return diagnosticsIn(filesOf(parsed).files)
    .filter((each) => !marked.includes(placeOf(each)))
    .flatMap((each) => {
      if ('site' in each) return [];
      if ('failure' in each) return each.doubt ? [] : `${placeOf(each)}: false ${each.kind}`;
      return `${placeOf(each)}: false type error: ${describeTypeError(each)}`;
    });
}

/** How the findings differ from the marks. */
export function mismatches(source: string): string[] {
  const parsed = parseProgram(source);

  const { findings } = checkProgram(parsed, false);
  const unclaimed = [...findings];
  const problems = falseDiagnostics(parsed);
  for (const mark of parsed.marks.filter(({ rule }) => rule)) {
    const isHere = ({ file, range }: Pick<DetailedFinding, 'file' | 'range'>) =>
      file === mark.file && range.start.line === mark.line;
    const index = unclaimed.findIndex((finding) => isHere(finding) && finding.rule === mark.rule);
    const answers = (index < 0 ? checkProgram(parsed).sites : [])
      .filter(isHere)
      .map(({ member, answer, detail }) => `${member} is ${answer}: ${detail}`);
    const problem =
      index < 0 ? `missed ${mark.rule} (${answers.join('; ')})` : compare(parsed, mark, unclaimed.splice(index, 1)[0]);
    if (problem) problems.push(`${mark.file}:${mark.line}: ${problem}`);
  }
  for (const { file, range, rule, message } of unclaimed) {
    problems.push(`${file}:${range.start.line}: unexpected ${rule}: ${message}`);
  }
  return problems;
}

function compare({ files }: Program, mark: Mark, { fix, message, help }: DetailedFinding): string | undefined {
  const words = `${message} ${help}`.replaceAll('`', '');
  if (mark.says && !words.includes(mark.says.replaceAll('`', ''))) return `does not say "${mark.says}": ${words}`;
  if (!mark.fix) return undefined;
  if (!fix) return mark.fix === 'none' ? undefined : `offers no fix: ${words}`;
  const fixed = withEdits(files, fix.edits)[mark.file];
  const shown = fix.edits.map(({ range }) => fixed.split('\n')[range.start.line - 1].trim());
  const offered = `offers the ${fix.applicability} fix ${[...new Set(shown)].join(' ... ')}`;
  if (mark.fix === 'none' || mark.fix.applicability !== fix.applicability) return offered;
  const squeeze = (text: string) => text.replace(/\s+/g, '');
  const wanted = squeeze(mark.fix.text);
  const count = (text: string) => squeeze(text).split(wanted).length;
  // `dog.age` is also a part of `dog.age()`, so the text must be there more often than before.
  return count(fixed) > count(files[mark.file]) ? undefined : `${offered}, which does not add ${mark.fix.text}`;
}
