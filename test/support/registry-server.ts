import { createHash } from 'node:crypto';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { Header } from 'tar';
import { onTestFinished } from 'vitest';
import { below, manifest, type Files } from './scratch.js';

export function tarball(files: Files, links: Record<string, string> = {}) {
  const block = (fields: ConstructorParameters<typeof Header>[0]) => {
    const header = Buffer.alloc(512);
    new Header(fields).encode(header);
    return header;
  };
  const entries = Object.entries(files).flatMap(([path, content]) => {
    const bytes = Buffer.from(content);
    return [block({ path, size: bytes.length, type: 'File', mode: 0o644 }), bytes, Buffer.alloc(-bytes.length & 511)];
  });
  const linked = Object.entries(links).map(([path, linkpath]) =>
    block({ path, linkpath, size: 0, type: 'SymbolicLink' }),
  );
  return gzipSync(Buffer.concat([...entries, ...linked, Buffer.alloc(1024)]));
}

export function crateArchive(name: string, version: string, files: Files = {}) {
  const own = { 'Cargo.toml': manifest(name, '', version), 'src/lib.rs': `// ${name} ${version}`, ...files };
  const bytes = tarball(below(`${name}-${version}`, own));
  return { bytes, checksum: createHash('sha256').update(bytes).digest('hex') };
}

export async function listen(server: Server) {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A sparse registry on the loopback address. A route is a body, or a handler that misbehaves. */
export async function registryServer() {
  const routes = new Map<string, string | Buffer | RequestListener>();
  const requests: string[] = [];
  const origin = await listen(
    createServer((request, response) => {
      requests.push(request.url!);
      const route = routes.get(request.url!);
      if (typeof route === 'function') route(request, response);
      else response.writeHead(route === undefined ? 404 : 200).end(route);
    }),
  );
  routes.set('/index/config.json', JSON.stringify({ dl: `${origin}/crates` }));
  const publish = (name: string, version: string, files: Files = {}, yanked = false, entry: object = {}) => {
    const { bytes, checksum } = crateArchive(name, version, files);
    const prefix =
      name.length > 3 ? `${name.slice(0, 2)}/${name.slice(2, 4)}` : name.length === 3 ? `3/${name[0]}` : name.length;
    const listing = `/index/${prefix}/${name}`.toLowerCase();
    routes.set(
      listing,
      `${routes.get(listing) ?? ''}${JSON.stringify({ name, vers: version, cksum: checksum, yanked, ...entry })}\n`,
    );
    routes.set(`/crates/${name}/${version}/download`, bytes);
    return { name, version, checksum };
  };
  const downloads = () => requests.flatMap((path) => /^\/crates\/(.*)\/download$/.exec(path)?.[1] ?? []).sort();
  return { origin, url: `${origin}/index/`, routes, requests, publish, downloads };
}
