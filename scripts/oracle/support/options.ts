import { InvalidArgumentError } from 'commander';
import { messageOf } from './process.js';

export function commaList(value: string): string[] {
  return value.split(',').filter((item: string): boolean => item !== '');
}

export function listOf<T extends string>(choices: readonly T[]): (value: string) => T[] {
  return (value: string): T[] =>
    commaList(value).map((item: string): T => {
      const choice: T | undefined = choices.find((known: T): boolean => known === item);
      if (choice === undefined) throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
      return choice;
    });
}

export function positiveInteger(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(value);
}

/** Exit 0: all is well; 1: the measurement shows a fault; 2: it could not run. */
export async function runTool(main: () => Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    console.error(`error: ${messageOf(error)}`);
    process.exitCode = 2;
  }
}
