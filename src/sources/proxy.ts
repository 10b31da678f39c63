// Which proxy a request goes through, by the rules of curl, which Cargo downloads with.
import { BlockList, isIP } from 'node:net';
import { DownloadError } from './errors.js';
import type { Environment } from './network-config.js';

/** `configured` goes before the environment's proxies, but `NO_PROXY` overrules it too. */
export function proxyFor(url: URL, configured: string | undefined, env: Environment): URL | undefined {
  const variable = (name: string): string => env[name] || env[name.toUpperCase()] || '';
  const proxy = configured ?? (variable(`${url.protocol.slice(0, -1)}_proxy`) || variable('all_proxy'));
  const exceptions = variable('no_proxy')
    .toLowerCase()
    .split(/[\s,]+/);
  return proxy === '' || exceptions.some((entry) => covers(entry, url)) ? undefined : parseProxy(proxy);
}

/** curl knows neither `*.domain` nor `host:port`, but other tools do, and they have only one meaning. */
function covers(entry: string, url: URL): boolean {
  if (entry === '*') return true;
  const [, pattern = entry, port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === 'https:' ? '443' : '80'))) return false;
  const host = bare(url.hostname);
  if (isIP(host)) return isInNetwork(host, bare(pattern));
  const domain = bare(pattern).replace(/^\*?\./, '');
  return domain !== '' && (host === domain || host.endsWith(`.${domain}`));
}

/** Without the brackets of an IPv6 address, or the last dot of a name. */
function bare(host: string): string {
  return host.replace(/^\[(.*)\]$/, '$1').replace(/\.$/, '');
}

function isInNetwork(address: string, network: string): boolean {
  const [family, width] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const [, base = '', bits = width] = /^([^/]*)(?:\/(\d+))?$/.exec(network) ?? [];
  if (isIP(base) !== isIP(address) || Number(bits) > width) return false;
  const subnet = new BlockList();
  subnet.addSubnet(base, Number(bits), family);
  return subnet.check(address, family);
}

function parseProxy(text: string): URL {
  const address = text.includes('://') ? text : `http://${text}`;
  // Not quoted: it may hold a password.
  if (!URL.canParse(address)) throw new DownloadError("the proxy's address is not valid");
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol)) throw new DownloadError('only HTTP and HTTPS proxies are supported');
  if (url.protocol === 'http:' && url.port === '' && !/:80\/?$/.test(address)) url.port = '1080';
  return url;
}
