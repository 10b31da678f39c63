import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{FolderIndex}from"./chunk-A2UHOGID.js";import{decodeFile}from"./chunk-E5S3IBZP.js";var MemoryTree=class{files;folders;constructor(files){this.files=new Map(files instanceof Map?files:Object.entries(files))}read(path){let file=this.files.get(path);if(file===void 0)return{kind:"missin\
g"};if(typeof file!="string"&&"kind"in file)return file;let content=decodeFile(typeof file=="string"?new TextEncoder().encode(file):file);return this.files.set(path,content),content}list(folder){return(this.
folders??=new FolderIndex(this.files.keys())).list(folder)}};export{MemoryTree};
