import { append } from '../util/collections.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { joinPath } from '../vfs/paths.js';
import type { PackageLocation } from './dependency-source.js';
import { asString, peekTable } from './toml.js';
import { isVersion } from './versions.js';

/** A folder of packages that stands in for a source. Their manifests say what they are, whatever the folders' names. */
export class VendorFolder {
  private byName: Map<string, PackageLocation[]> | undefined;

  constructor(
    private readonly tree: FileTree,
    private readonly folder: string,
  ) {}

  /** `cargo vendor` names a copy `NAME` or `NAME-VERSION`, which spares reading all the others. */
  find(name: string, version: string): PackageLocation | undefined {
    const usual = [name, `${name}-${version}`].flatMap((entry) => this.copyAt(entry) ?? []);
    const isIt = (copy: PackageLocation): boolean => copy.version === version;
    return usual.find((copy) => copy.name === name && isIt(copy)) ?? this.copiesOf(name).find(isIt);
  }

  copiesOf(name: string): readonly PackageLocation[] {
    if (!this.byName) {
      this.byName = new Map();
      const entries = this.tree.list(this.folder).filter((entry) => entry.isFolder && !entry.name.startsWith('.'));
      for (const copy of entries.flatMap((entry) => this.copyAt(entry.name) ?? []))
        append(this.byName, copy.name, copy);
    }
    return this.byName.get(name) ?? [];
  }

  private copyAt(entry: string): (PackageLocation & { name: string }) | undefined {
    if (!this.tree.list(this.folder).some(({ name }) => name === entry)) return undefined;
    const folder = joinPath(this.folder, entry);
    const text = readText(this.tree, joinPath(folder, 'Cargo.toml'));
    const table = text === undefined ? {} : peekTable(text, 'package');
    const [name, version = '0.0.0'] = [table.name, table.version].map(asString);
    return name !== undefined && isVersion(version) ? { tree: this.tree, folder, name, version } : undefined;
  }
}
