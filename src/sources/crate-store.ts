import type { DependencyOptions } from './dependency-options.js';

/** The crates fetched so far. Share one between a base and its head: they share its time budget too. */
export class CrateStore {
  constructor(readonly options: DependencyOptions = {}) {}
}
