import type { Finding } from '../diagnostics/finding.js';
import { describeUnread, summarise } from './human.js';
import type { Report } from './report.js';
import { printable } from './terminal.js';

/** Workflow commands, which a GitHub runner turns into annotations. Paths must be relative to the repository. */
export function formatAnnotations(report: Report): string {
  const lines = [
    ...report.findings.map(annotate),
    ...report.skipped.map(({ file, reason }) => command('warning', { file, title: 'miscall: skipped' }, [reason])),
    ...describeUnread(report).map((text) => command('notice', { title: 'miscall: unread crates' }, [text])),
    summarise(report),
  ];
  return `${lines.join('\n')}\n`;
}

function annotate({ rule, code, file, range: { start, end }, message, help }: Finding): string {
  const place = { file, line: start.line, endLine: end.line, col: start.column, endColumn: end.column };
  return command('error', { ...place, title: `miscall: ${rule} (${code})` }, [message, help].filter(Boolean));
}

function command(name: string, properties: Record<string, string | number>, lines: readonly string[]): string {
  const escape = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`);
  return `::${name} ${pairs.join(',')}::${escape(lines.map(printable).join('\n'), /[%\n]/g)}`;
}
