// All that resolution and inference record of a program, whether or not a rule explains it.
import { inferEachConfiguration, scopesIn } from '../../src/check/configurations.js';
import { hasBody, itemsIn, scopesOfFile } from '../../src/check/locate.js';
import type { FileRequest } from '../../src/check/request.js';
import { implementedTrait } from '../../src/infer/body.js';
import type { InferenceDiagnostic } from '../../src/infer/diagnostics.js';
import type { TraitDef, Unread } from '../../src/resolve/defs.js';
import type { Scope } from '../../src/resolve/scope.js';
import { bodyRewriteDoubt } from '../../src/resolve/unread/proc-macros.js';
import { World } from '../../src/resolve/world.js';
import { bundledStd } from '../../src/sources/bundled.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { declarationDiagnostics } from '../../src/types/declarations.js';

/** Bodies are traced, so that every bound is checked. */
export function diagnosticsIn(files: readonly FileRequest[]): InferenceDiagnostic[] {
  const world = new World(bundledStd(), new ParseCache(), []);
  const inScopes = (
    scopes: readonly Scope[],
    file: FileRequest,
    extraTraits: (TraitDef | Unread)[],
  ): InferenceDiagnostic[] =>
    itemsIn(scopes, file, 'everything').flatMap((item) => {
      if (!hasBody(item) || bodyRewriteDoubt(item)) return declarationDiagnostics(item);
      const inferences = inferEachConfiguration(item, { extraTraits, traced: true });
      return [
        ...declarationDiagnostics(item),
        ...inferences.flatMap(({ diagnostics }) => diagnostics),
        ...inScopes(scopesIn(inferences), file, [...extraTraits, ...implementedTrait(item)]),
      ];
    });
  return files.flatMap((file) => inScopes(scopesOfFile(world, file), file, []));
}

export function placeOf({ span: { file, start } }: InferenceDiagnostic): string {
  return `${file.path}:${file.lineAt(start)}`;
}
