import type { Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import type { DetailedFinding } from './finding.js';

/** Words and edits for the failed lookups of one body. `infer` is traced. */
export function diagnose(infer: Inference, failures: readonly Site[]): { site: Site; finding: DetailedFinding }[] {
  return failures.map((site) => {
    const { file, start, end, text } = site.name;
    const range = { start: file.positionAt(start), end: file.positionAt(end) };
    const message = `\`${text}\` is ${site.lookup.kind} on \`${infer.show(site.steps[0] ?? infer.table.fresh())}\``;
    const rest = { help: '', fix: null, item: infer.owner.name, receiver: '', declaration: null, inlineFix: null };
    return {
      site,
      finding: { rule: 'unknown-method', code: 'E0599', file: file.path, range, message, member: text, ...rest },
    };
  });
}
