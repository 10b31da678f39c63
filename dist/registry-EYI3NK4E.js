import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{isRelease}from"./chunk-KZKEWJ4N.js";import{asString,asTable}from"./chunk-DEDVJUUT.js";import"./chunk-CX3IQ226.js";import"./chunk-A2UHOGID.js";import"./chunk-G3R65UCJ.js";
import{DownloadError}from"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";var MAX_INDEX_BYTES=64*1024*1024,MAX_ARCHIVE_BYTES=64*1024*1024,Registry=class{constructor(index,http){this.index=index;this.http=http}index;http;template;async releases(name,budget){let url=new URL(`${prefixOf(
name)}/${name}`.toLowerCase(),this.index);return(await this.http.get(url,MAX_INDEX_BYTES,budget)).toString().split(`
`).map(parseObject).map(({vers,cksum,yanked})=>({version:asString(vers)??"",checksum:asString(cksum)??"",yanked:yanked===!0})).filter(isRelease)}async archive(name,{version,checksum},budget){let template=await(this.
template??=this.readTemplate(budget)),prefix=prefixOf(name),markers={crate:name,version,prefix,lowerprefix:prefix.toLowerCase(),"sha256-checksum":checksum},filled=Object.entries(markers).reduce((text,[
key,value])=>text.replaceAll(`{${key}}`,value),template),address=filled===template?`${template.replace(/\/$/,"")}/${name}/${version}/download`:filled;if(!URL.canParse(address))throw new DownloadError(
"the registry's config.json has no valid `dl` address");let url=new URL(address);return url.origin===this.index.origin&&([url.username,url.password]=[this.index.username,this.index.password]),this.http.
get(url,MAX_ARCHIVE_BYTES,budget)}async readTemplate(budget){let config=await this.http.get(new URL("config.json",this.index),MAX_INDEX_BYTES,budget);return asString(parseObject(config.toString()).dl)??
""}};function prefixOf(name){return name.length<3?String(name.length):name.length===3?`3/${name.slice(0,1)}`:`${name.slice(0,2)}/${name.slice(2,4)}`}function parseObject(json){try{return asTable(JSON.
parse(json))??{}}catch{return{}}}export{Registry};
