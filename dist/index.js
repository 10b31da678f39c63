import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buildReport,checkLocal}from"./chunk-X4CKTTVW.js";import{readSettings}from"./chunk-GZVTZHXM.js";import{CrateStore,run}from"./chunk-UNQPKRU3.js";import"./chunk-D4CYSLKX.js";
import{MemoryTree}from"./chunk-YLAZEXS7.js";import"./chunk-4LRDGQWH.js";import{RULE_NAMES}from"./chunk-R7VXZ4IL.js";import"./chunk-VDWGZVF4.js";import"./chunk-UGSTP7VM.js";
import"./chunk-PM5IGGBZ.js";import"./chunk-A2UHOGID.js";import{joinPath}from"./chunk-G3R65UCJ.js";import{UsageError}from"./chunk-P3VNST3N.js";import"./chunk-E5S3IBZP.js";
import"./chunk-7MCK5CV7.js";async function check(options={}){return(await checkOnDisk(options,{fix:!1})).report}async function fix(options={}){let{report,fixed}=await checkOnDisk(options,{fix:!0});return{...report,fixed}}async function checkSources(files,options={}){
let tree=new MemoryTree(new Map(Object.entries(files).map(([path,content])=>[joinPath("",path),content]))),paths=options.paths?.length?options.paths.map(path=>joinPath("",path)):void 0,missing=paths?.
find(path=>tree.read(path).kind==="missing"&&tree.list(path).length===0);if(missing!==void 0)throw new UsageError(`there is no file or folder \`${missing}\``);let settings=await readSettings(tree,options.
settings),outcome=await run({head:tree,subject:"all",paths,settings,crates:new CrateStore(options)});return buildReport(outcome,path=>path)}function checkOnDisk(options,mode){let{cwd=process.cwd(),paths=[],
base,settings}=options;return checkLocal({cwd,paths,base,settings,crates:new CrateStore(options),...mode})}export{RULE_NAMES,UsageError,check,checkSources,fix};
