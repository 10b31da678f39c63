// The entry of a worker thread. All that touches a repository's code runs here, under the pool's caps.
import { parentPort } from 'node:worker_threads';
import { inspect, type Subject } from '../github/inspect.js';
import type { Inspection } from '../review/inspection.js';
import type { DependencyOptions } from '../sources/dependency-options.js';
import { type Access, apiFor } from './client.js';
import { type Failure, failureOf } from './failure.js';

export interface WorkOrder {
  readonly access: Access;
  readonly subject: Subject;
  readonly dependencies: DependencyOptions;
}

export type WorkResult = { readonly inspection: Inspection } | { readonly failure: Failure };

parentPort?.on('message', ({ access, subject, dependencies }: WorkOrder) => {
  const answer = (result: WorkResult): void => parentPort?.postMessage(result);
  inspect(apiFor(access), subject, dependencies).then(
    (inspection) => answer({ inspection }),
    (error: unknown) => answer({ failure: failureOf(error) }),
  );
});
