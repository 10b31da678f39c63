import { createRequire } from 'node:module';
import { Ajv } from 'ajv';
import Draft04 from 'ajv-draft-04';
import formats from 'ajv-formats';
import { expect, test } from 'vitest';
import { RULE_NAMES } from '../../src/diagnostics/rule-list.generated.js';
import { formatSarif } from '../../src/report/sarif.js';
import { bundledRulePage } from '../../src/sources/bundled.js';
import { edit, findingAt, reportOf } from '../support/findings.js';

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validator = new (schema.$schema.includes('draft-04') ? Draft04 : Ajv)({ strict: false, unicodeRegExp: false });
const validate = formats(validator).compile(schema);

const file = 'my crate/é#.rs';
const report = reportOf(
  [findingAt(2, 9, [edit(2, 10, 12, '', file)], { file }), findingAt(3, 1, [], { message: '`a[0](1)`', help: '' })],
  {
    skipped: [{ file: 'old.rs', reason: 'the file is UTF-16' }],
    unread: [{ name: 'a', version: '1', reason: 'the registry answered 404' }],
  },
);
const log = JSON.parse(formatSarif(report, { version: '1.2.3', pageOf: bundledRulePage }));

test('the log is valid SARIF 2.1.0', () => {
  validate(log);
  expect(validate.errors).toBeNull();
  expect(validate({ ...log, runs: [{}] })).toBe(false);
});

test('it carries the rules, the fixes and what was skipped', () => {
  const [{ tool, results, invocations }] = log.runs;
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(RULE_NAMES);
  expect(tool.driver.rules[results[0].ruleIndex].help.markdown).toBe(bundledRulePage('field-as-method'));
  expect(results[0].fixes[0].artifactChanges).toEqual([
    {
      artifactLocation: { uri: 'my%20crate/%C3%A9%23.rs', uriBaseId: '%SRCROOT%' },
      replacements: [
        { deletedRegion: { startLine: 2, startColumn: 10, endLine: 2, endColumn: 12 }, insertedContent: { text: '' } },
      ],
    },
  ]);
  expect(results[1].message.text).toBe('`a\\[0\\](1)`');
  expect(invocations[0].toolExecutionNotifications).toHaveLength(2);
});
