import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import schema from '../../schema/miscall.schema.json' with { type: 'json' };
import { RULE_NAMES } from '../../src/diagnostics/rule-list.generated.js';
import { ignoredBy } from '../../src/settings/ignore.js';
import { parseSettings, SETTING_KEYS } from '../../src/settings/parse-settings.js';
import { DEFAULT_SETTINGS } from '../../src/settings/settings.js';

const FULL = `ignore:\n  - 'gen/**'\nrules:\n  unknown-method: off\n  private-field: on\nlabel: needs fix\nharmless-macros: [my-macros::timed, traced]\n`;
const isValid = new Ajv({ allowUnionTypes: true }).compile(schema);

test.each([FULL, `\uFEFF${FULL.replaceAll('\n', '\r\n').trimEnd()}`])(
  'reads every key, however the file is saved',
  (text) => {
    expect(parseSettings(text)).toEqual({
      settings: {
        ignore: ['gen/**'],
        rules: { 'unknown-method': 'off', 'private-field': 'on' },
        label: 'needs fix',
        harmlessMacros: ['my_macros::timed', 'traced'],
      },
      problems: [],
    });
    expect(isValid(parse(text))).toBe(true);
  },
);

test.each(['', '# nothing yet\n', 'ignore:\nrules:\nlabel:\n'])('%j means the defaults', (text) => {
  expect(parseSettings(text)).toEqual({ settings: DEFAULT_SETTINGS, problems: [] });
  expect(isValid(parse(text))).toBe(true);
});

test.each([
  ['label: a\nignores: [x]', '2: unknown key `ignores`; did you mean `ignore`?'],
  ['rules:\n  unknown_method: off', '2: unknown rule `unknown_method`; did you mean `unknown-method`?'],
  ['rules:\n  private-field: of', '2: rule `private-field` must be `on` or `off`, not `of`; did you mean `off`?'],
  ['rules: [a]', '1: `rules` must map rule names to `on` or `off`'],
  ['ignore:\n  - a: b', '2: `ignore` must be a list of globs'],
  ['label: [a]', '1: `label` must be one name of 1 to 50 characters'],
  ['harmless-macros: ["#[timed]"]', "1: `#[timed]` is not a macro's name; write `name` or `crate::name`"],
  ['- a', '1: the file must hold `key: value` lines'],
])('names the mistake in %j, which the schema rejects too', (text, problem) => {
  expect(parseSettings(text).problems).toEqual([`.github/miscall.yml:${problem}`]);
  expect(isValid(parse(text))).toBe(false);
});

test('names the line of a YAML error, and explains an unquoted star', () => {
  expect(parseSettings('label: a\nlabel: b').problems[0]).toMatch(/^\.github\/miscall\.yml:2: not valid YAML/);
  expect(parseSettings('ignore:\n  - *.rs').problems[0]).toMatch(/:2: .* put quotes around/);
});

test.each(['# a\u00A0b\nlabel:\u00A0a', '\nrules:\u00A0\n  unknown-method: off\nlabel: a'])(
  'names the no-break space that spoils %j',
  (text) => expect(parseSettings(text).problems.at(-1)).toMatch(/:2: .*U\+00A0/),
);

test('keeps what is valid beside a mistake', () => {
  expect(parseSettings('lable: a\nignore: [x]').settings.ignore).toEqual(['x']);
});

test('the schema knows exactly the keys and the rules', () => {
  expect(Object.keys(schema.properties)).toEqual(SETTING_KEYS);
  expect(Object.keys(schema.properties.rules.properties)).toEqual(RULE_NAMES);
});

test('no edit makes the reader or the globs throw, and each problem is one line', () => {
  const edit = fc.tuple(
    fc.nat(FULL.length),
    fc.nat(5),
    fc.string({ unit: fc.constantFrom(...'*&![]{}():,-#"\' \n\tx/\\') }),
  );
  const property = fc.property(edit, ([at, length, text]) => {
    const { settings, problems } = parseSettings(FULL.slice(0, at) + text + FULL.slice(at + length));
    expect(typeof ignoredBy([...settings.ignore, text])('src/lib.rs')).toBe('boolean');
    for (const problem of problems) expect(problem).toMatch(/^\.github\/miscall\.yml:\d+: .+$/);
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});

test.each([
  [['gen'], 'gen/deep/a.rs', true],
  [['./gen/'], 'gen/a.rs', true],
  [['src\\gen\\**'], 'src/gen/a.rs', true],
  [['**/*_pb.rs'], '.hidden/a_pb.rs', true],
  [['gen'], 'generic/a.rs', false],
  [['!gen'], 'src/lib.rs', false],
  [['gen', '!gen/keep.rs'], 'gen/keep.rs', false],
])('%j on %s: %s', (globs, path, expected) => {
  expect(ignoredBy(globs)(path)).toBe(expected);
});
