import { expect, test } from 'vitest';
import { loadRules, readRepository, ruleLists } from '../../scripts/generate/rule-lists.js';
import type { Rule } from '../../src/rules/rule.js';

const rules = await loadRules();

test('every list of the rules is fresh; if not, run `npm run generate`', async () => {
  const lists = await ruleLists(rules, readRepository);
  expect(lists.size).toBe(rules.length + 4);
  for (const [path, text] of lists) expect(readRepository(path), path).toBe(text);
});

const added = { name: 'added-rule', codes: ['E9999'], summary: 'It is new', handlers: [] } as unknown as Rule;
const withPage = (page: string) => (path: string) => (path.includes(added.name) ? page : readRepository(path));

test('a source and a page are all that a new rule needs to be in every list, after the others', async () => {
  const lists = await ruleLists([added, ...rules], withPage('The one\nreason.\n\n## Wrong\n'));
  const changed = [...lists].filter(([path, text]) => path.includes(added.name) || text !== readRepository(path));
  expect(Object.fromEntries(changed)).toEqual({
    'src/diagnostics/rule-list.generated.ts': expect.stringMatching(/'added-rule',\n\] as const[^]*'The one reason\.'/),
    'src/rules/all.generated.ts': expect.stringContaining("import { rule as addedRule } from './added-rule.js';"),
    'schema/miscall.schema.json': expect.stringContaining('"added-rule": {'),
    'docs/rules/README.md': expect.stringMatching(/\(added-rule\.md\) +\| E9999 +\| It is new/),
    'docs/rules/added-rule.md': expect.stringMatching(/^# added-rule\n\nIt is new\.\n.*E9999\.html\)\.\n\nThe one\n/),
  });
});

test('a page without a reason is refused', async () => {
  await expect(ruleLists([added], withPage('# added-rule\n\n## Wrong\n'))).rejects.toThrow('needs a paragraph');
});
