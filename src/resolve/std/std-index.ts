// Reads data/std-index.txt, whose format docs/std-index.md describes. Lookups bisect the bytes, so opening costs nothing.

export const STD_INDEX_FORMAT = 1;

export type StdItemKind =
  | 'mod'
  | 'struct'
  | 'enum'
  | 'union'
  | 'trait'
  | 'type'
  | 'fn'
  | 'const'
  | 'static'
  | 'macro'
  | 'derive'
  | 'attribute'
  | 'primitive';

export type StdCrate = 'core' | 'alloc' | 'std';

export interface StdItem {
  /** An identifier, unique in the index, by which declarations name the item. */
  id: string;
  name: string;
  kind: StdItemKind;
  /** The shortest stable public path, starting with `std::`. */
  publicPath: string | undefined;
  /** The lowest crate that exports it at that same path; without a path, the crate that declares it. */
  crate: StdCrate;
  /** The declaration. Empty for a mod, macro, derive, attribute or primitive. */
  source: string;
}

export type Namespace = 'type' | 'value' | 'macro';

export function namespaceOf(kind: StdItemKind): Namespace {
  if (kind === 'fn' || kind === 'const' || kind === 'static') return 'value';
  return kind === 'macro' || kind === 'derive' || kind === 'attribute' ? 'macro' : 'type';
}

const NEWLINE = 10;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/**
 * A `head` is the outermost part of an impl's self type: a struct's, enum's or union's id, a primitive's name, `!`,
 * `&`, `*`, `[]`, `[;]`, `()`, `fn`, `dyn TraitId`, or `_` for a type parameter or projection.
 */
export class StdIndex {
  /** Such as `1.96.0`. */
  readonly rustVersion: string;
  private readonly modules = new Map<string, ReadonlyMap<string, readonly string[]>>();

  constructor(private readonly bytes: Uint8Array) {
    const [format] = this.values('!format');
    if (format === undefined) throw new Error('the std index is damaged: it names no format');
    if (format !== String(STD_INDEX_FORMAT)) {
      throw new Error(`the std index has format ${JSON.stringify(format)}, but miscall reads ${STD_INDEX_FORMAT}`);
    }
    // Missing lines would make real methods look absent.
    const [version] = this.values('~rust');
    if (version === undefined || bytes.at(-1) !== NEWLINE) throw new Error('the std index is damaged: it is cut short');
    this.rustVersion = version;
  }

  item(id: string): StdItem | undefined {
    const [record] = this.values(`item/${id}`);
    if (record === undefined) return undefined;
    const [kind, name, crate, path, source] = record.split('\t') as [StdItemKind, string, StdCrate, string, string?];
    return { id, name, kind, publicPath: path === '-' ? undefined : path, crate, source: source ?? '' };
  }

  /**
   * Public children by name, unstable and hidden ones too, with re-exports and globs resolved. A value is an item's id
   * or `EnumId::Variant`, one for each namespace. The roots are `std`, `core` and `alloc`.
   */
  children(moduleId: string): ReadonlyMap<string, readonly string[]> {
    const known = this.modules.get(moduleId);
    if (known) return known;
    const children = new Map<string, readonly string[]>();
    for (const entry of this.words(`children/${moduleId}`)) {
      const equals = entry.indexOf('=');
      children.set(entry.slice(0, equals), entry.slice(equals + 1).split(','));
    }
    this.modules.set(moduleId, children);
    return children;
  }

  /** The id at a path such as `core::ops::Deref`. Prefers the type namespace, then values. */
  idOfPath(path: string): string | undefined {
    const [root, ...names] = path.split('::');
    let id = root === 'core' || root === 'alloc' || root === 'std' ? root : undefined;
    for (const name of names) {
      if (id === undefined) return undefined;
      id = this.children(id).get(name)?.[0];
    }
    return id;
  }

  /** Each is an impl that holds only that member. */
  inherentImpls(head: string, member: string): string[] {
    return this.values(`inherent/${head}/${member}`);
  }

  inherentMemberNames(head: string): string[] {
    const names = this.linesAfter(`inherent/${head}/`).map((line: string): string => line.slice(0, line.indexOf('\t')));
    return [...new Set(names)];
  }

  /** Impls with their associated types, but no functions or constants. Without a head, all impls of the trait. */
  traitImpls(traitId: string, head: string | undefined): string[] {
    if (head !== undefined) return this.values(`impl/${traitId}/${head}`);
    return this.linesAfter(`impl/${traitId}/`).map((line: string): string => line.slice(line.indexOf('\t') + 1));
  }

  /** The ids of the public traits that declare a function or constant of that name. */
  traitsWithMember(name: string): string[] {
    return this.words(`member/${name}`);
  }

  private words(key: string): string[] {
    return this.values(key)[0]?.split(' ') ?? [];
  }

  private values(key: string): string[] {
    return this.linesAfter(`${key}\t`);
  }

  /** The rest of each line that starts with `text`. */
  private linesAfter(text: string): string[] {
    const prefix = encoder.encode(text);
    const lines: string[] = [];
    for (let start = this.firstLineFrom(prefix); this.compare(start, prefix) === 0;) {
      const end = this.endOfLine(start);
      lines.push(decoder.decode(this.bytes.subarray(start + prefix.length, end)));
      start = end + 1;
    }
    return lines;
  }

  /** The offset of the first line that does not sort before `prefix`. */
  private firstLineFrom(prefix: Uint8Array): number {
    let low = 0;
    let high = this.bytes.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const start = middle === 0 ? 0 : this.bytes.lastIndexOf(NEWLINE, middle - 1) + 1;
      if (this.compare(start, prefix) < 0) low = this.endOfLine(middle) + 1;
      else high = start;
    }
    return low;
  }

  private compare(start: number, prefix: Uint8Array): number {
    for (let at = 0; at < prefix.length; at++) {
      const difference = (this.bytes[start + at] ?? -1) - (prefix[at] ?? 0);
      if (difference !== 0) return difference;
    }
    return 0;
  }

  private endOfLine(offset: number): number {
    const end = this.bytes.indexOf(NEWLINE, offset);
    return end < 0 ? this.bytes.length : end;
  }
}
