import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{EXIT}from"./chunk-DVNCTUBA.js";import"./chunk-OJUYDR7X.js";import{bundledRulePage}from"./chunk-ILDPPIBN.js";import{didYouMean}from"./chunk-276QAE5P.js";import{RULES,RULE_NAMES}from"./chunk-6DHSPI4B.js";
import{UsageError}from"./chunk-7SWQ5YOM.js";import"./chunk-7MCK5CV7.js";function runExplain(name,io){if(name===void 0){let width=Math.max(...RULE_NAMES.map(rule=>rule.length));return io.stdout.write(RULE_NAMES.map(rule=>`${rule.padEnd(width)}  ${RULES[rule].summary}
`).join("")),EXIT.clean}let isMeant=word=>word.toLowerCase()===name.toLowerCase(),rules=RULE_NAMES.filter(rule=>[rule,...RULES[rule].codes].some(isMeant));if(rules.length===0)throw new UsageError(`the\
re is no rule \`${name}\`; ${didYouMean(name,RULE_NAMES)}`);return io.stdout.write(rules.map(bundledRulePage).join(`
`)),EXIT.clean}export{runExplain};
