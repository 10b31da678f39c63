import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{describeUnread}from"./chunk-WYW2G4SG.js";import"./chunk-AUJFKY5P.js";import{printableJson}from"./chunk-OJUYDR7X.js";import"./chunk-IUSWZJBU.js";import"./chunk-R5QFGG5R.js";
import{RULES,RULE_NAMES}from"./chunk-6DHSPI4B.js";import"./chunk-7MCK5CV7.js";function formatSarif(report,tool){let isFailed=report.completeness==="failed",notifications=[...report.skipped.map(({file,reason,lines,isExempt})=>({level:isExempt?"note":isFailed?"error":"warning",message:messageOf(
`skipped: ${reason}`),locations:[{physicalLocation:{artifactLocation:artifactOf(file),...lines&&{region:{startLine:lines.first,endLine:lines.last}}}}]})),...describeUnread(report).map(text=>({level:"n\
ote",message:messageOf(text)}))],{version}=tool,log={$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:{name:"miscall",version,semanticVersion:version,rules:RULE_NAMES.
map(name=>ruleOf(name,tool))}},columnKind:"unicodeCodePoints",invocations:[{executionSuccessful:!isFailed,toolExecutionNotifications:notifications}],results:report.findings.map(resultOf),properties:{completeness:report.
completeness,stats:report.stats}}]};return printableJson(log)}function ruleOf(name,tool){let{codes,summary,why}=RULES[name];return{id:name,name:name.replace(/(?:^|-)(\w)/g,(_dash,letter)=>letter.toUpperCase()),
shortDescription:{text:summary},fullDescription:{text:why},help:{text:why,markdown:tool.pageOf(name)},...codes[0]&&{helpUri:`https://doc.rust-lang.org/error_codes/${codes[0]}.html`},defaultConfiguration:{
level:"error"},properties:{tags:["correctness",...codes],precision:"very-high","problem.severity":"error"}}}function resultOf({rule,code,file,range,message,help,fix}){return{ruleId:rule,ruleIndex:RULE_NAMES.
indexOf(rule),level:"error",message:messageOf(help?`${message}
${help}`:message),locations:[{physicalLocation:{artifactLocation:artifactOf(file),region:regionOf(range)}}],...fix&&{fixes:[fixOf(fix,help||message)]},properties:{code}}}function fixOf({applicability,
edits},description){let artifactChanges=[...new Set(edits.map(({file})=>file))].map(file=>({artifactLocation:artifactOf(file),replacements:edits.filter(edit=>edit.file===file).map(({range,text})=>({deletedRegion:regionOf(
range),insertedContent:{text}}))}));return{description:messageOf(description),artifactChanges,properties:{applicability}}}function regionOf({start,end}){return{startLine:start.line,startColumn:start.column,
endLine:end.line,endColumn:end.column}}function artifactOf(file){return{uri:file.split("/").map(encodeURIComponent).join("/"),uriBaseId:"%SRCROOT%"}}function messageOf(text){return{text:text.includes(
"](")?text.replace(/[[\]]/g,"\\$&"):text}}export{formatSarif};
