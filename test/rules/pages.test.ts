// The examples in docs/rules are marked programs, so `npm run test:full` runs them through rustc as well.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { RULE_NAMES, RULES } from '../../src/diagnostics/rule-list.generated.js';
import { parseProgram, withEdits } from '../support/program-text.js';
import { checkProgram, program } from '../support/programs.js';

const ERROR_COMMENT = / \/\/ error(?:\[(E\d{4})\]|$)/m;

const inRepository = (path: string) => new URL(`../../${path}`, import.meta.url);
const read = (name: string) => readFileSync(inRepository(`docs/rules/${name}.md`), 'utf8').replaceAll('\r\n', '\n');

function example(page: string, heading: string): string {
  const code = new RegExp(`^## ${heading}\\b[^]*?^\`\`\`rust\n([^]*?)^\`\`\``, 'm').exec(page)?.[1];
  if (!code) throw new Error(`there is no example under "${heading}"`);
  return code;
}

describe.each(RULE_NAMES)('the page of %s', (rule) => {
  const page = read(rule);
  const [wrong, right] = [example(page, 'Wrong'), example(page, 'Right')];

  program('has a wrong example', wrong.replace(ERROR_COMMENT, ` //~ ${rule}`));
  program('has a right example', right);

  it('gives the error code, and the fix that miscall offers', () => {
    const parsed = parseProgram(wrong.replace(ERROR_COMMENT, ''));
    const [{ code, fix }] = checkProgram(parsed).findings;
    expect(code).toBe(ERROR_COMMENT.exec(wrong)?.[1] ?? '');
    for (const each of RULES[rule].codes) expect(page).toContain(`error_codes/${each}.html`);
    expect(fix === null).toBe(page.includes('\n## Right, by hand\n'));
    if (fix) expect(withEdits(parsed.files, fix.edits)).toEqual(parseProgram(right).files);
  });

  it('is listed, and shares its name with the source and the test', () => {
    expect(read('README')).toContain(`(${rule}.md)`);
    expect(existsSync(inRepository(`src/rules/${rule}.ts`))).toBe(true);
    expect(existsSync(inRepository(`test/rules/${rule}.test.ts`))).toBe(true);
  });
});

program(
  'the example of silencing is a mistake that goes unreported',
  example(read('README'), 'Silencing a finding').replace('text.len < 8', '$& //~ E0615'),
);
