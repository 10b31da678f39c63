/** Computes a fact about an object once, and forgets it with the object. */
export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** Computes a value when it is first asked for. One that a module holds must not depend on any input. */
export function lazy<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

interface HasFacts {
  /** Itself, then a slot for each fact. */
  facts: unknown[] | undefined;
}

const UNSET = Symbol();
/** Gains a slot for each kind of fact while the modules load, and never changes afterwards. */
const NO_FACTS: unknown[] = [UNSET];

/** As `memoize`, for the facts that are asked for most: a slot in the def is several times faster than a weak map. */
export function memoizeOnDef<Key extends HasFacts, Value>(compute: (def: Key) => Value): (def: Key) => Value {
  const slot = NO_FACTS.push(UNSET) - 1;
  return (def) => {
    if (def.facts?.[0] !== def) (def.facts = NO_FACTS.slice())[0] = def;
    const { facts } = def;
    const known = facts[slot];
    return (known !== UNSET && slot < facts.length ? known : (facts[slot] = compute(def))) as Value;
  };
}
