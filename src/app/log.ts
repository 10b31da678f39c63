import { type DestinationStream, type Logger, pino } from 'pino';

/** JSON lines. Probot's errors carry the whole webhook and Octokit's the request, so only their messages get through. */
export function createLog(level: string, destination?: DestinationStream): Logger {
  const err = (error: Error): object => ({ type: error.name, message: firstLine(error.message) });
  return pino(
    {
      level,
      serializers: { err },
      formatters: { level: (label) => ({ level: label }) },
      hooks: {
        logMethod(parts, write): void {
          const [first] = parts as unknown[];
          if (first instanceof Error) write.call(this, { err: first }, firstLine(first.message));
          else write.apply(this, parts);
        },
      },
    },
    destination,
  );
}

function firstLine(text: string): string {
  return text.split('\n', 1).join('').slice(0, 300);
}
