import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{buildReport,checkLocal}from"./chunk-ZQPZV7PI.js";import{readSettings}from"./chunk-P6V3I6IR.js";import"./chunk-HZDARYSY.js";import"./chunk-KOIMXOJP.js";import{CrateStore,
analyse}from"./chunk-MPWGSPZF.js";import"./chunk-7W5ZO7TB.js";import{MemoryTree}from"./chunk-PL6ENI52.js";import"./chunk-UQ66MXTP.js";import"./chunk-6Q25LAOO.js";import{RULE_NAMES}from"./chunk-WRN2C55E.js";
import"./chunk-VDWGZVF4.js";import"./chunk-6DD7EOFK.js";import"./chunk-PM5IGGBZ.js";import"./chunk-SZ2IEYC5.js";import{joinPath}from"./chunk-LETBKNUL.js";import{UsageError}from"./chunk-P3VNST3N.js";
import"./chunk-XBNJRW2L.js";import"./chunk-7MCK5CV7.js";async function check(options={}){return(await checkOnDisk(options,{fix:!1})).report}async function fix(options={}){let{report,fixed}=await checkOnDisk(options,{fix:!0});return{...report,fixed}}async function checkSources(files,options={}){
let tree=new MemoryTree(new Map(Object.entries(files).map(([path,content])=>[joinPath("",path),content]))),paths=options.paths?.length?options.paths.map(path=>joinPath("",path)):void 0,missing=paths?.
find(path=>tree.read(path).kind==="missing"&&tree.list(path).length===0);if(missing!==void 0)throw new UsageError(`there is no file or folder \`${missing}\``);let settings=await readSettings(tree,options.
settings),analysis=await analyse({tree,files:"all",paths,settings,crates:new CrateStore(options)});return buildReport(analysis,path=>path)}function checkOnDisk(options,mode){let{cwd=process.cwd(),paths=[],
base,settings}=options;return checkLocal({cwd,paths,base,settings,crates:new CrateStore(options),...mode})}export{RULE_NAMES,UsageError,check,checkSources,fix};
