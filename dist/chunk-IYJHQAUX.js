import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{describeUnread,summarise}from"./chunk-WYW2G4SG.js";import{printable,withoutControls}from"./chunk-OJUYDR7X.js";function formatAnnotations(report){return`${[...report.findings.map(annotate),...report.skipped.map(({file,reason,lines:lines2,isExempt})=>{let place={file,...lines2&&{line:lines2.first,endLine:lines2.
last}};return command(isExempt?"notice":"warning",{...place,title:"miscall: skipped"},[reason])}),...describeUnread(report).map(text=>command("notice",{title:"miscall: unread crates"},[text])),...summarise(
report)].join(`
`)}
`}function annotationTitle({rule,code}){return code?`miscall: ${rule} (${code})`:`miscall: ${rule}`}function annotate(finding){let{file,range,message,help}=finding,{start,end}=range,place={file,line:start.
line,endLine:end.line,col:start.column,endColumn:end.column};return command("error",{...place,title:annotationTitle(finding)},[message,help].filter(Boolean))}function command(name,properties,lines){let escape=(text,special)=>text.
replace(special,encodeURIComponent),pairs=Object.entries(properties).map(([key,value])=>`${key}=${withoutControls(escape(String(value),/[%\r\n:,]/g))}`);return`::${name} ${pairs.join(",")}::${escape(lines.
map(printable).join(`
`),/[%\n]/g)}`}export{formatAnnotations,annotationTitle};
