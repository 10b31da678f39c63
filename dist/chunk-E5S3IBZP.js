import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var utf8=new TextDecoder("utf-8",{fatal:!0});function decodeFile(bytes){if(bytes.length>16777216)return tooLarge(bytes.length);if(looksLikeUtf16(bytes))return{kind:"unreadable",reason:"the file is UTF\
-16; save it as UTF-8",approximation:new TextDecoder(bytes[0]===0||bytes[0]===254?"utf-16be":"utf-16le").decode(bytes)};try{return{kind:"text",text:utf8.decode(bytes)}}catch{return{kind:"unreadable",reason:`\
the file is not UTF-8 at line ${lineOfFirstBadByte(bytes)} (Latin-1, perhaps); save it as UTF-8`,approximation:new TextDecoder("latin1").decode(bytes)}}}function tooLarge(size){let mebibytes=bytes=>Math.
ceil(bytes/1024/1024);return{kind:"unreadable",reason:`the file is too large: ${mebibytes(size)} MiB, over the limit of ${mebibytes(16777216)} MiB`}}function oddSpaceIn(text){let match=/^[^#"'\n]*?([\u00A0\u2000-\u200B\u202F\u3000])/m.
exec(text);if(!match?.[1])return;let code=match[1].charCodeAt(0).toString(16).toUpperCase().padStart(4,"0");return{offset:match.index,cause:`the line holds the unusual space U+${code}; type a plain on\
e`}}function looksLikeUtf16([first,second,third,fourth]){return first===255&&second===254||first===254&&second===255?!0:first===0&&third===0&&!!second||second===0&&fourth===0&&!!first}function lineOfFirstBadByte(bytes){
let lossy=new TextDecoder().decode(bytes);return lossy.slice(0,lossy.indexOf("\uFFFD")).split(`
`).length}export{decodeFile,tooLarge,oddSpaceIn};
