import { printable } from '../report/terminal.js';
import { isTerminal, type Io } from './io.js';

/** A quick run shows nothing. */
const FIRST_DELAY_MS = 300;
const INTERVAL_MS = 100;
const ERASE_LINE = '\r\u001b[K';

/** One line on a terminal's standard error that says what a long run is doing. */
export class Progress {
  private nextAt: number;
  private isShown = false;

  constructor(
    private readonly io: Io,
    private readonly now: () => number = Date.now,
  ) {
    this.nextAt = now() + FIRST_DELAY_MS;
  }

  checking(path: string, done: number, total: number): void {
    if (this.now() >= this.nextAt) this.show(`Checking ${done + 1}/${total} ${path}`);
  }

  /** Shown at once, because nothing more may be heard for a while. */
  downloading(crate: string, done: number, total: number): void {
    this.show(`Downloading ${done + 1}/${total} ${crate}`);
  }

  clear(): void {
    if (this.isShown) this.io.stderr.write(ERASE_LINE);
    this.isShown = false;
  }

  private show(text: string): void {
    const { stderr } = this.io;
    if (!isTerminal(stderr, this.io)) return;
    stderr.write(ERASE_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
    this.isShown = true;
    this.nextAt = this.now() + INTERVAL_MS;
  }
}
