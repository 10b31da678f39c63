import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** A proxy that tunnels only to ports on loopback, and records the `host:port` that each tunnel asked for. */
export async function startProxy(portFor: (target: string) => number) {
  const tunnels = new Set<string>();
  const server = createServer().on('connect', ({ url = '' }, client) => {
    tunnels.add(url);
    const upstream = connect(portFor(url), '127.0.0.1');
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    client.on('error', () => upstream.destroy()).pipe(upstream);
    upstream.on('error', () => client.destroy()).pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { tunnels, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}
