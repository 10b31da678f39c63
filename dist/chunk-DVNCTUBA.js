import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{COLOURED,PLAIN}from"./chunk-OJUYDR7X.js";var EXIT={clean:0,findings:1,couldNotRun:2};function isTerminal(stream,{env}){return stream.isTTY===!0&&env.TERM!=="dumb"}function paintFor(stream,io){return isTerminal(stream,io)&&!io.env.NO_COLOR?COLOURED:
PLAIN}export{EXIT,isTerminal,paintFor};
