import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function applyEdits(source,edits,start=0,end=source.text.length){let text="",offset=start;for(let edit of edits.toSorted(byPosition))text+=source.text.slice(offset,source.offsetAt(edit.range.start))+edit.
text,offset=source.offsetAt(edit.range.end);return text+source.text.slice(offset,end)}function isSame(one,other){return one.file===other.file&&one.text===other.text&&byPosition(one,other)===0}function byPosition({
range:one},{range:other}){return compare(one.start,other.start)||compare(one.end,other.end)}function compare(one,other){return one.line-other.line||one.column-other.column}export{applyEdits,isSame,byPosition,compare};
