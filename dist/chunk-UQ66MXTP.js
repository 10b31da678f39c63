import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var SourceFile=class{constructor(path,text){this.path=path;this.text=text}path;text;tooDeepAt;lineStarts;positionAt(offset){let line=this.lineAt(offset);return{line,column:Array.from(this.text.slice(this.
startOfLine(line),offset)).length+1}}offsetAt({line,column}){let offset=this.startOfLine(line);for(let passed=1;passed<column&&offset<this.text.length;passed++)offset+=(this.text.codePointAt(offset)??
0)>65535?2:1;return offset}lineAt(offset){let starts=this.starts(),low=0,high=starts.length-1;for(;low<high;){let middle=low+high+1>>1;(starts[middle]??0)<=offset?low=middle:high=middle-1}return low+1}startOfLine(line){
return this.starts()[line-1]??this.text.length}lineText(line){return this.text.slice(this.startOfLine(line),this.startOfLine(line+1)).replace(/\r?\n$/,"")}starts(){if(this.lineStarts)return this.lineStarts;
let starts=[0];for(let at=this.text.indexOf(`
`);at>=0;at=this.text.indexOf(`
`,at+1))starts.push(at+1);return this.lineStarts=starts}};export{SourceFile};
