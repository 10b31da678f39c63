import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{withDependencies}from"./chunk-J565LDCC.js";import{describeUnread}from"./chunk-44GRD53Z.js";import{EXIT,paintFor}from"./chunk-WWMGMNQ4.js";import{printable}from"./chunk-A74E6ZTP.js";
import"./chunk-65LASZFE.js";import"./chunk-3ZA4YMQO.js";import{placesOf,readSettings}from"./chunk-GZVTZHXM.js";import"./chunk-IUSWZJBU.js";import{run}from"./chunk-UNQPKRU3.js";
import"./chunk-D4CYSLKX.js";import"./chunk-YLAZEXS7.js";import"./chunk-4LRDGQWH.js";import"./chunk-VDWGZVF4.js";import{DiskTree,treePath}from"./chunk-UGSTP7VM.js";import"./chunk-PM5IGGBZ.js";
import"./chunk-A2UHOGID.js";import"./chunk-G3R65UCJ.js";import{UsageError}from"./chunk-P3VNST3N.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{realpathSync}from"node:fs";import{resolve}from"node:path";var STYLES={found:"new",absent:"error",unsure:"warning"};function formatSite(site,paint){let{file,range,member,kind,receiverType,steps,answer,detail}=site,heading=`${file}:${range.start.line}:${range.
start.column}: ${kind==="path"?"item":kind} \`${member}\``;return`${[paint("bold",printable(heading)),`  ${kind==="path"?"type:    ":"receiver:"} ${printable(receiverType)}`,...steps.length>0?[`  step\
s:    ${printable(steps.join(" -> "))}`]:[],`  ${paint(STYLES[answer],`${answer}:`.padEnd(9))} ${printable(detail)}`].join(`
`)}
`}async function runWhy(location,{offline,format},io){let[,typedPath,digits]=/^(.+\.rs):([1-9]\d*)(?::\d+)?$/.exec(location)??[],cwd=realpathSync.native(io.cwd),[place]=typedPath===void 0?[]:placesOf(cwd,
[typedPath]);if(!place)throw new UsageError(`expected FILE:LINE, such as src/main.rs:12, not \`${location}\``);let{root,paths}=place,[path=""]=paths,line=Number(digits),tree=new DiskTree(root,"anywher\
e"),content=tree.read(path);if(content.kind!=="text")throw new UsageError(`${typedPath}: ${"reason"in content?content.reason:"not a file"}`);let lineCount=content.text.replace(/\n$/,"").split(`
`).length;if(line>lineCount)throw new UsageError(`${typedPath} ends at line ${lineCount}`);let settings=await readSettings(tree,{ignore:[]}),options={head:tree,subject:{explain:new Map([[path,{lines:[
{first:line,last:line}],names:[]}]])},paths,settings,trustedRoot:root},analysis=await withDependencies(offline,io,shared=>run({...options,...shared})),respell=each=>({...each,file:treePath(cwd,resolve(
root,each.file))}),sites=analysis.sites.filter(site=>site.file===path&&site.range.start.line===line).map(respell),skipped=analysis.skipped.map(respell);if(format==="json")return io.stdout.write(`${JSON.
stringify({version:1,sites,skipped,unread:analysis.unread},null,2)}
`),EXIT.clean;let notes=[...skipped.map(({file,reason})=>`skipped ${file}: ${reason}`),...describeUnread(analysis)];sites.length===0&&analysis.stats.files>0?notes.unshift(NO_SITES):sites.length===0&&skipped.
length===0&&notes.unshift(NOT_REACHED);let blocks=sites.map(site=>formatSite(site,paintFor(io.stdout,io)));return io.stdout.write([...blocks,...notes.map(note=>`${printable(note)}
`)].join(`
`)),EXIT.clean}var NOT_REACHED="The file was not checked: no target of a Cargo project reaches it.",NO_SITES="miscall sees no member access on this line. It may be inside a macro that cannot be expand\
ed, or in code that no configuration compiles.";export{runWhy};
