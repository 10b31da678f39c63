// What tells one mistake from another, wherever its line moves and whichever rule explains it. Posted comments hold a
// digest of `item` and `subject`, so neither may change for a kind of mistake that a release has reported.
import type { Identity } from '../diagnostics/finding.js';
import { textOf } from '../diagnostics/text-edits.js';
import type { ItemDef } from '../resolve/defs.js';
import type { Import, Scope } from '../resolve/scope.js';
import { MemberMistake, type Mistake } from '../suggest/mistake.js';
import type { SyntaxMistake } from '../syntax/damage/mistakes.js';
import { wordsOf } from '../syntax/lexer.js';
import { display } from '../types/display.js';
import { selfTypeOf } from '../types/lower/items.js';

export function identityOfMistake(mistake: Mistake, owner: ItemDef | Import): Identity {
  const item = itemName(owner);
  if (mistake instanceof MemberMistake) {
    const { receiverText, site } = mistake as MemberMistake;
    return { item, word: site.name.text, subject: [withoutSpace(receiverText), site.name.text] };
  }
  const { diagnostic } = mistake;
  if ('failure' in diagnostic) {
    const path = diagnostic.segments.map(({ text }) => text).join('::');
    return { item, word: diagnostic.failure.name, subject: [path] };
  }
  const text = textOf(diagnostic.span);
  return { item, word: wordsOf(text)[0] ?? text, subject: [withoutSpace(text)] };
}

/** A fatal error is told by the line that is suspected, since rustc's own place moves with every edit below it. */
export function identityOfSyntaxMistake(mistake: SyntaxMistake, itemPath: readonly string[]): Identity {
  const { file } = mistake;
  const line = file.lineAt('suspect' in mistake ? mistake.suspect : mistake.insertAt);
  const code = file.lineText(line) + (mistake.kind === 'conflict' ? file.lineText(line + 1) : '');
  const word = wordsOf(code)[0] ?? itemPath.at(-1) ?? wordsOf(file.text)[0] ?? code.trim();
  return { item: itemPath.join('::'), word, subject: [`${mistake.kind}:${withoutSpace(code)}`] };
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}

/** The path of an item within its file, such as `Dog::bark`, `tests::barks` or `tests::use`. */
export function itemName(item: ItemDef | Import): string {
  const names = 'source' in item ? ['use'] : [item.name];
  const owner = 'source' in item ? undefined : item.kind === 'impl' ? item : item.owner;
  if (owner?.kind === 'trait') names.unshift(owner.name);
  if (owner?.kind === 'impl') {
    const self = selfTypeOf(owner);
    names.unshift(self.kind === 'adt' ? self.head.name : display(self));
  }
  for (let scope: Scope | undefined = item.scope; scope && scope.source.kind !== 'file'; scope = scope.parent)
    if (!scope.isBlock) names.unshift(scope.name);
  return names.join('::');
}
