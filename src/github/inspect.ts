// Reads a commit and what it is compared with from GitHub, and hands both to the driver. It writes nothing: publish.ts
// does, from the plain data that comes of it, so the App can run this part in a worker thread.
import { type Checked, inspectTree, nothingChecked } from '../driver/inspection.js';
import { isBuildFile } from '../impact/build-files.js';
import { type ChangedFile, isRust } from '../impact/change.js';
import type { Inspection } from '../review/inspection.js';
import { type ParsedSettings, parseSettings } from '../settings/parse-settings.js';
import { DEFAULT_SETTINGS, SETTINGS_PATH } from '../settings/settings.js';
import { CrateStore } from '../sources/crate-store.js';
import type { DependencyOptions } from '../sources/dependency-options.js';
import { decodeFile } from '../vfs/decode.js';
import { type Api, ifPresent } from './api.js';
import { type Listing, Snapshots } from './snapshots.js';

export interface Subject {
  readonly head: string;
  /** The first of these that shares history with the head is its base. With none, everything is checked. */
  readonly bases: readonly string[];
  /** A pull request has a base for certain, so a comparison that fails is a fault. */
  readonly mustCompare?: boolean;
  /** Where the settings are read: never a ref that the change's author controls. */
  readonly settingsRef: string;
}

interface Comparison {
  readonly mergeBase: string;
  /** Cut off at 300, so only a source of renames and of a quick "no Rust here". */
  readonly files: readonly { filename: string; status: string; previous_filename?: string }[];
}

const MAX_COMPARED_FILES = 300;

export async function inspect(api: Api, subject: Subject, dependencies: DependencyOptions): Promise<Inspection> {
  const { settings, problems } = await readSettings(api, subject.settingsRef);
  const comparison = await compare(api, subject);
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

  if (comparison?.mergeBase === subject.head)
    return conclude(nothingChecked(), 'This commit adds nothing to its base. Use `scope: all` to check everything.');
  if (comparison && !mayConcernRust(comparison)) return conclude(nothingChecked());
  const listing = await snapshots.list(subject.head);
  if (!comparison) {
    const head = await snapshots.load(subject.head, listing, new Set());
    const notes =
      subject.bases.length > 0 ? ['There is no earlier commit to compare with, so everything was checked.'] : [];
    return conclude(await inspectTree({ head, subject: 'all', settings, crates }, [...listing.keys()]), ...notes);
  }
  const baseListing = await snapshots.list(comparison.mergeBase);
  const files = changedFiles(baseListing, listing, comparison);
  const urgent = new Set(files.flatMap(({ before, after }) => [before ?? '', after ?? '']));
  const head = await snapshots.load(subject.head, listing, urgent);
  const base = await snapshots.load(comparison.mergeBase, baseListing, urgent);
  const paths = files.map((file) => file.after);
  return conclude(await inspectTree({ head, subject: { change: { base, files } }, settings, crates }, paths));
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

async function compare(api: Api, { bases, head, mustCompare }: Subject): Promise<Comparison | undefined> {
  for (const base of bases) {
    const parameters = { ...api.repository, basehead: `${base}...${head}`, per_page: 1 };
    const request = api.request('GET /repos/{owner}/{repo}/compare/{basehead}', parameters);
    const answer = await (mustCompare ? request : ifPresent(request));
    if (answer) return { mergeBase: answer.data.merge_base_commit.sha, files: answer.data.files ?? [] };
  }
  return undefined;
}

function mayConcernRust({ files }: Comparison): boolean {
  const paths = files.flatMap((file) => [file.filename, file.previous_filename]);
  return files.length >= MAX_COMPARED_FILES || paths.some((path) => isRust(path) || isBuildFile(path));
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
