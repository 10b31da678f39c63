import { setFlagsFromString } from 'node:v8';

/** V8 complains on standard error about a flag that it does not know, so each is set only where it was tried. */
const NODE_MAJOR = Number.parseInt(process.versions.node);

/**
 * Suits V8 to a process that lasts a second or two. By default it spends as much processor time on optimising the
 * checker as on running it, and the results come too late to repay that. Call it only from an entry point, after the
 * imports: once a flag has changed, Node's own modules load without their compiled code.
 */
export function tuneEngineForShortRun(): void {
  if (NODE_MAJOR <= 24) setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  if (NODE_MAJOR === 20) setFlagsFromString('--interrupt-budget=300000');
}

/** V8 lets the heap double between collections. This costs about a tenth of the time, so only large runs ask for it. */
export function tuneEngineForLargeRun(): void {
  if (NODE_MAJOR <= 24) setFlagsFromString('--heap-growing-percent=30');
}
