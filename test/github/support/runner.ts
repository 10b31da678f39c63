import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { runAction } from '../../../src/github/action/run.js';
import { FakeGitHub, REPOSITORY, TOKEN, WEB } from './fake-github.js';
import type { FakePull } from './fake-pull.js';

export type Inputs = Record<string, string | number | boolean>;

export interface Trigger {
  name: string;
  payload?: object;
  ref?: string;
  sha?: string;
  repository?: string;
}

export async function startGitHub() {
  const github = await FakeGitHub.start();
  onTestFinished(() => github.stop());
  return github;
}

export function pullRequestEvent(github: FakeGitHub, pull: FakePull): Trigger {
  return { name: 'pull_request', payload: { pull_request: github.pullJson(pull) } };
}

/** The variables that a runner gives a step. */
export function stepEnvironment(apiUrl: string, trigger: Trigger, inputs: Inputs = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'miscall-step-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const file = (name: string, text = '') => (writeFileSync(join(folder, name), text), join(folder, name));
  const given = Object.entries({ 'github-token': TOKEN, offline: true, 'cache-dir': join(folder, 'cache'), ...inputs });
  return {
    ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    CARGO_HOME: join(folder, 'cargo'),
    GITHUB_API_URL: apiUrl,
    GITHUB_SERVER_URL: WEB,
    GITHUB_REPOSITORY: trigger.repository ?? REPOSITORY.full_name,
    GITHUB_ACTION_REPOSITORY: 'acme/miscall',
    GITHUB_ACTION_REF: 'v1',
    GITHUB_EVENT_NAME: trigger.name,
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ repository: REPOSITORY, ...trigger.payload })),
    GITHUB_REF: trigger.ref ?? 'refs/heads/main',
    GITHUB_SHA: trigger.sha ?? 'f'.repeat(40),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
  };
}

/** Runs the Action in this process, and gathers what the runner would. */
export async function step(apiUrl: string, trigger: Trigger, inputs?: Inputs) {
  const environment = stepEnvironment(apiUrl, trigger, inputs);
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  let log = '';
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((text) => ((log += text), true));
  try {
    await runAction({ fetch: (...parts) => fetch(...parts), backoffMs: 1 });
    return {
      log,
      failed: Boolean(process.exitCode),
      findings: Number(/^findings<<.*\r?\n(\d+)/.exec(readFileSync(environment.GITHUB_OUTPUT, 'utf8'))?.[1]),
      summary: readFileSync(environment.GITHUB_STEP_SUMMARY, 'utf8'),
      annotations: [...log.matchAll(/^::(\w+) .*?file=(.*?),line=(\d+)/gm)].map(
        ([, level, file, line]) => `${level} ${file}:${line}`,
      ),
    };
  } finally {
    write.mockRestore();
    vi.unstubAllEnvs();
    process.exitCode = undefined;
  }
}

export function review(github: FakeGitHub, pull: FakePull, inputs?: Inputs) {
  return step(github.apiUrl, pullRequestEvent(github, pull), inputs);
}
