import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
<<<<<<< HEAD
import{buildReport,checkLocal}from"./chunk-M2Z2NDPL.js";import{readSettings}from"./chunk-GKZDM7KX.js";import{CrateStore,run}from"./chunk-5WPL7ELG.js";import"./chunk-D4CYSLKX.js";
import{MemoryTree}from"./chunk-7NCPDFJD.js";import"./chunk-4LRDGQWH.js";import"./chunk-ZPJHK4OU.js";import{RULE_NAMES}from"./chunk-R7VXZ4IL.js";import"./chunk-XJZLTZN5.js";
import"./chunk-CX3IQ226.js";import"./chunk-A2UHOGID.js";import{joinPath}from"./chunk-G3R65UCJ.js";import"./chunk-DEDVJUUT.js";import{UsageError}from"./chunk-7SWQ5YOM.js";
=======
import{buildReport,checkLocal}from"./chunk-Z3ZXAWUC.js";import{readSettings}from"./chunk-BXPSHJNO.js";import{CrateStore,run}from"./chunk-O2RFBIH3.js";import"./chunk-ILDPPIBN.js";
import{MemoryTree}from"./chunk-XHCHRSMG.js";import"./chunk-SGYNJLPO.js";import"./chunk-JJBQOKRE.js";import{RULE_NAMES}from"./chunk-6DHSPI4B.js";import"./chunk-KZKEWJ4N.js";
import"./chunk-DEDVJUUT.js";import"./chunk-CX3IQ226.js";import"./chunk-A2UHOGID.js";import{joinPath}from"./chunk-G3R65UCJ.js";import{UsageError}from"./chunk-7SWQ5YOM.js";
>>>>>>> 64f51a5 (wip)
import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";async function check(options={}){return(await checkOnDisk(options,{fix:!1})).report}async function fix(options={}){let{report,fixed}=await checkOnDisk(options,{fix:!0});return{...report,fixed}}async function checkSources(files,options={}){
let tree=new MemoryTree(new Map(Object.entries(files).map(([path,content])=>[joinPath("",path),content]))),paths=options.paths?.length?options.paths.map(path=>joinPath("",path)):void 0,missing=paths?.
find(path=>tree.read(path).kind==="missing"&&tree.list(path).length===0);if(missing!==void 0)throw new UsageError(`there is no file or folder \`${missing}\``);let settings=await readSettings(tree,options.
settings),outcome=await run({head:tree,subject:"all",paths,settings,crates:new CrateStore(options)});return buildReport(outcome,path=>path)}function checkOnDisk(options,mode){let{cwd=process.cwd(),paths=[],
base,settings}=options;return checkLocal({cwd,paths,base,settings,crates:new CrateStore({workingFolder:cwd,...options}),...mode})}export{RULE_NAMES,UsageError,check,checkSources,fix};
