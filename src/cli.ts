#!/usr/bin/env node
import { EXIT } from './cli/io.js';
import { main } from './cli/main.js';
import { tuneEngineForShortRun } from './sources/engine.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // `miscall check | head` closes the pipe early, which is no failure.
  if (error.code === 'EPIPE') return;
  process.stderr.write(`error: the output could not be written: ${error.message}\n`);
  process.exit(EXIT.couldNotRun);
});

const { env, stdout, stderr } = process;
const args = process.argv.slice(2);
if (args[0] !== 'serve') tuneEngineForShortRun();
process.exitCode = await main(args, { cwd: process.cwd(), env, stdout, stderr });
