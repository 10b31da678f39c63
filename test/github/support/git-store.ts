import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** `null` deletes a file. */
export type Files = Record<string, string | Uint8Array | { link: string } | { submodule: string } | null>;

const SETTINGS = ['user.name=Test', 'user.email=test@example.invalid', 'core.quotePath=false'].flatMap((each) => [
  '-c',
  each,
]);

/** A real repository that answers in the shapes of GitHub's API. */
export class GitStore {
  private readonly folder = mkdtempSync(join(tmpdir(), 'miscall-github-'));
  private readonly memo = new Map<string, Buffer>();
  private readonly branches = new Map<string, string>();
  private commits = 0;

  constructor() {
    this.git('init', '--quiet', '--template=');
  }

  commit(branch: string, files: Files, parent = this.branches.get(branch) ?? this.branches.get('main')) {
    if (parent) this.git('checkout', '--quiet', '--force', '--detach', parent);
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      rmSync(path, { force: true, recursive: true });
      if (typeof content === 'string' || content instanceof Uint8Array) writeFileSync(path, content);
      else if (content && 'link' in content) symlinkSync(content.link, path);
      else if (content) {
        mkdirSync(path);
        this.git('update-index', '--add', '--cacheinfo', `160000,${content.submodule},${name}`);
      }
    }
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', `Commit ${++this.commits}`);
    const sha = this.git('rev-parse', 'HEAD').toString().trim();
    this.branches.set(branch, sha);
    return sha;
  }

  resolve(ref: string) {
    return this.branches.get(ref.replace(/^refs\/heads\//, '')) ?? ref;
  }

  mergeBase(base: string, head: string) {
    return this.ask('merge-base', this.resolve(base), this.resolve(head)).toString().trim();
  }

  entries(sha: string, recursive = true) {
    const rows = this.ask('ls-tree', '--long', '-z', ...(recursive ? ['-r', '-t'] : []), sha).toString();
    return [...rows.matchAll(/(\d+) (\w+) (\w+) +(\S+)\t([^\0]*)\0/g)].map(([, mode, type, id, size, path]) => ({
      path,
      mode,
      type,
      sha: id,
      size: Number(size) || 0,
    }));
  }

  blob(sha: string) {
    return this.ask('cat-file', 'blob', sha);
  }

  read(ref: string, path: string) {
    const entry = this.entries(this.resolve(ref)).find((each) => each.path === path);
    return entry && this.blob(entry.sha).toString();
  }

  archive(sha: string) {
    return this.ask('archive', '--format=tar.gz', '--prefix=top/', sha);
  }

  changes(base: string, head: string) {
    const range = ['-M', this.mergeBase(base, head), this.resolve(head)];
    const fields = this.ask('diff', '--name-status', '-z', ...range)
      .toString()
      .split('\0');
    const sections = `\n${this.ask('diff', ...range)}`.split('\ndiff --git ').slice(1);
    return sections.map((section) => {
      const status = { A: 'added', D: 'removed', M: 'modified', R: 'renamed' }[fields.shift()![0]];
      const previous_filename = status === 'renamed' ? fields.shift() : undefined;
      const start = section.indexOf('\n@@ ');
      return {
        status,
        previous_filename,
        filename: fields.shift()!,
        patch: start < 0 ? undefined : section.slice(start + 1),
      };
    });
  }

  remove() {
    rmSync(this.folder, { recursive: true, force: true });
  }

  private ask(...args: string[]) {
    const key = args.join(' ');
    if (!this.memo.has(key)) this.memo.set(key, this.git(...args));
    return this.memo.get(key)!;
  }

  private git(...args: string[]) {
    const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
    return execFileSync('git', [...SETTINGS, ...args], { cwd: this.folder, env, maxBuffer: 2 ** 28, stdio: 'pipe' });
  }
}
