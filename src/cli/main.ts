// The command line. Each subcommand turns its flags into one call of the driver, and prints the outcome. What only one
// of them needs is loaded only by it, as starting up is much of a short run.
import { Command, CommanderError, Option } from 'commander';
import { printable } from '../report/terminal.js';
import { bundledVersion } from '../sources/bundled.js';
import { UsageError } from '../sources/errors.js';
import { runCheck, type CheckFlags } from './check.js';
import { EXIT, paintFor, type Io } from './io.js';
import type { WhyFlags } from './why.js';

const ENVIRONMENT_HELP = `
Exit status: 0 clean, 1 findings, 2 could not run or could not check the code.

Environment:
  MISCALL_CACHE_DIR     where downloaded crates are kept
  MISCALL_REGISTRY_URL  a sparse index to use in place of crates.io
  MISCALL_OFFLINE       1 or true: the same as --offline
  CARGO_HOME            where Cargo keeps its crates and configuration
  NO_COLOR              turns colour off`;

/** Runs the command line and returns its exit status. `serve` returns once the server has stopped. */
export async function main(args: readonly string[], io: Io): Promise<number> {
  let status: number = EXIT.clean;
  try {
    await program(io, (result) => (status = result)).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.couldNotRun;
    const prefix = paintFor(io.stderr, io)('error', 'error');
    if (error instanceof UsageError)
      for (const problem of error.problems) io.stderr.write(`${prefix}: ${printable(problem)}\n`);
    else io.stderr.write(`${prefix}: miscall failed unexpectedly: ${describeCrash(error)}\n`);
    return EXIT.couldNotRun;
  }
}

/** The message may quote a file's name. */
function describeCrash(error: unknown): string {
  const frames = error instanceof Error ? (error.stack?.match(/^ {4}at .*/gm) ?? []) : [];
  return [String(error), ...frames].map(printable).join('\n');
}

function program(io: Io, finish: (status: number) => unknown): Command {
  const offline = new Option('--offline', 'download nothing: read only the dependencies that are on disk');
  const format = (...choices: string[]): Option =>
    new Option('--format <FORMAT>', 'how to report').choices(choices).default('human');
  const miscall = new Command('miscall')
    .description('Finds method and field mistakes in Rust from source alone, and offers fixes that compile.')
    .version(bundledVersion())
    .addHelpText('afterAll', ENVIRONMENT_HELP)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) => write(`${printable(text.trim())}\n`),
    });
  miscall
    .command('check')
    .description('report the method and field mistakes in Rust files')
    .argument('[PATH...]', 'the files and folders to report on (default: the current folder)')
    .option('--base <REV>', 'report only what the working tree introduced since its merge base with REV')
    .addOption(offline)
    .option('--fix', 'apply the fixes that need no judgement, and report what remains')
    .addOption(format('human', 'json', 'sarif', 'github'))
    .action(async (paths: string[], flags: CheckFlags) => void finish(await runCheck(paths, flags, io)));
  miscall
    .command('why')
    .description('show how each member access on a line was looked up, or why it is in doubt')
    .argument('<FILE:LINE>')
    .addOption(offline)
    .addOption(format('human', 'json'))
    .action(async (location: string, flags: WhyFlags) => {
      const { runWhy } = await import('./why.js');
      finish(await runWhy(location, flags, io));
    });
  miscall
    .command('explain')
    .description("print a rule's page, or list the rules")
    .argument('[RULE]', "a rule's name, or one of rustc's error codes")
    .action(async (rule: string | undefined) => {
      const { runExplain } = await import('./explain.js');
      finish(runExplain(rule, io));
    });
  miscall
    .command('serve')
    .description('run the GitHub App; it needs APP_ID, PRIVATE_KEY and WEBHOOK_SECRET in the environment')
    .action(async () => {
      const { serve } = await import('../app/serve.js');
      await serve(io.env).catch((error: unknown) => {
        if (error instanceof UsageError) throw error;
        throw new UsageError(error instanceof Error ? error.message : String(error), { cause: error });
      });
    });
  return miscall;
}
