// Runs actionlint from PATH, or else builds it with Go, on the project's workflows and on those that the docs show.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse } from 'yaml';

const RELEASE = 'github.com/rhysd/actionlint/cmd/actionlint@v1.7.12';
const has = (command: string, flag: string) => spawnSync(command, [flag]).status === 0;
const linter = has('actionlint', '-version')
  ? ['actionlint']
  : has('go', 'version')
    ? ['go', 'run', RELEASE]
    : undefined;

const filesIn = (folder: string, suffix: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(suffix))
    .map((name) => `${folder}/${name}`);
const shown = [...filesIn('.', '.md'), ...filesIn('docs', '.md')].flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/^```ya?ml\n([^]*?)^```/gm)]
    .filter(([, text]) => /^jobs:/m.test(text))
    .map(([, text], index) => [`${path}, example ${index + 1}`, text]),
);
const own = filesIn('.github/workflows', '.yml').map((path) => [path, readFileSync(path, 'utf8')]);

function lint(input: string) {
  const [command, ...args] = linter!;
  const { status, stdout, stderr } = spawnSync(
    command,
    [...args, '-stdin-filename', '.github/workflows/example.yml', '-'],
    { input, encoding: 'utf8' },
  );
  return status === 0 ? '' : stdout + stderr;
}

it.runIf(linter).each([...own, ...shown])('%s passes actionlint', (_, text) => expect(lint(text)).toBe(''));

it.runIf(linter)('would notice a wrong workflow', () =>
  expect(lint(shown[0][1].replace('runs-on', 'run-on'))).toContain('run-on'),
);

it.each(shown)('%s gives the Action only inputs that it has', (_, text) => {
  const declared = Object.keys(parse(readFileSync('action.yml', 'utf8')).inputs);
  const steps = Object.values<{ steps: { uses?: string; with?: object }[] }>(parse(text).jobs).flatMap(
    (job) => job.steps,
  );
  const given = steps.flatMap((step) => (step.uses?.includes('/miscall@') ? Object.keys(step.with ?? {}) : []));
  expect(declared).toEqual(expect.arrayContaining(given));
});
