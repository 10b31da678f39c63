// A block's statements with their macros expanded, and the scope of the items among them.
import { type Cfg, isPossible } from '../cfg/cfg.js';
import type { BlockExpr, Expr, Item, MacroCall, Statement } from '../syntax/ast.js';
import { parseExpr, parseStatements } from '../syntax/parse.js';
import type { Edition, Token } from '../syntax/tokens.js';
import { memoize } from '../util/memoize.js';
import { cfgOf } from './attributes.js';
import { collectItems } from './collect.js';
import type { Context } from './defs.js';
import { type Budget, deeper, freshBudget } from './macros/budget.js';
import { expandCall, type Expansion } from './macros/expand.js';
import type { MacroChain } from './macros/textual-scope.js';
import { Scope } from './scope.js';
import { leaveDamage, leaveUnread } from './unread/unread-names.js';

export type Step = Context & { readonly budget: Budget | undefined } & (
    | { readonly kind: 'let'; readonly statement: Statement & { readonly kind: 'let' } }
    | { readonly kind: 'expr'; readonly expr: Expr; readonly semicolon: boolean }
    /** A macro call that yields no statements of its own. */
    | { readonly kind: 'macro'; readonly call: MacroCall; readonly expansion: Expansion; readonly semicolon: boolean }
    | { readonly kind: 'broken'; readonly statement: Statement & { readonly kind: 'broken' } }
  );

export interface Block {
  /** The enclosing scope, when the block declares nothing. */
  readonly scope: Scope;
  /** That of the place where it was first expanded, which a step shares unless it has a condition of its own. */
  readonly cfg: Cfg;
  readonly steps: readonly Step[];
}

export function expandBlock(block: BlockExpr, outer: Context, budget: Budget | undefined): Block {
  const { expandedBlocks } = outer.scope.crate;
  let result = expandedBlocks.get(block);
  if (!result) expandedBlocks.set(block, (result = new BlockBuilder(outer).build(block, budget)));
  return result;
}

class BlockBuilder {
  private readonly steps: Step[] = [];
  private scope: Scope;
  private macros: MacroChain | undefined;

  constructor(private readonly outer: Context) {
    this.scope = outer.scope;
    this.macros = outer.macros;
  }

  build(block: BlockExpr, budget: Budget | undefined): Block {
    this.add(block.statements, this.outer.cfg, budget, false);
    const { scope } = this;
    if (scope !== this.outer.scope) {
      scope.crate.blocks.push(scope);
      if (!budget && !block.written) scope.generatedDepth++;
    }
    // Items are visible in the whole block, also before the statement that made it need a scope.
    return {
      scope,
      cfg: this.outer.cfg,
      steps: scope === this.outer.scope ? this.steps : this.steps.map((step) => ({ ...step, scope })),
    };
  }

  private ownScope(): Scope {
    if (this.scope === this.outer.scope) {
      this.scope = new Scope(this.scope.crate, this.scope, '', { kind: 'block' }, this.outer.cfg);
      this.scope.collected = true;
    }
    return this.scope;
  }

  private add(
    statements: readonly Statement[],
    outer: Cfg,
    budget: Budget | undefined,
    endsInSemicolon: boolean,
  ): void {
    // Imports come first, as a macro call may rely on one that is written after it.
    const imports: Item[] = [];
    for (const each of statements) if (each.kind === 'item' && each.item.kind === 'use') imports.push(each.item);
    if (imports.length > 0) collectItems(imports, { scope: this.ownScope(), cfg: outer, macros: this.macros });
    const last = statements.at(-1);
    for (const statement of statements) {
      const { scope, macros } = this;
      const cfg = cfgOf(statement.attrs, scope.crate, outer);
      if (cfg !== outer && !isPossible(cfg)) continue;
      const isEnded = endsInSemicolon && statement === last;
      switch (statement.kind) {
        case 'let':
          this.steps.push({ scope, cfg, macros, budget, kind: 'let', statement });
          break;
        case 'expr': {
          const semicolon = statement.semicolon || isEnded;
          this.steps.push({ scope, cfg, macros, budget, kind: 'expr', expr: statement.expr, semicolon });
          break;
        }
        case 'macro':
          this.addMacro(
            statement.call,
            { scope, cfg, macros },
            budget ?? freshBudget(),
            statement.semicolon || isEnded,
            statement === last && statement.call.args.text !== '{',
          );
          break;
        case 'item':
          if (statement.item.kind !== 'use')
            this.macros = collectItems([statement.item], { scope: this.ownScope(), cfg, macros });
          break;
        case 'broken': {
          leaveDamage({ scope: this.ownScope(), cfg, macros }, statement);
          this.steps.push({ scope, cfg, macros, budget, kind: 'broken', statement });
        }
      }
    }
  }

  private addMacro(call: MacroCall, context: Context, budget: Budget, semicolon: boolean, isTail: boolean): void {
    const { scope, macros } = context;
    for (const expansion of expandCall(call, context, budget)) {
      const { cfg } = expansion;
      if (expansion.kind === 'tokens') {
        // Where the call gives a value, rustc ignores a semicolon that ends its expansion.
        const isValue = !semicolon && isTail && expansion.tokens.at(-1)?.text === ';';
        const { edition } = this.scope.crate;
        const tokens =
          isValue && parseExpr(expansion.tokens.slice(0, -1), edition)
            ? expansion.tokens.slice(0, -1)
            : expansion.tokens;
        this.add(parseStatements(tokens, edition), cfg, deeper(budget), semicolon);
        continue;
      }
      if (expansion.kind === 'failed')
        leaveUnread({ scope: this.ownScope(), cfg, macros }, expansion.cause, expansion.reach);
      this.steps.push({ scope, cfg, macros, budget, kind: 'macro', call, expansion, semicolon });
    }
  }
}

export interface InlineExpansion<Node> {
  readonly expansion: Expansion;
  readonly node: Node | undefined;
}

// Keyed by scope too, since a call in a signature belongs to a parse that several crates may share.
const inlineExpansionsIn = memoize<Scope, WeakMap<MacroCall, readonly InlineExpansion<unknown>[]>>(() => new WeakMap());

/** A call in expression, pattern or type position, remembered for the same reason as blocks are. */
export function expandInline<Node>(
  call: MacroCall,
  context: Context,
  budget: Budget,
  parse: (tokens: readonly Token[], edition: Edition) => Node | undefined,
): readonly InlineExpansion<Node>[] {
  const known = inlineExpansionsIn(context.scope);
  let result = known.get(call) as readonly InlineExpansion<Node>[] | undefined;
  if (!result) {
    result = expandCall(call, context, budget).map((expansion) => ({
      expansion,
      node: expansion.kind === 'tokens' ? parse(expansion.tokens, context.scope.crate.edition) : undefined,
    }));
    known.set(call, result);
  }
  return result;
}
