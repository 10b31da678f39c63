import type { SiteExplanation } from '../check/request.js';
import { printable, type Paint } from './terminal.js';

const STYLES = { found: 'new', absent: 'error', unsure: 'warning' } as const;

/** What `miscall why` prints for one member access. */
export function formatSite(site: SiteExplanation, paint: Paint): string {
  const { file, range, member, kind, receiverType, steps, answer, detail } = site;
  const heading = `${file}:${range.start.line}:${range.start.column}: ${kind === 'path' ? 'item' : kind} \`${member}\``;
  const lines = [
    paint('bold', printable(heading)),
    `  ${kind === 'path' ? 'type:    ' : 'receiver:'} ${printable(receiverType)}`,
    ...(steps.length > 0 ? [`  steps:    ${printable(steps.join(' -> '))}`] : []),
    `  ${paint(STYLES[answer], `${answer}:`.padEnd(9))} ${printable(detail)}`,
  ];
  return `${lines.join('\n')}\n`;
}
