import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
<<<<<<<< HEAD:dist/chunk-GKZDM7KX.js
import{DEFAULT_SETTINGS,SETTINGS_PATH}from"./chunk-ZPJHK4OU.js";import{foldersUpFrom,statOf,treePath}from"./chunk-XJZLTZN5.js";import{UsageError}from"./chunk-7SWQ5YOM.js";import{existsSync,realpathSync}from"node:fs";import{basename,dirname,join,resolve}from"node:path";function placesOf(cwd,typedPaths){let places=new Map;for(let typed of typedPaths.length>0?typedPaths:["."]){let{folder,path}=locate(cwd,typed),above=foldersUpFrom(folder),holding=name=>above.filter(each=>existsSync(
========
import{DEFAULT_SETTINGS,SETTINGS_PATH}from"./chunk-JJBQOKRE.js";import{foldersUpFrom,statOf,treePath}from"./chunk-KZKEWJ4N.js";import{UsageError}from"./chunk-7SWQ5YOM.js";import{existsSync,realpathSync}from"node:fs";import{basename,dirname,join,resolve}from"node:path";function placesOf(cwd,typedPaths){let places=new Map;for(let typed of typedPaths.length>0?typedPaths:["."]){let{folder,path}=locate(cwd,typed),above=foldersUpFrom(folder),holding=name=>above.filter(each=>existsSync(
>>>>>>>> 64f51a5 (wip):dist/chunk-BXPSHJNO.js
join(each,name))),[repository]=holding(".git"),root=repository??holding(SETTINGS_PATH)[0]??holding("Cargo.toml").at(-1)??(above.includes(cwd)?cwd:folder),place=places.get(root)??{root,isRepository:repository!==
void 0,paths:[]};place.paths.push(treePath(root,path)),places.set(root,place)}return[...places.values()]}function locate(cwd,typed){let path=[typed,typed.replaceAll("\\","/")].map(each=>resolve(cwd,each)).
find(statOf);if(path===void 0)throw new UsageError(`there is no file or folder \`${typed}\``);let isFolder=statOf(path)?.isDirectory()===!0,folder=realpathSync.native(isFolder?path:dirname(path));if(isFolder||
basename(path)==="Cargo.toml")return{folder,path:folder};if(!path.endsWith(".rs"))throw new UsageError(`\`${typed}\` is not a Rust file (.rs), a Cargo.toml or a folder`);return{folder,path:join(folder,
basename(path))}}async function readSettings(tree,overrides={}){let given=Object.entries(overrides).filter(([,value])=>value!==void 0);return{...await readFile(tree),...Object.fromEntries(given)}}async function readFile(tree){
<<<<<<<< HEAD:dist/chunk-GKZDM7KX.js
let content=tree.read(SETTINGS_PATH);if(content.kind==="missing")return DEFAULT_SETTINGS;if(content.kind==="unreadable")throw new UsageError(`${SETTINGS_PATH}: ${content.reason}`);let{parseSettings}=await import("./parse-settings-45GIFRPT.js"),
========
let content=tree.read(SETTINGS_PATH);if(content.kind==="missing")return DEFAULT_SETTINGS;if(content.kind==="unreadable")throw new UsageError(`${SETTINGS_PATH}: ${content.reason}`);let{parseSettings}=await import("./parse-settings-LZJOC4V7.js"),
>>>>>>>> 64f51a5 (wip):dist/chunk-BXPSHJNO.js
{settings,problems}=parseSettings(content.text);if(problems.length>0)throw new UsageError(problems);return settings}export{placesOf,readSettings};
