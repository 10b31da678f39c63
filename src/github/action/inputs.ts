import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { getInput } from '@actions/core';
import { didYouMean } from '../../settings/nearest.js';
import type { DependencyOptions } from '../../sources/dependency-options.js';
import type { Repository } from '../api.js';
import { DEFAULT_MAX_COMMENTS } from '../publish.js';

export interface Inputs {
  readonly token: string;
  readonly failOnFindings: boolean;
  readonly maxComments: number;
  readonly scope: 'changes' | 'all';
  readonly pullRequest: number | undefined;
  readonly dryRun: boolean;
  readonly dependencies: DependencyOptions;
}

/** Throws one error that names every input that is wrong. */
export function readInputs(repository: Repository): Inputs {
  const problems: string[] = [];
  const complain = (name: string, expected: string): undefined => {
    problems.push(`The input \`${name}\` must be ${expected}`);
  };
  const choice = <Word extends string>(name: string, words: readonly [Word, ...Word[]]): Word => {
    const text = getInput(name);
    const word = text === '' ? words[0] : words.find((each) => each === text.toLowerCase());
    if (!word) complain(name, `\`${words.join('` or `')}\`, not \`${text}\`; ${didYouMean(text, words)}`);
    return word ?? words[0];
  };
  const flag = (name: string): boolean => choice(name, ['false', 'true']) === 'true';

  const [token, cap, pull] = [getInput('github-token'), getInput('max-comments'), getInput('pull-request')];
  const [registryUrl, cacheDir] = [getInput('registry-url'), getInput('cache-dir')];
  const pullRequest = pull === '' ? undefined : pullRequestNumber(pull, repository);
  if (!/^[!-~]+$/.test(token)) complain('github-token', 'a token; leave the input out to use the workflow’s own.');
  if (!/^\d{0,9}$/.test(cap)) complain('max-comments', `a whole number from 0 up, not \`${cap}\`.`);
  if (pull !== '' && pullRequest === undefined) {
    complain('pull-request', `a number, \`#12\` or the URL of a pull request in this repository, not \`${pull}\`.`);
  }
  // Not quoted: a mirror's URL may hold a password.
  if (registryUrl !== '' && !isRegistryUrl(registryUrl)) complain('registry-url', 'an http or https URL.');
  const inputs: Inputs = {
    token,
    failOnFindings: flag('fail-on-findings'),
    maxComments: cap === '' ? DEFAULT_MAX_COMMENTS : Number(cap),
    scope: choice('scope', ['changes', 'all']),
    pullRequest,
    dryRun: flag('dry-run'),
    dependencies: {
      offline: flag('offline'),
      untrustedFolder: process.env.GITHUB_WORKSPACE,
      registryUrl: registryUrl || undefined,
      cacheDir: cacheDir === '' ? undefined : resolve(cacheDir.replace(/^~(?=$|[\\/])/, homedir())),
    },
  };
  if (problems.length > 0) throw new Error(problems.join(' '));
  return inputs;
}

export function pullRequestNumber(text: string, { owner, repo }: Repository): number | undefined {
  const [, home, inUrl] = /^(?:https?:\/\/)?[^/]+\/([^/]+\/[^/]+)\/pull\/(\d{1,9})(?:[/?#].*)?$/i.exec(text) ?? [];
  const digits = home?.toLowerCase() === `${owner}/${repo}`.toLowerCase() ? inUrl : /^#?\s*(\d{1,9})$/.exec(text)?.[1];
  return Number(digits) || undefined;
}

function isRegistryUrl(text: string): boolean {
  const url = text.replace(/^sparse\+/, '');
  return /^https?:\/\//i.test(url) && URL.canParse(url);
}
