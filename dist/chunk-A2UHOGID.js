import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{folderOf,nameOf}from"./chunk-G3R65UCJ.js";var FolderIndex=class{folders=new Map([["",[]]]);constructor(paths){for(let path of paths)this.add(path,!1)}list(folder){return this.folders.get(folder)??[]}add(path,isFolder){for(let entry={name:nameOf(
path),isFolder},folder=folderOf(path);;folder=folderOf(folder)){let siblings=this.folders.get(folder);if(siblings)return void siblings.push(entry);this.folders.set(folder,[entry]),entry={name:nameOf(folder),
isFolder:!0}}}};export{FolderIndex};
