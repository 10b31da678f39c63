import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SECRETS } from './webhooks.js';

export interface Started {
  child: ChildProcess;
  port: number;
  output(): string;
  /** Resolves to the exit status. */
  end(signal?: NodeJS.Signals): Promise<number | null>;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function start(command: string, args: string[], env: object, port: number, ready: RegExp): Promise<Started> {
  const child = spawn(command, args, { cwd: tmpdir(), env: { PATH: process.env.PATH, ...env } });
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));
  let output = '';
  const started = {
    child,
    port,
    output: () => output,
    end: (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), closed),
  };
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    child.stdout.on('data', () => ready.test(output) && resolve(started));
    child.on('error', reject).on('close', () => reject(new Error(`${command} ended: ${output}`)));
  });
}

export async function startRedis(port?: number) {
  port ??= await freePort();
  const redis = await start(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''],
    {},
    port,
    /Ready to accept/,
  );
  return { ...redis, url: `redis://127.0.0.1:${port}` };
}

export function bundleInto(folder: string) {
  execFileSync(process.execPath, ['scripts/bundle.mjs', '--outdir', folder]);
}

export async function startServe(bundle: string, environment: Record<string, string>) {
  const port = await freePort();
  const env = { ...SECRETS, HOST: '127.0.0.1', PORT: `${port}`, MISCALL_OFFLINE: 'true', ...environment };
  return start(process.execPath, [join(bundle, 'cli.js'), 'serve'], env, port, /"listening"/);
}
