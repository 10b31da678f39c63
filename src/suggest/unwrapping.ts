// Reaches a member of the value inside the receiver, by opening each wrapper on the way.
import { insertAfter, textOf } from '../diagnostics/text-edits.js';
import type { FieldSite, MethodSite } from '../infer/facts.js';
import { autoderef } from '../infer/method/autoderef.js';
import { lookUpField } from '../infer/method/fields.js';
import { probeMethod } from '../infer/method/probe.js';
import type { ConstDef, FieldDef, FnDef } from '../resolve/defs.js';
import type { Expr } from '../syntax/ast.js';
import type { Ty } from '../types/ty.js';
import type { Proposal } from '../verify/proposal.js';
import { followedBy } from './adaptations.js';
import type { MemberMistake } from './mistake.js';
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
  const fix = mistake.firstPassing(openingProposals(mistake, contents.layers));
  const help = fix ? `did you mean to write ${code(fix.shown)}?${caveatOn(fix)}` : outermost.advice;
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
  const isGuarded = layers.some((layer) => layer.isGuarded);
  const statement = statementAround(mistake);
  // A guard that is held across `.await` keeps the future from being `Send`, which a distant caller may need.
  if (isGuarded && site.isAsync && /\bawait\b/.test(textOf(statement))) return [];
  // A guard lasts to the end of its statement, so a second one there would deadlock or panic.
  const onlyShared = isGuarded && isOpenedAgain(mistake, statement);
  const plain = layers
    .reduce((texts, { openers }) => texts.flatMap((text) => openers.map((opener) => text + opener)), [''])
    .filter((text) => !onlyShared || !/\.(lock|write|borrow_mut)\(/.test(text))
    .slice(0, MAX_PROPOSALS)
    .map((text) => ({
      edits: [insertAfter(site.expr.receiver, text)],
      shown: `${receiver}${text}.${name}${parentheses}`,
      isGuess: true,
    }));
  const isRead = site.kind === 'field' && mistake.parentOf(site.expr)?.kind !== 'borrow';
  return isRead ? [...plain, ...plain.map((each) => followedBy(mistake, each, '.clone()'))] : plain;
}

function statementAround({ body, site }: Member): Expr {
  const ancestry = body.ancestry(site.expr);
  return ancestry[ancestry.findIndex(({ kind }) => kind === 'block') - 1] ?? site.expr;
}

/** Blocks and closures are left out, as they mostly run when the guard is gone. */
function isOpenedAgain({ body, site, receiverText }: Member, statement: Expr): boolean {
  const parts = [statement];
  for (const part of parts)
    parts.push(...body.childrenOf(part).filter(({ kind }) => kind !== 'block' && kind !== 'closure'));
  return parts.some(
    (part) =>
      (part.kind === 'field' || part.kind === 'methodCall') &&
      part.name.start !== site.name.start &&
      part.receiver.written &&
      textOf(part.receiver) === receiverText,
  );
}

function caveatOn({ edits }: Proposal): string {
  const panics = edits.some(({ text }) => /(?<!(lock|read|write)\(\))\.unwrap\(\)/.test(text));
  return panics
    ? ` Note that ${code('unwrap')} panics when there is no value; ${code('match')} or ${code('if let')} can handle that case.`
    : '';
}
