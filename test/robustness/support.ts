import { checkSources, type Report } from '../../src/index.js';
import { project } from '../support/command.js';
import type { Files } from '../support/scratch.js';

/** Checks a crate in memory, with no dependency at hand. */
export function checkCrate(source: string, files: Files = {}): Promise<Report> {
  return checkSources(project(source, files), { offline: true, cargoHome: false });
}

export function placesIn({ findings }: Report): string[] {
  return findings.map(({ file, range, rule }) => `${file}:${range.start.line} ${rule}`);
}

export function internalErrors({ skipped }: Report): string[] {
  return skipped.map(({ reason }) => reason).filter((reason) => reason.includes('internal error'));
}
