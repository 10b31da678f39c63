import type { FileContent } from './file-tree.js';

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** The one decoder behind every `FileTree`: it accepts what rustc and Cargo accept, and says why it refuses the rest. */
export function decodeFile(bytes: Uint8Array): FileContent {
  if (bytes.length > MAX_FILE_BYTES) return tooLarge(bytes.length);
  if (looksLikeUtf16(bytes)) {
    const approximation = new TextDecoder(bytes[0] === 0 || bytes[0] === 0xfe ? 'utf-16be' : 'utf-16le').decode(bytes);
    return { kind: 'unreadable', reason: 'the file is UTF-16; save it as UTF-8', approximation };
  }
  try {
    return { kind: 'text', text: utf8.decode(bytes) };
  } catch {
    const reason = `the file is not UTF-8 at line ${lineOfFirstBadByte(bytes)} (Latin-1, perhaps); save it as UTF-8`;
    return { kind: 'unreadable', reason, approximation: new TextDecoder('latin1').decode(bytes) };
  }
}

/** For a tree that knows a file's size without reading it. */
export function tooLarge(size: number): FileContent {
  const mebibytes = (bytes: number): number => Math.ceil(bytes / 1024 / 1024);
  const reason = `the file is too large: ${mebibytes(size)} MiB, over the limit of ${mebibytes(MAX_FILE_BYTES)} MiB`;
  return { kind: 'unreadable', reason };
}

/** Text pasted from a web page can hold spaces that TOML and YAML take for letters, and that no editor shows. */
export function oddSpaceIn(text: string): { offset: number; cause: string } | undefined {
  const match = /^[^#"'\n]*?([\u00A0\u2000-\u200B\u202F\u3000])/m.exec(text);
  if (!match?.[1]) return undefined;
  const code = match[1].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return { offset: match.index, cause: `the line holds the unusual space U+${code}; type a plain one` };
}

function looksLikeUtf16([first, second, third, fourth]: Uint8Array): boolean {
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return true;
  // Without a byte-order mark, ASCII text has a zero in every other byte.
  return (first === 0 && third === 0 && !!second) || (second === 0 && fourth === 0 && !!first);
}

function lineOfFirstBadByte(bytes: Uint8Array): number {
  const lossy = new TextDecoder().decode(bytes);
  return lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
}
