import { createServer, type Server } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { listen } from './registry-server.js';

/** A proxy on the loopback address. It notes what it is asked for, and tunnels to that port on the same address. */
export async function proxyServer(server: Server = createServer()) {
  const asked: string[] = [];
  const logins: unknown[] = [];
  server.on('request', ({ url }, response) => (asked.push(new URL(url!).host), response.writeHead(404).end()));
  server.on('connect', ({ url, headers }, client) => {
    asked.push(url!);
    logins.push(headers['proxy-authorization']);
    const target = connect(Number(url!.split(':').at(-1)), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    target
      .on('error', () => client.destroy())
      .pipe(client.on('error', () => target.destroy()))
      .pipe(target);
  });
  return { url: await listen(server), asked, logins };
}

/** For one test, these are the only variables that bear on the network. */
export function networkEnvironment(variables: Record<string, string> = {}) {
  const bears = /_proxy$|^CARGO_(?:HTTP|NET)_|^HTTP_TIMEOUT$|^SSL_CERT_|^NODE_EXTRA_CA_CERTS$/i;
  for (const name of Object.keys(process.env)) if (bears.test(name)) vi.stubEnv(name, undefined);
  const withoutGit = { GIT_CONFIG_GLOBAL: '', GIT_CONFIG_SYSTEM: '' };
  for (const [name, value] of Object.entries({ ...withoutGit, ...variables })) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}
