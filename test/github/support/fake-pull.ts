import type { Files, GitStore } from './git-store.js';

export const BOT = 'miscall[bot]';

export interface FakeThread {
  id: string;
  author: string;
  body: string;
  path: string;
  /** Null once outdated. */
  line: number | null;
  startLine: number | null;
  isResolved: boolean;
}

export interface Draft {
  path: string;
  body: string;
  line: number;
  start_line?: number;
}

export function suggestionIn(body: string) {
  return /^(`{3,})suggestion\n([^]*?)\n\1$/m.exec(body)?.[2];
}

/** A pull request against `main`, with GitHub's rules for where comments may stand. */
export class FakePull {
  state = 'open';
  labels: string[] = [];
  threads: FakeThread[] = [];
  reviews: { id: string; author: string; body: string; commit: string }[] = [];
  /** Files whose diff GitHub finds too large to show. */
  withoutPatch: string[] = [];
  head: string;
  base: string;

  constructor(
    private readonly git: GitStore,
    readonly number: number,
    readonly branch: string,
  ) {
    this.head = git.resolve(branch);
    this.base = git.resolve('main');
  }

  push(files: Files, parent?: string) {
    this.moveTo(this.git.commit(this.branch, files, parent));
  }

  /** A comment follows its lines while they stand unchanged in the same file. */
  moveTo(head: string) {
    for (const thread of this.threads) {
      if (thread.line === null) continue;
      const [before, after] = [this.head, head].map((sha) => this.git.read(sha, thread.path)?.split('\n') ?? []);
      const own = before.slice((thread.startLine ?? thread.line) - 1, thread.line);
      const places = [...after.keys()].filter((start) => own.every((text, index) => after[start + index] === text));
      const [start] = places.sort((a, b) => Math.abs(a - thread.line!) - Math.abs(b - thread.line!));
      thread.line = start === undefined ? null : start + own.length;
      thread.startLine = start === undefined || own.length === 1 ? null : start + 1;
    }
    this.head = head;
  }

  files() {
    const files = this.git.changes(this.base, this.head).slice(0, 3000);
    return files.map((file) => (this.withoutPatch.includes(file.filename) ? { ...file, patch: undefined } : file));
  }

  /** Returns GitHub's complaint, if it has one. */
  review(author: string, commit: string, body: string, drafts: Draft[]) {
    if ([body, ...drafts.map((draft) => draft.body)].some((text) => text.length > 65_536)) return 'Body is too long';
    if (!drafts.every((draft) => this.isInDiff(commit, draft))) return 'Line could not be resolved';
    const [newest, earlier] = [this.head, this.threads];
    const stem = `${this.number}-${this.reviews.length}`;
    this.reviews.push({ id: `review-${stem}`, author, body, commit });
    this.head = commit;
    this.threads = drafts.map(({ path, body, line, start_line = null }, index) => {
      return { id: `thread-${stem}-${index}`, author, body, path, line, startLine: start_line, isResolved: false };
    });
    this.moveTo(newest);
    this.threads = [...earlier, ...this.threads];
    return undefined;
  }

  /** The bot's suggestions that can still be accepted, from the top, without their indentation. */
  offers() {
    return this.threads
      .filter((thread) => thread.author === BOT && thread.line !== null && !thread.isResolved)
      .sort((a, b) => a.path.localeCompare(b.path) || a.line! - b.line!)
      .flatMap((thread) => suggestionIn(thread.body)?.trim() ?? []);
  }

  private isInDiff(commit: string, { path, line, start_line }: Draft) {
    const patch = this.git.changes(this.base, commit).find((file) => file.filename === path)?.patch ?? '';
    if (start_line === line || this.withoutPatch.includes(path)) return false;
    return [...patch.matchAll(/^@@ \S+ \+(\d+),?(\d*)/gm)].some(
      ([, start, count]) => Number(start) <= (start_line ?? line) && line < Number(start) + Number(count || 1),
    );
  }
}
