// Installs miscall into empty projects, from `npm pack` and from a git URL (the last commit), and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';

const CONSUMER = `import { checkSources, type Finding } from 'miscall';
const source = 'struct Dog { age: u8 } fn age(dog: Dog) -> u8 { dog.age() }';
const findings: Finding[] = (await checkSources({ 'dog.rs': source }, { paths: ['dog.rs'], offline: true })).findings;
// @ts-expect-error: without real types this line would pass
findings[0]?.noSuchField;
console.log(findings.map((finding) => finding.rule).join());
`;

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'miscall-install-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

try {
  const [{ filename }] = JSON.parse(run(root, 'npm', 'pack', '--json', '--pack-destination', scratch));
  await tryInstall('tarball', join(scratch, filename));
  // As git clones on Windows.
  Object.assign(process.env, { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: 'core.autocrlf', GIT_CONFIG_VALUE_0: 'true' });
  await tryInstall('git', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function tryInstall(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(project, 'npm', 'install', '--strict-peer-deps', '--no-audit', '--no-fund', source);
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((each) => !each.startsWith('.')),
    ['miscall'],
  );
  assert.doesNotMatch(readFileSync(join(project, 'package-lock.json'), 'utf8'), /hasInstallScript/);

  cpSync(join(root, 'examples/kennel'), project, { recursive: true });
  const check = spawnSync('npx', ['--no', 'miscall', 'check'], { cwd: project, encoding: 'utf8' });
  assert.equal(check.status, 1, check.stderr);
  assert.match(check.stdout, /\^ field-as-method/);
  assert.match(run(project, 'npx', '--no', 'miscall', 'explain', 'field-as-method'), /field-as-method/);

  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts');
  assert.equal(run(project, process.execPath, 'consumer.js').trim(), 'field-as-method');

  // Only damage loads the second parser, whose WebAssembly must have been shipped.
  writeFileSync(join(project, 'src/main.rs'), 'fn main() {\n');
  const damaged = spawnSync('npx', ['--no', 'miscall', 'check'], { cwd: project, encoding: 'utf8' });
  assert.match(damaged.stdout, /\^ syntax-error/, damaged.stderr);

  await tryServe(project);
  console.log(`installed from ${name}: check, the second parser, explain, serve and the typed library work`);
}

async function tryServe(project) {
  const github = createServer((_request, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await once(github, 'listening');
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const env = {
    PATH: process.env.PATH,
    APP_ID: '1',
    PRIVATE_KEY: privateKey.export({ type: 'pkcs1', format: 'pem' }),
    WEBHOOK_SECRET: 'secret',
    HOST: '127.0.0.1',
    PORT: '0',
    GITHUB_API_URL: `http://127.0.0.1:${github.address().port}`,
  };
  const options = { cwd: project, env, stdio: ['ignore', 'pipe', 'inherit'], timeout: 60_000 };
  const server = spawn(join(project, 'node_modules/.bin/miscall'), ['serve'], options);
  const exit = once(server, 'exit');
  try {
    const port = await listeningPort(server.stdout);
    assert.equal((await fetch(`http://127.0.0.1:${port}/healthz`)).status, 200);
  } finally {
    server.kill('SIGTERM');
    github.close();
  }
  assert.deepEqual(await exit, [0, null]);
}

async function listeningPort(log) {
  for await (const line of createInterface(log)) {
    const { port } = JSON.parse(line);
    if (port) return port;
  }
  assert.fail('`miscall serve` ended without listening');
}
