// Reads a commit and what it is compared with from GitHub, and hands both to the driver. It writes nothing: publish.ts
// does, from the plain data that comes of it, so the App can run this part in a worker thread.
import type { Skipped } from '../diagnostics/finding.js';
import { type Checked, inspectTree, nothingToCheck } from '../driver/inspection.js';
import { isBuildFile } from '../impact/build-files.js';
import { type ChangedFile, isRust } from '../impact/change.js';
import type { Claim } from '../review/claims.js';
import type { Inspection } from '../review/inspection.js';
import { type ParsedSettings, parseSettings } from '../settings/parse-settings.js';
import { DEFAULT_SETTINGS, SETTINGS_PATH } from '../settings/settings.js';
import { CrateStore } from '../sources/crate-store.js';
import type { DependencyOptions } from '../sources/dependency-options.js';
import { decodeFile } from '../vfs/decode.js';
import { type Api, ifPresent, isRefusal, isTransient } from './api.js';
import { readClaims } from './conversation.js';
import { mayLeadToSource } from './links.js';
import { type Listing, Snapshots } from './snapshots.js';

export interface Subject {
  readonly head: string;
  /** The first of these that shares history with the head is its base. With none, everything is checked. */
  readonly bases: readonly string[];
  /** The one that the head belongs to. Its open comments are checked again. */
  readonly pullRequest?: number;
  /** Where the settings are read: never a ref that the change's author controls. */
  readonly settingsRef: string;
}

interface Comparison {
  readonly mergeBase: string;
  /** Cut off at 300, so only a source of renames and of a quick "no Rust here". */
  readonly files: readonly { filename: string; status: string; previous_filename?: string; patch?: string }[];
}

const MAX_COMPARED_FILES = 300;

export async function inspect(api: Api, subject: Subject, dependencies: DependencyOptions): Promise<Inspection> {
  const { settings, problems } = await readSettings(api, subject.settingsRef);
  const comparison = await compare(api, subject);
  const claims = await claimsIn(api, subject);
  const snapshots = new Snapshots(api);
  const crates = new CrateStore(dependencies);
  const conclude = (checked: Checked, ...notes: string[]): Inspection => ({
    ...checked,
    head: subject.head,
    base: comparison?.mergeBase,
    label: settings.label,
    problems,
    notes: [...notes, ...checked.notes, ...snapshots.notes],
  });

  if (claims.length === 0 && comparison?.mergeBase === subject.head)
    return conclude(nothingToCheck(), 'This commit adds nothing to its base. Use `scope: all` to check everything.');
  if (claims.length === 0 && comparison && !mayConcernRust(comparison)) return conclude(nothingToCheck());
  const listing = await snapshots.list(subject.head);
  const paths = [...listing.keys()];
  if (!comparison) {
    const head = await snapshots.load(subject.head, listing, new Set());
    const notes =
      subject.bases.length > 0 ? ['There is no earlier commit to compare with, so everything was checked.'] : [];
    return conclude(await inspectTree({ head, subject: 'all', settings, crates }, paths, claims), ...notes);
  }
  const baseListing = await snapshots.list(comparison.mergeBase);
  const files = changedFiles(baseListing, listing, comparison);
  const urgent = new Set(files.flatMap(({ before, after }) => [before ?? '', after ?? '']));
  const head = await snapshots.load(subject.head, listing, urgent);
  const base = await snapshots.load(comparison.mergeBase, baseListing, urgent);
  const compared = { change: { base, files }, unseen: unseenIn(listing, files) };
  return conclude(await inspectTree({ head, subject: compared, settings, crates }, paths, claims));
}

/** The findings are worth having without them. No comment is then marked as fixed. */
async function claimsIn(api: Api, { pullRequest }: Subject): Promise<Claim[]> {
  try {
    return pullRequest === undefined ? [] : await readClaims(api, pullRequest);
  } catch (error) {
    if (isTransient(error) || isRefusal(error)) return [];
    throw error;
  }
}

function unseenIn(head: Listing, files: readonly ChangedFile[]): Skipped[] {
  return files.flatMap(({ after }) =>
    after !== undefined && head.get(after)?.kind === 'submodule'
      ? { file: after, reason: 'it is a submodule, whose files are in another repository', isExempt: true }
      : [],
  );
}

async function readSettings(api: Api, ref: string): Promise<ParsedSettings> {
  const parameters = { ...api.repository, path: SETTINGS_PATH, ref };
  const answer = await ifPresent(api.request('GET /repos/{owner}/{repo}/contents/{+path}', parameters));
  if (!answer) return { settings: DEFAULT_SETTINGS, problems: [] };
  const { encoding, content = '' } = answer.data as { encoding?: string; content?: string };
  const file = encoding === 'base64' ? decodeFile(Buffer.from(content, 'base64')) : undefined;
  if (file?.kind === 'text') return parseSettings(file.text);
  const reason = file?.kind === 'unreadable' ? file.reason : 'it is not a file of at most 1 MB';
  return { settings: DEFAULT_SETTINGS, problems: [`${SETTINGS_PATH}: ${reason}`] };
}

async function compare(api: Api, { bases, head, pullRequest }: Subject): Promise<Comparison | undefined> {
  for (const base of bases) {
    const parameters = { ...api.repository, basehead: `${base}...${head}`, per_page: 1 };
    const request = api.request('GET /repos/{owner}/{repo}/compare/{basehead}', parameters);
    // A pull request has a base for certain, so a comparison that fails is a fault.
    const answer = await (pullRequest === undefined ? ifPresent(request) : request);
    if (answer) return { mergeBase: answer.data.merge_base_commit.sha, files: answer.data.files ?? [] };
  }
  return undefined;
}

function mayConcernRust({ files }: Comparison): boolean {
  const paths = files.flatMap((file) => [file.filename, file.previous_filename]);
  // The list does not say what is a link or a submodule, but the patch of either is one line.
  const mayStandForFolder = ({ filename, patch = '' }: Comparison['files'][number]): boolean =>
    /^\+Subproject commit /m.test(patch) || (mayLeadToSource(filename) && /^@@ -\S+ \+1 @@/.test(patch));
  return (
    files.length >= MAX_COMPARED_FILES ||
    paths.some((path) => isRust(path) || isBuildFile(path)) ||
    files.some(mayStandForFolder)
  );
}

/** From the trees, which have no cap on their number of files. */
function changedFiles(base: Listing, head: Listing, comparison: Comparison): ChangedFile[] {
  const gone = new Set([...base.keys()].filter((path) => !head.has(path)));
  const origins = new Map(comparison.files.map((file) => [file.filename, file.previous_filename]));
  const files: ChangedFile[] = [];
  for (const [after, { sha }] of head) {
    const origin = origins.get(after);
    if (!base.has(after))
      files.push({ before: origin !== undefined && gone.delete(origin) ? origin : undefined, after });
    else if (base.get(after)?.sha !== sha) files.push({ before: after, after });
  }
  return [...files, ...[...gone].map((before) => ({ before, after: undefined }))];
}
