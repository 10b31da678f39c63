import { RULE_NAMES, RULES } from '../diagnostics/rule-list.generated.js';
import { didYouMean } from '../settings/nearest.js';
import { bundledRulePage } from '../sources/bundled.js';
import { UsageError } from '../sources/errors.js';
import { EXIT, type Io } from './io.js';

/** Prints the page of a rule, or of every rule for one of rustc's error codes. With no name it lists the rules. */
export function runExplain(name: string | undefined, io: Io): number {
  if (name === undefined) {
    const width = Math.max(...RULE_NAMES.map((rule) => rule.length));
    io.stdout.write(RULE_NAMES.map((rule) => `${rule.padEnd(width)}  ${RULES[rule].summary}\n`).join(''));
    return EXIT.clean;
  }
  const isMeant = (word: string): boolean => word.toLowerCase() === name.toLowerCase();
  const rules = RULE_NAMES.filter((rule) => [rule, ...RULES[rule].codes].some(isMeant));
  if (rules.length === 0) throw new UsageError(`there is no rule \`${name}\`; ${didYouMean(name, RULE_NAMES)}`);
  io.stdout.write(rules.map(bundledRulePage).join('\n'));
  return EXIT.clean;
}
