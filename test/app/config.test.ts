import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readConfig } from '../../src/app/config.js';
import { PRIVATE_KEY, SECRETS } from './support/webhooks.js';

it.each(Object.keys(SECRETS))('refuses to start without %s', (name) => {
  for (const value of [undefined, ' '])
    expect(() => readConfig({ ...SECRETS, [name]: value })).toThrow(new RegExp(`^${name} is not set$`));
});

it.each([
  ['APP_ID', 'Iv1.abc'],
  ['PRIVATE_KEY', PRIVATE_KEY.slice(0, 300)],
  ['PORT', '70000'],
  ['REDIS_URL', 'user:hunter2@cache'],
  ['GITHUB_API_URL', 'github.invalid'],
  ['MISCALL_OFFLINE', 'perhaps'],
  ['MISCALL_WORKERS', '-3'],
])('names a wrong %s without quoting it', (name, value) => {
  const read = () => readConfig({ ...SECRETS, [name]: value });
  expect(read).toThrow(`${name} must be`);
  expect(read).not.toThrow(value);
});

it.each([
  ['in base64', Buffer.from(PRIVATE_KEY).toString('base64')],
  ['in quotes, with \\n', JSON.stringify(PRIVATE_KEY)],
  ['with spaces', PRIVATE_KEY.replaceAll('\n', ' ')],
  ['with CRLF', PRIVATE_KEY.replaceAll('\n', '\r\n')],
])('reads a key %s', (_, key) => {
  expect(readConfig({ ...SECRETS, PRIVATE_KEY: key }).privateKey).toBe(readConfig(SECRETS).privateKey);
});

it('has every variable in the manual', () => {
  const read = new Set<string>();
  readConfig(new Proxy(SECRETS, { get: (target, name: string) => (read.add(name), target[name]) }));
  const manual = readFileSync('docs/app.md', 'utf8');
  expect(read).toContain('REDIS_URL');
  expect([...read].filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
});
