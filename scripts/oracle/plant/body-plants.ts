import type { Span, TextEdit } from '../support/text.js';
import type { BodyPlant } from './model.js';
import { child, descendants, isComment, type RustNode } from './rust-tree.js';
import { draw } from './seeded.js';

type Mistake = [kind: BodyPlant['kind'], member: RustNode, ...edits: TextEdit[]];

const KEYWORDS: ReadonlySet<string> = new Set(
  'async await box break const crate dyn else enum final for gen impl let loop match mod move mut pub ref self static super trait true try type use where while yield'.split(
    ' ',
  ),
);

/** Every mistake that could be planted in a function. */
export function bodyPlants(file: string, text: string, functionNode: RustNode): BodyPlant[] {
  const nodes: RustNode[] = descendants(functionNode);
  return nodes
    .flatMap((node: RustNode): Mistake[] => [...memberMistakes(node, text), ...wrapperMistakes(node, nodes, text)])
    .map(([kind, member, ...edits]): BodyPlant => ({
      kind,
      file,
      function: { start: functionNode.start, end: functionNode.end },
      member: member.start,
      edits: edits.map((edit: TextEdit) => ({ file, ...edit })),
    }));
}

/** A slip of the fingers: two letters swapped, or one dropped or doubled. Short names are left alone. */
export function misspell(name: string, key: string): string | undefined {
  if (!/^[a-z_]\w{3,}$/.test(name)) return undefined;
  const at: number = 1 + (draw(`at ${key}`) % (name.length - 2));
  const [before, letter, next, after] = [name.slice(0, at), name.charAt(at), name.charAt(at + 1), name.slice(at + 2)];
  const slips: string[] = [next + letter, next, letter + letter + next]
    .map((middle: string): string => before + middle + after)
    .filter((slip: string): boolean => slip !== name && !KEYWORDS.has(slip));
  return slips[draw(`how ${key}`) % slips.length];
}

function memberMistakes(access: RustNode, text: string): Mistake[] {
  const name: RustNode | undefined = memberName(access);
  if (name === undefined) return [];
  const spelling: string = text.slice(name.start, name.end);
  const slip: string | undefined = misspell(spelling, `${spelling} ${String(name.start)}`);
  const parent: RustNode | null = access.parent;
  const mistakes: Mistake[] = [];
  if (access.field === 'function') {
    if (slip !== undefined) mistakes.push(['misspelt-method', name, replace(name, slip)]);
    const args: RustNode | undefined = child(parent, 'arguments');
    if (args?.children.length === 0) mistakes.push(['dropped-parentheses', name, replace(args, '')]);
    return mistakes;
  }
  if (slip !== undefined) mistakes.push(['misspelt-field', name, replace(name, slip)]);
  if (parent?.type === 'parenthesized_expression' && parent.field === 'function') {
    const open: Span = { start: parent.start, end: access.start };
    const close: Span = { start: access.end, end: parent.end };
    mistakes.push(['stored-function', name, replace(open, ''), replace(close, '')]);
  } else if (!isAssignedTo(access)) {
    mistakes.push(['field-call', name, replace(name, `${spelling}()`)]);
  }
  return mistakes;
}

/** Removes `?`, `.await` or `.unwrap()` where a member of the value is used next, and only once. */
function wrapperMistakes(node: RustNode, all: readonly RustNode[], text: string): Mistake[] {
  const unwrapping: [BodyPlant['kind'], RustNode | undefined] | undefined = asUnwrapping(node, text);
  if (unwrapping?.[1] === undefined || node.field !== 'value') return [];
  const member: RustNode | undefined = memberName(node.parent) ?? onlyUse(node.parent, all, text);
  if (member === undefined) return [];
  return [[unwrapping[0], member, replace({ start: unwrapping[1].end, end: node.end }, '')]];
}

/** The kind of mistake that removing it makes, and the wrapped value. */
function asUnwrapping(node: RustNode, text: string): [BodyPlant['kind'], RustNode | undefined] | undefined {
  if (node.type === 'try_expression') return ['removed-try', node.children[0]];
  if (node.type === 'await_expression') return ['removed-await', node.children[0]];
  if (node.type !== 'call_expression') return undefined;
  const callee: RustNode | undefined = child(node, 'function');
  const name: RustNode | undefined = memberName(callee);
  if (name === undefined || !['unwrap', 'expect'].includes(text.slice(name.start, name.end))) return undefined;
  return ['removed-unwrap', child(callee, 'value')];
}

/** For `let x = ..;` whose only later mention is `x.member`: that member. */
function onlyUse(declaration: RustNode | null, all: readonly RustNode[], text: string): RustNode | undefined {
  if (declaration?.type !== 'let_declaration' || child(declaration, 'type') !== undefined) return undefined;
  const pattern: RustNode | undefined = child(declaration, 'pattern');
  if (pattern?.type !== 'identifier') return undefined;
  const variable: string = text.slice(pattern.start, pattern.end);
  const uses: RustNode[] = all.filter(
    (node: RustNode): boolean =>
      node.type === 'identifier' && node.start >= declaration.end && text.slice(node.start, node.end) === variable,
  );
  return uses.length === 1 ? memberName(uses[0]?.parent) : undefined;
}

function memberName(access: RustNode | null | undefined): RustNode | undefined {
  if (access?.type !== 'field_expression' || access.children.some(isComment)) return undefined;
  const name: RustNode | undefined = child(access, 'field');
  return name?.type === 'field_identifier' && name.end > name.start ? name : undefined;
}

function isAssignedTo(access: RustNode): boolean {
  return access.field === 'left' && access.parent?.type !== 'binary_expression';
}

function replace(span: Span, text: string): TextEdit {
  return { start: span.start, end: span.end, text };
}
