// A check run is created already completed, so that not even a killed process can leave one spinning.
import type { DetailedFinding } from '../diagnostics/finding.js';
import { type Api, ONCE } from '../github/api.js';
import { blobUrlOf } from '../github/publish.js';
import type { PullRequest } from '../github/pull-request.js';
import { headline, summary } from '../report/markdown-summary.js';
import { clip, prose } from '../report/markdown-text.js';
import { printable } from '../report/terminal.js';
import type { Inspection } from '../review/inspection.js';
import { digestOf } from '../review/marker.js';

export interface Verdict {
  readonly conclusion: 'success' | 'neutral' | 'failure';
  readonly title: string;
  readonly summary: string;
  readonly findings: readonly DetailedFinding[];
  /** Equal for two verdicts that say the same. */
  readonly digest: string;
}

interface CheckRun {
  readonly id: number | bigint;
  readonly external_id: string | null;
  readonly output: { readonly annotations_count?: number };
}

interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
  annotation_level: 'warning' | 'failure';
  title: string;
  message: string;
}

export const CHECK_NAME = 'miscall';
const ANNOTATIONS_PER_REQUEST = 50;
const MAX_ANNOTATIONS = 500;
const MAX_SUMMARY_BYTES = 60_000;

export function verdictOf(
  inspection: Inspection,
  pull: PullRequest,
  notes: readonly string[],
  bad: Verdict['conclusion'],
): Verdict {
  const { findings, completeness, skipped, unread, problems } = inspection;
  const blobUrl = blobUrlOf(pull.repositoryUrl, inspection.head);
  const overflow = findings.length > MAX_ANNOTATIONS ? [`Only the first ${MAX_ANNOTATIONS} are annotated.`] : [];
  return {
    conclusion:
      findings.length > 0 || completeness === 'failed' ? bad : completeness === 'partial' ? 'neutral' : 'success',
    title: headline(inspection),
    summary: summary(inspection, {
      blobUrl,
      notes: [...notes, ...overflow],
      command: 'miscall',
      maxBytes: MAX_SUMMARY_BYTES,
    }),
    findings,
    digest: digestOf([findings, skipped, unread.map((crate) => crate.name), problems]),
  };
}

export function verdictOfFailure(reason: string, conclusion: Verdict['conclusion']): Verdict {
  const text = `Nothing can be said of this commit: ${reason}. Re-run this check, or comment \`/miscall\`, to try again.`;
  return {
    conclusion,
    title: 'The review could not be completed',
    summary: prose(text),
    findings: [],
    digest: 'failed',
  };
}

/** Stands until a later try replaces it. */
export function verdictOfDelay(reason: string, conclusion: Verdict['conclusion']): Verdict {
  const text = `Nothing can be said of this commit yet: ${reason}. miscall will try again by itself.`;
  return { conclusion, title: 'The code could not be read yet', summary: prose(text), findings: [], digest: 'delayed' };
}

/**
 * If the newest on the commit says the same, only adds the annotations that it lacks, unless `rerun` names a delivery
 * that has not had a check run of its own.
 */
export async function publishCheckRun(
  api: Api,
  appId: number,
  pull: PullRequest,
  verdict: Verdict,
  rerun: string | undefined,
): Promise<void> {
  const stem = `v1:${pull.number}:${verdict.digest}:`;
  const newest = (await ownCheckRuns(api, appId, pull.head)).find((run) => pullRequestOf(run) === pull.number);
  const isSame = newest?.external_id?.startsWith(stem) && (rerun === undefined || newest.external_id === stem + rerun);
  const begun = isSame ? newest : undefined;
  const delivered = begun ? (begun.output.annotations_count ?? MAX_ANNOTATIONS) : 0;

  const level = verdict.conclusion === 'failure' ? 'failure' : 'warning';
  const annotations = verdict.findings.slice(delivered, MAX_ANNOTATIONS).map((finding) => annotationOf(finding, level));
  const nextOutput = (): { title: string; summary: string; annotations: Annotation[] } => ({
    title: verdict.title,
    summary: verdict.summary,
    annotations: annotations.splice(0, ANNOTATIONS_PER_REQUEST),
  });
  const create = async (): Promise<CheckRun> => {
    const { data } = await api.request('POST /repos/{owner}/{repo}/check-runs', {
      ...api.repository,
      name: CHECK_NAME,
      head_sha: pull.head,
      external_id: stem + (rerun ?? ''),
      status: 'completed',
      conclusion: verdict.conclusion,
      output: nextOutput(),
      request: ONCE,
    });
    return data;
  };
  const { id } = begun ?? (await create());
  while (annotations.length > 0) {
    // Updates append, so a repeated one would double its annotations.
    const parameters = { ...api.repository, check_run_id: id, output: nextOutput(), request: ONCE };
    await api.request('PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}', parameters);
  }
}

/** Newest first. */
export async function ownCheckRuns(api: Api, appId: number, ref: string): Promise<CheckRun[]> {
  const parameters = {
    ...api.repository,
    ref,
    check_name: CHECK_NAME,
    app_id: appId,
    filter: 'all' as const,
    per_page: 100,
  };
  const { data } = await api.request('GET /repos/{owner}/{repo}/commits/{ref}/check-runs', parameters);
  return data.check_runs.toSorted((a, b) => Number(b.id) - Number(a.id));
}

/** GitHub does not link a check run to a fork's pull request, so the run's own id names it. */
export function pullRequestOf(run: { external_id?: string | null }): number | undefined {
  return Number(/^v\d+:(\d+):/.exec(run.external_id ?? '')?.[1]) || undefined;
}

function annotationOf(
  { file, range: { start, end }, rule, code, message, help }: DetailedFinding,
  level: Annotation['annotation_level'],
): Annotation {
  return {
    path: file,
    start_line: start.line,
    end_line: end.line,
    ...(start.line === end.line && { start_column: start.column, end_column: end.column }),
    annotation_level: level,
    title: code ? `${code} (${rule})` : rule,
    message: clip([message, help].map(printable).join('\n').trim(), 4000),
  };
}
