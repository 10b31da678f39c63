import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
<<<<<<<< HEAD:dist/chunk-35KPGC77.js
import{counted}from"./chunk-IUSWZJBU.js";import{SourceFile,addEdits,applyEdits,byPosition,compareText}from"./chunk-4LRDGQWH.js";import{RULES}from"./chunk-R7VXZ4IL.js";function hunksOf(patch){return[...patch.matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)].map(([,start,count="1"])=>({first:Number(start),last:Number(start)+Number(count)-1})).filter(({first,
========
import{counted}from"./chunk-IUSWZJBU.js";import{SourceFile,addEdits,applyEdits,byPosition,compareText}from"./chunk-SGYNJLPO.js";import{RULES}from"./chunk-6DHSPI4B.js";function hunksOf(patch){return[...patch.matchAll(/(?:^|\n)@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/g)].map(([,start,count="1"])=>({first:Number(start),last:Number(start)+Number(count)-1})).filter(({first,
>>>>>>>> 64f51a5 (wip):dist/chunk-DON3VZFL.js
last})=>first<=last)}function contains(outer,inner){return outer.first<=inner.first&&inner.last<=outer.last}function overlaps(one,other){return one.first<=other.last&&other.first<=one.last}function hull(ranges){
return ranges.reduce((all,each)=>({first:Math.min(all.first,each.first),last:Math.max(all.last,each.last)}))}var MAX_SUGGESTED_LINES=30,MAX_SUGGESTED_CHARACTERS=8e3,Sources=class{files;constructor(texts){this.files=new Map([...texts].map(([path,text])=>[path,new SourceFile(path,text)]))}rewrite(file,lines,edits){
let source=this.files.get(file);if(!source)throw new Error(`the text of ${file} is not at hand`);return rewriteLines(source,lines,edits)}};function rewriteLines(source,lines,edits){let start=source.startOfLine(
lines.first),end=source.startOfLine(lines.last)+source.lineText(lines.last).length,[before,after]=[source.text.slice(start,end),applyEdits(source,edits,start,end)];return{file:source.path,lines,before:before.
split(/\r?\n/),after:after.split(/\r?\n/)}}function lineOf(finding){return{first:finding.range.start.line,last:finding.range.start.line}}function anchorOf(finding,room){let home=room.find(range=>contains(
range,lineOf(finding))),fix=home&&localFix(finding,home);return home&&(fix?spanOf(finding,fix):lineOf(finding))}function gather(anchored){let groups=[],sorted=anchored.toSorted(([a,one],[b,other])=>compareText(
a.file,b.file)||one.first-other.first);for(let[finding,lines]of sorted){let last=groups.at(-1);last?.[0][0]?.file===finding.file&&overlaps(last[1],lines)?(last[0].push(finding),last[1]=hull([last[1],lines])):
groups.push([[finding],lines])}return groups}function suggesting(findings,file,lines,sources){let edits=[],rest=findings.filter(finding=>{let fix=finding.file===file?localFix(finding,lines):void 0;return!fix||
!addEdits(edits,fix.edits)}),{before,after}=sources.rewrite(file,lines,edits),text=after.join(`
`);return text===before.join(`
`)||text.length>MAX_SUGGESTED_CHARACTERS||text.includes("\r")?{...showing(findings,sources),file,lines}:{file,lines,findings,suggestion:after,diffs:diffsOf(rest,sources),settled:rest.length===0}}function showing(findings,sources){
let[file,diffs]=[findings[0]?.file??"",diffsOf(findings,sources)];return{file,lines:hull(findings.map(lineOf)),findings,suggestion:void 0,diffs,settled:!1}}function listing(findings,sources){return gather(
findings.map(finding=>[finding,lineOf(finding)])).map(([group])=>showing(group,sources))}function localFix(finding,room){return[finding.fix,finding.inlineFix].find(fix=>{if(!fix||fix.edits.some(edit=>edit.
file!==finding.file||standsApart(edit,finding)))return!1;let span=spanOf(finding,fix);return contains(room,span)&&span.last-span.first<MAX_SUGGESTED_LINES})}function standsApart({isShared=!1,range},finding){
return isShared&&range.start.line!==finding.range.start.line}function spanOf(finding,fix){return hull([lineOf(finding),...fix.edits.map(linesOf)])}function linesOf({range}){return{first:range.start.line,
last:range.end.line}}function diffsOf(findings,sources){let edits=[];for(let{fix}of findings)fix&&addEdits(edits,fix.edits);let groups=[];for(let edit of edits.toSorted((a,b)=>compareText(a.file,b.file)||
byPosition(a,b))){let last=groups.at(-1);last?.file===edit.file&&edit.range.start.line<=last.lines.last+1?(last.edits.push(edit),last.lines=hull([last.lines,linesOf(edit)])):groups.push({file:edit.file,
lines:linesOf(edit),edits:[edit]})}return groups.map(group=>sources.rewrite(group.file,group.lines,group.edits))}function describeScope(rules){let kinds=new Set(rules.flatMap(rule=>RULES[rule].codes.length>0?RULES[rule].codes:[rule]));return`${rules.length===0?"Every rule is turned off":`Looked only for ${counted(
rules.length,"kind")} of mistake (${[...kinds].sort().join(", ")})`}, so this is no proof that the code compiles.`}export{hunksOf,contains,overlaps,Sources,rewriteLines,lineOf,anchorOf,gather,suggesting,showing,listing,describeScope};
