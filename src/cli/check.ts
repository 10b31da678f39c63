import { checkLocal, type LocalResult } from '../driver/local-check.js';
import { formatAnnotations } from '../report/annotations.js';
import { counted } from '../report/counted.js';
import { formatHuman } from '../report/human.js';
import { printableJson } from '../report/terminal.js';
import { bundledRulePage, bundledVersion } from '../sources/bundled.js';
import { withDependencies } from './dependencies.js';
import { EXIT, type Io, paintFor } from './io.js';

export interface CheckFlags {
  base?: string;
  offline?: boolean;
  fix?: boolean;
  format: 'human' | 'json' | 'sarif' | 'github';
}

export async function runCheck(paths: string[], { base, offline, fix, format }: CheckFlags, io: Io): Promise<number> {
  // GitHub places annotations and alerts by their path in the repository.
  const relativeTo = format === 'sarif' || format === 'github' ? 'repository' : 'cwd';
  const options = { cwd: io.cwd, paths, base, fix, relativeTo } as const;
  const result = await withDependencies(offline, io, (shared) => checkLocal({ ...options, ...shared }));
  const { findings, files } = result.fixed;
  if (findings > 0) io.stderr.write(`Fixed ${counted(findings, 'mistake')} in ${counted(files.length, 'file')}.\n`);
  io.stdout.write(await render(result, format, io));
  if (result.report.findings.length > 0) return EXIT.findings;
  return result.report.completeness === 'failed' ? EXIT.couldNotRun : EXIT.clean;
}

async function render({ report, sourceOf }: LocalResult, format: CheckFlags['format'], io: Io): Promise<string> {
  switch (format) {
    case 'human':
      return formatHuman(report, sourceOf, paintFor(io.stdout, io));
    case 'json':
      return printableJson(report);
    case 'github':
      return formatAnnotations(report);
    case 'sarif': {
      const { formatSarif } = await import('../report/sarif.js');
      return formatSarif(report, { version: bundledVersion(), pageOf: bundledRulePage });
    }
  }
}
