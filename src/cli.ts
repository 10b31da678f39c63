#!/usr/bin/env node
import { main } from './cli/main.js';
import { tuneEngineForShortRun } from './sources/engine.js';

// `miscall check | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const { env, stdout, stderr } = process;
const args = process.argv.slice(2);
if (args[0] !== 'serve') tuneEngineForShortRun();
process.exitCode = await main(args, { cwd: process.cwd(), env, stdout, stderr });
