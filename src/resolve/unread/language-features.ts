// The unstable features that change what a name or a type is, and that miscall does not model. docs/unstable.md has
// the decision on each.
import { canCoexist } from '../../cfg/cfg.js';
import type { Context } from '../defs.js';
import { type Doubt, doubtAbout } from './doubt.js';

/** By what they put in doubt. */
const UNMODELLED = {
  everything: ['no_core', 'prelude_import', 'custom_inner_attributes'],
  'attributed-statement': ['proc_macro_hygiene'],
  'pointer-receiver': ['arbitrary_self_types', 'arbitrary_self_types_pointers'],
  'pinned-receiver': ['pin_ergonomics'],
  'opaque-receiver': ['return_type_notation'],
  'foreign-receiver': ['rustc_attrs'],
  ambiguity: ['supertrait_item_shadowing', 'staged_api'],
  'binding-mode': ['mut_ref', 'ref_pat_eat_one_layer_2024', 'ref_pat_eat_one_layer_2024_structural'],
  'pattern-through-deref': ['deref_patterns', 'string_deref_patterns'],
  range: ['new_range'],
  'struct-update': ['type_changing_struct_update'],
  'variant-literal': ['inherent_associated_types'],
  'first-segment': ['non_lifetime_binders'],
  'import-from-trait': ['import_trait_associated_functions'],
} as const;

/** Set if the crate may turn on a feature that changes the meaning of such a construct. */
export function featureDoubt({ scope, cfg }: Context, construct: keyof typeof UNMODELLED): Doubt | undefined {
  const { unstableFeatures } = scope.crate;
  if (unstableFeatures.size === 0) return undefined;
  const feature = UNMODELLED[construct].find((name) => {
    const when = unstableFeatures.get(name);
    return when !== undefined && canCoexist(cfg, when);
  });
  return feature && doubtAbout('unstable-feature', feature);
}
