import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{isTerminal}from"./chunk-DVNCTUBA.js";import{tuneEngineForLargeRun}from"./chunk-65LASZFE.js";import{printable}from"./chunk-OJUYDR7X.js";import{CrateStore}from"./chunk-TIUWPUUX.js";var FIRST_DELAY_MS=300,INTERVAL_MS=100,ERASE_LINE="\r\x1B[K",Progress=class{constructor(io,now=Date.now){this.io=io;this.now=now;this.nextAt=now()+FIRST_DELAY_MS}io;now;nextAt;isShown=!1;checking(path,done,total){
this.now()>=this.nextAt&&this.show(`Checking ${done+1}/${total} ${path}`)}downloading(crate,done,total){this.show(`Downloading ${done+1}/${total} ${crate}`)}clear(){this.isShown&&this.io.stderr.write(
ERASE_LINE),this.isShown=!1}show(text){let{stderr}=this.io;isTerminal(stderr,this.io)&&(stderr.write(ERASE_LINE+printable(text).slice(0,(stderr.columns||80)-1)),this.isShown=!0,this.nextAt=this.now()+
INTERVAL_MS)}};var LARGE_RUN_FILES=300;async function withDependencies(offline,io,work){let{env}=io,progress=new Progress(io),crates=new CrateStore({offline:offline||[env.MISCALL_OFFLINE,env.CARGO_NET_OFFLINE].some(
value=>/^(?:1|true)$/i.test(value??"")),registryUrl:env.MISCALL_REGISTRY_URL,cacheDir:env.MISCALL_CACHE_DIR,cargoHome:env.CARGO_HOME||void 0,workingFolder:io.cwd,onDownload:({crate,done,total})=>progress.
downloading(crate,done,total)}),onFile=(path,done,total)=>{done===0&&total>=LARGE_RUN_FILES&&tuneEngineForLargeRun(),progress.checking(path,done,total)};try{return await work({crates,onFile})}finally{
progress.clear()}}export{withDependencies};
