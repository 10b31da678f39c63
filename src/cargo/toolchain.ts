import type { FileTree } from '../vfs/file-tree.js';
import { joinPath } from '../vfs/paths.js';
import { asString, parseToml, tableAt } from './toml.js';

/** The channel that rustup would pick, given a folder and those above it, nearest first. */
export function toolchainOf(tree: FileTree, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    for (const name of ['rust-toolchain', 'rust-toolchain.toml']) {
      const content = tree.read(joinPath(folder, name));
      if (content.kind !== 'text') continue;
      const file = parseToml(content.text);
      if (file.kind === 'table') return asString(tableAt(file.table, 'toolchain').channel);
      return /^\s*([\w.-]+)\s*$/.exec(content.text)?.[1];
    }
  }
  return undefined;
}

/** The Rust release that a channel names, if it names one. `1.80` stands for the last of its patches. */
export function releaseOf(channel: string | undefined): string | undefined {
  const [, release, patch = '.99'] = /^(\d+\.\d+)(\.\d+)?(?:-|$)/.exec(channel ?? '') ?? [];
  return release && release + patch;
}
