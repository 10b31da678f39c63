import { asString, asTable, type Table } from '../cargo/toml.js';
import type { Release } from './crate-cache.js';
import { DownloadError } from './errors.js';
import type { Budget, HttpClient } from './http.js';

const MAX_INDEX_BYTES = 64 * 1024 * 1024;
/** crates.io allows 10 MiB, and a few crates more. */
const MAX_ARCHIVE_BYTES = 64 * 1024 * 1024;

/** A client of Cargo's sparse registry protocol. Names and versions must be validated before they get here. */
export class Registry {
  private template: Promise<string> | undefined;

  /** `index` ends with a slash. */
  constructor(
    private readonly index: URL,
    private readonly http: HttpClient,
  ) {}

  async indexFile(name: string, budget: Budget): Promise<string> {
    const url = new URL(`${prefixOf(name)}/${name}`.toLowerCase(), this.index);
    return (await this.http.get(url, MAX_INDEX_BYTES, budget)).toString();
  }

  async archive(name: string, { version, checksum }: Release, budget: Budget): Promise<Buffer> {
    const template = await (this.template ??= this.readTemplate(budget));
    const prefix = prefixOf(name);
    const markers = { crate: name, version, prefix, lowerprefix: prefix.toLowerCase(), 'sha256-checksum': checksum };
    const filled = Object.entries(markers).reduce((text, [key, value]) => text.replaceAll(`{${key}}`, value), template);
    const address = filled === template ? `${template.replace(/\/$/, '')}/${name}/${version}/download` : filled;
    if (!URL.canParse(address)) throw new DownloadError("the registry's config.json has no valid `dl` address");
    const url = new URL(address);
    if (url.origin === this.index.origin) [url.username, url.password] = [this.index.username, this.index.password];
    return this.http.get(url, MAX_ARCHIVE_BYTES, budget);
  }

  private async readTemplate(budget: Budget): Promise<string> {
    const config = await this.http.get(new URL('config.json', this.index), MAX_INDEX_BYTES, budget);
    return asString(parseObject(config.toString()).dl) ?? '';
  }
}

function prefixOf(name: string): string {
  if (name.length < 3) return String(name.length);
  return name.length === 3 ? `3/${name.slice(0, 1)}` : `${name.slice(0, 2)}/${name.slice(2, 4)}`;
}

function parseObject(json: string): Table {
  try {
    return asTable(JSON.parse(json)) ?? {};
  } catch {
    return {};
  }
}
