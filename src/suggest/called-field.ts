// A method call whose name is that of a field.
import { replace, textOf } from '../diagnostics/text-edits.js';
import type { FieldPick, MethodSite } from '../infer/facts.js';
import { autoderef } from '../infer/method/autoderef.js';
import { lookUpField } from '../infer/method/fields.js';
import { display } from '../types/display.js';
import { implementsTrait, isOpenVar, type Ty } from '../types/ty.js';
import type { Proposal } from '../verify/proposal.js';
import type { MemberMistake } from './mistake.js';
import { code } from './wording.js';

export interface CalledField extends FieldPick {
  readonly isVisible: boolean;
  readonly isCallable: 'yes' | 'no' | 'unknown';
  /** The type that declares it, for a message. */
  readonly owner: string;
}

export function calledField(mistake: MemberMistake<MethodSite>): CalledField | undefined {
  const { infer, chain, site } = mistake;
  const lookup = lookUpField(infer, chain, site.name.text);
  if (lookup.kind !== 'found' && lookup.kind !== 'private') return undefined;
  const ty = infer.table.resolve(lookup.pick.ty);
  const owner = code(display(chain.steps[lookup.pick.step] ?? mistake.subject));
  return { ...lookup.pick, ty, owner, isVisible: lookup.kind === 'found', isCallable: callability(mistake, ty) };
}

function callability({ infer, site }: MemberMistake<MethodSite>, ty: Ty): CalledField['isCallable'] {
  const { steps, doubt } = autoderef(infer, ty);
  const verdicts = steps.map((step) => {
    if (step.kind === 'fnPtr' || step.kind === 'fnDef' || step.kind === 'closure') return 'yes';
    if (step.kind === 'unknown' || isOpenVar(step)) return 'unsure';
    const isBoundBy = (name: string): boolean =>
      infer.solver.paramEnv.some(
        (bound) => bound.kind === 'trait' && bound.def.name === name && bound.args[0]?.head === step.head,
      );
    if (step.kind === 'param' && isBoundBy('AsyncFnOnce')) return 'yes';
    const { verdict } = infer.solver.evaluate(implementsTrait(infer.lang.trait('FnOnce'), step, infer.table.fresh()));
    return verdict === 'maybe' ? 'yes' : verdict;
  });
  // What a derive or a macro may add to a struct is never a call trait, which only nightly code can implement.
  const isUnsure = verdicts.some((verdict, index) => verdict === 'unsure' && steps[index]?.kind !== 'adt');
  // It may be a `Deref` to a function, though, and arguments suggest that it is.
  const mayLeadToFunction = doubt !== undefined && site.expr.args.length > 0;
  return verdicts.includes('yes') ? 'yes' : isUnsure || mayLeadToFunction ? 'unknown' : 'no';
}

/** Without the parentheses, but with any comment inside them. Undefined if they hold arguments. */
export function withoutParentheses({
  site: { expr },
  receiver,
  name,
}: MemberMistake<MethodSite>): Proposal | undefined {
  if (expr.args.length > 0 || expr.generics) return undefined;
  const inside = textOf(expr.parens).slice(1, -1);
  const edits = [replace(expr.parens, inside.trim() === '' ? '' : ` ${inside.trimStart()}`)];
  return { edits, shown: `${receiver}.${name}`, isGuess: false };
}
