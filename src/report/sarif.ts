import type * as Sarif from 'sarif';
import type { Finding, Fix, Range } from '../diagnostics/finding.js';
import { RULE_NAMES, type RuleName, RULES } from '../diagnostics/rule-list.generated.js';
import { describeUnread } from './human.js';
import type { Report } from './report.js';
import { printableJson } from './terminal.js';

export interface SarifTool {
  version: string;
  /** A rule's page, in Markdown. */
  pageOf(rule: RuleName): string;
}

/** SARIF 2.1.0. For code scanning, paths must be relative to the repository. */
export function formatSarif(report: Report, tool: SarifTool): string {
  const isFailed = report.completeness === 'failed';
  const notifications: Sarif.Notification[] = [
    ...report.skipped.map(({ file, reason, lines, isExempt }): Sarif.Notification => ({
      level: isExempt ? 'note' : isFailed ? 'error' : 'warning',
      message: messageOf(`skipped: ${reason}`),
      locations: [
        {
          physicalLocation: {
            artifactLocation: artifactOf(file),
            ...(lines && { region: { startLine: lines.first, endLine: lines.last } }),
          },
        },
      ],
    })),
    ...describeUnread(report).map((text) => ({ level: 'note' as const, message: messageOf(text) })),
  ];
  const { version } = tool;
  const run: Sarif.Run = {
    tool: {
      driver: {
        name: 'miscall',
        version,
        semanticVersion: version,
        rules: RULE_NAMES.map((name) => ruleOf(name, tool)),
      },
    },
    columnKind: 'unicodeCodePoints',
    invocations: [{ executionSuccessful: !isFailed, toolExecutionNotifications: notifications }],
    results: report.findings.map(resultOf),
    properties: { completeness: report.completeness, stats: report.stats },
  };
  const log: Sarif.Log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return printableJson(log);
}

function ruleOf(name: RuleName, tool: SarifTool): Sarif.ReportingDescriptor {
  const { codes, summary, why } = RULES[name];
  return {
    id: name,
    name: name.replace(/(?:^|-)(\w)/g, (_dash, letter: string) => letter.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: why },
    help: { text: why, markdown: tool.pageOf(name) },
    ...(codes[0] && { helpUri: `https://doc.rust-lang.org/error_codes/${codes[0]}.html` }),
    defaultConfiguration: { level: 'error' },
    properties: { tags: ['correctness', ...codes], precision: 'very-high', 'problem.severity': 'error' },
  };
}

function resultOf({ rule, code, file, range, message, help, fix }: Finding): Sarif.Result {
  return {
    ruleId: rule,
    ruleIndex: RULE_NAMES.indexOf(rule),
    level: 'error',
    message: messageOf(help ? `${message}\n${help}` : message),
    locations: [{ physicalLocation: { artifactLocation: artifactOf(file), region: regionOf(range) } }],
    ...(fix && { fixes: [fixOf(fix, help || message)] }),
    properties: { code },
  };
}

function fixOf({ applicability, edits }: Fix, description: string): Sarif.Fix {
  const artifactChanges = [...new Set(edits.map(({ file }) => file))].map((file) => ({
    artifactLocation: artifactOf(file),
    replacements: edits
      .filter((edit) => edit.file === file)
      .map(({ range, text }) => ({ deletedRegion: regionOf(range), insertedContent: { text } })),
  }));
  return { description: messageOf(description), artifactChanges, properties: { applicability } };
}

function regionOf({ start, end }: Range): Sarif.Region {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

function artifactOf(file: string): Sarif.ArtifactLocation {
  return { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

/** In a SARIF message, `handlers[0](1)` would be a link. */
function messageOf(text: string): Sarif.Message {
  return { text: text.includes('](') ? text.replace(/[[\]]/g, '\\$&') : text };
}
