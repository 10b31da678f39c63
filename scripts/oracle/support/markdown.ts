export type Cell = string | number;

/** Padded, so that it reads as well in a terminal as in a page. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const cells: string[][] = [header, ...rows].map((row) => row.map((cell) => String(cell).replaceAll('|', '\\|')));
  const widths: number[] = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column]?.length ?? 0)));
  const lines: string[][] = cells.toSpliced(
    1,
    0,
    widths.map((width: number): string => '-'.repeat(width)),
  );
  return lines.map((row) => `| ${widths.map((width, at) => (row[at] ?? '').padEnd(width)).join(' | ')} |`).join('\n');
}

/** Rounded down, so that 100% means all and no figure passes a mark that it missed. */
export function percent(part: number, whole: number): string {
  return whole === 0 ? '-' : `${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%`;
}

export function share(part: number, whole: number): string {
  return whole === 0 ? '-' : `${percent(part, whole)} (${String(part)}/${String(whole)})`;
}

/** A heading and a list, or nothing if there are no items. */
export function listSection(title: string, items: readonly string[], most: number = Infinity): string[] {
  if (items.length === 0) return [];
  const lines: string[] = items.slice(0, most).map((item: string): string => `- ${item.replaceAll('\n', '\n  ')}`);
  if (items.length > most) lines.push(`- and ${String(items.length - most)} more`);
  return [`## ${title} (${String(items.length)})`, lines.join('\n')];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total: number, value: number): number => total + value, 0);
}
