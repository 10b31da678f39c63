import { and, canCoexist, type Cfg, implies, NEVER, not, or } from '../cfg/cfg.js';
import type { Binding } from './defs.js';

/**
 * Gathers what a name means, from the meaning that shadows the others down. A later meaning counts only in the
 * configurations that the earlier ones leave open.
 */
export class Candidates {
  readonly bindings: Binding[] = [];
  private covered: Cfg = NEVER;

  constructor(private readonly cfg: Cfg) {}

  /** Returns whether the name now has a meaning in every configuration. */
  add(level: readonly Binding[]): boolean {
    if (level.length === 0) return false;
    // Two meanings at one level would be an error, so a readable one rules out an unread one beside it.
    const unread = level.filter((binding) => binding.def.kind === 'unread');
    if (unread.length === 0 || unread.length === level.length) return this.addEquals(level);
    return this.addEquals(level.filter((binding) => binding.def.kind !== 'unread')) || this.addEquals(unread);
  }

  private addEquals(level: readonly Binding[]): boolean {
    const open = not(this.covered);
    for (const binding of level) {
      const cfg = and(binding.cfg, open);
      if (!canCoexist(this.cfg, cfg)) continue;
      this.covered = or(this.covered, binding.cfg);
      const index = this.bindings.findIndex((each) => each.def === binding.def && each.visibleIn === binding.visibleIn);
      const twin = this.bindings[index];
      if (twin) this.bindings[index] = { ...twin, cfg: or(twin.cfg, cfg) };
      else this.bindings.push(cfg === binding.cfg ? binding : { ...binding, cfg });
    }
    return this.bindings.length > 0 && implies(this.cfg, this.covered);
  }
}
