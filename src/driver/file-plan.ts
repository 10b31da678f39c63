// Which files to check, in which targets, and an account of those that are left out. A file is first tried in the
// package around it. If that does not reach it, another target may borrow it, or reach it through a symbolic link.
import type { CrateInfo } from '../cargo/crate-graph.js';
import type { Projects } from '../cargo/projects.js';
import type { CheckRequest, CheckResult, FileRequest, Selection } from '../check/request.js';
import type { Skipped } from '../diagnostics/finding.js';
import { ignoredBy } from '../settings/ignore.js';
import type { Settings } from '../settings/settings.js';
import { type FileTree, isFile, realPathIn } from '../vfs/file-tree.js';
import { folderOf, isWithin, nameOf } from '../vfs/paths.js';
import { borrowingCrates } from './borrowed-files.js';

export interface FileChoice {
  tree: FileTree;
  /** The files to report on. Those that are not Rust, are missing or are ignored by the settings are left out. */
  files: ReadonlyMap<string, Selection> | 'all';
  /** Narrows `files` to these files and folders. A file named here that is in no project is a crate of its own. */
  paths?: readonly string[];
  mode?: CheckRequest['mode'];
}

export class FilePlan {
  private readonly requests = new Map<string, FileRequest>();
  /** The files around which there is no package, and that no target has claimed. */
  private readonly strays = new Map<string, Selection>();
  private readonly skipped: Skipped[] = [];
  private readonly emptyFolders: string[] = [];
  /** The files for which another owner has been sought. */
  private readonly sought = new Set<string>();
  private readonly named: ReadonlySet<string>;
  private readonly isIgnored: (path: string) => boolean;

  constructor(
    private readonly choice: FileChoice & { settings: Settings; trustedRoot?: string },
    private readonly projects: Projects,
    private readonly filesOf: (crates: readonly CrateInfo[]) => Map<string, CrateInfo[]>,
  ) {
    const { files, paths = [''], settings } = choice;
    this.named = new Set(choice.paths);
    this.isIgnored = ignoredBy(settings.ignore);
    if (files === 'all') this.addAll(paths);
    else for (const [file, selection] of files) if (this.isChosen(file)) this.add(file, selection);
    this.adopt(new Map(this.strays));
    for (const [path, selection] of this.strays)
      if (this.named.has(path)) this.request({ path, selection, crates: [projects.loneCrate(path)] });
  }

  get files(): FileRequest[] {
    return [...this.requests.values()];
  }

  /** Looks elsewhere for the files that a check did not reach. Tells whether the plan has more to check. */
  findOwners(reached: ReadonlySet<string>): boolean {
    const lost = this.files.filter(({ path }) => !reached.has(path) && !this.sought.has(path));
    return this.adopt(new Map(lost.map(({ path, selection }) => [path, selection])));
  }

  leftOut({ reached, hidden }: CheckResult): Skipped[] {
    const { tree, files, mode } = this.choice;
    const unreached = [...this.requests.keys()].filter((path) => !reached.has(path));
    // An edit cannot break a file that nothing compiles.
    if (mode === 'audit') return this.skipped.filter(({ isExempt }) => !isExempt);
    // What no build compiles is no gap, unless it is the very thing that was asked for.
    const isAllThereIs = files === 'all' && reached.size === 0;
    const uncompiled = (file: string, reason: string): Skipped => {
      const content = tree.read(file);
      const entry = { file, reason: content.kind === 'unreadable' ? content.reason : reason };
      return isAllThereIs || (this.named.has(file) && isFile(tree, file)) ? entry : { ...entry, isExempt: true };
    };
    return [
      ...this.skipped,
      ...this.emptyFolders.map((folder) => uncompiled(folder, 'the folder holds no Rust file')),
      ...[...this.strays.keys()].map((file) => uncompiled(file, 'the file is in no Cargo project')),
      ...unreached.map((file) =>
        hidden.has(file)
          ? { file, reason: 'its `mod` may be in code that cannot be read' }
          : uncompiled(file, 'no target of its package reaches the file'),
      ),
    ];
  }

  private isChosen(path: string): boolean {
    return (this.choice.paths ?? ['']).some((each) => isWithin(path, each));
  }

  private addAll(paths: readonly string[]): void {
    const { tree } = this.choice;
    const holders: string[] = [];
    for (const path of paths) {
      if (isFile(tree, path)) {
        this.add(path, 'all');
        continue;
      }
      const gaps = this.skipped.length;
      const found = this.projects.filesBelow(path, '.rs', (file, reason) => {
        if (!this.isIgnored(file)) this.skipped.push({ file, reason });
      });
      if (found.length === 0 && this.skipped.length === gaps && this.named.has(path)) this.emptyFolders.push(path);
      for (const file of found) this.add(file, 'all');
      for (const file of [...found, ...this.projects.filesBelow(path, 'Cargo.toml')]) holders.push(file);
    }
    // A package's modules belong to it wherever they lie.
    const crates = borrowingCrates(holders, (path) => !this.requests.has(path), tree, this.projects);
    for (const [path, owners] of this.filesOf(crates)) {
      const isInScope = this.isChosen(path) || owners.some(({ manifestFolder }) => this.isChosen(manifestFolder));
      if (isInScope && path.endsWith('.rs') && !this.requests.has(path) && !this.isIgnored(path))
        this.request({ path, selection: 'all', crates: owners });
    }
  }

  private add(path: string, selection: Selection): void {
    if (!path.endsWith('.rs')) return;
    const passOver = (reason: string): void => {
      if (this.named.has(path)) this.skipped.push({ file: path, reason, isExempt: true });
    };
    if (this.isIgnored(path)) return passOver('the settings ignore the file');
    const { tree } = this.choice;
    const membership = this.projects.membershipOf(path);
    if (membership.kind === 'vendored') return passOver('the file is in a vendored crate');
    if (membership.kind === 'broken') return;
    if (tree.read(path).kind === 'missing') {
      if (isFile(tree, path)) this.skipped.push({ file: path, reason: 'the name leads to no file that can be opened' });
    } else if (membership.kind === 'targets') this.request({ path, selection, crates: membership.crates });
    else this.strays.set(path, selection);
  }

  private request(request: FileRequest): void {
    this.strays.delete(request.path);
    this.requests.set(request.path, request);
  }

  /** Tells whether any of them has found a target that was not tried. */
  private adopt(lost: Map<string, Selection>): boolean {
    const { tree, trustedRoot } = this.choice;
    for (const path of lost.keys()) this.sought.add(path);
    // A loose file may lie in any folder at all, which is not ours to search.
    const isProject =
      trustedRoot === undefined || tree.list('').some(({ name }) => name === '.git' || name === 'Cargo.toml');
    if (lost.size === 0 || !isProject) return false;
    const sources = this.projects.filesBelow('', '.rs');
    const hasGrown = this.followLinks(lost, sources);

    const paths = [...lost.keys()];
    const mayLeadThere = (named: string): boolean =>
      paths.some(
        (path) => isWithin(path, named.endsWith('.rs') ? folderOf(named) : named) || nameOf(path) === nameOf(named),
      );
    const crates = borrowingCrates(
      [...sources, ...this.projects.filesBelow('', 'Cargo.toml')],
      mayLeadThere,
      tree,
      this.projects,
    );
    const owners = this.filesOf(crates);
    const adopted = [...lost].filter(([path]) => owners.has(path));
    for (const [path, selection] of adopted) this.request({ path, selection, crates: owners.get(path) ?? [] });
    return hasGrown || adopted.length > 0;
  }

  /** A file that a package holds under another path is checked under that one. */
  private followLinks(lost: Map<string, Selection>, sources: readonly string[]): boolean {
    const { tree } = this.choice;
    let hasGrown = false;
    for (const alias of sources) {
      const real = realPathIn(tree, alias);
      const selection = lost.get(real);
      if (real === alias || !selection || this.projects.membershipOf(alias).kind !== 'targets') continue;
      hasGrown ||= !this.requests.has(alias);
      if (!this.requests.has(alias)) this.add(alias, selection);
      for (const each of [lost, this.strays, this.requests]) each.delete(real);
    }
    return hasGrown;
  }
}
