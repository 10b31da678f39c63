import { COLOURED, PLAIN, type Paint } from '../report/terminal.js';

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

/** All that a command takes from its process. */
export interface Io {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Stream;
  readonly stderr: Stream;
}

export const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const;

export function isTerminal(stream: Stream, { env }: Io): boolean {
  return stream.isTTY === true && env.TERM !== 'dumb';
}

export function paintFor(stream: Stream, io: Io): Paint {
  return isTerminal(stream, io) && !io.env.NO_COLOR ? COLOURED : PLAIN;
}
