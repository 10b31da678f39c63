// `npm run std-json -- DIR`: writes rustdoc's JSON for core, alloc and std, from the toolchain on PATH.
import { toolchainSources, writeJson } from './document.js';
import { runScript } from './run-script.js';

runScript('npm run std-json -- DIR', (directory: string): void => writeJson(toolchainSources(), directory));
