import type { RuleName } from '../diagnostics/rule-list.generated.js';
import type { Span } from '../syntax/tokens.js';

const LITERAL_OR_COMMENT = /'(?:\\.|[^'\\])'|"(?:\\.|[^"\\])*"|\/\/.*/g;
const DIRECTIVE = /\/\/\s*miscall-ignore\s+(.*)/;

/** Whether `// miscall-ignore RULE` ends the name's line, or is among the comments and attributes right above it. */
export function isSilenced({ file, start }: Span, rule: RuleName): boolean {
  const own = file.lineAt(start);
  for (let line = own; line === own || (line > 0 && /^\s*(\/\/|#\[)/.test(file.lineText(line))); line--) {
    const text = file.lineText(line);
    const comment = text.includes('miscall-ignore')
      ? text.match(LITERAL_OR_COMMENT)?.find((each) => each.startsWith('//'))
      : undefined;
    if (
      DIRECTIVE.exec(comment ?? '')?.[1]
        ?.split(/[^\w-]+/)
        .includes(rule)
    )
      return true;
  }
  return false;
}
