// No rule that ships edits an import, a signature or a manifest, so these tests add one.
import { expect, it, vi } from 'vitest';
import { editIn } from '../../src/diagnostics/edits.js';
import type { Edit } from '../../src/diagnostics/finding.js';
import { insertAfter, replace } from '../../src/diagnostics/text-edits.js';
import { checkSources } from '../../src/index.js';
import type { Rule } from '../../src/rules/rule.js';
import type { Span } from '../../src/syntax/tokens.js';
import { found, miscall, project } from '../support/command.js';
import { repository, scratch, writeFiles } from '../support/scratch.js';
import { FIX_CASES } from './project-fix-cases.js';

const added = vi.hoisted(() => ({ propose: (_span: Span): Edit[][] => [] }));

vi.mock(import('../../src/rules/all.generated.js'), async (original) => {
  const { ALL_RULES } = await original();
  const { handler: explaining } = await import('../../src/rules/rule.js');
  const anywhere = explaining({
    kinds: ['unresolved-import', 'unresolved-name', 'private-item', 'mismatched-arg-count'],
    rank: ['fallback', 10],
    explain: ({ diagnostic }) => ({
      message: diagnostic.kind,
      help: '',
      projectFixes: added.propose(diagnostic.span).map((edits) => ({ applicability: 'machine-applicable', edits })),
    }),
  });
  const inBody = explaining({
    kinds: ['type-mismatch'],
    rank: ['fallback', 10],
    explain: (mistake) => {
      const edits = ['.len()', '.clone()'].map((call) => [insertAfter(mistake.diagnostic.span, call)]);
      const fix = mistake.firstPassing(edits.map((each) => ({ edits: each, shown: '', isGuess: true })));
      return { message: mistake.diagnostic.kind, help: '', fix };
    },
  });
  const rule = { name: 'added', codes: ['E0000'], summary: '', handlers: [anywhere, inBody] } as unknown as Rule;
  return { ALL_RULES: [...ALL_RULES, rule] };
});

const findingsIn = async (files: Record<string, string | Uint8Array>) =>
  (await checkSources(files, { offline: true, cargoHome: false })).findings;

const renaming = (names: Record<string, string[]>) => (span: Span) =>
  (names[span.file.text.slice(span.start, span.end)] ?? []).map((name) => [editIn(span.file, replace(span, name))]);

it.each(FIX_CASES)('$title: $verdict', async ({ program, edits, verdict }) => {
  added.propose = () => [edits];
  const fix = verdict === 'compiles' ? { applicability: 'machine-applicable', edits } : null;
  expect(await findingsIn(program.files)).toEqual([expect.objectContaining({ rule: 'added', fix })]);
});

it('offers the first edit that compiles, and only one that also compiles with the others', async () => {
  added.propose = renaming({ Dgo: ['Doge', 'Dog'], Dgoo: ['Dog', 'Cat'] });
  const findings = await findingsIn(project('mod pets { pub struct Dog; pub struct Cat; }\nuse pets::{Dgo, Dgoo};'));
  expect(findings.map(({ fix }) => fix?.edits[0].text)).toEqual(['Dog', 'Cat']);
});

it('verifies a fix within a body for any kind of diagnostic, in a body with no member access', async () => {
  const [finding] = await findingsIn(project('pub fn f(name: &String) -> String { let copy: String = name; copy }'));
  expect(finding).toMatchObject({ message: 'type-mismatch', fix: { edits: [{ text: '.clone()' }] } });
});

it('applies such a fix with --fix, and honours a comment that silences the rule', async () => {
  added.propose = renaming({ Dgo: ['Dog'], Cta: ['Cat'] });
  const cwd = scratch(
    project('mod pets { pub struct Dog; }\nuse pets::Dgo;\nuse pets::Cta; // miscall-ignore added\n'),
  );
  expect(await miscall(cwd, ['check', '--offline', '--fix'])).toMatchObject({
    status: 0,
    stderr: 'Fixed 1 mistake in 1 file.\n',
  });
});

it('tells an old mistake outside a body from a new one', async () => {
  added.propose = () => [];
  const old = 'mod pets {}\nuse pets::Dgo;\npub fn f(_: Cta) {}\n';
  const cwd = repository(project(old));
  writeFiles(cwd, { 'src/lib.rs': `use pets::Bird;\n${old}pub fn g(_: Cta) {}\n` });
  expect(await found(cwd, '--base=HEAD')).toEqual(['src/lib.rs:1 added', 'src/lib.rs:5 added']);
});
