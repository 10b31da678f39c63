// Every kind of field, reached through every kind of receiver, used in every way. rustc judges each fix.
import { describe, expect, it } from 'vitest';
import { parseProgram, withEdits } from '../support/program-text.js';
import { checkProgram } from '../support/programs.js';
import { rustcErrors } from '../support/rustc.js';
import { DECLARATIONS, FIELDS, RECEIVERS, USES } from './fix-matrix.js';

const HEADER_LINES = DECLARATIONS.split('\n').length;

/** One function on each line. */
function functionsFor(receiver: (typeof RECEIVERS)[number], access: (field: string) => string): string[] {
  return USES.filter(({ body }) => !receiver.excludes?.test(body))
    .flatMap(({ fields = Object.keys(FIELDS), output = '()', body }) =>
      fields.map((field) => {
        const type = FIELDS[field];
        const fill = (text: string) =>
          text
            .replaceAll('@', `${receiver.value}.${access(field)}`)
            .replaceAll('$R', receiver.value)
            .replaceAll('$T', type);
        return `(${receiver.parameter}) -> ${fill(output)} { ${receiver.setUp ?? ''} ${fill(body)} }`;
      }),
    )
    .map((rest, index) => `pub fn case_${index}${rest}`);
}

async function judge(edition: number, functions: string[]) {
  const program = parseProgram([`//@ edition ${edition}`, DECLARATIONS, ...functions].join('\n'));
  const { findings } = checkProgram(program);
  const lineOf = (index: number) => HEADER_LINES + index + 1;
  const unfixed = new Set(findings.filter(({ fix }) => !fix).map(({ range }) => range.start.line));
  const fixed = new Set(findings.map(({ range }) => range.start.line).filter((line) => !unfixed.has(line)));
  const edited = withEdits(
    program.files,
    findings.flatMap(({ fix }) => fix?.edits ?? []),
  )['src/lib.rs'].split('\n');
  // With the unfixed functions gone, the lints run too.
  const kept = edited.map((text, index) => (index < HEADER_LINES || fixed.has(index + 1) ? text : ''));
  const errors = await rustcErrors(program, { ...program.files, 'src/lib.rs': kept.join('\n') });
  return {
    bad: errors.map(({ line, code }) => `${code} in ${kept[line - 1]}`),
    fixed: functions.filter((_, index) => fixed.has(lineOf(index))).length,
  };
}

describe.each([2018, 2024])('in edition %i', (edition) => {
  it.each(RECEIVERS)('every fix for a field called on $value, given ($parameter), compiles', async (receiver) => {
    const functions = functionsFor(receiver, (field) => `${field}()`);
    const { bad, fixed } = await judge(edition, functions);
    expect(bad).toEqual([]);
    expect(fixed).toBeGreaterThan(functions.length / 4);
  });
});
