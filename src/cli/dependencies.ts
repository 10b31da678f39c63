import type { RunOptions } from '../driver/run.js';
import { CrateStore } from '../sources/crate-store.js';
import { tuneEngineForLargeRun } from '../sources/engine.js';
import type { Io } from './io.js';
import { Progress } from './progress.js';

const LARGE_RUN_FILES = 300;

/** Runs `work` with the dependency sources that the environment chooses, showing progress while it lasts. */
export async function withDependencies<T>(
  offline: boolean | undefined,
  io: Io,
  work: (shared: Pick<RunOptions, 'crates' | 'onFile'>) => Promise<T>,
): Promise<T> {
  const { env } = io;
  const progress = new Progress(io);
  const crates = new CrateStore({
    offline: offline || [env.MISCALL_OFFLINE, env.CARGO_NET_OFFLINE].some((value) => /^(?:1|true)$/i.test(value ?? '')),
    registryUrl: env.MISCALL_REGISTRY_URL,
    cacheDir: env.MISCALL_CACHE_DIR,
    cargoHome: env.CARGO_HOME || undefined,
    workingFolder: io.cwd,
    onDownload: ({ crate, done, total }) => progress.downloading(crate, done, total),
  });
  const onFile = (path: string, done: number, total: number): void => {
    if (done === 0 && total >= LARGE_RUN_FILES) tuneEngineForLargeRun();
    progress.checking(path, done, total);
  };
  try {
    return await work({ crates, onFile });
  } finally {
    progress.clear();
  }
}
