// Gathers every objection to a file, proved or not, so that it can be compared with the same file after an edit.
import type { ConstDef, FnDef, TraitDef, Unread } from '../resolve/defs.js';
import { forEachInline, type Scope } from '../resolve/scope.js';
import { bodyRewriteDoubt } from '../resolve/unread/proc-macros.js';
import { bodyObjections } from '../verify/body.js';
import { declarationObjections, scopeObjections } from '../verify/declarations.js';
import type { Objection } from '../verify/objection.js';
import { TypedBody } from '../verify/typed-body.js';
import { inferEachConfiguration, scopesIn } from './configurations.js';
import type { Located } from './locate.js';
import type { CheckResult } from './request.js';
import type { Visitor } from './visitor.js';

export class FileAudit implements Visitor {
  readonly interest = 'everything';
  private readonly objections: Objection[] = [];

  visitScopes(scopes: readonly Scope[]): void {
    for (const scope of scopes) forEachInline(scope, (module) => this.add(scopeObjections(module)));
  }

  visitDeclaration(item: Located): void {
    this.add(declarationObjections(item));
  }

  visitBody(def: FnDef | ConstDef, extraTraits: readonly (TraitDef | Unread)[]): Scope[] {
    if (bodyRewriteDoubt(def)) {
      this.objections.push({ kind: 'unread', spans: [def.item] });
      return [];
    }
    const inferences = inferEachConfiguration(def, { extraTraits, traced: true });
    for (const infer of inferences) if (infer.trace) this.add(bodyObjections(new TypedBody(infer, infer.trace)));
    const scopes = scopesIn(inferences);
    this.visitScopes(scopes);
    return scopes;
  }

  addTo({ objections }: CheckResult): void {
    for (const objection of this.objections) objections.push(objection);
  }

  private add(objections: Iterable<Objection>): void {
    for (const objection of objections) this.objections.push(objection);
  }
}
