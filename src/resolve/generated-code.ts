// Build scripts are not run, but the text of a simple one shows what it cannot write.
import type { Span } from '../syntax/tokens.js';
import type { Crate } from './crate.js';
import type { Context } from './defs.js';
import { leaveGap } from './gaps.js';
import { joinPath } from './module-files.js';

const REASON = 'generated code comes in through `include!`';
/** Ways to get text from elsewhere: other files, other programs, other modules. */
const OUTSIDE_SOURCES = /\bmod\s+\w+\s*;|include|read|copy|open|rename|link\s*\(|Command|extern\s+crate/i;
/** Words that code needs in order to add an impl or declare a trait. */
const FAR_REACHING = /\b(?:impl|trait|derive|macro_rules|stringify)\b/;
const MACRO_USE = /\w!\s*[([{]|#\s*\[(?!allow|doc|cfg\b)/;

/** For an `include!` whose path is computed. */
export function leaveGenerated(context: Context, args: Span): void {
  const { scope, cfg } = context;
  const script = buildScriptOf(scope.crate);
  const path = args.file.text.slice(args.start, args.end);
  if (script === undefined || !path.includes('"OUT_DIR"')) leaveGap(context, REASON, undefined);
  // serde and thiserror write only a module of re-exports, with the version in its name.
  else if (!scope.crate.inProject && path.includes('"/private.rs"') && script.includes('pub mod __private$$'))
    scope.gaps.push({ reason: REASON, cfg, names: new Set(), hasNoTraits: true });
  else if (OUTSIDE_SOURCES.test(script) || FAR_REACHING.test(script) || writes(script, MACRO_USE))
    leaveGap(context, REASON, undefined);
  else scope.gaps.push({ reason: REASON, cfg, hasNoTraits: !writes(script, /\buse\s/) });
}

function writes(script: string, code: RegExp): boolean {
  const strings = script.match(/r(#+)"[^]*?"\1|"(?:\\[^]|[^"\\])*"/g) ?? [];
  return strings.some((text) => code.test(text));
}

/** Without its comments. Undefined unless it is `build.rs` and has no dependencies, which could write anything. */
function buildScriptOf({ info }: Crate): string | undefined {
  const read = (name: string): string | undefined => {
    const content = info?.tree.read(joinPath(info.manifestFolder, name));
    return content?.kind === 'text' ? content.text : undefined;
  };
  const manifest = read('Cargo.toml');
  if (manifest === undefined || /build[-_]dependencies|\bbuild\s*=(?!\s*"build\.rs")/.test(manifest)) return undefined;
  return read('build.rs')?.replace(/^\s*\/\/.*/gm, '');
}
