import type { Finding } from '../diagnostics/finding.js';
import { describeUnread, summarise } from './human.js';
import type { Report } from './report.js';
import { printable, withoutControls } from './terminal.js';

/** Workflow commands, which a GitHub runner turns into annotations. Paths must be relative to the repository. */
export function formatAnnotations(report: Report): string {
  const lines = [
    ...report.findings.map(annotate),
    ...report.skipped.map(({ file, reason, lines, isExempt }) => {
      const place = { file, ...(lines && { line: lines.first, endLine: lines.last }) };
      return command(isExempt ? 'notice' : 'warning', { ...place, title: 'miscall: skipped' }, [reason]);
    }),
    ...describeUnread(report).map((text) => command('notice', { title: 'miscall: unread crates' }, [text])),
    ...summarise(report),
  ];
  return `${lines.join('\n')}\n`;
}

export function annotationTitle({ rule, code }: Finding): string {
  return code ? `miscall: ${rule} (${code})` : `miscall: ${rule}`;
}

function annotate(finding: Finding): string {
  const { file, range, message, help } = finding;
  const { start, end } = range;
  const place = { file, line: start.line, endLine: end.line, col: start.column, endColumn: end.column };
  return command('error', { ...place, title: annotationTitle(finding) }, [message, help].filter(Boolean));
}

function command(name: string, properties: Record<string, string | number>, lines: readonly string[]): string {
  const escape = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${withoutControls(escape(String(value), /[%\r\n:,]/g))}`,
  );
  return `::${name} ${pairs.join(',')}::${escape(lines.map(printable).join('\n'), /[%\n]/g)}`;
}
