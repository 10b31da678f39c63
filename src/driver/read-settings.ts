import { DEFAULT_SETTINGS, type Settings, SETTINGS_PATH } from '../settings/settings.js';
import { UsageError } from '../sources/errors.js';
import type { FileTree } from '../vfs/file-tree.js';

/** The tree's settings, with each key of `overrides` in place of the file's. */
export async function readSettings(tree: FileTree, overrides: Partial<Settings> = {}): Promise<Settings> {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { ...(await readFile(tree)), ...Object.fromEntries(given) };
}

/** Throws a `UsageError` with a line for each mistake. The YAML parser is loaded only if there is a file. */
async function readFile(tree: FileTree): Promise<Settings> {
  const content = tree.read(SETTINGS_PATH);
  if (content.kind === 'missing') return DEFAULT_SETTINGS;
  if (content.kind === 'unreadable') throw new UsageError(`${SETTINGS_PATH}: ${content.reason}`);
  const { parseSettings } = await import('../settings/parse-settings.js');
  const { settings, problems } = parseSettings(content.text);
  if (problems.length > 0) throw new UsageError(problems);
  return settings;
}
