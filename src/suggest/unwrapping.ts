// Reaches a member of the value inside the receiver, by opening each wrapper on the way.
import { hasComment, insertAfter, replace, type TextEdit, textOf } from '../diagnostics/text-edits.js';
import type { FieldSite, MethodSite } from '../infer/facts.js';
import { autoderef } from '../infer/method/autoderef.js';
import { lookUpField } from '../infer/method/fields.js';
import { probeMethod } from '../infer/method/probe.js';
import type { ConstDef, FieldDef, FnDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import type { Ty } from '../types/ty.js';
import { fieldPathOf } from '../verify/callees.js';
import { type Acquisition, acquisitionAt, guardIn } from '../verify/locks.js';
import type { Proposal } from '../verify/proposal.js';
import type { TypedBody } from '../verify/typed-body.js';
import { followedBy } from './adaptations.js';
import type { MemberMistake } from './mistake.js';
import { adviceAgainst } from './withheld.js';
import { code } from './wording.js';
import { type Wrapper, wrapperOf } from './wrappers.js';

/** As in `Option<Rc<RefCell<T>>>`, or a future of a `Result` of an `Option`. */
const MAX_LAYERS = 3;

const MAX_PROPOSALS = 24;

type Member = MemberMistake<MethodSite | FieldSite>;

interface Contents {
  readonly layers: readonly Wrapper[];
  readonly ty: Ty;
  readonly member: FnDef | ConstDef | FieldDef | undefined;
}

export interface Unwrapping extends Contents {
  readonly outermost: Wrapper;
  readonly fix: Proposal | undefined;
  readonly help: string;
}

/** Undefined if nothing inside the receiver has the member. */
export function unwrapping(mistake: Member): Unwrapping | undefined {
  const contents = lookInside(mistake, mistake.chain.steps, []);
  const outermost = contents?.layers[0];
  if (!contents || !outermost) return undefined;
  const proposals = openingProposals(mistake, contents.layers);
  const fix = mistake.firstPassing(proposals);
  const help = fix
    ? `did you mean to write ${code(fix.shown)}?${caveatOn(fix)}`
    : (adviceAgainst(mistake, proposals) ?? outermost.advice);
  return { ...contents, outermost, fix, help };
}

/** The ways to reach the member, when there is one of that name inside the receiver. */
export function proposalsToOpen(mistake: Member): Proposal[] {
  const contents = lookInside(mistake, mistake.chain.steps, []);
  return contents ? openingProposals(mistake, contents.layers) : [];
}

function lookInside(mistake: Member, steps: readonly Ty[], outer: readonly Wrapper[]): Contents | undefined {
  const { infer, site } = mistake;
  for (const step of outer.length < MAX_LAYERS ? steps : []) {
    const wrapper = wrapperOf(mistake, step);
    if (!wrapper) continue;
    const layers = [...outer, wrapper];
    const chain = autoderef(infer, wrapper.inner);
    const lookup =
      site.kind === 'method' ? probeMethod(infer, chain, site.name.text) : lookUpField(infer, chain, site.name.text);
    if (lookup.kind === 'found')
      return {
        layers,
        ty: wrapper.inner,
        member: 'field' in lookup.pick ? lookup.pick.field : lookup.pick.candidate.member,
      };
    const deeper = lookInside(mistake, chain.steps, layers);
    if (deeper) return deeper;
  }
  return undefined;
}

function openingProposals(mistake: Member, layers: readonly Wrapper[]): Proposal[] {
  const { site, receiver, name, parentheses } = mistake;
  const opened = (inner: readonly Wrapper[]): string[] =>
    inner
      .reduce((texts, { openers }) => texts.flatMap((text) => openers.map((opener) => text + opener)), [''])
      .slice(0, MAX_PROPOSALS);
  const proposal = (edit: TextEdit, start: string): Proposal => ({
    edits: [edit],
    shown: `${start}.${name}${parentheses}`,
    isGuess: true,
  });
  const { receiver: lock } = site.expr;
  const guarded = layers.findIndex(({ isGuarded }) => isGuarded);
  const throughGuards = (guarded < 0 || !lock.written || hasComment(lock) ? [] : namedGuards(mistake)).flatMap(
    (guard) => opened(layers.slice(guarded + 1)).map((text) => proposal(replace(lock, guard + text), guard + text)),
  );
  const plain = [...throughGuards, ...opened(layers).map((text) => proposal(insertAfter(lock, text), receiver + text))];
  const isRead = site.kind === 'field' && mistake.parentOf(site.expr)?.kind !== 'borrow';
  return isRead ? [...plain, ...plain.map((each) => followedBy(mistake, each, '.clone()'))] : plain;
}

/** The variables that were given a guard of the receiver. A trial shows whether they still have it. */
function namedGuards({ body, site }: Member): string[] {
  const lock = fieldPathOf(body, site.expr.receiver);
  const visible = new Map<string, boolean>();
  for (const [value, bindings] of body.trace.matched) {
    for (const { local } of bindings.filter(
      (each) => each.local.name.start < site.name.start && !each.local.name.mark,
    )) {
      const taken = guardIn(body, body.infer.table.resolve(local.ty)) && acquisitionIn(body, value)?.lock;
      const isOfLock = lock !== undefined && taken?.root === lock.root && taken.names.join() === lock.names.join();
      const isAround = body.ancestry(site.expr).includes(scopeOf(body, value));
      if (isAround) visible.set(textOf(local.name), isOfLock);
    }
  }
  return [...visible].flatMap(([name, isOfLock]) => (isOfLock ? name : []));
}

/** The block, `match`, `if` or `while` whose pattern matches the value. */
function scopeOf(body: TypedBody, value: Expr): Expr {
  return body.ancestry(value).find((each) => each !== value && each.kind !== 'let' && each.kind !== 'binary') ?? value;
}

/** At the start of a chain such as `lock.read().await?`. */
function acquisitionIn(body: TypedBody, expr: Expr): Acquisition | undefined {
  const inner =
    expr.kind === 'methodCall'
      ? expr.receiver
      : expr.kind === 'try' || expr.kind === 'await'
        ? expr.operand
        : undefined;
  return acquisitionAt(body, expr) ?? (inner && acquisitionIn(body, inner));
}

function caveatOn({ edits }: Proposal): string {
  const panics = edits.some(({ text }) => /(?<!(lock|read|write)\(\))\.unwrap\(\)/.test(text));
  return panics
    ? ` Note that ${code('unwrap')} panics when there is no value; ${code('match')} or ${code('if let')} can handle that case.`
    : '';
}
