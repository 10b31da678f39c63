import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{posix}from"node:path";function joinPath(folder,path){let relative=path.replaceAll("\\","/"),joined=posix.normalize(isAbsolute(relative)||folder===""?relative:`${folder}/${relative}`);return joined===
"."||joined==="./"?"":joined.replace(/(.)\/$/,"$1")}function folderOf(path){return path.slice(0,Math.max(0,path.lastIndexOf("/")))}function nameOf(path){return path.slice(path.lastIndexOf("/")+1)}function isOutside(path){
return path===".."||path.startsWith("../")||isAbsolute(path)}function isWithin(path,folder){return folder===""?!isOutside(path):path===folder||path.startsWith(`${folder}/`)}function ancestorsOf(folder){
let ancestors=[folder];for(let current=folder;current!==""&&nameOf(current)!==".."&&(current=folderOf(current),!(current===""&&isOutside(folder)));ancestors.push(current));return ancestors}function isAbsolute(path){
return/^(?:[A-Za-z]:)?\//.test(path)}export{joinPath,folderOf,nameOf,isOutside,isWithin,ancestorsOf};
