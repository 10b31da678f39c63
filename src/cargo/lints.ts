import type { CargoConfig } from './cargo-config.js';
import type { LintLevel } from './crate-graph.js';
import { asString, asTable, stringsIn, type Table, tableAt } from './toml.js';

/** The levels that a `[lints]` table sets, weakest first. */
export function lintsIn(table: Table): LintLevel[] {
  const lints = Object.entries(table).flatMap(([tool, entries]) =>
    Object.entries(asTable(entries) ?? {}).map(([lint, value]) => {
      const { level, priority } = asTable(value) ?? { level: value };
      const name = (tool === 'rust' ? lint : `${tool}::${lint}`).replaceAll('-', '_');
      return { name, level: asString(level) ?? 'warn', priority: typeof priority === 'number' ? priority : 0 };
    }),
  );
  return lints.sort((left, right) => left.priority - right.priority).map(({ name, level }) => ({ name, level }));
}

/** The lints that `rustflags` deny or forbid on any platform. */
export function lintsDeniedBy({ files }: CargoConfig): LintLevel[] {
  const sections = files.flatMap(({ table }) => [table.build, ...Object.values(tableAt(table, 'target'))]);
  return sections.flatMap((section) => {
    const rustflags = asTable(section)?.rustflags;
    const flags = asString(rustflags) ?? stringsIn(rustflags).join(' ');
    const denials = [...flags.matchAll(/(?<!\S)(?:-[DF]\s*|--(?:deny|forbid)[=\s]+)(\S+)/g)];
    return denials.map(([, name = '']) => ({ name: name.replaceAll('-', '_'), level: 'deny' }));
  });
}
