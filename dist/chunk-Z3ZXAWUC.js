import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{placesOf,readSettings}from"./chunk-BXPSHJNO.js";import{OverlayTree,filesBelow,isFile,readText,run}from"./chunk-O2RFBIH3.js";import{SourceFile}from"./chunk-SGYNJLPO.js";import{
DiskTree,statOf,treePath}from"./chunk-KZKEWJ4N.js";import{ancestorsOf,folderOf,joinPath}from"./chunk-G3R65UCJ.js";import{UsageError,errorCode}from"./chunk-7SWQ5YOM.js";import{decodeFile,
tooLarge}from"./chunk-E5S3IBZP.js";function buildReport(results,respell){let{completeness,rules,findings,skipped,unread,stats}=results;return{version:1,completeness,rules,findings:findings.map(finding=>publicFinding(finding,respell)),skipped:skipped.
map(each=>({...each,file:respell(each.file)||"."})),unread,stats:{files:stats.files,sites:stats.sites,unsure:stats.unsure}}}function mergeReports(reports){let sum=key=>reports.reduce((total,{stats})=>total+
stats[key],0),unread=new Map(reports.flatMap(report=>report.unread).map(each=>[`${each.name} ${each.version}`,each])),[completeness="complete",other]=new Set(reports.map(report=>report.completeness));
return{version:1,completeness:other?"partial":completeness,rules:[...new Set(reports.flatMap(({rules})=>rules))],findings:reports.flatMap(({findings})=>findings),skipped:reports.flatMap(({skipped})=>skipped),
unread:[...unread.values()],stats:{files:sum("files"),sites:sum("sites"),unsure:sum("unsure")}}}function publicFinding({rule,code,file,range,message,help,fix},respell){let edits=fix?.edits.map(edit=>({
file:respell(edit.file),range:edit.range,text:edit.text}))??[];return{rule,code,file:respell(file),range,message,help,fix:fix&&{applicability:fix.applicability,edits}}}import{realpathSync}from"node:fs";import{resolve}from"node:path";import{execFile,spawnSync}from"node:child_process";var MAX_OUTPUT_BYTES=1024*1024*1024,SUBMODULE_MODE="160000",LINK_MODE="120000",LIKELY_READ=/\.(?:rs|toml|lock)$/;async function workingChange(root,head,revision){let[diff,others]=await Promise.all([mergeBase(
root,revision).then(base=>git(root,["diff","--raw","-z","--no-abbrev","--find-renames","--ignore-submodules",base,"--"])),git(root,["ls-files","-z","--others","--exclude-standard"])]),{files,blobs}=parseRawDiff(
diff),untracked=others.split("\0").filter(path=>path!==""&&!path.endsWith("/")),present=new Set(untracked),changed=[...files.filter(({before,after})=>after!==void 0||!present.has(before??"")),...untracked.
map(after=>({before:blobs.has(after)?after:void 0,after}))],reader=new BlobReader(root,blobs),replacements=new Map;for(let{after}of changed)after!==void 0&&replacements.set(after,null);for(let[path,blob]of blobs)
replacements.set(path,()=>{let content=reader.read(blob);return blob.isLink&&content.kind==="text"?head.read(joinPath(folderOf(path),content.text)):content});return{base:new OverlayTree(head,replacements),
head,files:changed}}async function mergeBase(root,revision){try{return(await git(root,["merge-base","--end-of-options",revision,"HEAD"])).trim()}catch(error){if(!(error instanceof UsageError))throw error;
let exists=name=>git(root,["rev-parse","--verify","--quiet","--end-of-options",`${name}^{commit}`]).then(Boolean,()=>!1);if(await git(root,["rev-parse","--git-dir"]),!await exists("HEAD")){if(revision===
"HEAD")return(await git(root,["hash-object","-t","tree","/dev/null"])).trim();throw new UsageError("--base needs a commit to compare with, and this branch has none")}throw await exists(revision)?new UsageError(
`--base: \`${revision}\` shares no history with HEAD; in a shallow clone, run \`git fetch --unshallow\``):new UsageError(`--base: git knows no revision \`${revision}\``)}}function parseRawDiff(output){
let fields=output.split("\0").reverse(),files=[],blobs=new Map;for(let record=fields.pop();record;record=fields.pop()){let[oldMode,,id="",,status=""]=record.slice(1).split(" "),first=fields.pop(),before=/^0+$/.
test(id)||oldMode===SUBMODULE_MODE?void 0:first,after=status.startsWith("R")?fields.pop():status==="D"?void 0:first;before!==void 0&&blobs.set(before,{id,isLink:oldMode===LINK_MODE}),files.push({before,
after})}return{files,blobs}}var BlobReader=class{constructor(root,blobs){this.root=root;this.blobs=blobs}root;blobs;contents=new Map;read({id}){if(!this.contents.has(id)){let likely=[...this.blobs].filter(
([path])=>LIKELY_READ.test(path)).map(([,blob])=>blob.id);this.load([...new Set([id,...likely])].filter(each=>!this.contents.has(each)))}let content=this.contents.get(id);return content===void 0?{kind:"\
unreadable",reason:"git does not have its earlier version"}:typeof content=="number"?tooLarge(content):decodeFile(content)}load(ids){let input=`${ids.join(`
`)}
`,run2=spawnSync("git",["cat-file","--batch"],{cwd:this.root,input,maxBuffer:MAX_OUTPUT_BYTES});if(run2.status!==0)throw gitFailure("cat-file",run2.error,String(run2.stderr));for(let at=0;at<run2.stdout.
length;){let start=run2.stdout.indexOf(`
`,at)+1,[id="",type,digits]=run2.stdout.toString("latin1",at,start-1).split(" "),size=Number(digits);type==="blob"&&this.contents.set(id,size>16777216?size:run2.stdout.subarray(start,start+size)),at=digits===
void 0?start:start+size+1}}};function git(cwd,[command="",...options]){return new Promise((resolve2,reject)=>{execFile("git",["--no-optional-locks",command,...options],{cwd,maxBuffer:MAX_OUTPUT_BYTES},
(error,stdout,stderr)=>error?reject(gitFailure(command,error,stderr)):resolve2(stdout))})}function gitFailure(command,error,stderr){return errorCode(error)==="ENOENT"?new UsageError("--base needs git,\
 which is not on the PATH"):new UsageError(`git ${command} failed: ${stderr.trim().split(`
`)[0]||errorCode(error)}`)}async function checkLocal(options){if(!statOf(options.cwd)?.isDirectory())throw new UsageError(`there is no folder \`${options.cwd}\``);let cwd=realpathSync.native(options.cwd),reports=[],fixed={findings:0,
files:[]},sources=new Map;for(let place of placesOf(cwd,options.paths)){let outcome=await checkPlace(place,options),{fixer}=outcome;fixer.write(place.root);let start=options.relativeTo==="repository"&&
place.isRepository?place.root:cwd,respell=path=>treePath(start,resolve(place.root,path));for(let path of new Set(outcome.findings.flatMap(each=>[each,...each.fix?.edits??[]].map(({file})=>file))))sources.
set(respell(path),new SourceFile(path,readText(fixer.tree,path)??""));reports.push(buildReport(outcome,respell)),fixed.findings+=fixer.count,fixed.files.push(...fixer.files.map(respell))}return{report:mergeReports(
reports),fixed,sourceOf:file=>sources.get(file)??new SourceFile(file,"")}}async function checkPlace(place,options){let{root,paths}=place,{base,crates,fix,onFile}=options,disk=new DiskTree(root,"anywhe\
re");if(base!==void 0&&!place.isRepository)throw new UsageError(`--base needs a git repository, and ${root} is in none`);if(!paths.some(path=>hasSomethingToCheck(disk,path)))throw new UsageError(`ther\
e is no Cargo project in ${resolve(root,paths[0]??"")}; name a .rs file to check it alone`);let[change,settings]=await Promise.all([base===void 0?void 0:workingChange(root,disk,base),readSettings(disk,
options.settings)]);return run({head:disk,subject:change?{change}:"all",paths,fix,settings,crates,trustedRoot:root,onFile})}function hasSomethingToCheck(tree,path){return isFile(tree,path)||ancestorsOf(
path).some(folder=>isFile(tree,joinPath(folder,"Cargo.toml")))?!0:filesBelow(tree,path,"Cargo.toml").length>0}export{buildReport,checkLocal};
