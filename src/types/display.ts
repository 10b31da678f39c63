// Types as messages show them.
import { boundsOfParam, genericsOf } from './generics.js';
import { argAt, type Predicate, type Ty } from './ty.js';

/** Deeper arguments are shown as `_`, which keeps an iterator chain's type readable. */
const MAX_DEPTH = 6;

/** Resolve the type's variables first. */
export function display(ty: Ty, depth = 0): string {
  if (depth > MAX_DEPTH) return '_';
  const show = (inner: Ty): string => display(inner, depth + 1);
  const list = (types: readonly Ty[]): string => types.map(show).join(', ');
  switch (ty.kind) {
    case 'primitive':
    case 'const':
      return ty.head;
    case 'adt':
      return `${ty.head.name}${angled(withoutDefaults(ty).map(show))}`;
    case 'ref':
      return `&${ty.head ? 'mut ' : ''}${show(argAt(ty, 0))}`;
    case 'ptr':
      return `*${ty.head ? 'mut' : 'const'} ${show(argAt(ty, 0))}`;
    case 'tuple':
      return `(${list(ty.args)}${ty.args.length === 1 ? ',' : ''})`;
    case 'slice':
      return `[${show(argAt(ty, 0))}]`;
    case 'array':
      return `[${show(argAt(ty, 0))}; ${show(argAt(ty, 1))}]`;
    case 'fnPtr':
      return `${ty.head ? 'unsafe ' : ''}fn${callShape(argAt(ty, 0), argAt(ty, 1), show)}`;
    case 'closure':
      return '{closure}';
    case 'fnDef':
      return `fn ${ty.head.name}`;
    case 'future':
      return `impl Future<Output = ${show(argAt(ty, 0))}>`;
    case 'dyn': {
      const { principal, bindings, autoTraits } = ty.head;
      const split = ty.args.length - bindings.length;
      const named = bindings.map(({ name }, index) => `${name} = ${show(argAt(ty, split + index))}`);
      const isCallable = principal?.stdId !== undefined && /^Fn(Mut|Once)?$/.test(principal.name);
      const suffix = isCallable
        ? callShape(argAt(ty, 0), argAt(ty, 1), show)
        : angled([...ty.args.slice(0, split).map(show), ...named]);
      return `dyn ${[...(principal ? [principal.name + suffix] : []), ...autoTraits.map(({ name }) => name)].join(' + ')}`;
    }
    case 'opaque':
      return `impl ${
        ty.head
          .bounds()
          .flatMap((bound) => (bound.kind === 'trait' ? [bound.def.name] : []))
          .join(' + ') || '_'
      }`;
    case 'projection':
      return `${show(argAt(ty, 0))}::${ty.head.name}`;
    case 'param':
      if (ty.head.name !== 'impl') return ty.head.name;
      return `impl ${boundsOfParam(ty.head)
        .map(({ path }) => path.segments.at(-1)?.name.text)
        .join(' + ')}`;
    case 'var':
      return ty.head.flavour === 'any' ? '_' : ty.head.flavour === 'int' ? '{integer}' : '{float}';
    case 'unknown':
      return '_';
  }
}

export function displayPredicate(predicate: Predicate): string {
  const self = display(argAt(predicate, 0));
  if (predicate.kind === 'unread') return `${self}: _`;
  if (predicate.kind === 'equals') return `${self}::${predicate.def.name} = ${display(argAt(predicate, -1))}`;
  return `${self}: ${predicate.def.name}${angled(predicate.args.slice(1).map((arg) => display(arg)))}`;
}

function angled(args: readonly string[]): string {
  return args.length > 0 ? `<${args.join(', ')}>` : '';
}

function callShape(inputs: Ty, output: Ty, show: (ty: Ty) => string): string {
  const returned = show(output);
  return `(${inputs.args.map(show).join(', ')})${returned === '()' ? '' : ` -> ${returned}`}`;
}

/** Leaves out trailing arguments such as `Global` that are what their parameter defaults to. */
function withoutDefaults(ty: Ty & { kind: 'adt' }): readonly Ty[] {
  const { params } = genericsOf(ty.head);
  const isDefault = (arg: Ty, index: number): boolean => {
    const node = params[index]?.node;
    const fallback = node && 'default' in node ? node.default : undefined;
    const name = fallback?.kind === 'path' ? fallback.path.segments.at(-1)?.name.text : undefined;
    return arg.kind === 'adt' && arg.args.length === 0 && name === (arg.head.stdId ?? arg.head.name);
  };
  return ty.args.slice(0, ty.args.findLastIndex((arg, index) => !isDefault(arg, index)) + 1);
}
