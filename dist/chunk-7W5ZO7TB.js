import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{existsSync,readFileSync}from"node:fs";var NEWLINE=10,encoder=new TextEncoder,decoder=new TextDecoder,StdIndex=class{constructor(bytes){this.bytes=bytes;let[format]=this.values("!format");if(format===void 0)throw new Error("the std index i\
s damaged: it names no format");if(format!==String(1))throw new Error(`the std index has format ${JSON.stringify(format)}, but miscall reads 1`);let[version]=this.values("~rust");if(version===void 0||
bytes.at(-1)!==NEWLINE)throw new Error("the std index is damaged: it is cut short");this.rustVersion=version}bytes;rustVersion;modules=new Map;item(id){let[record]=this.values(`item/${id}`);if(record===
void 0)return;let[kind,name,crate,path,source]=record.split("	");return{id,name,kind,publicPath:path==="-"?void 0:path,crate,source:source??""}}children(moduleId){let known=this.modules.get(moduleId);
if(known)return known;let children=new Map;for(let entry of this.words(`children/${moduleId}`)){let equals=entry.indexOf("=");children.set(entry.slice(0,equals),entry.slice(equals+1).split(","))}return this.
modules.set(moduleId,children),children}idOfPath(path){let[root,...names]=path.split("::"),id=root==="core"||root==="alloc"||root==="std"?root:void 0;for(let name of names){if(id===void 0)return;id=this.
children(id).get(name)?.[0]}return id}inherentImpls(head,member){return this.values(`inherent/${head}/${member}`)}inherentMemberNames(head){let names=this.linesAfter(`inherent/${head}/`).map(line=>line.
slice(0,line.indexOf("	")));return[...new Set(names)]}traitImpls(traitId,head){return head!==void 0?this.values(`impl/${traitId}/${head}`):this.linesAfter(`impl/${traitId}/`).map(line=>line.slice(line.
indexOf("	")+1))}traitsWithMember(name){return this.words(`member/${name}`)}words(key){return this.values(key)[0]?.split(" ")??[]}values(key){return this.linesAfter(`${key}	`)}linesAfter(text){let prefix=encoder.
encode(text),lines=[];for(let start=this.firstLineFrom(prefix);this.compare(start,prefix)===0;){let end=this.endOfLine(start);lines.push(decoder.decode(this.bytes.subarray(start+prefix.length,end))),start=
end+1}return lines}firstLineFrom(prefix){let low=0,high=this.bytes.length;for(;low<high;){let middle=low+high>>>1,start=middle===0?0:this.bytes.lastIndexOf(NEWLINE,middle-1)+1;this.compare(start,prefix)<
0?low=this.endOfLine(middle)+1:high=start}return low}compare(start,prefix){for(let at=0;at<prefix.length;at++){let difference=(this.bytes[start+at]??-1)-(prefix[at]??0);if(difference!==0)return difference}
return 0}endOfLine(offset){let end=this.bytes.indexOf(NEWLINE,offset);return end<0?this.bytes.length:end}};var std;function readBundled(path){let inBundle=new URL(path,import.meta.url);return readFileSync(existsSync(inBundle)?inBundle:new URL(`../../${path}`,import.meta.url))}function bundledStd(){return std??=
new StdIndex(readBundled("data/std-index.txt"))}function bundledVersion(){return JSON.parse(readBundled("package.json").toString()).version}function bundledRulePage(rule){return readBundled(`docs/rule\
s/${rule}.md`).toString()}export{bundledStd,bundledVersion,bundledRulePage};
