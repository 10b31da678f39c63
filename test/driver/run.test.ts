import { expect, test, vi } from 'vitest';
import { check, checkSources } from '../../src/index.js';
import { startApp } from '../app/support/in-process.js';
import { review, startGitHub } from '../github/support/runner.js';
import { shop, till } from '../github/support/shop.js';
import { miscall } from '../support/command.js';
import { repository, writeFiles } from '../support/scratch.js';

const inferences = vi.hoisted((): string[] => []);

// The real inference, with a note of each time that it runs.
vi.mock(import('../../src/infer/body.js'), async (original) => {
  const real = await original();
  const inferBody: typeof real.inferBody = (def, options = {}) => {
    inferences.push(`${def.name}: ${options.body ? 'trial' : options.optimistic ? 'optimistic' : 'thorough'}`);
    return real.inferBody(def, options);
  };
  return { ...real, inferBody };
});

const OLD = { old: 'cart.count()' };
const BASE = shop(till(OLD));
const CHANGE = till({ old: '2 * cart.count()', sound: 'cart.weight()', price: 'cart.total()', taxed: 'cart.tax(7)' });
const HERE = { offline: true, cargoHome: false } as const;

/** `entry` gives each finding's line and message. */
async function observe(entry: () => Promise<string[]>) {
  inferences.length = 0;
  return { findings: await entry(), passes: [...inferences] };
}

const described = ({ findings }) => findings.map(({ range, message }) => `${range.start.line} ${message}`);
const commented = ({ threads }) =>
  threads.map(({ line, body }) => `${line} ${/^.*not a method/.exec(body)?.[0]}`).sort();

function workingTree() {
  const cwd = repository(BASE);
  writeFiles(cwd, CHANGE);
  return cwd;
}

test('the command, the library, the Action and the App give the same findings by the same passes', async () => {
  const cwd = workingTree();
  const command = await observe(async () =>
    described(JSON.parse((await miscall(cwd, ['check', '--offline', '--base=HEAD', '--format=json'])).stdout)),
  );
  const library = await observe(async () => described(await check({ cwd, base: 'HEAD', ...HERE })));
  const action = await observe(async () => {
    const github = await startGitHub();
    const pull = github.propose(BASE, CHANGE);
    await review(github, pull);
    return commented(pull);
  });
  const app = await observe(async () => {
    const github = await startGitHub();
    const pull = github.propose(BASE, CHANGE);
    const server = await startApp(github);
    await server.deliver('pull_request', { action: 'opened', number: 1 });
    await server.outcomes(1);
    return commented(pull);
  });

  expect(command.findings).toEqual([
    '12 `total` is a field of `Cart`, not a method',
    '16 `tax` is a field of `Cart` that holds a function, not a method',
  ]);
  expect(command.passes.filter((pass) => pass.startsWith('sound'))).toEqual(['sound: optimistic']);
  expect(command.passes).toEqual(expect.arrayContaining(['price: optimistic', 'price: thorough', 'price: trial']));
  expect({ library, action, app }).toEqual({ library: command, action: command, app: command });
});

test('files in memory, and `why`, are checked by the same passes as a folder', async () => {
  const cwd = workingTree();
  const folder = await observe(async () => described(await check({ cwd, ...HERE })));
  expect(folder.findings).toHaveLength(3);
  expect(await observe(async () => described(await checkSources({ ...BASE, ...CHANGE }, HERE)))).toEqual(folder);
  const why = await observe(async () => [(await miscall(cwd, ['why', '--offline', 'src/till.rs:8'])).stdout]);
  expect(why).toEqual({ findings: [expect.stringContaining('found:')], passes: ['sound: optimistic'] });
});
