// Procedural macros whose output is simple enough to write without running them.
import { pasteTokens } from '../../mbe/paste.js';
import { tokensOf } from '../../syntax/lexer.js';
import type { Token } from '../../syntax/tokens.js';

/** Tokens with the same types as the macro's own output; undefined for any other macro. */
export function standInFor(packageName: string, name: string, args: readonly Token[]): readonly Token[] | undefined {
  if (packageName === 'paste' || packageName === 'pastey') return pasteTokens(args);
  if (packageName !== 'tokio-macros') return undefined;
  // `select!` tests each branch's pattern with this before it matches the value for real.
  if (name === 'select_priv_clean_pattern') return tokensOf('_');
  const [branches] = args;
  if (name !== 'select_priv_declare_output_enum' || branches?.kind !== 'group') return undefined;
  const params = branches.tokens.map((_, index) => `T${index},`).join('');
  const variants = branches.tokens.map((_, index) => `_${index}(T${index}),`).join('');
  return tokensOf(`pub enum Out<${params}> { ${variants} Disabled } pub type Mask = u64;`);
}
