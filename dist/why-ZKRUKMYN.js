import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{withDependencies}from"./chunk-DOP6IJRU.js";import{EXIT,paintFor}from"./chunk-DVNCTUBA.js";import"./chunk-65LASZFE.js";import{describeUnread}from"./chunk-WYW2G4SG.js";import"./chunk-AUJFKY5P.js";
import{printable,printableJson}from"./chunk-OJUYDR7X.js";import{placesOf,readSettings}from"./chunk-NL6ZT3P6.js";import"./chunk-IUSWZJBU.js";import{DiskTree,run,treePath}from"./chunk-TIUWPUUX.js";
import"./chunk-ILDPPIBN.js";import"./chunk-WDFDBOHO.js";import"./chunk-JYUJ5EPW.js";import"./chunk-R5QFGG5R.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";
import"./chunk-G3R65UCJ.js";import"./chunk-DAEBW2QC.js";import{UsageError}from"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{realpathSync}from"node:fs";import{resolve}from"node:path";var STYLES={found:"new",absent:"error",unsure:"warning"};function formatSite(site,paint){let{file,range,member,kind,receiverType,steps,answer,detail}=site,heading=`${file}:${range.start.line}:${range.
start.column}: ${kind==="path"?"item":kind} \`${member}\``;return`${[paint("bold",printable(heading)),`  ${kind==="path"?"type:    ":"receiver:"} ${printable(receiverType)}`,...steps.length>0?[`  step\
s:    ${printable(steps.join(" -> "))}`]:[],`  ${paint(STYLES[answer],`${answer}:`.padEnd(9))} ${printable(detail)}`].join(`
`)}
`}async function runWhy(location,{offline,format},io){let[,typedPath,digits]=/^(.+\.rs):([1-9]\d*)(?::\d+)?$/.exec(location)??[],cwd=realpathSync.native(io.cwd),[place]=typedPath===void 0?[]:placesOf(cwd,
[typedPath]);if(!place)throw new UsageError(`expected FILE:LINE, such as src/main.rs:12, not \`${location}\``);let{root,paths}=place,[path=""]=paths,line=Number(digits),tree=new DiskTree(root,"anywher\
e"),content=tree.read(path);if(content.kind!=="text")throw new UsageError(`${typedPath}: ${"reason"in content?content.reason:"not a file"}`);let lineCount=content.text.replace(/\n$/,"").split(`
`).length;if(line>lineCount)throw new UsageError(`${typedPath} ends at line ${lineCount}`);let settings=await readSettings(tree,{ignore:[]}),options={head:tree,subject:{explain:new Map([[path,{lines:[
{first:line,last:line}],names:[]}]])},paths,settings,trustedRoot:root},analysis=await withDependencies(offline,io,shared=>run({...options,...shared})),respell=each=>({...each,file:treePath(cwd,resolve(
root,each.file))}),sites=analysis.sites.filter(site=>site.file===path&&site.range.start.line===line).map(respell),skipped=analysis.skipped.map(respell);if(format==="json")return io.stdout.write(printableJson(
{version:1,sites,skipped,unread:analysis.unread})),EXIT.clean;let notes=[...skipped.map(({file,reason})=>`skipped ${file}: ${reason}`),...describeUnread(analysis)];sites.length===0&&analysis.stats.files>
0&&notes.unshift(NO_SITES);let blocks=sites.map(site=>formatSite(site,paintFor(io.stdout,io)));return io.stdout.write([...blocks,...notes.map(note=>`${printable(note)}
`)].join(`
`)),EXIT.clean}var NO_SITES="miscall sees no member access on this line. It may be inside a macro that cannot be expanded, or in code that no configuration compiles.";export{runWhy};
