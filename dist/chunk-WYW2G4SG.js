import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{describeScope,rewriteLines}from"./chunk-AUJFKY5P.js";import{printable,widthOf}from"./chunk-OJUYDR7X.js";import{counted}from"./chunk-IUSWZJBU.js";var CONTEXT=80;function formatHuman(report,sourceOf,paint){let warning=text=>`${paint("warning","warning")}: ${printable(text)}`;return`${[...report.findings.flatMap(finding=>[...describe(finding,sourceOf,
paint),""]),...report.skipped.map(({file,reason})=>warning(`skipped ${file}: ${reason}`)),...describeUnread(report).map(warning),...summarise(report).map((line,index)=>index===0?paint("bold",line):line)].
join(`
`)}
`}function describeUnread({unread}){return[...new Set(unread.map(({reason})=>reason))].map(reason=>`could not read ${unread.filter(each=>each.reason===reason).map(({name,version})=>`${name} ${version}`).
join(", ")}: ${reason}`)}function summarise({completeness,rules,findings,stats}){let looked=`${counted(stats.sites,"member access","member accesses")}, ${stats.unsure} unsure`,extent=`in ${counted(stats.
files,"file")} (${looked}).`;if(findings.length>0){let fixable=findings.filter(({fix})=>fix?.applicability==="machine-applicable").length,gap=completeness==="complete"?"":" Not everything could be che\
cked.",advice=fixable===0?"":` Add --fix to correct ${fixable} of them.`;return[`Found ${counted(findings.length,"mistake")} ${extent}${gap}${advice}`]}return completeness==="failed"?["The code could \
not be checked."]:completeness==="complete"&&stats.files===0?["There was no Rust code to check."]:[`${completeness==="partial"?"Only partly checked: no mistakes":"No mistakes found"} ${extent}`,describeScope(
rules)]}function describe(finding,sourceOf,paint){let{rule,code,file,range,message,help,fix}=finding,{line,column}=range.start,width=String(Math.max(line,...(fix?.edits??[]).map(edit=>edit.range.end.line+
1))).length,gutter=(label,mark="|")=>paint("gutter",`${String(label).padStart(width)} ${mark}`),characters=Array.from(sourceOf(file).lineText(line)),end=range.end.line===line?range.end.column-1:characters.
length,[before,member,after]=excerpt(characters,column-1,end),carets="^".repeat(Math.max(1,widthOf(member))),advice=help||(fix?"change it to":"");return[`${paint("error",code?`error[${code}]`:"error")}${paint(
"bold",`: ${printable(message)}`)}`,`${" ".repeat(width)}${paint("gutter","-->")} ${printable(file)}:${line}:${column}`,gutter(""),`${gutter(line)} ${before}${member}${after}`,`${gutter("")} ${" ".repeat(
widthOf(before))}${paint("error",`${carets} ${rule}`)}`,...advice?[gutter(""),`${paint("help","help")}: ${printable(advice)}`]:[],...fix?[gutter(""),...describeFix(fix,file,sourceOf,gutter,paint)]:[]]}
function describeFix({edits},findingFile,sourceOf,gutter,paint){return neighbours(edits).flatMap(({file,first,last,edits:near})=>{let{before,after}=rewriteLines(sourceOf(file),{first,last},near),[removed,
added]=[[...before],[...after]];for(;removed.length>0&&removed.at(-1)===added.at(-1);)[removed,added].forEach(lines=>lines.pop());let line=first;for(;removed.length>0&&removed[0]===added[0];line++)[removed,
added].forEach(lines=>lines.shift());let column=(near[0]?.range.start.column??1)-1,show=text=>excerpt(Array.from(text),column,column).join("");return[...file===findingFile?[]:[`${gutter("",":")} in ${printable(
file)}`],...removed.map((text,index)=>`${gutter(line+index,"")}${paint("old",`- ${show(text)}`.trimEnd())}`),...added.map((text,index)=>`${gutter(line+index,"")}${paint("new",`+ ${show(text)}`.trimEnd())}`)]})}
function neighbours(edits){let groups=[];for(let edit of edits.toSorted((left,right)=>left.range.start.line-right.range.start.line)){let{start,end}=edit.range,group=groups.findLast(({file,last})=>file===
edit.file&&start.line<=last);group?Object.assign(group,{last:Math.max(group.last,end.line),edits:[...group.edits,edit]}):groups.push({file:edit.file,first:start.line,last:end.line,edits:[edit]})}return groups}
function excerpt(characters,start,end){let isLong=characters.length>2*CONTEXT,from=isLong?Math.max(0,start-CONTEXT):0,to=isLong?end+CONTEXT:characters.length,text=(first,last)=>printable(characters.slice(
first,last).join(""));return[(from>0?"...":"")+text(from,start),text(start,end),text(end,to)+(to<characters.length?"...":"")]}export{formatHuman,describeUnread,summarise};
