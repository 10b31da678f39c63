// Which code a change can have broken. Selecting too much only costs time, as the base's findings are subtracted.
import type { Selection } from '../check/request.js';
import type { LineRange } from '../diagnostics/finding.js';
import type { ParsedFile } from '../syntax/ast.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import { type FileTree, readText } from '../vfs/file-tree.js';
import { folderOf, joinPath, nameOf } from '../vfs/paths.js';
import { filesBuiltOtherwise } from './build-files.js';
import { type Change, type ChangedFile, editedLines, isRust } from './change.js';
import { type Declaration, outlineOf } from './outline.js';
import { anyOf, SourceSearch, wordPattern } from './source-search.js';

/** A declaration that only one side has, and the file that it is or would be in. */
interface Difference {
  readonly path: string;
  readonly declaration: Declaration;
  readonly removed: boolean;
}

/** The words to look for below one folder. */
interface Trail {
  readonly names: Set<string>;
  readonly types: Set<string>;
}

const MODULE_ROOTS = new Set(['lib.rs', 'main.rs', 'mod.rs']);
const UBIQUITOUS =
  /^(\w|String|Vec|Box|Option|Result|Arc|Rc|Some|None|Ok|Err|From|Display|Debug|Clone|Default|Send|Sync)$/;

export function affectedBy(change: Change, parses: ParseCache): Map<string, Selection> {
  return new Impact(change, parses).selections();
}

/** The names of the declarations that the change removed or altered. */
export function alteredNames(change: Change, parses: ParseCache): Set<string> {
  const removed = new Impact(change, parses).differences().filter((difference) => difference.removed);
  return new Set(removed.flatMap(({ declaration }) => [...declaration.names, ...declaration.types]));
}

class Impact {
  private readonly search: SourceSearch;
  private readonly whole = new Set<string>();
  private readonly lines = new Map<string, LineRange[]>();
  private readonly names = new Map<string, Set<string>>();
  private readonly trails = new Map<string, Trail>();
  private readonly scopes = new Set<string>();

  constructor(
    private readonly change: Change,
    private readonly parses: ParseCache,
  ) {
    this.search = new SourceSearch(change.head);
  }

  differences(): Difference[] {
    return this.change.files.flatMap((file) => this.compare(file));
  }

  selections(): Map<string, Selection> {
    for (const path of filesBuiltOtherwise(this.change)) this.whole.add(path);
    const differences = this.differences();
    const fresh = freshTypes(differences);
    for (const difference of differences) {
      const { owner, kind, types } = difference.declaration;
      // Other files have never heard of a new type, though in its own it may hide an imported one.
      const subject = owner ?? (kind === 'type' ? types[0] : undefined);
      if (difference.removed || subject === undefined || !fresh.has(subject)) this.follow(difference);
      else this.selectNames(difference.path, [subject]);
    }
    for (const [folder, trail] of this.trails) this.searchFor(folder, trail);

    const paths = [...new Set([...this.whole, ...this.lines.keys(), ...this.names.keys()])].sort();
    return new Map(
      paths.map((path): [string, Selection] => [
        path,
        this.whole.has(path) ? 'all' : { lines: this.lines.get(path) ?? [], names: [...(this.names.get(path) ?? [])] },
      ]),
    );
  }

  private compare({ before, after }: ChangedFile): Difference[] {
    const { base, head } = this.change;
    if (!isRust(before) && !isRust(after)) return [];
    const [oldText, newText] = [readText(base, before), readText(head, after)];
    if (isRust(after)) {
      if (before !== after || oldText === undefined || newText === undefined) this.whole.add(after);
      else if (oldText !== newText) this.lines.set(after, editedLines(oldText, newText));
    }
    const [oldFile, newFile] = [this.parse(base, before), this.parse(head, after)];
    const [old, now] = [oldFile ? outlineOf(oldFile, newFile) : [], newFile ? outlineOf(newFile, oldFile) : []];
    const path = after ?? before ?? '';
    return [
      ...onlyIn(old, now).map((declaration) => ({ path, declaration, removed: true })),
      ...onlyIn(now, old).map((declaration) => ({ path, declaration, removed: false })),
    ];
  }

  private follow({ path, declaration, removed }: Difference): void {
    const trail = this.trail(declaration.exported ? '' : this.search.packageOf(path));
    switch (declaration.kind) {
      case 'attribute':
        this.selectBelow(childFolderOf(path));
        this.selectScope(path, declaration.modules);
        return;
      case 'module':
        this.followModule(path, declaration, removed);
        return;
      case 'import': {
        this.selectScope(path, declaration.modules);
        // Imported from elsewhere, a name gives another meaning to the signatures that use it.
        const inUse = (name: string): boolean =>
          declaration.exported || wordPattern([name]).test(this.search.text(path));
        for (const name of removed ? declaration.names.filter(inUse) : []) {
          if (declaration.exported) trail.types.add(name);
          else this.followSignatures(path, new Set([name]), this.trail(''));
        }
        return;
      }
      default:
        for (const name of declaration.names) trail.names.add(name);
        for (const type of declaration.types) {
          // A new impl takes nothing from its type, but its trait's methods may now clash with another's.
          if (removed || declaration.kind !== 'impl' || type !== declaration.owner) trail.types.add(type);
        }
    }
  }

  /** `mod name;` brings files into the crate or takes them out, whether or not they changed. */
  private followModule(path: string, declaration: Declaration, removed: boolean): void {
    const name = declaration.names[0] ?? '';
    const explicit = /#\[path "([^"]*)"/.exec(declaration.key)?.[1];
    const stems = [childFolderOf(path), folderOf(path)].map((folder) =>
      joinPath(folder, [...declaration.modules, name].join('/')),
    );
    const files = this.search
      .filesBelow(this.search.packageOf(path))
      .filter((file) =>
        explicit === undefined
          ? stems.some((stem) => file === `${stem}.rs` || file.startsWith(`${stem}/`))
          : nameOf(file) === nameOf(explicit),
      );
    for (const file of files) {
      if (!removed) this.whole.add(file);
      const gone = removed ? this.outline(this.change.base, file).filter((each) => each.kind !== 'module') : [];
      for (const each of gone) this.follow({ path: file, declaration: each, removed });
    }
  }

  /** A module's imports reach its own code, and through globs that of other modules. */
  private selectScope(path: string, modules: readonly string[]): void {
    const key = [path, ...modules].join('::');
    if (this.scopes.has(key)) return;
    this.scopes.add(key);
    if (this.change.head.read(path).kind !== 'missing') this.whole.add(path);

    const home = this.search.packageOf(path);
    const [name, reach] = this.moduleName(path, modules, home);
    const importers = [
      ...this.search.matching(childFolderOf(path), globPattern(['super'])),
      ...(modules.length === 0 && /(^|\/)(lib|main)\.rs$/.test(path)
        ? this.search.matching(home, globPattern(['crate']))
        : []),
      ...this.search.matching(reach, globPattern([name])),
    ];
    for (const importer of importers) {
      const globs = this.outline(this.change.head, importer).filter((each) => each.key.includes(' as * '));
      for (const glob of globs) {
        const isOwnParent = glob.modules.length > 0 && glob.mentions.size === 0 && !glob.key.includes('crate');
        if (!isOwnParent && (glob.mentions.size === 0 || glob.mentions.has(name)))
          this.selectScope(importer, glob.modules);
      }
    }
  }

  /** What a `use` calls the module, and the folder to look for one in. */
  private moduleName(path: string, modules: readonly string[], home: string): [string, string] {
    const file = nameOf(path);
    if (modules.length === 0 && file === 'lib.rs') {
      const manifest = readText(this.change.head, joinPath(home, 'Cargo.toml')) ?? '';
      return [/^name\s*=\s*["']([\w-]+)/m.exec(manifest)?.[1]?.replaceAll('-', '_') ?? 'crate', ''];
    }
    const name = modules.at(-1) ?? (file === 'mod.rs' ? nameOf(folderOf(path)) : file.replace(/\.rs$/, ''));
    return [name, /\bpub\s+use\b/.test(this.search.text(path)) || name === 'prelude' ? '' : home];
  }

  private searchFor(folder: string, trail: Trail): void {
    const followed = new Set<string>();
    for (;;) {
      const pending = [...trail.types].filter((type) => !followed.has(type));
      if (pending.length === 0) break;
      for (const type of pending) followed.add(type);
      const own = this.declaredHere(folder, pending);
      for (const path of own.size > 0 ? this.search.matching(folder, wordPattern(own)) : []) {
        this.whole.add(path);
        this.followSignatures(path, own, trail);
      }
      for (const type of pending) if (!own.has(type) && !UBIQUITOUS.test(type)) trail.names.add(type);
    }
    if (trail.names.size === 0) return;

    const renames = new RegExp(`(?<!\\w)${anyOf(trail.names)}\\s+as\\s+(\\w+)\\s*[,;}]`, 'g');
    const users = this.search.matching(folder, wordPattern(trail.names));
    for (const path of users) {
      for (const [, alias = '_'] of this.search.text(path).matchAll(renames)) {
        if (!/^(_|[iuf](\d+|size))$/.test(alias)) trail.names.add(alias);
      }
    }
    const pattern = wordPattern(trail.names, 'g');
    for (const path of this.search.filesBelow(folder)) {
      const found = this.whole.has(path) ? null : this.search.text(path).match(pattern);
      if (found) this.selectNames(path, found);
    }
  }

  /** A function can hold a value of a type that it never names, having it from a field, a call or an alias. */
  private followSignatures(path: string, types: ReadonlySet<string>, trail: Trail): void {
    for (const declaration of this.outline(this.change.head, path)) {
      const { kind, mentions, names } = declaration;
      if (![...types].some((type) => mentions.has(type))) continue;
      if (kind === 'import') for (const name of names) trail.types.add(name);
      else if (kind === 'type') for (const type of declaration.types) trail.types.add(type);
      else if (kind === 'member') for (const name of names) trail.names.add(name);
    }
  }

  /** Leaves out `String`, `Display` and the like, which every file names and no change alters. */
  private declaredHere(folder: string, types: readonly string[]): Set<string> {
    const declaration = new RegExp(
      `\\b(?:struct|enum|union|trait|type|as|macro_rules!)\\s+(${anyOf(types)})(?!\\w)`,
      'g',
    );
    const texts = this.search.filesBelow(folder).map((path) => this.search.text(path));
    const declared = new Set(texts.flatMap((text) => [...text.matchAll(declaration)].map((match) => match[1] ?? '')));
    return new Set(types.filter((type) => declared.has(type) && type.length > 1));
  }

  private selectNames(path: string, names: readonly string[]): void {
    this.names.set(path, new Set([...(this.names.get(path) ?? []), ...names]));
  }

  private selectBelow(folder: string): void {
    for (const path of this.search.filesBelow(folder)) this.whole.add(path);
  }

  private trail(folder: string): Trail {
    const trail = this.trails.get(folder) ?? { names: new Set<string>(), types: new Set<string>() };
    this.trails.set(folder, trail);
    return trail;
  }

  private outline(tree: FileTree, path: string | undefined): Declaration[] {
    const file = this.parse(tree, path);
    return file ? outlineOf(file) : [];
  }

  private parse(tree: FileTree, path: string | undefined): ParsedFile | undefined {
    const text = isRust(path) ? readText(tree, path) : undefined;
    return path === undefined || text === undefined ? undefined : this.parses.file(path, text, 2021).parsed;
  }
}

function onlyIn(these: readonly Declaration[], others: readonly Declaration[]): Declaration[] {
  const keys = new Set(others.map((declaration) => declaration.key));
  return these.filter((declaration) => !keys.has(declaration.key));
}

function freshTypes(differences: readonly Difference[]): Set<string> {
  const declared = differences.filter(({ declaration }) => declaration.kind === 'type' && !declaration.owner);
  const names = (removed: boolean): string[] =>
    declared.filter((each) => each.removed === removed).flatMap((each) => each.declaration.types);
  const altered = new Set(names(true));
  return new Set(names(false).filter((name) => !altered.has(name)));
}

/** Where the files of a module's children are. */
function childFolderOf(path: string): string {
  return MODULE_ROOTS.has(nameOf(path)) ? folderOf(path) : path.replace(/\.rs$/, '');
}

function globPattern(modules: readonly string[]): RegExp {
  return new RegExp(`(?<!\\w)${anyOf(modules)}\\s*::\\s*(?:\\*|\\{[^;]{0,2000}?\\*)`);
}
