import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{QueueRefusal,createStopper,keyOf,refuseIfFull,settlesWithin}from"./chunk-FARUA4WW.js";import{DEFAULT_MAX_COMMENTS,blobUrlOf,clip,headline,paginateRest,prose,publish,readPullRequest,restEndpointMethods,
subjectOf,summary}from"./chunk-4KD34GW5.js";import"./chunk-AUJFKY5P.js";import{printable}from"./chunk-OJUYDR7X.js";import{JobError,apiFor,failureOf,overLimit,proxiedFetch}from"./chunk-3QNCVQLV.js";
import{ONCE,Octokit,RequestError,createTokenAuth,digestOf,getUserAgent,ifPresent,request}from"./chunk-BVOT74N2.js";import"./chunk-BDBXO556.js";import"./chunk-IUSWZJBU.js";import"./chunk-JYUJ5EPW.js";
import"./chunk-R5QFGG5R.js";import{require_dist}from"./chunk-N3N5DDGO.js";import"./chunk-6DHSPI4B.js";import"./chunk-G3R65UCJ.js";import{UsageError}from"./chunk-7SWQ5YOM.js";
import"./chunk-E5S3IBZP.js";import{__commonJS,__require,__toESM}from"./chunk-7MCK5CV7.js";var require_err_helpers=__commonJS({"node_modules/pino-std-serializers/lib/err-helpers.js"(exports2,module2){"use strict";var isErrorLike=err=>err&&typeof err.message=="string",getErrorCause=err=>{if(!err)
return;let cause=err.cause;if(typeof cause=="function"){let causeResult=err.cause();return isErrorLike(causeResult)?causeResult:void 0}else return isErrorLike(cause)?cause:void 0},_stackWithCauses=(err,seen)=>{
if(!isErrorLike(err))return"";let stack=err.stack||"";if(seen.has(err))return stack+`
causes have become circular...`;let cause=getErrorCause(err);return cause?(seen.add(err),stack+`
caused by: `+_stackWithCauses(cause,seen)):stack},stackWithCauses=err=>_stackWithCauses(err,new Set),_messageWithCauses=(err,seen,skip)=>{if(!isErrorLike(err))return"";let message=skip?"":err.message||
"";if(seen.has(err))return message+": ...";let cause=getErrorCause(err);if(cause){seen.add(err);let skipIfVErrorStyleCause=typeof err.cause=="function";return message+(skipIfVErrorStyleCause?"":": ")+
_messageWithCauses(cause,seen,skipIfVErrorStyleCause)}else return message},messageWithCauses=err=>_messageWithCauses(err,new Set);module2.exports={isErrorLike,getErrorCause,stackWithCauses,messageWithCauses}}});var require_err_proto=__commonJS({"node_modules/pino-std-serializers/lib/err-proto.js"(exports2,module2){"use strict";var seen=Symbol("circular-ref-tag"),rawSymbol=Symbol("pino-raw-err-ref"),pinoErrProto=Object.
create({},{type:{enumerable:!0,writable:!0,value:void 0},message:{enumerable:!0,writable:!0,value:void 0},stack:{enumerable:!0,writable:!0,value:void 0},aggregateErrors:{enumerable:!0,writable:!0,value:void 0},
raw:{enumerable:!1,get:function(){return this[rawSymbol]},set:function(val){this[rawSymbol]=val}}});Object.defineProperty(pinoErrProto,rawSymbol,{writable:!0,value:{}});module2.exports={pinoErrProto,pinoErrorSymbols:{
seen,rawSymbol}}}});var require_err=__commonJS({"node_modules/pino-std-serializers/lib/err.js"(exports2,module2){"use strict";module2.exports=errSerializer;var{messageWithCauses,stackWithCauses,isErrorLike}=require_err_helpers(),
{pinoErrProto,pinoErrorSymbols}=require_err_proto(),{seen}=pinoErrorSymbols,{toString}=Object.prototype;function errSerializer(err){if(!isErrorLike(err))return err;err[seen]=void 0;let _err=Object.create(
pinoErrProto);_err.type=toString.call(err.constructor)==="[object Function]"?err.constructor.name:err.name,_err.message=messageWithCauses(err),_err.stack=stackWithCauses(err),Array.isArray(err.errors)&&
(_err.aggregateErrors=err.errors.map(err2=>errSerializer(err2)));for(let key in err)if(_err[key]===void 0){let val=err[key];isErrorLike(val)?key!=="cause"&&!Object.prototype.hasOwnProperty.call(val,seen)&&
(_err[key]=errSerializer(val)):_err[key]=val}return delete err[seen],_err.raw=err,_err}}});var require_err_with_cause=__commonJS({"node_modules/pino-std-serializers/lib/err-with-cause.js"(exports2,module2){"use strict";module2.exports=errWithCauseSerializer;var{isErrorLike}=require_err_helpers(),
{pinoErrProto,pinoErrorSymbols}=require_err_proto(),{seen}=pinoErrorSymbols,{toString}=Object.prototype;function errWithCauseSerializer(err){if(!isErrorLike(err))return err;err[seen]=void 0;let _err=Object.
create(pinoErrProto);_err.type=toString.call(err.constructor)==="[object Function]"?err.constructor.name:err.name,_err.message=err.message,_err.stack=err.stack,Array.isArray(err.errors)&&(_err.aggregateErrors=
err.errors.map(err2=>errWithCauseSerializer(err2))),isErrorLike(err.cause)&&!Object.prototype.hasOwnProperty.call(err.cause,seen)&&(_err.cause=errWithCauseSerializer(err.cause));for(let key in err)if(_err[key]===
void 0){let val=err[key];isErrorLike(val)?Object.prototype.hasOwnProperty.call(val,seen)||(_err[key]=errWithCauseSerializer(val)):_err[key]=val}return delete err[seen],_err.raw=err,_err}}});var require_req=__commonJS({"node_modules/pino-std-serializers/lib/req.js"(exports2,module2){"use strict";module2.exports={mapHttpRequest,reqSerializer};var rawSymbol=Symbol("pino-raw-req-ref"),pinoReqProto=Object.
create({},{id:{enumerable:!0,writable:!0,value:""},method:{enumerable:!0,writable:!0,value:""},url:{enumerable:!0,writable:!0,value:""},query:{enumerable:!0,writable:!0,value:""},params:{enumerable:!0,
writable:!0,value:""},headers:{enumerable:!0,writable:!0,value:{}},remoteAddress:{enumerable:!0,writable:!0,value:""},remotePort:{enumerable:!0,writable:!0,value:""},raw:{enumerable:!1,get:function(){
return this[rawSymbol]},set:function(val){this[rawSymbol]=val}}});Object.defineProperty(pinoReqProto,rawSymbol,{writable:!0,value:{}});function reqSerializer(req){let connection=req.info||req.socket,_req=Object.
create(pinoReqProto);if(_req.id=typeof req.id=="function"?req.id():req.id||(req.info?req.info.id:void 0),_req.method=req.method,req.originalUrl)_req.url=req.originalUrl;else{let path2=req.path;_req.url=
typeof path2=="string"?path2:req.url?req.url.path||req.url:void 0}return req.query&&(_req.query=req.query),req.params&&(_req.params=req.params),_req.headers=req.headers,_req.remoteAddress=connection&&
connection.remoteAddress,_req.remotePort=connection&&connection.remotePort,_req.raw=req.raw||req,_req}function mapHttpRequest(req){return{req:reqSerializer(req)}}}});var require_res=__commonJS({"node_modules/pino-std-serializers/lib/res.js"(exports2,module2){"use strict";module2.exports={mapHttpResponse,resSerializer};var rawSymbol=Symbol("pino-raw-res-ref"),pinoResProto=Object.
create({},{statusCode:{enumerable:!0,writable:!0,value:0},headers:{enumerable:!0,writable:!0,value:""},raw:{enumerable:!1,get:function(){return this[rawSymbol]},set:function(val){this[rawSymbol]=val}}});
Object.defineProperty(pinoResProto,rawSymbol,{writable:!0,value:{}});function resSerializer(res){let _res=Object.create(pinoResProto);return _res.statusCode=res.headersSent?res.statusCode:null,_res.headers=
res.getHeaders?res.getHeaders():res._headers,_res.raw=res,_res}function mapHttpResponse(res){return{res:resSerializer(res)}}}});var require_pino_std_serializers=__commonJS({"node_modules/pino-std-serializers/index.js"(exports2,module2){"use strict";var errSerializer=require_err(),errWithCauseSerializer=require_err_with_cause(),
reqSerializers=require_req(),resSerializers=require_res();module2.exports={err:errSerializer,errWithCause:errWithCauseSerializer,mapHttpRequest:reqSerializers.mapHttpRequest,mapHttpResponse:resSerializers.
mapHttpResponse,req:reqSerializers.reqSerializer,res:resSerializers.resSerializer,wrapErrorSerializer:function(customSerializer){return customSerializer===errSerializer?customSerializer:function(err){
return customSerializer(errSerializer(err))}},wrapRequestSerializer:function(customSerializer){return customSerializer===reqSerializers.reqSerializer?customSerializer:function(req){return customSerializer(
reqSerializers.reqSerializer(req))}},wrapResponseSerializer:function(customSerializer){return customSerializer===resSerializers.resSerializer?customSerializer:function(res){return customSerializer(resSerializers.
resSerializer(res))}}}}});var require_caller=__commonJS({"node_modules/pino/lib/caller.js"(exports2,module2){"use strict";var util=__require("node:util"),getCallSites=util.getCallSites??util.getCallSite;function noOpPrepareStackTrace(_,stack){
return stack}module2.exports=function(){if(getCallSites)return getCallSites().slice(2).map(callSite=>callSite.scriptName);let originalPrepare=Error.prepareStackTrace;Error.prepareStackTrace=noOpPrepareStackTrace;
let stack=new Error().stack;if(Error.prepareStackTrace=originalPrepare,!Array.isArray(stack))return;let entries=stack.slice(2),fileNames=[];for(let entry of entries)entry&&fileNames.push(entry.getFileName());
return fileNames}}});var require_redact=__commonJS({"node_modules/@pinojs/redact/index.js"(exports2,module2){"use strict";function deepClone(obj){if(obj===null||typeof obj!="object")return obj;if(obj instanceof Date)return new Date(
obj.getTime());if(obj instanceof Array){let cloned=[];for(let i=0;i<obj.length;i++)cloned[i]=deepClone(obj[i]);return cloned}if(typeof obj=="object"){let cloned=Object.create(Object.getPrototypeOf(obj));
for(let key in obj)Object.prototype.hasOwnProperty.call(obj,key)&&(cloned[key]=deepClone(obj[key]));return cloned}return obj}function parsePath(path2){let parts=[],current="",inBrackets=!1,inQuotes=!1,
quoteChar="";for(let i=0;i<path2.length;i++){let char=path2[i];!inBrackets&&char==="."?current&&(parts.push(current),current=""):char==="["?(current&&(parts.push(current),current=""),inBrackets=!0):char===
"]"&&inBrackets?(parts.push(current),current="",inBrackets=!1,inQuotes=!1):(char==='"'||char==="'")&&inBrackets?inQuotes?char===quoteChar?(inQuotes=!1,quoteChar=""):current+=char:(inQuotes=!0,quoteChar=
char):current+=char}return current&&parts.push(current),parts}function setValue(obj,parts,value){let current=obj;for(let i=0;i<parts.length-1;i++){let key=parts[i];if(typeof current!="object"||current===
null||!(key in current)||typeof current[key]!="object"||current[key]===null)return!1;current=current[key]}let lastKey=parts[parts.length-1];if(lastKey==="*"){if(Array.isArray(current))for(let i=0;i<current.
length;i++)current[i]=value;else if(typeof current=="object"&&current!==null)for(let key in current)Object.prototype.hasOwnProperty.call(current,key)&&(current[key]=value)}else typeof current=="object"&&
current!==null&&lastKey in current&&Object.prototype.hasOwnProperty.call(current,lastKey)&&(current[lastKey]=value);return!0}function removeKey(obj,parts){let current=obj;for(let i=0;i<parts.length-1;i++){
let key=parts[i];if(typeof current!="object"||current===null||!(key in current)||typeof current[key]!="object"||current[key]===null)return!1;current=current[key]}let lastKey=parts[parts.length-1];if(lastKey===
"*"){if(Array.isArray(current))for(let i=0;i<current.length;i++)current[i]=void 0;else if(typeof current=="object"&&current!==null)for(let key in current)Object.prototype.hasOwnProperty.call(current,key)&&
delete current[key]}else typeof current=="object"&&current!==null&&lastKey in current&&Object.prototype.hasOwnProperty.call(current,lastKey)&&delete current[lastKey];return!0}var PATH_NOT_FOUND=Symbol(
"PATH_NOT_FOUND");function getValueIfExists(obj,parts){let current=obj;for(let part of parts){if(current==null||typeof current!="object"||current===null||!(part in current))return PATH_NOT_FOUND;current=
current[part]}return current}function getValue(obj,parts){let current=obj;for(let part of parts){if(current==null||typeof current!="object"||current===null)return;current=current[part]}return current}
function redactPaths(obj,paths,censor,remove=!1){for(let path2 of paths){let parts=parsePath(path2);if(parts.includes("*"))redactWildcardPath(obj,parts,censor,path2,remove);else if(remove)removeKey(obj,
parts);else{let value=getValueIfExists(obj,parts);if(value===PATH_NOT_FOUND)continue;let actualCensor=typeof censor=="function"?censor(value,parts):censor;setValue(obj,parts,actualCensor)}}}function redactWildcardPath(obj,parts,censor,originalPath,remove=!1){
let wildcardIndex=parts.indexOf("*");if(wildcardIndex===parts.length-1){let parentParts=parts.slice(0,-1),current=obj;for(let part of parentParts){if(current==null||typeof current!="object"||current===
null)return;current=current[part]}if(Array.isArray(current))if(remove)for(let i=0;i<current.length;i++)current[i]=void 0;else for(let i=0;i<current.length;i++){let indexPath=[...parentParts,i.toString()],
actualCensor=typeof censor=="function"?censor(current[i],indexPath):censor;current[i]=actualCensor}else if(typeof current=="object"&&current!==null)if(remove){let keysToDelete=[];for(let key in current)
Object.prototype.hasOwnProperty.call(current,key)&&keysToDelete.push(key);for(let key of keysToDelete)delete current[key]}else for(let key in current){let keyPath=[...parentParts,key],actualCensor=typeof censor==
"function"?censor(current[key],keyPath):censor;current[key]=actualCensor}}else redactIntermediateWildcard(obj,parts,censor,wildcardIndex,originalPath,remove)}function redactIntermediateWildcard(obj,parts,censor,wildcardIndex,originalPath,remove=!1){
let beforeWildcard=parts.slice(0,wildcardIndex),afterWildcard=parts.slice(wildcardIndex+1),pathArray=[];function traverse(current,pathLength){if(pathLength===beforeWildcard.length){if(Array.isArray(current))
for(let i=0;i<current.length;i++)pathArray[pathLength]=i.toString(),traverse(current[i],pathLength+1);else if(typeof current=="object"&&current!==null)for(let key in current)pathArray[pathLength]=key,
traverse(current[key],pathLength+1)}else if(pathLength<beforeWildcard.length){let nextKey=beforeWildcard[pathLength];current&&typeof current=="object"&&current!==null&&nextKey in current&&(pathArray[pathLength]=
nextKey,traverse(current[nextKey],pathLength+1))}else if(afterWildcard.includes("*"))redactWildcardPath(current,afterWildcard,typeof censor=="function"?(value,path2)=>{let fullPath=[...pathArray.slice(
0,pathLength),...path2];return censor(value,fullPath)}:censor,originalPath,remove);else if(remove)removeKey(current,afterWildcard);else{let actualCensor=typeof censor=="function"?censor(getValue(current,
afterWildcard),[...pathArray.slice(0,pathLength),...afterWildcard]):censor;setValue(current,afterWildcard,actualCensor)}}if(beforeWildcard.length===0)traverse(obj,0);else{let current=obj;for(let i=0;i<
beforeWildcard.length;i++){let part=beforeWildcard[i];if(current==null||typeof current!="object"||current===null)return;current=current[part],pathArray[i]=part}current!=null&&traverse(current,beforeWildcard.
length)}}function buildPathStructure(pathsToClone){if(pathsToClone.length===0)return null;let pathStructure=new Map;for(let path2 of pathsToClone){let parts=parsePath(path2),current=pathStructure;for(let i=0;i<
parts.length;i++){let part=parts[i];current.has(part)||current.set(part,new Map),current=current.get(part)}}return pathStructure}function selectiveClone(obj,pathStructure){if(!pathStructure)return obj;
function cloneSelectively(source,pathMap,depth=0){if(!pathMap||pathMap.size===0||source===null||typeof source!="object")return source;if(source instanceof Date)return new Date(source.getTime());if(Array.
isArray(source)){let cloned2=[];for(let i=0;i<source.length;i++){let indexStr=i.toString();pathMap.has(indexStr)||pathMap.has("*")?cloned2[i]=cloneSelectively(source[i],pathMap.get(indexStr)||pathMap.
get("*")):cloned2[i]=source[i]}return cloned2}let cloned=Object.create(Object.getPrototypeOf(source));for(let key in source)Object.prototype.hasOwnProperty.call(source,key)&&(pathMap.has(key)||pathMap.
has("*")?cloned[key]=cloneSelectively(source[key],pathMap.get(key)||pathMap.get("*")):cloned[key]=source[key]);return cloned}return cloneSelectively(obj,pathStructure)}function validatePath(path2){if(typeof path2!=
"string")throw new Error("Paths must be (non-empty) strings");if(path2==="")throw new Error("Invalid redaction path ()");if(path2.includes(".."))throw new Error(`Invalid redaction path (${path2})`);if(path2.
includes(","))throw new Error(`Invalid redaction path (${path2})`);let bracketCount=0,inQuotes=!1,quoteChar="";for(let i=0;i<path2.length;i++){let char=path2[i];if((char==='"'||char==="'")&&bracketCount>
0)inQuotes?char===quoteChar&&(inQuotes=!1,quoteChar=""):(inQuotes=!0,quoteChar=char);else if(char==="["&&!inQuotes)bracketCount++;else if(char==="]"&&!inQuotes&&(bracketCount--,bracketCount<0))throw new Error(
`Invalid redaction path (${path2})`)}if(bracketCount!==0)throw new Error(`Invalid redaction path (${path2})`)}function validatePaths(paths){if(!Array.isArray(paths))throw new TypeError("paths must be \
an array");for(let path2 of paths)validatePath(path2)}function slowRedact(options2={}){let{paths=[],censor="[REDACTED]",serialize=JSON.stringify,strict=!0,remove=!1}=options2;validatePaths(paths);let pathStructure=buildPathStructure(
paths);return function(obj){if(strict&&(obj===null||typeof obj!="object")&&(obj==null||typeof obj!="object"))return serialize?serialize(obj):obj;let cloned=selectiveClone(obj,pathStructure),original=obj,
actualCensor=censor;return typeof censor=="function"&&(actualCensor=censor),redactPaths(cloned,paths,actualCensor,remove),serialize===!1?(cloned.restore=function(){return deepClone(original)},cloned):
typeof serialize=="function"?serialize(cloned):JSON.stringify(cloned)}}module2.exports=slowRedact}});var require_symbols=__commonJS({"node_modules/pino/lib/symbols.js"(exports2,module2){"use strict";var setLevelSym=Symbol("pino.setLevel"),getLevelSym=Symbol("pino.getLevel"),levelValSym=Symbol("pino.l\
evelVal"),levelCompSym=Symbol("pino.levelComp"),useLevelLabelsSym=Symbol("pino.useLevelLabels"),useOnlyCustomLevelsSym=Symbol("pino.useOnlyCustomLevels"),mixinSym=Symbol("pino.mixin"),lsCacheSym=Symbol(
"pino.lsCache"),chindingsSym=Symbol("pino.chindings"),asJsonSym=Symbol("pino.asJson"),writeSym=Symbol("pino.write"),redactFmtSym=Symbol("pino.redactFmt"),timeSym=Symbol("pino.time"),timeSliceIndexSym=Symbol(
"pino.timeSliceIndex"),streamSym=Symbol("pino.stream"),stringifySym=Symbol("pino.stringify"),stringifySafeSym=Symbol("pino.stringifySafe"),stringifiersSym=Symbol("pino.stringifiers"),endSym=Symbol("pi\
no.end"),formatOptsSym=Symbol("pino.formatOpts"),messageKeySym=Symbol("pino.messageKey"),errorKeySym=Symbol("pino.errorKey"),nestedKeySym=Symbol("pino.nestedKey"),nestedKeyStrSym=Symbol("pino.nestedKe\
yStr"),mixinMergeStrategySym=Symbol("pino.mixinMergeStrategy"),msgPrefixSym=Symbol("pino.msgPrefix"),wildcardFirstSym=Symbol("pino.wildcardFirst"),serializersSym=Symbol.for("pino.serializers"),formattersSym=Symbol.
for("pino.formatters"),hooksSym=Symbol.for("pino.hooks"),needsMetadataGsym=Symbol.for("pino.metadata"),transportUsesMultistreamSym=Symbol.for("pino.transport.usesMultistream");module2.exports={setLevelSym,
getLevelSym,levelValSym,levelCompSym,useLevelLabelsSym,mixinSym,lsCacheSym,chindingsSym,asJsonSym,writeSym,serializersSym,redactFmtSym,timeSym,timeSliceIndexSym,streamSym,stringifySym,stringifySafeSym,
stringifiersSym,endSym,formatOptsSym,messageKeySym,errorKeySym,nestedKeySym,wildcardFirstSym,needsMetadataGsym,useOnlyCustomLevelsSym,formattersSym,hooksSym,nestedKeyStrSym,mixinMergeStrategySym,msgPrefixSym,
transportUsesMultistreamSym}}});var require_redaction=__commonJS({"node_modules/pino/lib/redaction.js"(exports2,module2){"use strict";var Redact=require_redact(),{redactFmtSym,wildcardFirstSym}=require_symbols(),rx=/[^.[\]]+|\[([^[\]]*?)\]/g,
CENSOR="[Redacted]",strict=!1;function redaction(opts,serialize){let{paths,censor,remove}=handle(opts),shape=paths.reduce((o,str)=>{rx.lastIndex=0;let first=rx.exec(str),next=rx.exec(str),ns=first[1]!==
void 0?first[1].replace(/^(?:"|'|`)(.*)(?:"|'|`)$/,"$1"):first[0];if(ns==="*"&&(ns=wildcardFirstSym),next===null)return o[ns]=null,o;if(o[ns]===null)return o;let{index}=next,nextPath=`${str.substr(index,
str.length-1)}`;return o[ns]=o[ns]||[],ns!==wildcardFirstSym&&o[ns].length===0&&o[ns].push(...o[wildcardFirstSym]||[]),ns===wildcardFirstSym&&Object.keys(o).forEach(function(k){o[k]&&o[k].push(nextPath)}),
o[ns].push(nextPath),o},Object.create(null)),result=Object.assign(Object.create(null),{[redactFmtSym]:Redact({paths,censor,serialize,strict,remove})}),topCensor=(...args)=>serialize(typeof censor=="fu\
nction"?censor(...args):censor);return[...Object.keys(shape),...Object.getOwnPropertySymbols(shape)].reduce((o,k)=>{if(shape[k]===null)o[k]=value=>topCensor(value,[k]);else{let wrappedCensor=typeof censor==
"function"?(value,path2)=>censor(value,[k,...path2]):censor;o[k]=Redact({paths:shape[k],censor:wrappedCensor,serialize,strict,remove})}return o},result)}function handle(opts){if(Array.isArray(opts))return opts=
{paths:opts,censor:CENSOR},opts;let{paths,censor=CENSOR,remove}=opts;if(Array.isArray(paths)===!1)throw Error("pino \u2013 redact must contain an array of strings");return remove===!0&&(censor=void 0),
{paths,censor,remove}}module2.exports=redaction}});var require_time=__commonJS({"node_modules/pino/lib/time.js"(exports2,module2){"use strict";var nullTime=()=>"",epochTime=()=>`,"time":${Date.now()}`,unixTime=()=>`,"time":${Math.round(Date.now()/1e3)}`,
isoTime=()=>`,"time":"${new Date(Date.now()).toISOString()}"`,NS_PER_MS=1000000n,NS_PER_SEC=1000000000n,startWallTimeNs=BigInt(Date.now())*NS_PER_MS,startHrTime=process.hrtime.bigint(),isoTimeNano=()=>{
let elapsedNs=process.hrtime.bigint()-startHrTime,currentTimeNs=startWallTimeNs+elapsedNs,secondsSinceEpoch=currentTimeNs/NS_PER_SEC,nanosWithinSecond=currentTimeNs%NS_PER_SEC,msSinceEpoch=Number(secondsSinceEpoch*
1000n+nanosWithinSecond/1000000n),date=new Date(msSinceEpoch),year=date.getUTCFullYear(),month=(date.getUTCMonth()+1).toString().padStart(2,"0"),day=date.getUTCDate().toString().padStart(2,"0"),hours=date.
getUTCHours().toString().padStart(2,"0"),minutes=date.getUTCMinutes().toString().padStart(2,"0"),seconds=date.getUTCSeconds().toString().padStart(2,"0");return`,"time":"${year}-${month}-${day}T${hours}\
:${minutes}:${seconds}.${nanosWithinSecond.toString().padStart(9,"0")}Z"`};module2.exports={nullTime,epochTime,unixTime,isoTime,isoTimeNano}}});var require_quick_format_unescaped=__commonJS({"node_modules/quick-format-unescaped/index.js"(exports2,module2){"use strict";function tryStringify(o){try{return JSON.stringify(o)}catch{return'"[Circul\
ar]"'}}module2.exports=format;function format(f,args,opts){var ss=opts&&opts.stringify||tryStringify,offset=1;if(typeof f=="object"&&f!==null){var len=args.length+offset;if(len===1)return f;var objects=new Array(
len);objects[0]=ss(f);for(var index=1;index<len;index++)objects[index]=ss(args[index]);return objects.join(" ")}if(typeof f!="string")return f;var argLen=args.length;if(argLen===0)return f;for(var str="",
a=1-offset,lastPos=-1,flen=f&&f.length||0,i=0;i<flen;){if(f.charCodeAt(i)===37&&i+1<flen){switch(lastPos=lastPos>-1?lastPos:0,f.charCodeAt(i+1)){case 100:case 102:if(a>=argLen||args[a]==null)break;lastPos<
i&&(str+=f.slice(lastPos,i)),str+=Number(args[a]),lastPos=i+2,i++;break;case 105:if(a>=argLen||args[a]==null)break;lastPos<i&&(str+=f.slice(lastPos,i)),str+=Math.floor(Number(args[a])),lastPos=i+2,i++;
break;case 79:case 111:case 106:if(a>=argLen||args[a]===void 0)break;lastPos<i&&(str+=f.slice(lastPos,i));var type=typeof args[a];if(type==="string"){str+="'"+args[a]+"'",lastPos=i+2,i++;break}if(type===
"function"){str+=args[a].name||"<anonymous>",lastPos=i+2,i++;break}str+=ss(args[a]),lastPos=i+2,i++;break;case 115:if(a>=argLen)break;lastPos<i&&(str+=f.slice(lastPos,i)),str+=String(args[a]),lastPos=
i+2,i++;break;case 37:lastPos<i&&(str+=f.slice(lastPos,i)),str+="%",lastPos=i+2,i++,a--;break}++a}++i}return lastPos===-1?f:(lastPos<flen&&(str+=f.slice(lastPos)),str)}}});var require_atomic_sleep=__commonJS({"node_modules/atomic-sleep/index.js"(exports2,module2){"use strict";if(typeof SharedArrayBuffer<"u"&&typeof Atomics<"u"){let sleep=function(ms){if((ms>0&&ms<1/0)===
!1)throw typeof ms!="number"&&typeof ms!="bigint"?TypeError("sleep: ms must be a number"):RangeError("sleep: ms must be a number that is greater than 0 but less than Infinity");Atomics.wait(nil,0,0,Number(
ms))},nil=new Int32Array(new SharedArrayBuffer(4));module2.exports=sleep}else{let sleep=function(ms){if((ms>0&&ms<1/0)===!1)throw typeof ms!="number"&&typeof ms!="bigint"?TypeError("sleep: ms must be \
a number"):RangeError("sleep: ms must be a number that is greater than 0 but less than Infinity");let target=Date.now()+Number(ms);for(;target>Date.now(););};module2.exports=sleep}}});var require_sonic_boom=__commonJS({"node_modules/sonic-boom/index.js"(exports2,module2){"use strict";var fs=__require("fs"),EventEmitter=__require("events"),inherits=__require("util").inherits,path2=__require("path"),
sleep=require_atomic_sleep(),assert=__require("assert"),BUSY_WRITE_TIMEOUT=100,kEmptyBuffer=Buffer.allocUnsafe(0),MAX_WRITE=16*1024,kContentModeBuffer="buffer",kContentModeUtf8="utf8",[major,minor]=(process.
versions.node||"0.0").split(".").map(Number),kCopyBuffer=major>=22&&minor>=7;function openFile(file,sonic){sonic._opening=!0,sonic._writing=!0,sonic._asyncDrainScheduled=!1;function fileOpened(err,fd){
if(err){sonic._reopening=!1,sonic._writing=!1,sonic._opening=!1,sonic.sync?process.nextTick(()=>{sonic.listenerCount("error")>0&&sonic.emit("error",err)}):sonic.emit("error",err);return}let reopening=sonic.
_reopening;sonic.fd=fd,sonic.file=file,sonic._reopening=!1,sonic._opening=!1,sonic._writing=!1,sonic.sync?process.nextTick(()=>sonic.emit("ready")):sonic.emit("ready"),!sonic.destroyed&&(!sonic._writing&&
sonic._len>sonic.minLength||sonic._flushPending?sonic._actualWrite():reopening&&process.nextTick(()=>sonic.emit("drain")))}let flags=sonic.append?"a":"w",mode=sonic.mode;if(sonic.sync)try{sonic.mkdir&&
fs.mkdirSync(path2.dirname(file),{recursive:!0});let fd=fs.openSync(file,flags,mode);fileOpened(null,fd)}catch(err){throw fileOpened(err),err}else sonic.mkdir?fs.mkdir(path2.dirname(file),{recursive:!0},
err=>{if(err)return fileOpened(err);fs.open(file,flags,mode,fileOpened)}):fs.open(file,flags,mode,fileOpened)}function SonicBoom(opts){if(!(this instanceof SonicBoom))return new SonicBoom(opts);let{fd,
dest,minLength,maxLength,maxWrite,periodicFlush,sync,append=!0,mkdir,retryEAGAIN,fsync,contentMode,mode}=opts||{};fd=fd||dest,this._len=0,this.fd=-1,this._bufs=[],this._lens=[],this._writing=!1,this._ending=
!1,this._reopening=!1,this._asyncDrainScheduled=!1,this._flushPending=!1,this._hwm=Math.max(minLength||0,16387),this.file=null,this.destroyed=!1,this.minLength=minLength||0,this.maxLength=maxLength||0,
this.maxWrite=maxWrite||MAX_WRITE,this._periodicFlush=periodicFlush||0,this._periodicFlushTimer=void 0,this.sync=sync||!1,this.writable=!0,this._fsync=fsync||!1,this.append=append||!1,this.mode=mode,this.
retryEAGAIN=retryEAGAIN||(()=>!0),this.mkdir=mkdir||!1;let fsWriteSync,fsWrite;if(contentMode===kContentModeBuffer)this._writingBuf=kEmptyBuffer,this.write=writeBuffer,this.flush=flushBuffer,this.flushSync=
flushBufferSync,this._actualWrite=actualWriteBuffer,fsWriteSync=()=>fs.writeSync(this.fd,this._writingBuf),fsWrite=()=>fs.write(this.fd,this._writingBuf,this.release);else if(contentMode===void 0||contentMode===
kContentModeUtf8)this._writingBuf="",this.write=write,this.flush=flush,this.flushSync=flushSync,this._actualWrite=actualWrite,fsWriteSync=()=>Buffer.isBuffer(this._writingBuf)?fs.writeSync(this.fd,this.
_writingBuf):fs.writeSync(this.fd,this._writingBuf,"utf8"),fsWrite=()=>Buffer.isBuffer(this._writingBuf)?fs.write(this.fd,this._writingBuf,this.release):fs.write(this.fd,this._writingBuf,"utf8",this.release);else
throw new Error(`SonicBoom supports "${kContentModeUtf8}" and "${kContentModeBuffer}", but passed ${contentMode}`);if(typeof fd=="number")this.fd=fd,process.nextTick(()=>this.emit("ready"));else if(typeof fd==
"string")openFile(fd,this);else throw new Error("SonicBoom supports only file descriptors and files");if(this.minLength>=this.maxWrite)throw new Error(`minLength should be smaller than maxWrite (${this.
maxWrite})`);this.release=(err,n)=>{if(err){if((err.code==="EAGAIN"||err.code==="EBUSY")&&this.retryEAGAIN(err,this._writingBuf.length,this._len-this._writingBuf.length))if(this.sync)try{sleep(BUSY_WRITE_TIMEOUT),
this.release(void 0,0)}catch(err2){this.release(err2)}else setTimeout(fsWrite,BUSY_WRITE_TIMEOUT);else this._writing=!1,this.emit("error",err);return}this.emit("write",n);let releasedBufObj=releaseWritingBuf(
this._writingBuf,this._len,n);if(this._len=releasedBufObj.len,this._writingBuf=releasedBufObj.writingBuf,this._writingBuf.length){if(!this.sync){fsWrite();return}try{do{let n2=fsWriteSync(),releasedBufObj2=releaseWritingBuf(
this._writingBuf,this._len,n2);this._len=releasedBufObj2.len,this._writingBuf=releasedBufObj2.writingBuf}while(this._writingBuf.length)}catch(err2){this.release(err2);return}}this._fsync&&fs.fsyncSync(
this.fd);let len=this._len;this._reopening?(this._writing=!1,this._reopening=!1,this.reopen()):len>this.minLength?this._actualWrite():this._ending?len>0?this._actualWrite():(this._writing=!1,actualClose(
this)):(this._writing=!1,this.sync?this._asyncDrainScheduled||(this._asyncDrainScheduled=!0,process.nextTick(emitDrain,this)):this.emit("drain"))},this.on("newListener",function(name){name==="drain"&&
(this._asyncDrainScheduled=!1)}),this._periodicFlush!==0&&(this._periodicFlushTimer=setInterval(()=>this.flush(null),this._periodicFlush),this._periodicFlushTimer.unref())}function releaseWritingBuf(writingBuf,len,n){
return typeof writingBuf=="string"&&(writingBuf=Buffer.from(writingBuf)),len=Math.max(len-n,0),writingBuf=writingBuf.subarray(n),{writingBuf,len}}function emitDrain(sonic){sonic.listenerCount("drain")>
0&&(sonic._asyncDrainScheduled=!1,sonic.emit("drain"))}inherits(SonicBoom,EventEmitter);function mergeBuf(bufs,len){return bufs.length===0?kEmptyBuffer:bufs.length===1?bufs[0]:Buffer.concat(bufs,len)}
function write(data){if(this.destroyed)throw new Error("SonicBoom destroyed");data=""+data;let dataLen=Buffer.byteLength(data),len=this._len+dataLen,bufs=this._bufs;return this.maxLength&&len>this.maxLength?
(this.emit("drop",data),this._len<this._hwm):(bufs.length===0||Buffer.byteLength(bufs[bufs.length-1])+dataLen>this.maxWrite?bufs.push(data):bufs[bufs.length-1]+=data,this._len=len,!this._writing&&this.
_len>=this.minLength&&this._actualWrite(),this._len<this._hwm)}function writeBuffer(data){if(this.destroyed)throw new Error("SonicBoom destroyed");let len=this._len+data.length,bufs=this._bufs,lens=this.
_lens;return this.maxLength&&len>this.maxLength?(this.emit("drop",data),this._len<this._hwm):(bufs.length===0||lens[lens.length-1]+data.length>this.maxWrite?(bufs.push([data]),lens.push(data.length)):
(bufs[bufs.length-1].push(data),lens[lens.length-1]+=data.length),this._len=len,!this._writing&&this._len>=this.minLength&&this._actualWrite(),this._len<this._hwm)}function callFlushCallbackOnDrain(cb){
this._flushPending=!0;let onDrain=()=>{if(this._fsync)this._flushPending=!1,cb();else try{fs.fsync(this.fd,err=>{this._flushPending=!1,cb(err)})}catch(err){cb(err)}this.off("error",onError)},onError=err=>{
this._flushPending=!1,cb(err),this.off("drain",onDrain)};this.once("drain",onDrain),this.once("error",onError)}function flush(cb){if(cb!=null&&typeof cb!="function")throw new Error("flush cb must be a\
 function");if(this.destroyed){let error=new Error("SonicBoom destroyed");if(cb){cb(error);return}throw error}if(this.minLength<=0){cb?.();return}cb&&callFlushCallbackOnDrain.call(this,cb),!this._writing&&
(this._bufs.length===0&&this._bufs.push(""),this._actualWrite())}function flushBuffer(cb){if(cb!=null&&typeof cb!="function")throw new Error("flush cb must be a function");if(this.destroyed){let error=new Error(
"SonicBoom destroyed");if(cb){cb(error);return}throw error}if(this.minLength<=0){cb?.();return}cb&&callFlushCallbackOnDrain.call(this,cb),!this._writing&&(this._bufs.length===0&&(this._bufs.push([]),this.
_lens.push(0)),this._actualWrite())}SonicBoom.prototype.reopen=function(file){if(this.destroyed)throw new Error("SonicBoom destroyed");if(this._opening){this.once("ready",()=>{this.reopen(file)});return}
if(this._ending)return;if(!this.file)throw new Error("Unable to reopen a file descriptor, you must pass a file to SonicBoom");if(file&&(this.file=file),this._reopening=!0,this._writing)return;let fd=this.
fd;this.once("ready",()=>{fd!==this.fd&&fs.close(fd,err=>{if(err)return this.emit("error",err)})}),openFile(this.file,this)};SonicBoom.prototype.end=function(){if(this.destroyed)throw new Error("Sonic\
Boom destroyed");if(this._opening){this.once("ready",()=>{this.end()});return}this._ending||(this._ending=!0,!this._writing&&(this._len>0&&this.fd>=0?this._actualWrite():actualClose(this)))};function flushSync(){
if(this.destroyed)throw new Error("SonicBoom destroyed");if(this.fd<0)throw new Error("sonic boom is not ready yet");!this._writing&&this._writingBuf.length>0&&(this._bufs.unshift(this._writingBuf),this.
_writingBuf="");let buf="";for(;this._bufs.length||buf.length;){buf.length<=0&&(buf=this._bufs[0]);try{let n=Buffer.isBuffer(buf)?fs.writeSync(this.fd,buf):fs.writeSync(this.fd,buf,"utf8"),releasedBufObj=releaseWritingBuf(
buf,this._len,n);buf=releasedBufObj.writingBuf,this._len=releasedBufObj.len,buf.length<=0&&this._bufs.shift()}catch(err){if((err.code==="EAGAIN"||err.code==="EBUSY")&&!this.retryEAGAIN(err,buf.length,
this._len-buf.length))throw err;sleep(BUSY_WRITE_TIMEOUT)}}try{fs.fsyncSync(this.fd)}catch{}}function flushBufferSync(){if(this.destroyed)throw new Error("SonicBoom destroyed");if(this.fd<0)throw new Error(
"sonic boom is not ready yet");!this._writing&&this._writingBuf.length>0&&(this._bufs.unshift([this._writingBuf]),this._writingBuf=kEmptyBuffer);let buf=kEmptyBuffer;for(;this._bufs.length||buf.length;){
buf.length<=0&&(buf=mergeBuf(this._bufs[0],this._lens[0]));try{let n=fs.writeSync(this.fd,buf);buf=buf.subarray(n),this._len=Math.max(this._len-n,0),buf.length<=0&&(this._bufs.shift(),this._lens.shift())}catch(err){
if((err.code==="EAGAIN"||err.code==="EBUSY")&&!this.retryEAGAIN(err,buf.length,this._len-buf.length))throw err;sleep(BUSY_WRITE_TIMEOUT)}}}SonicBoom.prototype.destroy=function(){this.destroyed||actualClose(
this)};function actualWrite(){let release=this.release;if(this._writing=!0,this._writingBuf=this._writingBuf.length?this._writingBuf:this._bufs.shift()||"",this.sync)try{let written=Buffer.isBuffer(this.
_writingBuf)?fs.writeSync(this.fd,this._writingBuf):fs.writeSync(this.fd,this._writingBuf,"utf8");release(null,written)}catch(err){release(err)}else fs.write(this.fd,this._writingBuf,release)}function actualWriteBuffer(){
let release=this.release;if(this._writing=!0,this._writingBuf=this._writingBuf.length?this._writingBuf:mergeBuf(this._bufs.shift(),this._lens.shift()),this.sync)try{let written=fs.writeSync(this.fd,this.
_writingBuf);release(null,written)}catch(err){release(err)}else kCopyBuffer&&(this._writingBuf=Buffer.from(this._writingBuf)),fs.write(this.fd,this._writingBuf,release)}function actualClose(sonic){if(sonic.
fd===-1){sonic.once("ready",actualClose.bind(null,sonic));return}sonic._periodicFlushTimer!==void 0&&clearInterval(sonic._periodicFlushTimer),sonic.destroyed=!0,sonic._bufs=[],sonic._lens=[],assert(typeof sonic.
fd=="number",`sonic.fd must be a number, got ${typeof sonic.fd}`);try{fs.fsync(sonic.fd,closeWrapped)}catch{}function closeWrapped(){sonic.fd!==1&&sonic.fd!==2?fs.close(sonic.fd,done):done()}function done(err){
if(err){sonic.emit("error",err);return}sonic._ending&&!sonic._writing&&sonic.emit("finish"),sonic.emit("close")}}SonicBoom.SonicBoom=SonicBoom;SonicBoom.default=SonicBoom;module2.exports=SonicBoom}});var require_on_exit_leak_free=__commonJS({"node_modules/on-exit-leak-free/index.js"(exports2,module2){"use strict";var refs={exit:[],beforeExit:[]},functions={exit:onExit,beforeExit:onBeforeExit},registry;
function ensureRegistry(){registry===void 0&&(registry=new FinalizationRegistry(clear))}function install(event){refs[event].length>0||process.on(event,functions[event])}function uninstall(event){refs[event].
length>0||(process.removeListener(event,functions[event]),refs.exit.length===0&&refs.beforeExit.length===0&&(registry=void 0))}function onExit(){callRefs("exit")}function onBeforeExit(){callRefs("befo\
reExit")}function callRefs(event){for(let ref of refs[event]){let obj=ref.deref(),fn=ref.fn;obj!==void 0&&fn(obj,event)}refs[event]=[]}function clear(ref){for(let event of["exit","beforeExit"]){let index=refs[event].
indexOf(ref);refs[event].splice(index,index+1),uninstall(event)}}function _register(event,obj,fn){if(obj===void 0)throw new Error("the object can't be undefined");install(event);let ref=new WeakRef(obj);
ref.fn=fn,ensureRegistry(),registry.register(obj,ref),refs[event].push(ref)}function register(obj,fn){_register("exit",obj,fn)}function registerBeforeExit(obj,fn){_register("beforeExit",obj,fn)}function unregister(obj){
if(registry!==void 0){registry.unregister(obj);for(let event of["exit","beforeExit"])refs[event]=refs[event].filter(ref=>{let _obj=ref.deref();return _obj&&_obj!==obj}),uninstall(event)}}module2.exports=
{register,registerBeforeExit,unregister}}});var require_package=__commonJS({"node_modules/thread-stream/package.json"(exports2,module2){module2.exports={name:"thread-stream",version:"4.2.1",description:"A streaming way to send data to a Node.js\
 Worker Thread",main:"index.js",types:"index.d.ts",engines:{node:">=20"},dependencies:{"real-require":"^1.0.0"},devDependencies:{"@types/node":"^26.1.1","@yao-pkg/pkg":"^6.0.0",borp:"^1.0.0",desm:"^1.\
3.0",eslint:"^9.39.1",fastbench:"^1.0.1",neostandard:"^0.13.0","pino-elasticsearch":"^9.0.0","sonic-boom":"^5.0.0","ts-node":"^10.8.0",tsd:"^0.33.0",typescript:"~5.7.3"},scripts:{build:"tsc --noEmit",
lint:"eslint",test:'npm run lint && npm run build && npm run test:types && npm run transpile && borp --expose-gc --pattern "test/*.test.{js,mjs}"',"test:ci":'npm run lint && npm run test:types && npm \
run transpile && borp --expose-gc --pattern "test/*.test.{js,mjs}"',"test:types":"tsd","test:yarn":'npm run transpile && borp --expose-gc --pattern "test/*.test.js"',transpile:"sh ./test/ts/transpile.\
sh"},tsd:{directory:"test/types"},repository:{type:"git",url:"git+https://github.com/mcollina/thread-stream.git"},keywords:["worker","thread","threads","stream"],author:"Matteo Collina <hello@matteoco\
llina.com>",license:"MIT",bugs:{url:"https://github.com/mcollina/thread-stream/issues"},homepage:"https://github.com/mcollina/thread-stream#readme"}}});var require_wait=__commonJS({"node_modules/thread-stream/lib/wait.js"(exports2,module2){"use strict";function wait2(state,index,expected,timeout,done){let max=timeout===1/0?1/0:Date.now()+timeout,check=previous=>{
let current=Atomics.load(state,index);if(current>=expected){done(null,"ok");return}if(previous!==void 0&&current!==previous){done(null,"not-equal");return}if(max!==1/0&&Date.now()>max){done(null,"time\
d-out");return}let remaining=max===1/0?1e4:Math.min(1e4,Math.max(1,max-Date.now())),result=Atomics.waitAsync(state,index,current,remaining);result.async?result.value.then(res=>{if(res==="ok"){let latest=Atomics.
load(state,index);done(null,latest>=expected?"ok":"not-equal");return}check(current)}):setImmediate(done,null,"not-equal")};check()}function waitDiff(state,index,expected,timeout,done){let max=timeout===
1/0?1/0:Date.now()+timeout,check=()=>{if(Atomics.load(state,index)!==expected){done(null,"ok");return}if(max!==1/0&&Date.now()>max){done(null,"timed-out");return}let remaining=max===1/0?1e4:Math.min(1e4,
Math.max(1,max-Date.now())),result=Atomics.waitAsync(state,index,expected,remaining);result.async?result.value.then(res=>{if(res==="ok"){done(null,"ok");return}check()}):setImmediate(check)};check()}module2.
exports={wait:wait2,waitDiff}}});var require_indexes=__commonJS({"node_modules/thread-stream/lib/indexes.js"(exports2,module2){"use strict";module2.exports={WRITE_INDEX:4,READ_INDEX:8,SEQ_INDEX:2}}});var require_thread_stream=__commonJS({"node_modules/thread-stream/index.js"(exports2,module2){"use strict";var{version}=require_package(),{EventEmitter}=__require("events"),{Worker:Worker2}=__require("worker_threads"),
{join}=__require("path"),{pathToFileURL:pathToFileURL2}=__require("url"),{wait:wait2}=require_wait(),{WRITE_INDEX,READ_INDEX,SEQ_INDEX}=require_indexes(),buffer=__require("buffer"),assert=__require("assert"),
kImpl=Symbol("kImpl"),MAX_STRING=buffer.constants.MAX_STRING_LENGTH;function noop2(){}function updateState(stream,fn){Atomics.add(stream[kImpl].state,SEQ_INDEX,1),fn(),Atomics.add(stream[kImpl].state,
SEQ_INDEX,1),Atomics.notify(stream[kImpl].state,SEQ_INDEX)}function resetIndexes(stream){updateState(stream,()=>{Atomics.store(stream[kImpl].state,READ_INDEX,0),Atomics.store(stream[kImpl].state,WRITE_INDEX,
0)}),Atomics.notify(stream[kImpl].state,READ_INDEX)}var FakeWeakRef=class{constructor(value){this._value=value}deref(){return this._value}},FakeFinalizationRegistry=class{register(){}unregister(){}},FinalizationRegistry2=process.
env.NODE_V8_COVERAGE?FakeFinalizationRegistry:global.FinalizationRegistry||FakeFinalizationRegistry,WeakRef2=process.env.NODE_V8_COVERAGE?FakeWeakRef:global.WeakRef||FakeWeakRef,registry=new FinalizationRegistry2(
worker=>{worker.exited||worker.terminate()});function createWorker(stream,opts){let{filename,workerData}=opts,toExecute=("__bundlerPathsOverrides"in globalThis?globalThis.__bundlerPathsOverrides:{})["\
thread-stream-worker"]||join(__dirname,"lib","worker.js"),worker=new Worker2(toExecute,{...opts.workerOpts,name:opts.workerOpts?.name||"thread-stream",trackUnmanagedFds:!1,workerData:{filename:filename.
indexOf("file://")===0?filename:pathToFileURL2(filename).href,dataBuf:stream[kImpl].dataBuf,stateBuf:stream[kImpl].stateBuf,workerData:{$context:{threadStreamVersion:version},...workerData}}});return worker.
stream=new FakeWeakRef(stream),worker.on("message",onWorkerMessage),worker.on("exit",onWorkerExit),registry.register(stream,worker),worker}function drain(stream){assert(!stream[kImpl].sync),stream[kImpl].
needDrain&&(stream[kImpl].needDrain=!1,stream.emit("drain"))}function nextFlush(stream){for(;;){let writeIndex=Atomics.load(stream[kImpl].state,WRITE_INDEX);if(stream.destroyed||writeIndex<0)return;let leftover=stream[kImpl].
data.length-writeIndex;if(leftover>0){if(stream[kImpl].bufLen===0){stream[kImpl].flushing=!1,stream[kImpl].ending?end(stream):stream[kImpl].needDrain&&process.nextTick(drain,stream);return}write(stream,
leftover,noop2);continue}if(leftover===0){if(writeIndex===0&&stream[kImpl].bufLen===0)return;waitForRead(stream,()=>{stream.destroyed||(resetIndexes(stream),nextFlush(stream))});return}destroy(stream,
new Error("overwritten"));return}}function onWorkerMessage(msg){let stream=this.stream.deref();if(stream===void 0){this.exited=!0,this.terminate();return}if(msg?.code!=null)switch(msg.code){case"READY":
stream[kImpl].ending||(this.stream=new WeakRef2(stream)),waitForRead(stream,()=>{stream[kImpl].ready=!0,stream.emit("ready")});break;case"ERROR":destroy(stream,msg.err);break;case"EVENT":Array.isArray(
msg.args)?stream.emit(msg.name,...msg.args):stream.emit(msg.name,msg.args);break;case"FLUSHED":{if(msg.context!=="thread-stream"){destroy(stream,new Error("this should not happen: "+msg.code));break}let cb=stream[kImpl].
flushCallbacks.get(msg.id);cb&&(stream[kImpl].flushCallbacks.delete(msg.id),process.nextTick(cb));break}case"WARNING":process.emitWarning(msg.err);break;default:destroy(stream,new Error("this should n\
ot happen: "+msg.code))}}function onWorkerExit(code){let stream=this.stream.deref();stream!==void 0&&(registry.unregister(stream),stream.worker.exited=!0,stream.worker.off("exit",onWorkerExit),destroy(
stream,code!==0?new Error("the worker thread exited"):null))}var ThreadStream=class extends EventEmitter{constructor(opts={}){if(super(),opts.bufferSize<4)throw new Error("bufferSize must at least fit\
 a 4-byte utf-8 char");this[kImpl]={},this[kImpl].stateBuf=new SharedArrayBuffer(128),this[kImpl].state=new Int32Array(this[kImpl].stateBuf),this[kImpl].dataBuf=new SharedArrayBuffer(opts.bufferSize||
4*1024*1024),this[kImpl].data=Buffer.from(this[kImpl].dataBuf),this[kImpl].sync=opts.sync||!1,this[kImpl].ending=!1,this[kImpl].ended=!1,this[kImpl].needDrain=!1,this[kImpl].destroyed=!1,this[kImpl].flushing=
!1,this[kImpl].ready=!1,this[kImpl].finished=!1,this[kImpl].errored=null,this[kImpl].closed=!1,this[kImpl].buf=[],this[kImpl].bufHead=0,this[kImpl].bufLen=0,this[kImpl].flushCallbacks=new Map,this[kImpl].
nextFlushId=0,this[kImpl].flushRetainCount=0,this[kImpl].userRef=!0,this.worker=createWorker(this,opts),this.on("message",(message,transferList)=>{this.worker.postMessage(message,transferList)})}write(data){
let dataBuf=Buffer.isBuffer(data)?data:Buffer.from(data);if(this[kImpl].destroyed)return error(this,new Error("the worker has exited")),!1;if(this[kImpl].ending)return error(this,new Error("the worker\
 is ending")),!1;if(this[kImpl].flushing&&this[kImpl].bufLen+dataBuf.length>=MAX_STRING)try{writeSync(this),this[kImpl].flushing=!0}catch(err){return destroy(this,err),!1}if(this[kImpl].buf.push(dataBuf),
this[kImpl].bufLen+=dataBuf.length,this[kImpl].sync)try{return writeSync(this),!0}catch(err){return destroy(this,err),!1}return this[kImpl].flushing||(this[kImpl].flushing=!0,setImmediate(nextFlush,this)),
this[kImpl].needDrain=this[kImpl].data.length-this[kImpl].bufLen-Atomics.load(this[kImpl].state,WRITE_INDEX)<=0,!this[kImpl].needDrain}end(){this[kImpl].destroyed||(this[kImpl].ending=!0,this.worker.stream=
new FakeWeakRef(this),end(this))}flush(cb){let userCb=typeof cb=="function"?cb:null;cb=userCb||noop2,userCb&&retainWorkerForPendingFlush(this);let finished=!1,done=err=>{finished||(finished=!0,userCb&&
releaseWorkerForPendingFlush(this),cb(err))};flushBuffer(this,err=>{if(err){process.nextTick(done,err);return}requestWorkerFlush(this,done)})}flushSync(){this[kImpl].destroyed||(writeSync(this),flushSync(
this))}unref(){this[kImpl].userRef=!1,this[kImpl].flushRetainCount===0&&this.worker.unref()}ref(){this[kImpl].userRef=!0,this.worker.ref()}get ready(){return this[kImpl].ready}get destroyed(){return this[kImpl].
destroyed}get closed(){return this[kImpl].closed}get writable(){return!this[kImpl].destroyed&&!this[kImpl].ending}get writableEnded(){return this[kImpl].ending}get writableFinished(){return this[kImpl].
finished}get writableNeedDrain(){return this[kImpl].needDrain}get writableObjectMode(){return!1}get writableErrored(){return this[kImpl].errored}};function flushBuffer(stream,cb){if(stream[kImpl].destroyed){
process.nextTick(cb,new Error("the worker has exited"));return}if(!stream[kImpl].sync&&(stream[kImpl].flushing||stream[kImpl].bufLen>0)){setImmediate(flushBuffer,stream,cb);return}waitForRead(stream,cb)}
function waitForRead(stream,cb){let writeIndex=Atomics.load(stream[kImpl].state,WRITE_INDEX);wait2(stream[kImpl].state,READ_INDEX,writeIndex,1/0,(err,res)=>{if(err){destroy(stream,err),cb(err);return}
if(res!=="ok"){waitForRead(stream,cb);return}cb()})}function retainWorkerForPendingFlush(stream){stream[kImpl].flushRetainCount===0&&stream.worker.ref(),stream[kImpl].flushRetainCount++}function releaseWorkerForPendingFlush(stream){
stream[kImpl].flushRetainCount!==0&&(stream[kImpl].flushRetainCount--,stream[kImpl].flushRetainCount===0&&!stream[kImpl].userRef&&stream.worker.unref())}function requestWorkerFlush(stream,cb){if(stream[kImpl].
destroyed){process.nextTick(cb,new Error("the worker has exited"));return}if(!stream[kImpl].ready){let onReady=()=>{cleanup(),requestWorkerFlush(stream,cb)},onClose=()=>{cleanup(),process.nextTick(cb,
new Error("the worker has exited"))},cleanup=()=>{stream.off("ready",onReady),stream.off("close",onClose)};stream.once("ready",onReady),stream.once("close",onClose);return}let id=++stream[kImpl].nextFlushId;
stream[kImpl].flushCallbacks.set(id,cb);try{stream.worker.postMessage({code:"FLUSH",context:"thread-stream",id})}catch(err){stream[kImpl].flushCallbacks.delete(id),destroy(stream,err),process.nextTick(
cb,err)}}function failPendingFlushCallbacks(stream,err){let callbacks=stream[kImpl].flushCallbacks;if(callbacks.size===0)return;let flushErr=err||new Error("the worker has exited");for(let cb of callbacks.
values())process.nextTick(cb,flushErr);callbacks.clear()}function error(stream,err){setImmediate(()=>{stream.emit("error",err)})}function destroy(stream,err){stream[kImpl].destroyed||(stream[kImpl].destroyed=
!0,failPendingFlushCallbacks(stream,err),err&&(stream[kImpl].errored=err,error(stream,err)),stream.worker.exited?setImmediate(()=>{stream[kImpl].closed=!0,stream.emit("close")}):stream.worker.terminate().
catch(()=>{}).then(()=>{stream[kImpl].closed=!0,stream.emit("close")}))}function write(stream,maxBytes,cb){let offset=Atomics.load(stream[kImpl].state,WRITE_INDEX),remaining=maxBytes;for(;remaining>0&&
stream[kImpl].bufLen!==0;){let head=stream[kImpl].bufHead,buf=stream[kImpl].buf[head];if(buf.length<=remaining){buf.copy(stream[kImpl].data,offset),offset+=buf.length,remaining-=buf.length,stream[kImpl].
bufLen-=buf.length,stream[kImpl].bufHead=head+1,stream[kImpl].bufHead===stream[kImpl].buf.length?(stream[kImpl].buf.length=0,stream[kImpl].bufHead=0):stream[kImpl].bufHead>=1024&&stream[kImpl].bufHead*
2>=stream[kImpl].buf.length&&(stream[kImpl].buf.splice(0,stream[kImpl].bufHead),stream[kImpl].bufHead=0);continue}buf.copy(stream[kImpl].data,offset,0,remaining),stream[kImpl].buf[head]=buf.subarray(remaining),
stream[kImpl].bufLen-=remaining,offset+=remaining,remaining=0}return updateState(stream,()=>{Atomics.store(stream[kImpl].state,WRITE_INDEX,offset)}),cb(),!0}function end(stream){if(!(stream[kImpl].ended||
!stream[kImpl].ending||stream[kImpl].flushing)){stream[kImpl].ended=!0;try{stream.flushSync();let readIndex=Atomics.load(stream[kImpl].state,READ_INDEX);updateState(stream,()=>{Atomics.store(stream[kImpl].
state,WRITE_INDEX,-1)});let spins=0;for(;readIndex!==-1;){if(Atomics.wait(stream[kImpl].state,READ_INDEX,readIndex,1e3),readIndex=Atomics.load(stream[kImpl].state,READ_INDEX),readIndex===-2){destroy(stream,
new Error("end() failed"));return}if(++spins===10){destroy(stream,new Error("end() took too long (10s)"));return}}process.nextTick(()=>{stream[kImpl].finished=!0,stream.emit("finish")})}catch(err){destroy(
stream,err)}}}function writeSync(stream){let cb=()=>{stream[kImpl].ending?end(stream):stream[kImpl].needDrain&&process.nextTick(drain,stream)};for(stream[kImpl].flushing=!1;stream[kImpl].bufLen!==0;){
let writeIndex=Atomics.load(stream[kImpl].state,WRITE_INDEX);if(writeIndex<0)throw new Error("_writeSync failed");let leftover=stream[kImpl].data.length-writeIndex;if(leftover===0){flushSync(stream),resetIndexes(
stream);continue}else if(leftover<0)throw new Error("overwritten");write(stream,leftover,cb)}}function flushSync(stream){if(stream[kImpl].flushing)throw new Error("unable to flush while flushing");let writeIndex=Atomics.
load(stream[kImpl].state,WRITE_INDEX),spins=0;for(;;){let readIndex=Atomics.load(stream[kImpl].state,READ_INDEX);if(readIndex===-2)throw Error("_flushSync failed");if(readIndex!==writeIndex)Atomics.wait(
stream[kImpl].state,READ_INDEX,readIndex,1e3);else break;if(++spins===10)throw new Error("_flushSync took too long (10s)")}}module2.exports=ThreadStream}});var require_transport=__commonJS({"node_modules/pino/lib/transport.js"(exports2,module2){"use strict";var{createRequire:createRequire2}=__require("module"),{existsSync}=__require("node:fs"),getCallers=require_caller(),
{join,isAbsolute,sep}=__require("node:path"),{fileURLToPath}=__require("node:url"),sleep=require_atomic_sleep(),onExit=require_on_exit_leak_free(),ThreadStream=require_thread_stream(),{transportUsesMultistreamSym}=require_symbols();
function setupOnExit(stream){onExit.register(stream,autoEnd),onExit.registerBeforeExit(stream,flush),stream.on("close",function(){onExit.unregister(stream)})}function hasPreloadFlags(){let execArgv=process.
execArgv;for(let i=0;i<execArgv.length;i++){let arg=execArgv[i];if(arg==="--import"||arg==="--require"||arg==="-r"||arg.startsWith("--import=")||arg.startsWith("--require=")||arg.startsWith("-r="))return!0}
return!1}function sanitizeNodeOptions(nodeOptions){let tokens=nodeOptions.match(/(?:[^\s"']+|"[^"]*"|'[^']*')+/g);if(!tokens)return nodeOptions;let sanitized=[],changed=!1;for(let i=0;i<tokens.length;i++){
let token=tokens[i];if(token==="--require"||token==="-r"||token==="--import"){let next=tokens[i+1];if(next&&shouldDropPreload(next)){changed=!0,i++;continue}sanitized.push(token),next&&(sanitized.push(
next),i++);continue}if(token.startsWith("--require=")||token.startsWith("-r=")||token.startsWith("--import=")){let value=token.slice(token.indexOf("=")+1);if(shouldDropPreload(value)){changed=!0;continue}}
sanitized.push(token)}return changed?sanitized.join(" "):nodeOptions}function shouldDropPreload(value){let unquoted=stripQuotes(value);if(!unquoted)return!1;let path2=unquoted;if(path2.startsWith("fil\
e://"))try{path2=fileURLToPath(path2)}catch{return!1}return isAbsolute(path2)&&!existsSync(path2)}function stripQuotes(value){let first=value[0],last=value[value.length-1];return first==='"'&&last==='\
"'||first==="'"&&last==="'"?value.slice(1,-1):value}function buildStream(filename,workerData,workerOpts,sync,name){if(!workerOpts.execArgv&&hasPreloadFlags()&&__require.main===void 0&&(workerOpts={...workerOpts,
execArgv:[]}),!workerOpts.env&&process.env.NODE_OPTIONS){let nodeOptions=sanitizeNodeOptions(process.env.NODE_OPTIONS);nodeOptions!==process.env.NODE_OPTIONS&&(workerOpts={...workerOpts,env:{...process.
env,NODE_OPTIONS:nodeOptions}})}workerOpts={...workerOpts,name};let stream=new ThreadStream({filename,workerData,workerOpts,sync});stream.on("ready",onReady),stream.on("close",function(){process.removeListener(
"exit",onExit2)}),process.on("exit",onExit2);function onReady(){process.removeListener("exit",onExit2),stream.unref(),workerOpts.autoEnd!==!1&&setupOnExit(stream)}function onExit2(){stream.closed||(stream.
flushSync(),sleep(100),stream.end())}return stream}function autoEnd(stream){stream.ref(),stream.flushSync(),stream.end(),stream.once("close",function(){stream.unref()})}function flush(stream){stream.flushSync()}
function transport(fullOptions){let{pipeline,targets,levels,dedupe,worker={},caller=getCallers(),sync=!1}=fullOptions,options2={...fullOptions.options},usesMultistream=!1,callers=typeof caller=="strin\
g"?[caller]:caller,bundlerOverrides=typeof globalThis=="object"&&Object.prototype.hasOwnProperty.call(globalThis,"__bundlerPathsOverrides")&&globalThis.__bundlerPathsOverrides&&typeof globalThis.__bundlerPathsOverrides==
"object"?globalThis.__bundlerPathsOverrides:Object.create(null),target=fullOptions.target;if(target&&targets)throw new Error("only one of target or targets can be specified");if(targets){target=bundlerOverrides["\
pino-worker"]||join(__dirname,"worker.js"),options2.targets=targets.filter(dest=>dest.target).map(dest=>({...dest,target:fixTarget(dest.target)})),options2.pipelines=targets.filter(dest=>dest.pipeline).
map(dest=>dest.pipeline.map(t=>({...t,level:dest.level,target:fixTarget(t.target)})));let targetsHaveLevel=options2.targets.some(t=>t.level!=null),pipelinesHaveLevel=options2.pipelines.some(p=>p.some(
t=>t.level!=null));usesMultistream=options2.targets.length+options2.pipelines.length>1||targetsHaveLevel||pipelinesHaveLevel}else pipeline&&(target=bundlerOverrides["pino-worker"]||join(__dirname,"wor\
ker.js"),options2.pipelines=[pipeline.map(dest=>({...dest,target:fixTarget(dest.target)}))]);levels&&(options2.levels=levels),dedupe&&(options2.dedupe=dedupe),options2.pinoWillSendConfig=!0;let name=targets||
pipeline?"pino.transport":target,stream=buildStream(fixTarget(target),options2,worker,sync,name);return usesMultistream&&(stream[transportUsesMultistreamSym]=!0),stream;function fixTarget(origin){if(origin=
bundlerOverrides[origin]||origin,isAbsolute(origin)||origin.indexOf("file://")===0)return origin;if(origin==="pino/file")return join(__dirname,"..","file.js");let fixTarget2;for(let filePath of callers)
try{let context=filePath==="node:repl"?process.cwd()+sep:filePath;fixTarget2=createRequire2(context).resolve(origin);break}catch{continue}if(!fixTarget2)throw new Error(`unable to determine transport \
target for "${origin}"`);return fixTarget2}}module2.exports=transport}});var require_tools=__commonJS({"node_modules/pino/lib/tools.js"(exports2,module2){"use strict";var diagChan=__require("node:diagnostics_channel"),format=require_quick_format_unescaped(),{mapHttpRequest,
mapHttpResponse}=require_pino_std_serializers(),SonicBoom=require_sonic_boom(),onExit=require_on_exit_leak_free(),{lsCacheSym,chindingsSym,writeSym,serializersSym,formatOptsSym,endSym,stringifiersSym,
stringifySym,stringifySafeSym,wildcardFirstSym,nestedKeySym,formattersSym,messageKeySym,errorKeySym,nestedKeyStrSym,msgPrefixSym}=require_symbols(),{isMainThread}=__require("worker_threads"),transport=require_transport(),
[nodeMajor]=process.versions.node.split(".").map(v=>Number(v)),asJsonChan=diagChan.tracingChannel("pino_asJson"),asString=nodeMajor>=25?str=>JSON.stringify(str):_asString;function noop2(){}function genLog(level,hook6){
if(!hook6)return LOG;return function(...args){hook6.call(this,args,LOG,level)};function LOG(o,...n){if(typeof o=="object"){let msg=o;o!==null&&(o.method&&o.headers&&o.socket?o=mapHttpRequest(o):typeof o.
setHeader=="function"&&(o=mapHttpResponse(o)));let formatParams;msg===null&&n.length===0?formatParams=[null]:(msg=n.shift(),formatParams=n),typeof this[msgPrefixSym]=="string"&&msg!==void 0&&msg!==null&&
(msg=this[msgPrefixSym]+msg),this[writeSym](o,format(msg,formatParams,this[formatOptsSym]),level)}else{let msg=o===void 0?n.shift():o;typeof this[msgPrefixSym]=="string"&&msg!==void 0&&msg!==null&&(msg=
this[msgPrefixSym]+msg),this[writeSym](null,format(msg,n,this[formatOptsSym]),level)}}}function _asString(str){let result="",last=0,found=!1,point=255,l=str.length;if(l>100)return JSON.stringify(str);
for(var i=0;i<l&&point>=32;i++)point=str.charCodeAt(i),(point===34||point===92)&&(result+=str.slice(last,i)+"\\",last=i,found=!0);return found?result+=str.slice(last):result=str,point<32?JSON.stringify(
str):'"'+result+'"'}function asJson(obj,msg,num,time){if(asJsonChan.hasSubscribers===!1)return _asJson.call(this,obj,msg,num,time);let store={instance:this,arguments};return asJsonChan.traceSync(_asJson,
store,this,obj,msg,num,time)}function _asJson(obj,msg,num,time){let stringify2=this[stringifySym],stringifySafe=this[stringifySafeSym],stringifiers=this[stringifiersSym],end=this[endSym],chindings=this[chindingsSym],
serializers=this[serializersSym],formatters=this[formattersSym],messageKey=this[messageKeySym],errorKey=this[errorKeySym],data=this[lsCacheSym][num]+time;data=data+chindings;let value;formatters.log&&
(obj=formatters.log(obj));let wildcardStringifier=stringifiers[wildcardFirstSym],propStr="";for(let key in obj)if(value=obj[key],Object.prototype.hasOwnProperty.call(obj,key)&&value!==void 0){serializers[key]?
value=serializers[key](value):key===errorKey&&serializers.err&&(value=serializers.err(value));let stringifier=stringifiers[key]||wildcardStringifier;switch(typeof value){case"undefined":case"function":
continue;case"number":Number.isFinite(value)===!1&&(value=null);case"boolean":stringifier&&(value=stringifier(value));break;case"string":value=(stringifier||asString)(value);break;default:value=(stringifier||
stringify2)(value,stringifySafe)}if(value===void 0)continue;let strKey=asString(key);propStr+=","+strKey+":"+value}let msgStr="";if(msg!==void 0){value=serializers[messageKey]?serializers[messageKey](
msg):msg;let stringifier=stringifiers[messageKey]||wildcardStringifier;switch(typeof value){case"function":break;case"number":Number.isFinite(value)===!1&&(value=null);case"boolean":stringifier&&(value=
stringifier(value)),msgStr=',"'+messageKey+'":'+value;break;case"string":value=(stringifier||asString)(value),msgStr=',"'+messageKey+'":'+value;break;default:value=(stringifier||stringify2)(value,stringifySafe),
msgStr=',"'+messageKey+'":'+value}}return this[nestedKeySym]&&propStr?data+this[nestedKeyStrSym]+propStr.slice(1)+"}"+msgStr+end:data+propStr+msgStr+end}function asChindings(instance,bindings){let value,
data=instance[chindingsSym],stringify2=instance[stringifySym],stringifySafe=instance[stringifySafeSym],stringifiers=instance[stringifiersSym],wildcardStringifier=stringifiers[wildcardFirstSym],serializers=instance[serializersSym],
formatter=instance[formattersSym].bindings;bindings=formatter(bindings);for(let key in bindings)if(value=bindings[key],((key.length<5||key!=="level"&&key!=="serializers"&&key!=="formatters"&&key!=="cu\
stomLevels")&&bindings.hasOwnProperty(key)&&value!==void 0)===!0){if(value=serializers[key]?serializers[key](value):value,value=(stringifiers[key]||wildcardStringifier||stringify2)(value,stringifySafe),
value===void 0)continue;data+=","+asString(key)+":"+value}return data}function hasBeenTampered(stream){return stream.write!==stream.constructor.prototype.write}function buildSafeSonicBoom(opts){let stream=new SonicBoom(
opts);return stream.on("error",filterBrokenPipe),!opts.sync&&isMainThread&&(onExit.register(stream,autoEnd),stream.on("close",function(){onExit.unregister(stream)})),stream;function filterBrokenPipe(err){
if(err.code==="EPIPE"){stream.write=noop2,stream.end=noop2,stream.flushSync=noop2,stream.destroy=noop2;return}stream.removeListener("error",filterBrokenPipe),stream.emit("error",err)}}function autoEnd(stream,eventName){
stream.destroyed||(eventName==="beforeExit"?(stream.flush(),stream.on("drain",function(){stream.end()})):stream.flushSync())}function createArgsNormalizer(defaultOptions2){return function(instance,caller,opts={},stream){
if(typeof opts=="string")stream=buildSafeSonicBoom({dest:opts}),opts={};else if(typeof stream=="string"){if(opts&&opts.transport)throw Error("only one of option.transport or stream can be specified");
stream=buildSafeSonicBoom({dest:stream})}else if(opts instanceof SonicBoom||opts.writable||opts._writableState)stream=opts,opts={};else if(opts.transport){if(opts.transport instanceof SonicBoom||opts.
transport.writable||opts.transport._writableState)throw Error("option.transport do not allow stream, please pass to option directly. e.g. pino(transport)");if(opts.transport.targets&&opts.transport.targets.
length&&opts.formatters&&typeof opts.formatters.level=="function")throw Error("option.transport.targets do not allow custom level formatters");let customLevels;opts.customLevels&&(customLevels=opts.useOnlyCustomLevels?
opts.customLevels:Object.assign({},opts.levels,opts.customLevels)),stream=transport({caller,...opts.transport,levels:customLevels})}if(opts=Object.assign({},defaultOptions2,opts),opts.serializers=Object.
assign(Object.create(null),defaultOptions2.serializers,opts.serializers),opts.formatters=Object.assign({},defaultOptions2.formatters,opts.formatters),opts.prettyPrint)throw new Error("prettyPrint opti\
on is no longer supported, see the pino-pretty package (https://github.com/pinojs/pino-pretty)");let{enabled,onChild}=opts;return enabled===!1&&(opts.level="silent"),onChild||(opts.onChild=noop2),stream||
(hasBeenTampered(process.stdout)?stream=process.stdout:stream=buildSafeSonicBoom({fd:process.stdout.fd||1})),{opts,stream}}}function stringify(obj,stringifySafeFn){try{return JSON.stringify(obj)}catch{
try{return(stringifySafeFn||this[stringifySafeSym])(obj)}catch{return'"[unable to serialize, circular reference is too complex to analyze]"'}}}function buildFormatters(level,bindings,log){return{level,
bindings,log}}function normalizeDestFileDescriptor(destination){let fd=Number(destination);return typeof destination=="string"&&Number.isFinite(fd)?fd:destination===void 0?1:destination}module2.exports=
{noop:noop2,buildSafeSonicBoom,asChindings,asJson,genLog,createArgsNormalizer,stringify,buildFormatters,normalizeDestFileDescriptor}}});var require_constants=__commonJS({"node_modules/pino/lib/constants.js"(exports2,module2){var DEFAULT_LEVELS={trace:10,debug:20,info:30,warn:40,error:50,fatal:60},SORTING_ORDER={ASC:"ASC",DESC:"DESC"};
module2.exports={DEFAULT_LEVELS,SORTING_ORDER}}});var require_levels=__commonJS({"node_modules/pino/lib/levels.js"(exports2,module2){"use strict";var{lsCacheSym,levelValSym,useOnlyCustomLevelsSym,streamSym,formattersSym,hooksSym,levelCompSym}=require_symbols(),
{noop:noop2,genLog}=require_tools(),{DEFAULT_LEVELS,SORTING_ORDER}=require_constants(),levelMethods={fatal:hook6=>{let logFatal=genLog(DEFAULT_LEVELS.fatal,hook6);return function(...args){let stream=this[streamSym];
if(logFatal.call(this,...args),typeof stream.flushSync=="function")try{stream.flushSync()}catch{}}},error:hook6=>genLog(DEFAULT_LEVELS.error,hook6),warn:hook6=>genLog(DEFAULT_LEVELS.warn,hook6),info:hook6=>genLog(
DEFAULT_LEVELS.info,hook6),debug:hook6=>genLog(DEFAULT_LEVELS.debug,hook6),trace:hook6=>genLog(DEFAULT_LEVELS.trace,hook6)},nums=Object.keys(DEFAULT_LEVELS).reduce((o,k)=>(o[DEFAULT_LEVELS[k]]=k,o),{}),
initialLsCache=Object.keys(nums).reduce((o,k)=>(o[k]='{"level":'+Number(k),o),{});function genLsCache(instance){let formatter=instance[formattersSym].level,{labels}=instance.levels,cache={};for(let label in labels){
let level=formatter(labels[label],Number(label));cache[label]=JSON.stringify(level).slice(0,-1)}return instance[lsCacheSym]=cache,instance}function isStandardLevel(level,useOnlyCustomLevels){if(useOnlyCustomLevels)
return!1;switch(level){case"fatal":case"error":case"warn":case"info":case"debug":case"trace":return!0;default:return!1}}function setLevel(level){let{labels,values}=this.levels;if(typeof level=="number"){
if(labels[level]===void 0)throw Error("unknown level value"+level);level=labels[level]}if(values[level]===void 0)throw Error("unknown level "+level);let preLevelVal=this[levelValSym],levelVal=this[levelValSym]=
values[level],useOnlyCustomLevelsVal=this[useOnlyCustomLevelsSym],levelComparison=this[levelCompSym],hook6=this[hooksSym].logMethod;for(let key in values){if(levelComparison(values[key],levelVal)===!1){
this[key]=noop2;continue}this[key]=isStandardLevel(key,useOnlyCustomLevelsVal)?levelMethods[key](hook6):genLog(values[key],hook6)}this.emit("level-change",level,levelVal,labels[preLevelVal],preLevelVal,
this)}function getLevel(level){let{levels,levelVal}=this;return levels&&levels.labels?levels.labels[levelVal]:""}function isLevelEnabled(logLevel){let{values}=this.levels,logLevelVal=values[logLevel];
return logLevelVal!==void 0&&this[levelCompSym](logLevelVal,this[levelValSym])}function compareLevel(direction,current,expected){return direction===SORTING_ORDER.DESC?current<=expected:current>=expected}
function genLevelComparison(levelComparison){return typeof levelComparison=="string"?compareLevel.bind(null,levelComparison):levelComparison}function mappings(customLevels=null,useOnlyCustomLevels=!1){
let customNums=customLevels?Object.keys(customLevels).reduce((o,k)=>(o[customLevels[k]]=k,o),{}):null,labels=Object.assign(Object.create(Object.prototype,{Infinity:{value:"silent"}}),useOnlyCustomLevels?
null:nums,customNums),values=Object.assign(Object.create(Object.prototype,{silent:{value:1/0}}),useOnlyCustomLevels?null:DEFAULT_LEVELS,customLevels);return{labels,values}}function assertDefaultLevelFound(defaultLevel,customLevels,useOnlyCustomLevels){
if(typeof defaultLevel=="number"){if(![].concat(Object.keys(customLevels||{}).map(key=>customLevels[key]),useOnlyCustomLevels?[]:Object.keys(nums).map(level=>+level),1/0).includes(defaultLevel))throw Error(
`default level:${defaultLevel} must be included in custom levels`);return}let labels=Object.assign(Object.create(Object.prototype,{silent:{value:1/0}}),useOnlyCustomLevels?null:DEFAULT_LEVELS,customLevels);
if(!(defaultLevel in labels))throw Error(`default level:${defaultLevel} must be included in custom levels`)}function assertNoLevelCollisions(levels,customLevels){let{labels,values}=levels;for(let k in customLevels){
if(k in values)throw Error("levels cannot be overridden");if(customLevels[k]in labels)throw Error("pre-existing level values cannot be used for new levels")}}function assertLevelComparison(levelComparison){
if(typeof levelComparison!="function"&&!(typeof levelComparison=="string"&&Object.values(SORTING_ORDER).includes(levelComparison)))throw new Error('Levels comparison should be one of "ASC", "DESC" or \
"function" type')}module2.exports={initialLsCache,genLsCache,levelMethods,getLevel,setLevel,isLevelEnabled,mappings,assertNoLevelCollisions,assertDefaultLevelFound,genLevelComparison,assertLevelComparison}}});var require_meta=__commonJS({"node_modules/pino/lib/meta.js"(exports2,module2){"use strict";module2.exports={version:"10.4.0"}}});var require_proto=__commonJS({"node_modules/pino/lib/proto.js"(exports2,module2){"use strict";var{EventEmitter}=__require("node:events"),{lsCacheSym,levelValSym,setLevelSym,getLevelSym,chindingsSym,mixinSym,
asJsonSym,writeSym,mixinMergeStrategySym,timeSym,timeSliceIndexSym,streamSym,serializersSym,formattersSym,errorKeySym,messageKeySym,useOnlyCustomLevelsSym,needsMetadataGsym,redactFmtSym,stringifySym,formatOptsSym,
stringifiersSym,msgPrefixSym,hooksSym}=require_symbols(),{getLevel,setLevel,isLevelEnabled,mappings,initialLsCache,genLsCache,assertNoLevelCollisions}=require_levels(),{asChindings,asJson,buildFormatters,
stringify,noop:noop2}=require_tools(),{version}=require_meta(),redaction=require_redaction(),constructor=class{},prototype={constructor,child,bindings,setBindings,flush,isLevelEnabled,version,get level(){
return this[getLevelSym]()},set level(lvl){this[setLevelSym](lvl)},get levelVal(){return this[levelValSym]},set levelVal(n){throw Error("levelVal is read-only")},get msgPrefix(){return this[msgPrefixSym]},
get[Symbol.toStringTag](){return"Pino"},[lsCacheSym]:initialLsCache,[writeSym]:write,[asJsonSym]:asJson,[getLevelSym]:getLevel,[setLevelSym]:setLevel};Object.setPrototypeOf(prototype,EventEmitter.prototype);
module2.exports=function(){return Object.create(prototype)};var resetChildingsFormatter=bindings2=>bindings2;function child(bindings2,options2){if(!bindings2)throw Error("missing bindings for child Pi\
no");let serializers=this[serializersSym],formatters=this[formattersSym],instance=Object.create(this);if(options2==null)return instance[formattersSym].bindings!==resetChildingsFormatter&&(instance[formattersSym]=
buildFormatters(formatters.level,resetChildingsFormatter,formatters.log)),instance[chindingsSym]=asChindings(instance,bindings2),this.onChild!==noop2&&this.onChild(instance),instance;if(options2.hasOwnProperty(
"serializers")===!0){instance[serializersSym]=Object.create(null);for(let k in serializers)instance[serializersSym][k]=serializers[k];let parentSymbols=Object.getOwnPropertySymbols(serializers);for(var i=0;i<
parentSymbols.length;i++){let ks=parentSymbols[i];instance[serializersSym][ks]=serializers[ks]}for(let bk in options2.serializers)instance[serializersSym][bk]=options2.serializers[bk];let bindingsSymbols=Object.
getOwnPropertySymbols(options2.serializers);for(var bi=0;bi<bindingsSymbols.length;bi++){let bks=bindingsSymbols[bi];instance[serializersSym][bks]=options2.serializers[bks]}}else instance[serializersSym]=
serializers;if(options2.hasOwnProperty("formatters")){let{level,bindings:chindings,log}=options2.formatters;instance[formattersSym]=buildFormatters(level||formatters.level,chindings||resetChildingsFormatter,
log||formatters.log)}else instance[formattersSym]=buildFormatters(formatters.level,resetChildingsFormatter,formatters.log);if(options2.hasOwnProperty("customLevels")===!0&&(assertNoLevelCollisions(this.
levels,options2.customLevels),instance.levels=mappings(options2.customLevels,instance[useOnlyCustomLevelsSym]),genLsCache(instance)),typeof options2.redact=="object"&&options2.redact!==null||Array.isArray(
options2.redact)){instance.redact=options2.redact;let stringifiers=redaction(instance.redact,stringify),formatOpts={stringify:stringifiers[redactFmtSym]};instance[stringifySym]=stringify,instance[stringifiersSym]=
stringifiers,instance[formatOptsSym]=formatOpts}if(typeof options2.msgPrefix=="string"&&(instance[msgPrefixSym]=(this[msgPrefixSym]||"")+options2.msgPrefix),instance[chindingsSym]=asChindings(instance,
bindings2),options2.level!==void 0&&options2.level!==this.level||options2.hasOwnProperty("customLevels")){let childLevel=options2.level||this.level;instance[setLevelSym](childLevel)}return this.onChild(
instance),instance}function bindings(){let chindingsJson=`{${this[chindingsSym].substr(1)}}`,bindingsFromJson=JSON.parse(chindingsJson);return delete bindingsFromJson.pid,delete bindingsFromJson.hostname,
bindingsFromJson}function setBindings(newBindings){let chindings=asChindings(this,newBindings);this[chindingsSym]=chindings}function defaultMixinMergeStrategy(mergeObject,mixinObject){return Object.assign(
mixinObject,mergeObject)}function write(_obj,msg,num){let t=this[timeSym](),mixin=this[mixinSym],errorKey=this[errorKeySym],messageKey=this[messageKeySym],mixinMergeStrategy=this[mixinMergeStrategySym]||
defaultMixinMergeStrategy,obj,streamWriteHook=this[hooksSym].streamWrite;_obj==null?obj={}:_obj instanceof Error?(obj={[errorKey]:_obj},msg===void 0&&(msg=_obj.message)):(obj=_obj,msg===void 0&&_obj[messageKey]===
void 0&&_obj[errorKey]&&(msg=_obj[errorKey].message)),mixin&&(obj=mixinMergeStrategy(obj,mixin(obj,num,this)));let s=this[asJsonSym](obj,msg,num,t),stream=this[streamSym];stream[needsMetadataGsym]===!0&&
(stream.lastLevel=num,stream.lastObj=obj,stream.lastMsg=msg,stream.lastTime=t.slice(this[timeSliceIndexSym]),stream.lastLogger=this),stream.write(streamWriteHook?streamWriteHook(s):s)}function flush(cb){
if(cb!=null&&typeof cb!="function")throw Error("callback must be a function");let stream=this[streamSym];typeof stream.flush=="function"?stream.flush(cb||noop2):cb&&cb()}}});var require_safe_stable_stringify=__commonJS({"node_modules/safe-stable-stringify/index.js"(exports2,module2){"use strict";var{hasOwnProperty}=Object.prototype,stringify=configure();stringify.configure=
configure;stringify.stringify=stringify;stringify.default=stringify;exports2.stringify=stringify;exports2.configure=configure;module2.exports=stringify;var strEscapeSequencesRegExp=/[\u0000-\u001f\u0022\u005c\ud800-\udfff]/;
function strEscape(str){return str.length<5e3&&!strEscapeSequencesRegExp.test(str)?`"${str}"`:JSON.stringify(str)}function sort(array,comparator){if(array.length>200||comparator)return array.sort(comparator);
for(let i=1;i<array.length;i++){let currentValue=array[i],position=i;for(;position!==0&&array[position-1]>currentValue;)array[position]=array[position-1],position--;array[position]=currentValue}return array}
var typedArrayPrototypeGetSymbolToStringTag=Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Object.getPrototypeOf(new Int8Array)),Symbol.toStringTag).get;function isTypedArrayWithEntries(value){
return typedArrayPrototypeGetSymbolToStringTag.call(value)!==void 0&&value.length!==0}function stringifyTypedArray(array,separator,maximumBreadth){array.length<maximumBreadth&&(maximumBreadth=array.length);
let whitespace=separator===","?"":" ",res=`"0":${whitespace}${array[0]}`;for(let i=1;i<maximumBreadth;i++)res+=`${separator}"${i}":${whitespace}${array[i]}`;return res}function getCircularValueOption(options2){
if(hasOwnProperty.call(options2,"circularValue")){let circularValue=options2.circularValue;if(typeof circularValue=="string")return`"${circularValue}"`;if(circularValue==null)return circularValue;if(circularValue===
Error||circularValue===TypeError)return{toString(){throw new TypeError("Converting circular structure to JSON")}};throw new TypeError('The "circularValue" argument must be of type string or the value \
null or undefined')}return'"[Circular]"'}function getDeterministicOption(options2){let value;if(hasOwnProperty.call(options2,"deterministic")&&(value=options2.deterministic,typeof value!="boolean"&&typeof value!=
"function"))throw new TypeError('The "deterministic" argument must be of type boolean or comparator function');return value===void 0?!0:value}function getBooleanOption(options2,key){let value;if(hasOwnProperty.
call(options2,key)&&(value=options2[key],typeof value!="boolean"))throw new TypeError(`The "${key}" argument must be of type boolean`);return value===void 0?!0:value}function getPositiveIntegerOption(options2,key){
let value;if(hasOwnProperty.call(options2,key)){if(value=options2[key],typeof value!="number")throw new TypeError(`The "${key}" argument must be of type number`);if(!Number.isInteger(value))throw new TypeError(
`The "${key}" argument must be an integer`);if(value<1)throw new RangeError(`The "${key}" argument must be >= 1`)}return value===void 0?1/0:value}function getItemCount(number){return number===1?"1 ite\
m":`${number} items`}function getUniqueReplacerSet(replacerArray){let replacerSet=new Set;for(let value of replacerArray)(typeof value=="string"||typeof value=="number")&&replacerSet.add(String(value));
return replacerSet}function getStrictOption(options2){if(hasOwnProperty.call(options2,"strict")){let value=options2.strict;if(typeof value!="boolean")throw new TypeError('The "strict" argument must be\
 of type boolean');if(value)return value2=>{let message=`Object can not safely be stringified. Received type ${typeof value2}`;throw typeof value2!="function"&&(message+=` (${value2.toString()})`),new Error(
message)}}}function configure(options2){options2={...options2};let fail=getStrictOption(options2);fail&&(options2.bigint===void 0&&(options2.bigint=!1),"circularValue"in options2||(options2.circularValue=
Error));let circularValue=getCircularValueOption(options2),bigint=getBooleanOption(options2,"bigint"),deterministic=getDeterministicOption(options2),comparator=typeof deterministic=="function"?deterministic:
void 0,maximumDepth=getPositiveIntegerOption(options2,"maximumDepth"),maximumBreadth=getPositiveIntegerOption(options2,"maximumBreadth");function stringifyFnReplacer(key,parent,stack,replacer,spacer,indentation){
let value=parent[key];switch(typeof value=="object"&&value!==null&&typeof value.toJSON=="function"&&(value=value.toJSON(key)),value=replacer.call(parent,key,value),typeof value){case"string":return strEscape(
value);case"object":{if(value===null)return"null";if(stack.indexOf(value)!==-1)return circularValue;let res="",join=",",originalIndentation=indentation;if(Array.isArray(value)){if(value.length===0)return"\
[]";if(maximumDepth<stack.length+1)return'"[Array]"';stack.push(value),spacer!==""&&(indentation+=spacer,res+=`
${indentation}`,join=`,
${indentation}`);let maximumValuesToStringify=Math.min(value.length,maximumBreadth),i=0;for(;i<maximumValuesToStringify-1;i++){let tmp2=stringifyFnReplacer(String(i),value,stack,replacer,spacer,indentation);
res+=tmp2!==void 0?tmp2:"null",res+=join}let tmp=stringifyFnReplacer(String(i),value,stack,replacer,spacer,indentation);if(res+=tmp!==void 0?tmp:"null",value.length-1>maximumBreadth){let removedKeys=value.
length-maximumBreadth-1;res+=`${join}"... ${getItemCount(removedKeys)} not stringified"`}return spacer!==""&&(res+=`
${originalIndentation}`),stack.pop(),`[${res}]`}let keys=Object.keys(value),keyLength=keys.length;if(keyLength===0)return"{}";if(maximumDepth<stack.length+1)return'"[Object]"';let whitespace="",separator="";
spacer!==""&&(indentation+=spacer,join=`,
${indentation}`,whitespace=" ");let maximumPropertiesToStringify=Math.min(keyLength,maximumBreadth);deterministic&&!isTypedArrayWithEntries(value)&&(keys=sort(keys,comparator)),stack.push(value);for(let i=0;i<
maximumPropertiesToStringify;i++){let key2=keys[i],tmp=stringifyFnReplacer(key2,value,stack,replacer,spacer,indentation);tmp!==void 0&&(res+=`${separator}${strEscape(key2)}:${whitespace}${tmp}`,separator=
join)}if(keyLength>maximumBreadth){let removedKeys=keyLength-maximumBreadth;res+=`${separator}"...":${whitespace}"${getItemCount(removedKeys)} not stringified"`,separator=join}return spacer!==""&&separator.
length>1&&(res=`
${indentation}${res}
${originalIndentation}`),stack.pop(),`{${res}}`}case"number":return isFinite(value)?String(value):fail?fail(value):"null";case"boolean":return value===!0?"true":"false";case"undefined":return;case"big\
int":if(bigint)return String(value);default:return fail?fail(value):void 0}}function stringifyArrayReplacer(key,value,stack,replacer,spacer,indentation){switch(typeof value=="object"&&value!==null&&typeof value.
toJSON=="function"&&(value=value.toJSON(key)),typeof value){case"string":return strEscape(value);case"object":{if(value===null)return"null";if(stack.indexOf(value)!==-1)return circularValue;let originalIndentation=indentation,
res="",join=",";if(Array.isArray(value)){if(value.length===0)return"[]";if(maximumDepth<stack.length+1)return'"[Array]"';stack.push(value),spacer!==""&&(indentation+=spacer,res+=`
${indentation}`,join=`,
${indentation}`);let maximumValuesToStringify=Math.min(value.length,maximumBreadth),i=0;for(;i<maximumValuesToStringify-1;i++){let tmp2=stringifyArrayReplacer(String(i),value[i],stack,replacer,spacer,
indentation);res+=tmp2!==void 0?tmp2:"null",res+=join}let tmp=stringifyArrayReplacer(String(i),value[i],stack,replacer,spacer,indentation);if(res+=tmp!==void 0?tmp:"null",value.length-1>maximumBreadth){
let removedKeys=value.length-maximumBreadth-1;res+=`${join}"... ${getItemCount(removedKeys)} not stringified"`}return spacer!==""&&(res+=`
${originalIndentation}`),stack.pop(),`[${res}]`}stack.push(value);let whitespace="";spacer!==""&&(indentation+=spacer,join=`,
${indentation}`,whitespace=" ");let separator="";for(let key2 of replacer){let tmp=stringifyArrayReplacer(key2,value[key2],stack,replacer,spacer,indentation);tmp!==void 0&&(res+=`${separator}${strEscape(
key2)}:${whitespace}${tmp}`,separator=join)}return spacer!==""&&separator.length>1&&(res=`
${indentation}${res}
${originalIndentation}`),stack.pop(),`{${res}}`}case"number":return isFinite(value)?String(value):fail?fail(value):"null";case"boolean":return value===!0?"true":"false";case"undefined":return;case"big\
int":if(bigint)return String(value);default:return fail?fail(value):void 0}}function stringifyIndent(key,value,stack,spacer,indentation){switch(typeof value){case"string":return strEscape(value);case"\
object":{if(value===null)return"null";if(typeof value.toJSON=="function"){if(value=value.toJSON(key),typeof value!="object")return stringifyIndent(key,value,stack,spacer,indentation);if(value===null)return"\
null"}if(stack.indexOf(value)!==-1)return circularValue;let originalIndentation=indentation;if(Array.isArray(value)){if(value.length===0)return"[]";if(maximumDepth<stack.length+1)return'"[Array]"';stack.
push(value),indentation+=spacer;let res2=`
${indentation}`,join2=`,
${indentation}`,maximumValuesToStringify=Math.min(value.length,maximumBreadth),i=0;for(;i<maximumValuesToStringify-1;i++){let tmp2=stringifyIndent(String(i),value[i],stack,spacer,indentation);res2+=tmp2!==
void 0?tmp2:"null",res2+=join2}let tmp=stringifyIndent(String(i),value[i],stack,spacer,indentation);if(res2+=tmp!==void 0?tmp:"null",value.length-1>maximumBreadth){let removedKeys=value.length-maximumBreadth-
1;res2+=`${join2}"... ${getItemCount(removedKeys)} not stringified"`}return res2+=`
${originalIndentation}`,stack.pop(),`[${res2}]`}let keys=Object.keys(value),keyLength=keys.length;if(keyLength===0)return"{}";if(maximumDepth<stack.length+1)return'"[Object]"';indentation+=spacer;let join=`\
,
${indentation}`,res="",separator="",maximumPropertiesToStringify=Math.min(keyLength,maximumBreadth);isTypedArrayWithEntries(value)&&(res+=stringifyTypedArray(value,join,maximumBreadth),keys=keys.slice(
value.length),maximumPropertiesToStringify-=value.length,separator=join),deterministic&&(keys=sort(keys,comparator)),stack.push(value);for(let i=0;i<maximumPropertiesToStringify;i++){let key2=keys[i],
tmp=stringifyIndent(key2,value[key2],stack,spacer,indentation);tmp!==void 0&&(res+=`${separator}${strEscape(key2)}: ${tmp}`,separator=join)}if(keyLength>maximumBreadth){let removedKeys=keyLength-maximumBreadth;
res+=`${separator}"...": "${getItemCount(removedKeys)} not stringified"`,separator=join}return separator!==""&&(res=`
${indentation}${res}
${originalIndentation}`),stack.pop(),`{${res}}`}case"number":return isFinite(value)?String(value):fail?fail(value):"null";case"boolean":return value===!0?"true":"false";case"undefined":return;case"big\
int":if(bigint)return String(value);default:return fail?fail(value):void 0}}function stringifySimple(key,value,stack){switch(typeof value){case"string":return strEscape(value);case"object":{if(value===
null)return"null";if(typeof value.toJSON=="function"){if(value=value.toJSON(key),typeof value!="object")return stringifySimple(key,value,stack);if(value===null)return"null"}if(stack.indexOf(value)!==-1)
return circularValue;let res="",hasLength=value.length!==void 0;if(hasLength&&Array.isArray(value)){if(value.length===0)return"[]";if(maximumDepth<stack.length+1)return'"[Array]"';stack.push(value);let maximumValuesToStringify=Math.
min(value.length,maximumBreadth),i=0;for(;i<maximumValuesToStringify-1;i++){let tmp2=stringifySimple(String(i),value[i],stack);res+=tmp2!==void 0?tmp2:"null",res+=","}let tmp=stringifySimple(String(i),
value[i],stack);if(res+=tmp!==void 0?tmp:"null",value.length-1>maximumBreadth){let removedKeys=value.length-maximumBreadth-1;res+=`,"... ${getItemCount(removedKeys)} not stringified"`}return stack.pop(),
`[${res}]`}let keys=Object.keys(value),keyLength=keys.length;if(keyLength===0)return"{}";if(maximumDepth<stack.length+1)return'"[Object]"';let separator="",maximumPropertiesToStringify=Math.min(keyLength,
maximumBreadth);hasLength&&isTypedArrayWithEntries(value)&&(res+=stringifyTypedArray(value,",",maximumBreadth),keys=keys.slice(value.length),maximumPropertiesToStringify-=value.length,separator=","),deterministic&&
(keys=sort(keys,comparator)),stack.push(value);for(let i=0;i<maximumPropertiesToStringify;i++){let key2=keys[i],tmp=stringifySimple(key2,value[key2],stack);tmp!==void 0&&(res+=`${separator}${strEscape(
key2)}:${tmp}`,separator=",")}if(keyLength>maximumBreadth){let removedKeys=keyLength-maximumBreadth;res+=`${separator}"...":"${getItemCount(removedKeys)} not stringified"`}return stack.pop(),`{${res}}`}case"\
number":return isFinite(value)?String(value):fail?fail(value):"null";case"boolean":return value===!0?"true":"false";case"undefined":return;case"bigint":if(bigint)return String(value);default:return fail?
fail(value):void 0}}function stringify2(value,replacer,space){if(arguments.length>1){let spacer="";if(typeof space=="number"?spacer=" ".repeat(Math.min(space,10)):typeof space=="string"&&(spacer=space.
slice(0,10)),replacer!=null){if(typeof replacer=="function")return stringifyFnReplacer("",{"":value},[],replacer,spacer,"");if(Array.isArray(replacer))return stringifyArrayReplacer("",value,[],getUniqueReplacerSet(
replacer),spacer,"")}if(spacer.length!==0)return stringifyIndent("",value,[],spacer,"")}return stringifySimple("",value,[])}return stringify2}}});var require_multistream=__commonJS({"node_modules/pino/lib/multistream.js"(exports2,module2){"use strict";var metadata=Symbol.for("pino.metadata"),{DEFAULT_LEVELS}=require_constants(),DEFAULT_INFO_LEVEL=DEFAULT_LEVELS.
info;function multistream(streamsArray,opts){streamsArray=streamsArray||[],opts=opts||{dedupe:!1};let streamLevels=Object.create(DEFAULT_LEVELS);streamLevels.silent=1/0,opts.levels&&typeof opts.levels==
"object"&&Object.keys(opts.levels).forEach(i=>{streamLevels[i]=opts.levels[i]});let res={write,add,remove,emit,flushSync,end,minLevel:0,lastId:0,streams:[],clone,[metadata]:!0,streamLevels};return Array.
isArray(streamsArray)?streamsArray.forEach(add,res):add.call(res,streamsArray),streamsArray=null,res;function write(data){let dest,level=typeof this.lastLevel=="string"?(this.streamLevels||streamLevels)[this.
lastLevel]:this.lastLevel,{streams}=this,recordedLevel=0,stream;for(let i=initLoopVar(streams.length,opts.dedupe);checkLoopVar(i,streams.length,opts.dedupe);i=adjustLoopVar(i,opts.dedupe))if(dest=streams[i],
dest.level<=level){if(recordedLevel!==0&&recordedLevel!==dest.level)break;if(stream=dest.stream,stream[metadata]){let{lastTime,lastMsg,lastObj,lastLogger}=this;stream.lastLevel=level,stream.lastTime=lastTime,
stream.lastMsg=lastMsg,stream.lastObj=lastObj,stream.lastLogger=lastLogger}stream.write(data),opts.dedupe&&(recordedLevel=dest.level)}else if(!opts.dedupe)break}function emit(...args){for(let{stream}of this.
streams)typeof stream.emit=="function"&&stream.emit(...args)}function flushSync(){for(let{stream}of this.streams)typeof stream.flushSync=="function"&&stream.flushSync()}function add(dest){if(!dest)return this;
let isStream=typeof dest.write=="function"||dest.stream,stream_=dest.write?dest:dest.stream;if(!isStream)throw Error("stream object needs to implement either StreamEntry or DestinationStream interface");
let{streams,streamLevels:streamLevels2}=this,level;typeof dest.levelVal=="number"?level=dest.levelVal:typeof dest.level=="string"?level=streamLevels2[dest.level]:typeof dest.level=="number"?level=dest.
level:level=DEFAULT_INFO_LEVEL;let dest_={stream:stream_,level,levelVal:void 0,id:++res.lastId};return streams.unshift(dest_),streams.sort(compareByLevel),this.minLevel=streams[0].level,this}function remove(id){
let{streams}=this,index=streams.findIndex(s=>s.id===id);return index>=0&&(streams.splice(index,1),streams.sort(compareByLevel),this.minLevel=streams.length>0?streams[0].level:-1),this}function end(){for(let{
stream}of this.streams)typeof stream.flushSync=="function"&&stream.flushSync(),stream.end()}function clone(level){let streams=new Array(this.streams.length);for(let i=0;i<streams.length;i++)streams[i]=
{level,stream:this.streams[i].stream};return{write,add,remove,emit,flushSync,end,minLevel:level,streams,clone,[metadata]:!0,streamLevels}}}function compareByLevel(a,b){return a.level-b.level}function initLoopVar(length,dedupe){
return dedupe?length-1:0}function adjustLoopVar(i,dedupe){return dedupe?i-1:i+1}function checkLoopVar(i,length,dedupe){return dedupe?i>=0:i<length}module2.exports=multistream}});var require_pino=__commonJS({"node_modules/pino/pino.js"(exports2,module2){"use strict";var os=__require("node:os"),stdSerializers=require_pino_std_serializers(),caller=require_caller(),redaction=require_redaction(),
time=require_time(),proto=require_proto(),symbols=require_symbols(),{configure}=require_safe_stable_stringify(),{assertDefaultLevelFound,mappings,genLsCache,genLevelComparison,assertLevelComparison}=require_levels(),
{DEFAULT_LEVELS,SORTING_ORDER}=require_constants(),{createArgsNormalizer,asChindings,buildSafeSonicBoom,buildFormatters,stringify,normalizeDestFileDescriptor,noop:noop2}=require_tools(),{version}=require_meta(),
{chindingsSym,redactFmtSym,serializersSym,timeSym,timeSliceIndexSym,streamSym,stringifySym,stringifySafeSym,stringifiersSym,setLevelSym,endSym,formatOptsSym,messageKeySym,errorKeySym,nestedKeySym,mixinSym,
levelCompSym,useOnlyCustomLevelsSym,formattersSym,hooksSym,nestedKeyStrSym,mixinMergeStrategySym,msgPrefixSym,transportUsesMultistreamSym}=symbols,{epochTime,nullTime}=time,{pid}=process,hostname=os.hostname(),
defaultErrorSerializer=stdSerializers.err,defaultOptions2={level:"info",levelComparison:SORTING_ORDER.ASC,levels:DEFAULT_LEVELS,messageKey:"msg",errorKey:"err",nestedKey:null,enabled:!0,base:{pid,hostname},
serializers:Object.assign(Object.create(null),{err:defaultErrorSerializer}),formatters:Object.assign(Object.create(null),{bindings(bindings){return bindings},level(label,number){return{level:number}}}),
hooks:{logMethod:void 0,streamWrite:void 0},timestamp:epochTime,name:void 0,redact:null,customLevels:null,useOnlyCustomLevels:!1,depthLimit:5,edgeLimit:100},normalize=createArgsNormalizer(defaultOptions2),
serializers=Object.assign(Object.create(null),stdSerializers);function pino3(...args){let instance={},{opts,stream}=normalize(instance,caller(),...args);opts.level&&typeof opts.level=="string"&&DEFAULT_LEVELS[opts.
level.toLowerCase()]!==void 0&&(opts.level=opts.level.toLowerCase());let{redact,crlf,serializers:serializers2,timestamp,messageKey,errorKey,nestedKey,base,name,level,customLevels,levelComparison,mixin,
mixinMergeStrategy,useOnlyCustomLevels,formatters,hooks,depthLimit,edgeLimit,onChild,msgPrefix}=opts,stringifySafe=configure({maximumDepth:depthLimit,maximumBreadth:edgeLimit}),allFormatters=buildFormatters(
formatters.level,formatters.bindings,formatters.log),stringifyFn=stringify.bind({[stringifySafeSym]:stringifySafe}),stringifiers=redact?Object.assign(Object.create(null),redaction(redact,stringifyFn)):
Object.create(null),formatOpts=redact?{stringify:stringifiers[redactFmtSym]}:{stringify:stringifyFn},end="}"+(crlf?`\r
`:`
`),coreChindings=asChindings.bind(null,{[chindingsSym]:"",[serializersSym]:serializers2,[stringifiersSym]:stringifiers,[stringifySym]:stringify,[stringifySafeSym]:stringifySafe,[formattersSym]:allFormatters}),
chindings="";base!==null&&(name===void 0?chindings=coreChindings(base):chindings=coreChindings(Object.assign({},base,{name})));let time2=timestamp instanceof Function?timestamp:timestamp?epochTime:nullTime,
timeSliceIndex=time2().indexOf(":")+1;if(useOnlyCustomLevels&&!customLevels)throw Error("customLevels is required if useOnlyCustomLevels is set true");if(mixin&&typeof mixin!="function")throw Error(`U\
nknown mixin type "${typeof mixin}" - expected "function"`);if(msgPrefix&&typeof msgPrefix!="string")throw Error(`Unknown msgPrefix type "${typeof msgPrefix}" - expected "string"`);assertDefaultLevelFound(
level,customLevels,useOnlyCustomLevels);let levels=mappings(customLevels,useOnlyCustomLevels);if(stream&&stream[transportUsesMultistreamSym]===!0){let sampleLabel=typeof level=="string"?level:void 0;(!sampleLabel||
levels[sampleLabel]===void 0)&&(sampleLabel=Object.keys(levels)[0]);let sampleNumber=levels[sampleLabel],ok=!1;try{let formatted=formatters.level(sampleLabel,sampleNumber);ok=formatted&&typeof formatted==
"object"&&formatted.level===sampleNumber}catch{ok=!1}ok||process.emitWarning('custom formatters.level detected with multiple transport targets/pipelines; ensure logs include a numeric "level" field or\
 they may be dropped',{code:"PINO_TRANSPORT_MULTI_TARGETS_LEVEL_FORMATTER"})}typeof stream.emit=="function"&&stream.emit("message",{code:"PINO_CONFIG",config:{levels,messageKey,errorKey}}),assertLevelComparison(
levelComparison);let levelCompFunc=genLevelComparison(levelComparison);return Object.assign(instance,{levels,[levelCompSym]:levelCompFunc,[useOnlyCustomLevelsSym]:useOnlyCustomLevels,[streamSym]:stream,
[timeSym]:time2,[timeSliceIndexSym]:timeSliceIndex,[stringifySym]:stringify,[stringifySafeSym]:stringifySafe,[stringifiersSym]:stringifiers,[endSym]:end,[formatOptsSym]:formatOpts,[messageKeySym]:messageKey,
[errorKeySym]:errorKey,[nestedKeySym]:nestedKey,[nestedKeyStrSym]:nestedKey?`,${JSON.stringify(nestedKey)}:{`:"",[serializersSym]:serializers2,[mixinSym]:mixin,[mixinMergeStrategySym]:mixinMergeStrategy,
[chindingsSym]:chindings,[formattersSym]:allFormatters,[hooksSym]:hooks,silent:noop2,onChild,[msgPrefixSym]:msgPrefix}),Object.setPrototypeOf(instance,proto()),genLsCache(instance),instance[setLevelSym](
level),instance}module2.exports=pino3;module2.exports.destination=(dest=process.stdout.fd)=>typeof dest=="object"?(dest.dest=normalizeDestFileDescriptor(dest.dest||process.stdout.fd),buildSafeSonicBoom(
dest)):buildSafeSonicBoom({dest:normalizeDestFileDescriptor(dest),minLength:0});module2.exports.transport=require_transport();module2.exports.multistream=require_multistream();module2.exports.levels=mappings();
module2.exports.stdSerializers=serializers;module2.exports.stdTimeFunctions=Object.assign({},time);module2.exports.symbols=symbols;module2.exports.version=version;module2.exports.default=pino3;module2.
exports.pino=pino3}});var require_util=__commonJS({"node_modules/prom-client/lib/util.js"(exports2){"use strict";exports2.getValueAsString=function(value){return Number.isNaN(value)?"Nan":Number.isFinite(value)?`${value}`:
value<0?"-Inf":"+Inf"};exports2.removeLabels=function(hashMap,labels,sortedLabelNames){let hash=hashObject(labels,sortedLabelNames);delete hashMap[hash]};exports2.setValue=function(hashMap,value,labels){
let hash=hashObject(labels);return hashMap[hash]={value:typeof value=="number"?value:0,labels:labels||{}},hashMap};exports2.setValueDelta=function(hashMap,deltaValue,labels,hash=""){let value=typeof deltaValue==
"number"?deltaValue:0;return hashMap[hash]?hashMap[hash].value+=value:hashMap[hash]={value,labels},hashMap};exports2.getLabels=function(labelNames,args){if(typeof args[0]=="object")return args[0];if(labelNames.
length!==args.length)throw new Error(`Invalid number of arguments (${args.length}): "${args.join(", ")}" for label names (${labelNames.length}): "${labelNames.join(", ")}".`);let acc={};for(let i=0;i<
labelNames.length;i++)acc[labelNames[i]]=args[i];return acc};function fastHashObject(keys,labels){if(keys.length===0)return"";let hash="";for(let i=0;i<keys.length;i++){let key=keys[i],value=labels[key];
value!==void 0&&(hash+=`${key}:${value},`)}return hash}function hashObject(labels,labelNames){if(labelNames)return fastHashObject(labelNames,labels);let keys=Object.keys(labels);return keys.length>1&&
keys.sort(),fastHashObject(keys,labels)}exports2.hashObject=hashObject;exports2.isObject=function(obj){return obj!==null&&typeof obj=="object"};exports2.nowTimestamp=function(){return Date.now()/1e3};
var Grouper=class extends Map{add(key,value){this.has(key)?this.get(key).push(value):this.set(key,[value])}};exports2.Grouper=Grouper}});var require_registry=__commonJS({"node_modules/prom-client/lib/registry.js"(exports2,module2){"use strict";var{getValueAsString}=require_util(),Registry2=class _Registry{static get PROMETHEUS_CONTENT_TYPE(){
return"text/plain; version=0.0.4; charset=utf-8"}static get OPENMETRICS_CONTENT_TYPE(){return"application/openmetrics-text; version=1.0.0; charset=utf-8"}constructor(regContentType=_Registry.PROMETHEUS_CONTENT_TYPE){
if(this._metrics={},this._collectors=[],this._defaultLabels={},regContentType!==_Registry.PROMETHEUS_CONTENT_TYPE&&regContentType!==_Registry.OPENMETRICS_CONTENT_TYPE)throw new TypeError(`Content type\
 ${regContentType} is unsupported`);this._contentType=regContentType}getMetricsAsArray(){return Object.values(this._metrics)}async getMetricsAsString(metrics){let metric=typeof metrics.getForPromString==
"function"?await metrics.getForPromString():await metrics.get(),name=escapeString(metric.name),help=`# HELP ${name} ${escapeString(metric.help)}`,type=`# TYPE ${name} ${metric.type}`,values=[help,type],
defaultLabels=Object.keys(this._defaultLabels).length>0?this._defaultLabels:null,isOpenMetrics=this.contentType===_Registry.OPENMETRICS_CONTENT_TYPE;for(let val of metric.values||[]){let{metricName=name,
labels={}}=val,{sharedLabels={}}=val;isOpenMetrics&&metric.type==="counter"&&(metricName=`${metricName}_total`),defaultLabels&&(labels={...labels,...defaultLabels,...labels});let formattedLabels=formatLabels(
labels,sharedLabels),flattenedShared=flattenSharedLabels(sharedLabels),labelParts=[...formattedLabels,flattenedShared].filter(Boolean),labelsString=labelParts.length?`{${labelParts.join(",")}}`:"",fullMetricLine=`${metricName}${labelsString}\
 ${getValueAsString(val.value)}`,{exemplar}=val;if(exemplar&&isOpenMetrics){let formattedExemplars=formatLabels(exemplar.labelSet);fullMetricLine+=` # {${formattedExemplars.join(",")}} ${getValueAsString(
exemplar.value)} ${exemplar.timestamp}`}values.push(fullMetricLine)}return values.join(`
`)}async metrics(){let isOpenMetrics=this.contentType===_Registry.OPENMETRICS_CONTENT_TYPE,promises=this.getMetricsAsArray().map(metric=>(isOpenMetrics&&metric.type==="counter"&&(metric.name=standardizeCounterName(
metric.name)),this.getMetricsAsString(metric))),resolves=await Promise.all(promises);return isOpenMetrics?`${resolves.join(`
`)}
# EOF
`:`${resolves.join(`

`)}
`}registerMetric(metric){if(this._metrics[metric.name]&&this._metrics[metric.name]!==metric)throw new Error(`A metric with the name ${metric.name} has already been registered.`);this._metrics[metric.name]=
metric}clear(){this._metrics={},this._defaultLabels={}}async getMetricsAsJSON(){let metrics=[],defaultLabelNames=Object.keys(this._defaultLabels),promises=[];for(let metric of this.getMetricsAsArray())
promises.push(metric.get());let resolves=await Promise.all(promises);for(let item of resolves){if(item.values&&defaultLabelNames.length>0)for(let val of item.values){val.labels=Object.assign({},val.labels);
for(let labelName of defaultLabelNames)val.labels[labelName]=val.labels[labelName]||this._defaultLabels[labelName]}metrics.push(item)}return metrics}removeSingleMetric(name){delete this._metrics[name]}getSingleMetricAsString(name){
return this.getMetricsAsString(this._metrics[name])}getSingleMetric(name){return this._metrics[name]}setDefaultLabels(labels){this._defaultLabels=labels}resetMetrics(){for(let metric in this._metrics)
this._metrics[metric].reset()}get contentType(){return this._contentType}setContentType(metricsContentType){if(metricsContentType===_Registry.OPENMETRICS_CONTENT_TYPE||metricsContentType===_Registry.PROMETHEUS_CONTENT_TYPE)
this._contentType=metricsContentType;else throw new Error(`Content type ${metricsContentType} is unsupported`)}static merge(registers){let regType=registers[0].contentType;for(let reg of registers)if(reg.
contentType!==regType)throw new Error("Registers can only be merged if they have the same content type");let mergedRegistry=new _Registry(regType);return registers.reduce((acc,reg)=>acc.concat(reg.getMetricsAsArray()),
[]).forEach(mergedRegistry.registerMetric,mergedRegistry),mergedRegistry}};function formatLabels(labels,exclude){let{hasOwnProperty}=Object.prototype,formatted=[];for(let[name,value]of Object.entries(
labels))(!exclude||!hasOwnProperty.call(exclude,name))&&formatted.push(`${name}="${escapeLabelValue(value)}"`);return formatted}var sharedLabelCache=new WeakMap;function flattenSharedLabels(labels){let cached=sharedLabelCache.
get(labels);if(cached)return cached;let flattened=formatLabels(labels).join(",");return sharedLabelCache.set(labels,flattened),flattened}function escapeLabelValue(str){return typeof str!="string"?str:
escapeString(str).replace(/"/g,'\\"')}function escapeString(str){return str.replace(/\\/g,"\\\\").replace(/\n/g,"\\n")}function standardizeCounterName(name){return name.replace(/_total$/,"")}module2.exports=
Registry2;module2.exports.globalRegistry=new Registry2}});var require_validation=__commonJS({"node_modules/prom-client/lib/validation.js"(exports2){"use strict";var util=__require("util"),metricRegexp=/^[a-zA-Z_:][a-zA-Z0-9_:]*$/,labelRegexp=/^[a-zA-Z_][a-zA-Z0-9_]*$/;
exports2.validateMetricName=function(name){return metricRegexp.test(name)};exports2.validateLabelName=function(names=[]){return names.every(name=>labelRegexp.test(name))};exports2.validateLabel=function(savedLabels,labels){
for(let label in labels)if(!savedLabels.includes(label))throw new Error(`Added label "${label}" is not included in initial labelset: ${util.inspect(savedLabels)}`)}}});var require_metric=__commonJS({"node_modules/prom-client/lib/metric.js"(exports2,module2){"use strict";var Registry2=require_registry(),{isObject}=require_util(),{validateMetricName,validateLabelName}=require_validation(),
Metric=class{constructor(config2,defaults={}){if(!isObject(config2))throw new TypeError("constructor expected a config object");if(Object.assign(this,{labelNames:[],registers:[Registry2.globalRegistry],
aggregator:"sum",enableExemplars:!1},defaults,config2),this.registers||(this.registers=[Registry2.globalRegistry]),!this.help)throw new Error("Missing mandatory help parameter");if(!this.name)throw new Error(
"Missing mandatory name parameter");if(!validateMetricName(this.name))throw new Error("Invalid metric name");if(!validateLabelName(this.labelNames))throw new Error("Invalid label name");if(this.collect&&
typeof this.collect!="function")throw new Error('Optional "collect" parameter must be a function');this.labelNames?this.sortedLabelNames=[...this.labelNames].sort():this.sortedLabelNames=[],this.reset();
for(let register of this.registers){if(this.enableExemplars&&register.contentType===Registry2.PROMETHEUS_CONTENT_TYPE)throw new TypeError("Exemplars are supported only on OpenMetrics registries");register.
registerMetric(this)}}reset(){}};module2.exports={Metric}}});var require_exemplar=__commonJS({"node_modules/prom-client/lib/exemplar.js"(exports2,module2){"use strict";var Exemplar=class{constructor(labelSet={},value=null){this.labelSet=labelSet,this.value=value}validateExemplarLabelSet(labelSet){
let res="";for(let[labelName,labelValue]of Object.entries(labelSet))res+=`${labelName}${labelValue}`;if(res.length>128)throw new RangeError("Label set size must be smaller than 128 UTF-8 chars")}};module2.
exports=Exemplar}});var require_counter=__commonJS({"node_modules/prom-client/lib/counter.js"(exports2,module2){"use strict";var util=__require("util"),{hashObject,isObject,getLabels,removeLabels,nowTimestamp}=require_util(),
{validateLabel}=require_validation(),{Metric}=require_metric(),Exemplar=require_exemplar(),Counter2=class extends Metric{constructor(config2){super(config2),this.type="counter",this.defaultLabels={},this.
defaultValue=1,this.defaultExemplarLabelSet={},config2.enableExemplars?(this.enableExemplars=!0,this.inc=this.incWithExemplar):this.inc=this.incWithoutExemplar}incWithoutExemplar(labels,value){let hash="";
if(isObject(labels)?(hash=hashObject(labels,this.sortedLabelNames),validateLabel(this.labelNames,labels)):(value=labels,labels={}),value&&!Number.isFinite(value))throw new TypeError(`Value is not a va\
lid number: ${util.format(value)}`);if(value<0)throw new Error("It is not possible to decrease a counter");return value==null&&(value=1),setValue(this.hashMap,value,labels,hash),{labelHash:hash}}incWithExemplar({
labels=this.defaultLabels,value=this.defaultValue,exemplarLabels=this.defaultExemplarLabelSet}={}){let res=this.incWithoutExemplar(labels,value);this.updateExemplar(exemplarLabels,value,res.labelHash)}updateExemplar(exemplarLabels,value,hash){
exemplarLabels!==this.defaultExemplarLabelSet&&(isObject(this.hashMap[hash].exemplar)||(this.hashMap[hash].exemplar=new Exemplar),this.hashMap[hash].exemplar.validateExemplarLabelSet(exemplarLabels),this.
hashMap[hash].exemplar.labelSet=exemplarLabels,this.hashMap[hash].exemplar.value=value||1,this.hashMap[hash].exemplar.timestamp=nowTimestamp())}reset(){this.hashMap={},this.labelNames.length===0&&setValue(
this.hashMap,0)}async get(){if(this.collect){let v=this.collect();v instanceof Promise&&await v}return{help:this.help,name:this.name,type:this.type,values:Object.values(this.hashMap),aggregator:this.aggregator}}labels(...args){
let labels=getLabels(this.labelNames,args)||{};return{inc:this.inc.bind(this,labels)}}remove(...args){let labels=getLabels(this.labelNames,args)||{};return validateLabel(this.labelNames,labels),removeLabels.
call(this,this.hashMap,labels,this.sortedLabelNames)}};function setValue(hashMap,value,labels={},hash=""){return hashMap[hash]?hashMap[hash].value+=value:hashMap[hash]={value,labels},hashMap}module2.exports=
Counter2}});var require_gauge=__commonJS({"node_modules/prom-client/lib/gauge.js"(exports2,module2){"use strict";var util=__require("util"),{setValue,setValueDelta,getLabels,hashObject,isObject,removeLabels}=require_util(),
{validateLabel}=require_validation(),{Metric}=require_metric(),Gauge2=class extends Metric{constructor(config2){super(config2),this.type="gauge"}set(labels,value){value=getValueArg(labels,value),labels=
getLabelArg(labels),set2(this,labels,value)}reset(){this.hashMap={},this.labelNames.length===0&&setValue(this.hashMap,0,{})}inc(labels,value){value=getValueArg(labels,value),labels=getLabelArg(labels),
value===void 0&&(value=1),setDelta(this,labels,value)}dec(labels,value){value=getValueArg(labels,value),labels=getLabelArg(labels),value===void 0&&(value=1),setDelta(this,labels,-value)}setToCurrentTime(labels){
let now=Date.now()/1e3;labels===void 0?this.set(now):this.set(labels,now)}startTimer(labels){let start=process.hrtime();return endLabels=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.
set(Object.assign({},labels,endLabels),value),value}}async get(){if(this.collect){let v=this.collect();v instanceof Promise&&await v}return{help:this.help,name:this.name,type:this.type,values:Object.values(
this.hashMap),aggregator:this.aggregator}}_getValue(labels){let hash=hashObject(labels||{},this.sortedLabelNames);return this.hashMap[hash]?this.hashMap[hash].value:0}labels(...args){let labels=getLabels(
this.labelNames,args);return validateLabel(this.labelNames,labels),{inc:this.inc.bind(this,labels),dec:this.dec.bind(this,labels),set:this.set.bind(this,labels),setToCurrentTime:this.setToCurrentTime.
bind(this,labels),startTimer:this.startTimer.bind(this,labels)}}remove(...args){let labels=getLabels(this.labelNames,args);validateLabel(this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,
this.sortedLabelNames)}};function set2(gauge,labels,value){if(typeof value!="number")throw new TypeError(`Value is not a valid number: ${util.format(value)}`);validateLabel(gauge.labelNames,labels),setValue(
gauge.hashMap,value,labels)}function setDelta(gauge,labels,delta){if(typeof delta!="number")throw new TypeError(`Delta is not a valid number: ${util.format(delta)}`);validateLabel(gauge.labelNames,labels);
let hash=hashObject(labels,gauge.sortedLabelNames);setValueDelta(gauge.hashMap,delta,labels,hash)}function getLabelArg(labels){return isObject(labels)?labels:{}}function getValueArg(labels,value){return isObject(
labels)?value:labels}module2.exports=Gauge2}});var require_histogram=__commonJS({"node_modules/prom-client/lib/histogram.js"(exports2,module2){"use strict";var util=__require("util"),{getLabels,hashObject,isObject,removeLabels,nowTimestamp}=require_util(),
{validateLabel}=require_validation(),{Metric}=require_metric(),Exemplar=require_exemplar(),Histogram2=class extends Metric{constructor(config2){super(config2,{buckets:[.005,.01,.025,.05,.1,.25,.5,1,2.5,
5,10]}),this.type="histogram",this.defaultLabels={},this.defaultExemplarLabelSet={},this.enableExemplars=!1;for(let label of this.labelNames)if(label==="le")throw new Error("le is a reserved label key\
word");this.upperBounds=this.buckets,this.bucketValues=this.upperBounds.reduce((acc,upperBound)=>(acc[upperBound]=0,acc),{}),config2.enableExemplars?(this.enableExemplars=!0,this.bucketExemplars=this.
upperBounds.reduce((acc,upperBound)=>(acc[upperBound]=null,acc),{}),Object.freeze(this.bucketExemplars),this.observe=this.observeWithExemplar):this.observe=this.observeWithoutExemplar,Object.freeze(this.
bucketValues),Object.freeze(this.upperBounds),this.labelNames.length===0&&(this.hashMap={[hashObject({})]:createBaseValues({},this.bucketValues,this.bucketExemplars)})}observeWithoutExemplar(labels,value){
observe.call(this,labels===0?0:labels||{})(value)}observeWithExemplar({labels=this.defaultLabels,value,exemplarLabels=this.defaultExemplarLabelSet}={}){observe.call(this,labels===0?0:labels||{})(value),
this.updateExemplar(labels,value,exemplarLabels)}updateExemplar(labels,value,exemplarLabels){if(Object.keys(exemplarLabels).length===0)return;let hash=hashObject(labels,this.sortedLabelNames),bound=findBound(
this.upperBounds,value),{bucketExemplars}=this.hashMap[hash],exemplar=bucketExemplars[bound];isObject(exemplar)||(exemplar=new Exemplar,bucketExemplars[bound]=exemplar),exemplar.validateExemplarLabelSet(
exemplarLabels),exemplar.labelSet=exemplarLabels,exemplar.value=value,exemplar.timestamp=nowTimestamp()}async get(){let data=await this.getForPromString();return data.values=data.values.map(splayLabels),
data}async getForPromString(){if(this.collect){let v=this.collect();v instanceof Promise&&await v}let values=Object.values(this.hashMap).map(extractBucketValuesForExport(this)).reduce(addSumAndCountForExport(
this),[]);return{name:this.name,help:this.help,type:this.type,values,aggregator:this.aggregator}}reset(){this.hashMap={}}zero(labels){let hash=hashObject(labels,this.sortedLabelNames);this.hashMap[hash]=
createBaseValues(labels,this.bucketValues,this.bucketExemplars)}startTimer(labels,exemplarLabels){return this.enableExemplars?startTimerWithExemplar.call(this,labels,exemplarLabels)():startTimer.call(
this,labels)()}labels(...args){let labels=getLabels(this.labelNames,args);return validateLabel(this.labelNames,labels),{observe:observe.call(this,labels),startTimer:startTimer.call(this,labels)}}remove(...args){
let labels=getLabels(this.labelNames,args);validateLabel(this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,this.sortedLabelNames)}};function startTimer(startLabels){return()=>{let start=process.
hrtime();return endLabels=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.observe(Object.assign({},startLabels,endLabels),value),value}}}function startTimerWithExemplar(startLabels,startExemplarLabels){
return()=>{let start=process.hrtime();return(endLabels,endExemplarLabels)=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.observe({labels:Object.assign({},startLabels,endLabels),
value,exemplarLabels:Object.assign({},startExemplarLabels,endExemplarLabels)}),value}}}function setValuePair(labels,value,metricName,exemplar,sharedLabels={}){return{labels,sharedLabels,value,metricName,
exemplar}}function findBound(upperBounds,value){for(let i=0;i<upperBounds.length;i++){let bound=upperBounds[i];if(value<=bound)return bound}return-1}function observe(labels){return value=>{let labelValuePair=convertLabelsAndValues(
labels,value);if(validateLabel(this.labelNames,labelValuePair.labels),!Number.isFinite(labelValuePair.value))throw new TypeError(`Value is not a valid number: ${util.format(labelValuePair.value)}`);let hash=hashObject(
labelValuePair.labels,this.sortedLabelNames),valueFromMap=this.hashMap[hash];valueFromMap||(valueFromMap=createBaseValues(labelValuePair.labels,this.bucketValues,this.bucketExemplars));let b=findBound(
this.upperBounds,labelValuePair.value);valueFromMap.sum+=labelValuePair.value,valueFromMap.count+=1,Object.prototype.hasOwnProperty.call(valueFromMap.bucketValues,b)&&(valueFromMap.bucketValues[b]+=1),
this.hashMap[hash]=valueFromMap}}function createBaseValues(labels,bucketValues,bucketExemplars){let result={labels,bucketValues:{...bucketValues},sum:0,count:0};return bucketExemplars&&(result.bucketExemplars=
{...bucketExemplars}),result}function convertLabelsAndValues(labels,value){return isObject(labels)?{labels,value}:{value:labels,labels:{}}}function extractBucketValuesForExport(histogram){let name=`${histogram.
name}_bucket`;return bucketData=>{let acc=0;return{buckets:histogram.upperBounds.map(upperBound=>(acc+=bucketData.bucketValues[upperBound],setValuePair({le:upperBound},acc,name,bucketData.bucketExemplars?
bucketData.bucketExemplars[upperBound]:null,bucketData.labels))),data:bucketData}}}function addSumAndCountForExport(histogram){return(acc,d)=>{acc.push(...d.buckets);let infLabel={le:"+Inf"};return acc.
push(setValuePair(infLabel,d.data.count,`${histogram.name}_bucket`,d.data.bucketExemplars?d.data.bucketExemplars[-1]:null,d.data.labels),setValuePair({},d.data.sum,`${histogram.name}_sum`,void 0,d.data.
labels),setValuePair({},d.data.count,`${histogram.name}_count`,void 0,d.data.labels)),acc}}function splayLabels(bucket){let{sharedLabels,labels,...newBucket}=bucket;for(let label of Object.keys(sharedLabels))
labels[label]=sharedLabels[label];return newBucket.labels=labels,newBucket}module2.exports=Histogram2}});var require_treebase=__commonJS({"node_modules/bintrees/lib/treebase.js"(exports2,module2){function TreeBase(){}TreeBase.prototype.clear=function(){this._root=null,this.size=0};TreeBase.prototype.find=
function(data){for(var res=this._root;res!==null;){var c=this._comparator(data,res.data);if(c===0)return res.data;res=res.get_child(c>0)}return null};TreeBase.prototype.findIter=function(data){for(var res=this.
_root,iter=this.iterator();res!==null;){var c=this._comparator(data,res.data);if(c===0)return iter._cursor=res,iter;iter._ancestors.push(res),res=res.get_child(c>0)}return null};TreeBase.prototype.lowerBound=
function(item){for(var cur=this._root,iter=this.iterator(),cmp=this._comparator;cur!==null;){var c=cmp(item,cur.data);if(c===0)return iter._cursor=cur,iter;iter._ancestors.push(cur),cur=cur.get_child(
c>0)}for(var i=iter._ancestors.length-1;i>=0;--i)if(cur=iter._ancestors[i],cmp(item,cur.data)<0)return iter._cursor=cur,iter._ancestors.length=i,iter;return iter._ancestors.length=0,iter};TreeBase.prototype.
upperBound=function(item){for(var iter=this.lowerBound(item),cmp=this._comparator;iter.data()!==null&&cmp(iter.data(),item)===0;)iter.next();return iter};TreeBase.prototype.min=function(){var res=this.
_root;if(res===null)return null;for(;res.left!==null;)res=res.left;return res.data};TreeBase.prototype.max=function(){var res=this._root;if(res===null)return null;for(;res.right!==null;)res=res.right;
return res.data};TreeBase.prototype.iterator=function(){return new Iterator(this)};TreeBase.prototype.each=function(cb){for(var it=this.iterator(),data;(data=it.next())!==null;)if(cb(data)===!1)return};
TreeBase.prototype.reach=function(cb){for(var it=this.iterator(),data;(data=it.prev())!==null;)if(cb(data)===!1)return};function Iterator(tree){this._tree=tree,this._ancestors=[],this._cursor=null}Iterator.
prototype.data=function(){return this._cursor!==null?this._cursor.data:null};Iterator.prototype.next=function(){if(this._cursor===null){var root=this._tree._root;root!==null&&this._minNode(root)}else if(this.
_cursor.right===null){var save;do if(save=this._cursor,this._ancestors.length)this._cursor=this._ancestors.pop();else{this._cursor=null;break}while(this._cursor.right===save)}else this._ancestors.push(
this._cursor),this._minNode(this._cursor.right);return this._cursor!==null?this._cursor.data:null};Iterator.prototype.prev=function(){if(this._cursor===null){var root=this._tree._root;root!==null&&this.
_maxNode(root)}else if(this._cursor.left===null){var save;do if(save=this._cursor,this._ancestors.length)this._cursor=this._ancestors.pop();else{this._cursor=null;break}while(this._cursor.left===save)}else
this._ancestors.push(this._cursor),this._maxNode(this._cursor.left);return this._cursor!==null?this._cursor.data:null};Iterator.prototype._minNode=function(start){for(;start.left!==null;)this._ancestors.
push(start),start=start.left;this._cursor=start};Iterator.prototype._maxNode=function(start){for(;start.right!==null;)this._ancestors.push(start),start=start.right;this._cursor=start};module2.exports=
TreeBase}});var require_rbtree=__commonJS({"node_modules/bintrees/lib/rbtree.js"(exports2,module2){var TreeBase=require_treebase();function Node(data){this.data=data,this.left=null,this.right=null,this.red=!0}Node.
prototype.get_child=function(dir){return dir?this.right:this.left};Node.prototype.set_child=function(dir,val){dir?this.right=val:this.left=val};function RBTree(comparator){this._root=null,this._comparator=
comparator,this.size=0}RBTree.prototype=new TreeBase;RBTree.prototype.insert=function(data){var ret2=!1;if(this._root===null)this._root=new Node(data),ret2=!0,this.size++;else{var head=new Node(void 0),
dir=0,last=0,gp=null,ggp=head,p=null,node=this._root;for(ggp.right=this._root;;){if(node===null?(node=new Node(data),p.set_child(dir,node),ret2=!0,this.size++):is_red(node.left)&&is_red(node.right)&&(node.
red=!0,node.left.red=!1,node.right.red=!1),is_red(node)&&is_red(p)){var dir2=ggp.right===gp;node===p.get_child(last)?ggp.set_child(dir2,single_rotate(gp,!last)):ggp.set_child(dir2,double_rotate(gp,!last))}
var cmp=this._comparator(node.data,data);if(cmp===0)break;last=dir,dir=cmp<0,gp!==null&&(ggp=gp),gp=p,p=node,node=node.get_child(dir)}this._root=head.right}return this._root.red=!1,ret2};RBTree.prototype.
remove=function(data){if(this._root===null)return!1;var head=new Node(void 0),node=head;node.right=this._root;for(var p=null,gp=null,found=null,dir=1;node.get_child(dir)!==null;){var last=dir;gp=p,p=node,
node=node.get_child(dir);var cmp=this._comparator(data,node.data);if(dir=cmp>0,cmp===0&&(found=node),!is_red(node)&&!is_red(node.get_child(dir))){if(is_red(node.get_child(!dir))){var sr=single_rotate(
node,dir);p.set_child(last,sr),p=sr}else if(!is_red(node.get_child(!dir))){var sibling=p.get_child(!last);if(sibling!==null)if(!is_red(sibling.get_child(!last))&&!is_red(sibling.get_child(last)))p.red=
!1,sibling.red=!0,node.red=!0;else{var dir2=gp.right===p;is_red(sibling.get_child(last))?gp.set_child(dir2,double_rotate(p,last)):is_red(sibling.get_child(!last))&&gp.set_child(dir2,single_rotate(p,last));
var gpc=gp.get_child(dir2);gpc.red=!0,node.red=!0,gpc.left.red=!1,gpc.right.red=!1}}}}return found!==null&&(found.data=node.data,p.set_child(p.right===node,node.get_child(node.left===null)),this.size--),
this._root=head.right,this._root!==null&&(this._root.red=!1),found!==null};function is_red(node){return node!==null&&node.red}function single_rotate(root,dir){var save=root.get_child(!dir);return root.
set_child(!dir,save.get_child(dir)),save.set_child(dir,root),root.red=!0,save.red=!1,save}function double_rotate(root,dir){return root.set_child(!dir,single_rotate(root.get_child(!dir),!dir)),single_rotate(
root,dir)}module2.exports=RBTree}});var require_bintree=__commonJS({"node_modules/bintrees/lib/bintree.js"(exports2,module2){var TreeBase=require_treebase();function Node(data){this.data=data,this.left=null,this.right=null}Node.prototype.
get_child=function(dir){return dir?this.right:this.left};Node.prototype.set_child=function(dir,val){dir?this.right=val:this.left=val};function BinTree(comparator){this._root=null,this._comparator=comparator,
this.size=0}BinTree.prototype=new TreeBase;BinTree.prototype.insert=function(data){if(this._root===null)return this._root=new Node(data),this.size++,!0;for(var dir=0,p=null,node=this._root;;){if(node===
null)return node=new Node(data),p.set_child(dir,node),ret=!0,this.size++,!0;if(this._comparator(node.data,data)===0)return!1;dir=this._comparator(node.data,data)<0,p=node,node=node.get_child(dir)}};BinTree.
prototype.remove=function(data){if(this._root===null)return!1;var head=new Node(void 0),node=head;node.right=this._root;for(var p=null,found=null,dir=1;node.get_child(dir)!==null;){p=node,node=node.get_child(
dir);var cmp=this._comparator(data,node.data);dir=cmp>0,cmp===0&&(found=node)}return found!==null?(found.data=node.data,p.set_child(p.right===node,node.get_child(node.left===null)),this._root=head.right,
this.size--,!0):!1};module2.exports=BinTree}});var require_bintrees=__commonJS({"node_modules/bintrees/index.js"(exports2,module2){module2.exports={RBTree:require_rbtree(),BinTree:require_bintree()}}});var require_tdigest=__commonJS({"node_modules/tdigest/tdigest.js"(exports2,module2){var RBTree=require_bintrees().RBTree;function TDigest(delta,K,CX){this.discrete=delta===!1,this.delta=delta||.01,this.
K=K===void 0?25:K,this.CX=CX===void 0?1.1:CX,this.centroids=new RBTree(compare_centroid_means),this.nreset=0,this.reset()}TDigest.prototype.reset=function(){this.centroids.clear(),this.n=0,this.nreset+=
1,this.last_cumulate=0};TDigest.prototype.size=function(){return this.centroids.size};TDigest.prototype.toArray=function(everything){var result=[];return everything?(this._cumulate(!0),this.centroids.
each(function(c){result.push(c)})):this.centroids.each(function(c){result.push({mean:c.mean,n:c.n})}),result};TDigest.prototype.summary=function(){var approx=this.discrete?"exact ":"approximating ",s=[
approx+this.n+" samples using "+this.size()+" centroids","min = "+this.percentile(0),"Q1  = "+this.percentile(.25),"Q2  = "+this.percentile(.5),"Q3  = "+this.percentile(.75),"max = "+this.percentile(1)];
return s.join(`
`)};function compare_centroid_means(a,b){return a.mean>b.mean?1:a.mean<b.mean?-1:0}function compare_centroid_mean_cumns(a,b){return a.mean_cumn-b.mean_cumn}TDigest.prototype.push=function(x,n){n=n||1,
x=Array.isArray(x)?x:[x];for(var i=0;i<x.length;i++)this._digest(x[i],n)};TDigest.prototype.push_centroid=function(c){c=Array.isArray(c)?c:[c];for(var i=0;i<c.length;i++)this._digest(c[i].mean,c[i].n)};
TDigest.prototype._cumulate=function(exact){if(!(this.n===this.last_cumulate||!exact&&this.CX&&this.CX>this.n/this.last_cumulate)){var cumn=0;this.centroids.each(function(c){c.mean_cumn=cumn+c.n/2,cumn=
c.cumn=cumn+c.n}),this.n=this.last_cumulate=cumn}};TDigest.prototype.find_nearest=function(x){if(this.size()===0)return null;var iter=this.centroids.lowerBound({mean:x}),c=iter.data()===null?iter.prev():
iter.data();if(c.mean===x||this.discrete)return c;var prev=iter.prev();return prev&&Math.abs(prev.mean-x)<Math.abs(c.mean-x)?prev:c};TDigest.prototype._new_centroid=function(x,n,cumn){var c={mean:x,n,
cumn};return this.centroids.insert(c),this.n+=n,c};TDigest.prototype._addweight=function(nearest,x,n){x!==nearest.mean&&(nearest.mean+=n*(x-nearest.mean)/(nearest.n+n)),nearest.cumn+=n,nearest.mean_cumn+=
n/2,nearest.n+=n,this.n+=n};TDigest.prototype._digest=function(x,n){var min=this.centroids.min(),max=this.centroids.max(),nearest=this.find_nearest(x);if(nearest&&nearest.mean===x)this._addweight(nearest,
x,n);else if(nearest===min)this._new_centroid(x,n,0);else if(nearest===max)this._new_centroid(x,n,this.n);else if(this.discrete)this._new_centroid(x,n,nearest.cumn);else{var p=nearest.mean_cumn/this.n,
max_n=Math.floor(4*this.n*this.delta*p*(1-p));max_n-nearest.n>=n?this._addweight(nearest,x,n):this._new_centroid(x,n,nearest.cumn)}this._cumulate(!1),!this.discrete&&this.K&&this.size()>this.K/this.delta&&
this.compress()};TDigest.prototype.bound_mean=function(x){var iter=this.centroids.upperBound({mean:x}),lower=iter.prev(),upper=lower.mean===x?lower:iter.next();return[lower,upper]};TDigest.prototype.p_rank=
function(x_or_xlist){var xs=Array.isArray(x_or_xlist)?x_or_xlist:[x_or_xlist],ps=xs.map(this._p_rank,this);return Array.isArray(x_or_xlist)?ps:ps[0]};TDigest.prototype._p_rank=function(x){if(this.size()!==
0){{if(x<this.centroids.min().mean)return 0;if(x>this.centroids.max().mean)return 1}this._cumulate(!0);var bound=this.bound_mean(x),lower=bound[0],upper=bound[1];if(this.discrete)return lower.cumn/this.
n;var cumn=lower.mean_cumn;return lower!==upper&&(cumn+=(x-lower.mean)*(upper.mean_cumn-lower.mean_cumn)/(upper.mean-lower.mean)),cumn/this.n}};TDigest.prototype.bound_mean_cumn=function(cumn){this.centroids.
_comparator=compare_centroid_mean_cumns;var iter=this.centroids.upperBound({mean_cumn:cumn});this.centroids._comparator=compare_centroid_means;var lower=iter.prev(),upper=lower&&lower.mean_cumn===cumn?
lower:iter.next();return[lower,upper]};TDigest.prototype.percentile=function(p_or_plist){var ps=Array.isArray(p_or_plist)?p_or_plist:[p_or_plist],qs=ps.map(this._percentile,this);return Array.isArray(
p_or_plist)?qs:qs[0]};TDigest.prototype._percentile=function(p){if(this.size()!==0){this._cumulate(!0);var h=this.n*p,bound=this.bound_mean_cumn(h),lower=bound[0],upper=bound[1];return upper===lower||
lower===null||upper===null?(lower||upper).mean:this.discrete?h<=lower.cumn?lower.mean:upper.mean:lower.mean+(h-lower.mean_cumn)*(upper.mean-lower.mean)/(upper.mean_cumn-lower.mean_cumn)}};function pop_random(choices){
var idx=Math.floor(Math.random()*choices.length);return choices.splice(idx,1)[0]}TDigest.prototype.compress=function(){if(!this.compressing){var points=this.toArray();for(this.reset(),this.compressing=
!0;points.length>0;)this.push_centroid(pop_random(points));this._cumulate(!0),this.compressing=!1}};function Digest(config2){this.config=config2||{},this.mode=this.config.mode||"auto",TDigest.call(this,
this.mode==="cont"?config2.delta:!1),this.digest_ratio=this.config.ratio||.9,this.digest_thresh=this.config.thresh||1e3,this.n_unique=0}Digest.prototype=Object.create(TDigest.prototype);Digest.prototype.
constructor=Digest;Digest.prototype.push=function(x_or_xlist){TDigest.prototype.push.call(this,x_or_xlist),this.check_continuous()};Digest.prototype._new_centroid=function(x,n,cumn){this.n_unique+=1,TDigest.
prototype._new_centroid.call(this,x,n,cumn)};Digest.prototype._addweight=function(nearest,x,n){nearest.n===1&&(this.n_unique-=1),TDigest.prototype._addweight.call(this,nearest,x,n)};Digest.prototype.check_continuous=
function(){return this.mode!=="auto"||this.size()<this.digest_thresh?!1:this.n_unique/this.size()>this.digest_ratio?(this.mode="cont",this.discrete=!1,this.delta=this.config.delta||.01,this.compress(),
!0):!1};module2.exports={TDigest,Digest}}});var require_timeWindowQuantiles=__commonJS({"node_modules/prom-client/lib/timeWindowQuantiles.js"(exports2,module2){"use strict";var{TDigest}=require_tdigest(),TimeWindowQuantiles=class{constructor(maxAgeSeconds,ageBuckets){
this.maxAgeSeconds=maxAgeSeconds||0,this.ageBuckets=ageBuckets||0,this.shouldRotate=maxAgeSeconds&&ageBuckets,this.ringBuffer=Array(ageBuckets).fill(new TDigest),this.currentBuffer=0,this.lastRotateTimestampMillis=
Date.now(),this.durationBetweenRotatesMillis=maxAgeSeconds*1e3/ageBuckets||1/0}size(){return rotate.call(this).size()}percentile(quantile){return rotate.call(this).percentile(quantile)}push(value){rotate.
call(this),this.ringBuffer.forEach(bucket=>{bucket.push(value)})}reset(){this.ringBuffer.forEach(bucket=>{bucket.reset()})}compress(){this.ringBuffer.forEach(bucket=>{bucket.compress()})}};function rotate(){
let timeSinceLastRotateMillis=Date.now()-this.lastRotateTimestampMillis;for(;timeSinceLastRotateMillis>this.durationBetweenRotatesMillis&&this.shouldRotate;)this.ringBuffer[this.currentBuffer]=new TDigest,
++this.currentBuffer>=this.ringBuffer.length&&(this.currentBuffer=0),timeSinceLastRotateMillis-=this.durationBetweenRotatesMillis,this.lastRotateTimestampMillis+=this.durationBetweenRotatesMillis;return this.
ringBuffer[this.currentBuffer]}module2.exports=TimeWindowQuantiles}});var require_summary=__commonJS({"node_modules/prom-client/lib/summary.js"(exports2,module2){"use strict";var util=__require("util"),{getLabels,hashObject,removeLabels}=require_util(),{validateLabel}=require_validation(),
{Metric}=require_metric(),timeWindowQuantiles=require_timeWindowQuantiles(),DEFAULT_COMPRESS_COUNT=1e3,Summary=class extends Metric{constructor(config2){super(config2,{percentiles:[.01,.05,.5,.9,.95,.99,
.999],compressCount:DEFAULT_COMPRESS_COUNT,hashMap:{}}),this.type="summary";for(let label of this.labelNames)if(label==="quantile")throw new Error("quantile is a reserved label keyword");this.labelNames.
length===0&&(this.hashMap={[hashObject({})]:{labels:{},td:new timeWindowQuantiles(this.maxAgeSeconds,this.ageBuckets),count:0,sum:0}})}observe(labels,value){observe.call(this,labels===0?0:labels||{})(
value)}async get(){if(this.collect){let v=this.collect();v instanceof Promise&&await v}let hashKeys=Object.keys(this.hashMap),values=[];return hashKeys.forEach(hashKey=>{let s=this.hashMap[hashKey];s&&
(this.pruneAgedBuckets&&s.td.size()===0?delete this.hashMap[hashKey]:(extractSummariesForExport(s,this.percentiles).forEach(v=>{values.push(v)}),values.push(getSumForExport(s,this)),values.push(getCountForExport(
s,this))))}),{name:this.name,help:this.help,type:this.type,values,aggregator:this.aggregator}}reset(){Object.values(this.hashMap).forEach(s=>{s.td.reset(),s.count=0,s.sum=0})}startTimer(labels){return startTimer.
call(this,labels)()}labels(...args){let labels=getLabels(this.labelNames,args);return validateLabel(this.labelNames,labels),{observe:observe.call(this,labels),startTimer:startTimer.call(this,labels)}}remove(...args){
let labels=getLabels(this.labelNames,args);validateLabel(this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,this.sortedLabelNames)}};function extractSummariesForExport(summaryOfLabels,percentiles){
return summaryOfLabels.td.compress(),percentiles.map(percentile=>{let percentileValue=summaryOfLabels.td.percentile(percentile);return{labels:Object.assign({quantile:percentile},summaryOfLabels.labels),
value:percentileValue||0}})}function getCountForExport(value,summary2){return{metricName:`${summary2.name}_count`,labels:value.labels,value:value.count}}function getSumForExport(value,summary2){return{
metricName:`${summary2.name}_sum`,labels:value.labels,value:value.sum}}function startTimer(startLabels){return()=>{let start=process.hrtime();return endLabels=>{let delta=process.hrtime(start),value=delta[0]+
delta[1]/1e9;return this.observe(Object.assign({},startLabels,endLabels),value),value}}}function observe(labels){return value=>{let labelValuePair=convertLabelsAndValues(labels,value);if(validateLabel(
this.labelNames,labels),!Number.isFinite(labelValuePair.value))throw new TypeError(`Value is not a valid number: ${util.format(labelValuePair.value)}`);let hash=hashObject(labelValuePair.labels,this.sortedLabelNames),
summaryOfLabel=this.hashMap[hash];summaryOfLabel||(summaryOfLabel={labels:labelValuePair.labels,td:new timeWindowQuantiles(this.maxAgeSeconds,this.ageBuckets),count:0,sum:0}),summaryOfLabel.td.push(labelValuePair.
value),summaryOfLabel.count++,summaryOfLabel.count%this.compressCount===0&&summaryOfLabel.td.compress(),summaryOfLabel.sum+=labelValuePair.value,this.hashMap[hash]=summaryOfLabel}}function convertLabelsAndValues(labels,value){
return value===void 0?{value:labels,labels:{}}:{labels,value}}module2.exports=Summary}});var require_pushgateway=__commonJS({"node_modules/prom-client/lib/pushgateway.js"(exports2,module2){"use strict";var url=__require("url"),http=__require("http"),https=__require("https"),{gzipSync}=__require("zlib"),
{globalRegistry}=require_registry(),Pushgateway=class{constructor(gatewayUrl,options2,registry){registry||(registry=globalRegistry),this.registry=registry,this.gatewayUrl=gatewayUrl;let{requireJobName,
...requestOptions}={requireJobName:!0,...options2};this.requireJobName=requireJobName,this.requestOptions=requestOptions}pushAdd(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Mis\
sing jobName parameter");return useGateway.call(this,"POST",params.jobName,params.groupings)}push(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Missing jobName parameter");return useGateway.
call(this,"PUT",params.jobName,params.groupings)}delete(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Missing jobName parameter");return useGateway.call(this,"DELETE",params.jobName,
params.groupings)}};async function useGateway(method,job,groupings){let gatewayUrlParsed=url.parse(this.gatewayUrl),gatewayUrlPath=gatewayUrlParsed.pathname&&gatewayUrlParsed.pathname!=="/"?gatewayUrlParsed.
pathname:"",jobPath=job?`/job/${encodeURIComponent(job)}${generateGroupings(groupings)}`:"",path2=`${gatewayUrlPath}/metrics${jobPath}`,target=url.resolve(this.gatewayUrl,path2),requestParams=url.parse(
target),httpModule=isHttps(requestParams.href)?https:http,options2=Object.assign(requestParams,this.requestOptions,{method});return new Promise((resolve,reject)=>{method==="DELETE"&&options2.headers&&
delete options2.headers["Content-Encoding"];let req=httpModule.request(options2,resp=>{let body="";resp.setEncoding("utf8"),resp.on("data",chunk=>{body+=chunk}),resp.on("end",()=>{resp.statusCode>=400?
reject(new Error(`push failed with status ${resp.statusCode}, ${body}`)):resolve({resp,body})})});req.on("error",err=>{reject(err)}),req.on("timeout",()=>{req.destroy(new Error("Pushgateway request ti\
med out"))}),method!=="DELETE"?this.registry.metrics().then(metrics=>{options2.headers&&options2.headers["Content-Encoding"]==="gzip"&&(metrics=gzipSync(metrics)),req.write(metrics),req.end()}).catch(
err=>{reject(err)}):req.end()})}function generateGroupings(groupings){return groupings?Object.keys(groupings).map(key=>`/${encodeURIComponent(key)}/${encodeURIComponent(groupings[key])}`).join(""):""}
function isHttps(href){return href.search(/^https/)!==-1}module2.exports=Pushgateway}});var require_bucketGenerators=__commonJS({"node_modules/prom-client/lib/bucketGenerators.js"(exports2){"use strict";exports2.linearBuckets=(start,width,count)=>{if(count<1)throw new Error("Linear bucke\
ts needs a positive count");let buckets=new Array(count);for(let i=0;i<count;i++)buckets[i]=start+i*width;return buckets};exports2.exponentialBuckets=(start,factor,count)=>{if(start<=0)throw new Error(
"Exponential buckets needs a positive start");if(count<1)throw new Error("Exponential buckets needs a positive count");if(factor<=1)throw new Error("Exponential buckets needs a factor greater than 1");
let buckets=new Array(count);for(let i=0;i<count;i++)buckets[i]=start,start*=factor;return buckets}}});var require_types=__commonJS({"node_modules/@opentelemetry/api/dist/diag/types.cjs"(exports2){var DiagLogLevel=(function(DiagLogLevel2){return DiagLogLevel2[DiagLogLevel2.NONE=0]="NONE",DiagLogLevel2[DiagLogLevel2.
ERROR=30]="ERROR",DiagLogLevel2[DiagLogLevel2.WARN=50]="WARN",DiagLogLevel2[DiagLogLevel2.INFO=60]="INFO",DiagLogLevel2[DiagLogLevel2.DEBUG=70]="DEBUG",DiagLogLevel2[DiagLogLevel2.VERBOSE=80]="VERBOSE",
DiagLogLevel2[DiagLogLevel2.ALL=9999]="ALL",DiagLogLevel2})({});exports2.DiagLogLevel=DiagLogLevel}});var require_version=__commonJS({"node_modules/@opentelemetry/api/dist/version.cjs"(exports2){var VERSION12="1.10.0";exports2.VERSION=VERSION12}});var require_semver=__commonJS({"node_modules/@opentelemetry/api/dist/internal/semver.cjs"(exports2){var require_version4=require_version(),re=/^(\d+)\.(\d+)\.(\d+)(-(.+))?$/;function _makeCompatibilityCheck(ownVersion){
let acceptedVersions=new Set([ownVersion]),rejectedVersions=new Set,myVersionMatch=ownVersion.match(re);if(!myVersionMatch)return()=>!1;let ownVersionParsed={major:+myVersionMatch[1],minor:+myVersionMatch[2],
patch:+myVersionMatch[3],prerelease:myVersionMatch[4]};if(ownVersionParsed.prerelease!=null)return function(globalVersion){return globalVersion===ownVersion};function _reject(v){return rejectedVersions.
add(v),!1}function _accept(v){return acceptedVersions.add(v),!0}return function(globalVersion){if(acceptedVersions.has(globalVersion))return!0;if(rejectedVersions.has(globalVersion))return!1;let globalVersionMatch=globalVersion.
match(re);if(!globalVersionMatch)return _reject(globalVersion);let globalVersionParsed={major:+globalVersionMatch[1],minor:+globalVersionMatch[2],patch:+globalVersionMatch[3],prerelease:globalVersionMatch[4]};
return globalVersionParsed.prerelease!=null||ownVersionParsed.major!==globalVersionParsed.major?_reject(globalVersion):ownVersionParsed.major===0?ownVersionParsed.minor===globalVersionParsed.minor&&ownVersionParsed.
patch<=globalVersionParsed.patch?_accept(globalVersion):_reject(globalVersion):ownVersionParsed.minor<=globalVersionParsed.minor?_accept(globalVersion):_reject(globalVersion)}}var isCompatible=_makeCompatibilityCheck(
require_version4.VERSION);exports2._makeCompatibilityCheck=_makeCompatibilityCheck;exports2.isCompatible=isCompatible}});var require_global_utils=__commonJS({"node_modules/@opentelemetry/api/dist/internal/global-utils.cjs"(exports2){var require_version4=require_version(),require_semver2=require_semver(),major=require_version4.
VERSION.split(".")[0],GLOBAL_OPENTELEMETRY_API_KEY=Symbol.for(`opentelemetry.js.api.${major}`),_global=typeof globalThis=="object"?globalThis:typeof self=="object"?self:typeof window=="object"?window:
typeof global=="object"?global:{};function _makeGlobalApi(){return Object.defineProperty({},"version",{value:require_version4.VERSION,enumerable:!0,writable:!1,configurable:!1})}function registerGlobal(type,instance,diag,allowOverride=!1){
var _global$GLOBAL_OPENTE;let api=_global[GLOBAL_OPENTELEMETRY_API_KEY]=(_global$GLOBAL_OPENTE=_global[GLOBAL_OPENTELEMETRY_API_KEY])!==null&&_global$GLOBAL_OPENTE!==void 0?_global$GLOBAL_OPENTE:_makeGlobalApi();
if(!allowOverride&&api[type]){let err=new Error(`@opentelemetry/api: Attempted duplicate registration of API: ${type}`);return diag.error(err.stack||err.message),!1}if(api.version!=="1.10.0"){let err=new Error(
`@opentelemetry/api: Registration of version v${api.version} for ${type} does not match previously registered API v${require_version4.VERSION}`);return diag.error(err.stack||err.message),!1}return api[type]=
instance,diag.debug(`@opentelemetry/api: Registered a global for ${type} v${require_version4.VERSION}.`),!0}var _compatibleGlobalApi;function getGlobal(type){let api=_global[GLOBAL_OPENTELEMETRY_API_KEY];
if(api!=null){if(api!==_compatibleGlobalApi){if(!api.version||!require_semver2.isCompatible(api.version))return;_compatibleGlobalApi=api}return api[type]}}function unregisterGlobal(type,diag){diag.debug(
`@opentelemetry/api: Unregistering a global for ${type} v${require_version4.VERSION}.`);let api=_global[GLOBAL_OPENTELEMETRY_API_KEY];api&&delete api[type]}exports2.getGlobal=getGlobal;exports2.registerGlobal=
registerGlobal;exports2.unregisterGlobal=unregisterGlobal}});var require_ComponentLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/ComponentLogger.cjs"(exports2){var require_global_utils2=require_global_utils(),DiagComponentLogger=class{constructor(props){
this._namespace=props.namespace||"DiagComponentLogger"}debug(...args){return logProxy("debug",this._namespace,args)}error(...args){return logProxy("error",this._namespace,args)}info(...args){return logProxy(
"info",this._namespace,args)}warn(...args){return logProxy("warn",this._namespace,args)}verbose(...args){return logProxy("verbose",this._namespace,args)}};function logProxy(funcName,namespace,args){let logger=require_global_utils2.
getGlobal("diag");if(logger)return logger[funcName](namespace,...args)}exports2.DiagComponentLogger=DiagComponentLogger}});var require_logLevelLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/internal/logLevelLogger.cjs"(exports2){require_types();function createLogLevelDiagLogger(maxLevel,logger){maxLevel<0?maxLevel=
0:maxLevel>9999&&(maxLevel=9999),logger=logger||{};function _filterFunc(funcName,theLevel){let theFunc=logger[funcName];return typeof theFunc=="function"&&maxLevel>=theLevel?theFunc.bind(logger):function(){}}
return{error:_filterFunc("error",30),warn:_filterFunc("warn",50),info:_filterFunc("info",60),debug:_filterFunc("debug",70),verbose:_filterFunc("verbose",80)}}exports2.createLogLevelDiagLogger=createLogLevelDiagLogger}});var require_diag=__commonJS({"node_modules/@opentelemetry/api/dist/api/diag.cjs"(exports2){var require_global_utils2=require_global_utils(),require_ComponentLogger2=require_ComponentLogger();require_types();
var require_logLevelLogger2=require_logLevelLogger(),API_NAME="diag",DiagAPI=class DiagAPI2{static instance(){return this._instance||(this._instance=new DiagAPI2),this._instance}constructor(){function _logProxy(funcName){
return function(...args){let logger=require_global_utils2.getGlobal("diag");if(logger)return logger[funcName](...args)}}let self2=this,setLogger=(logger,optionsOrLogLevel={logLevel:60})=>{var _optionsOrLogLevel$lo;
if(logger===self2){var _err$stack;let err=new Error("Cannot use diag as the logger for itself. Please use a DiagLogger implementation like ConsoleDiagLogger or a custom implementation");return self2.error(
(_err$stack=err.stack)!==null&&_err$stack!==void 0?_err$stack:err.message),!1}typeof optionsOrLogLevel=="number"&&(optionsOrLogLevel={logLevel:optionsOrLogLevel});let oldLogger=require_global_utils2.getGlobal(
"diag"),newLogger=require_logLevelLogger2.createLogLevelDiagLogger((_optionsOrLogLevel$lo=optionsOrLogLevel.logLevel)!==null&&_optionsOrLogLevel$lo!==void 0?_optionsOrLogLevel$lo:60,logger);if(oldLogger&&
!optionsOrLogLevel.suppressOverrideMessage){var _Error$stack;let stack=(_Error$stack=new Error().stack)!==null&&_Error$stack!==void 0?_Error$stack:"<failed to generate stacktrace>";oldLogger.warn(`Cur\
rent logger will be overwritten from ${stack}`),newLogger.warn(`Current logger will overwrite one already registered from ${stack}`)}return require_global_utils2.registerGlobal("diag",newLogger,self2,
!0)};self2.setLogger=setLogger,self2.disable=()=>{require_global_utils2.unregisterGlobal(API_NAME,self2)},self2.createComponentLogger=options2=>new require_ComponentLogger2.DiagComponentLogger(options2),
self2.verbose=_logProxy("verbose"),self2.debug=_logProxy("debug"),self2.info=_logProxy("info"),self2.warn=_logProxy("warn"),self2.error=_logProxy("error")}};exports2.DiagAPI=DiagAPI}});var require_baggage_impl=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/internal/baggage-impl.cjs"(exports2){var BaggageImpl=class BaggageImpl2{constructor(entries){this._entries=entries?new Map(
entries):new Map}getEntry(key){let entry=this._entries.get(key);if(entry)return Object.assign({},entry)}getAllEntries(){return Array.from(this._entries.entries())}setEntry(key,entry){let newBaggage=new BaggageImpl2(
this._entries);return newBaggage._entries.set(key,entry),newBaggage}removeEntry(key){let newBaggage=new BaggageImpl2(this._entries);return newBaggage._entries.delete(key),newBaggage}removeEntries(...keys){
let newBaggage=new BaggageImpl2(this._entries);for(let key of keys)newBaggage._entries.delete(key);return newBaggage}clear(){return new BaggageImpl2}};exports2.BaggageImpl=BaggageImpl}});var require_symbol=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/internal/symbol.cjs"(exports2){var baggageEntryMetadataSymbol=Symbol("BaggageEntryMetadata");exports2.baggageEntryMetadataSymbol=
baggageEntryMetadataSymbol}});var require_utils=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/utils.cjs"(exports2){var require_diag2=require_diag(),require_baggage_impl2=require_baggage_impl(),require_symbol2=require_symbol(),
diag=require_diag2.DiagAPI.instance();function createBaggage(entries={}){return new require_baggage_impl2.BaggageImpl(new Map(Object.entries(entries)))}function baggageEntryMetadataFromString(str){return typeof str!=
"string"&&(diag.error(`Cannot create baggage metadata from unknown type: ${typeof str}`),str=""),{__TYPE__:require_symbol2.baggageEntryMetadataSymbol,toString(){return str}}}exports2.baggageEntryMetadataFromString=
baggageEntryMetadataFromString;exports2.createBaggage=createBaggage}});var require_context=__commonJS({"node_modules/@opentelemetry/api/dist/context/context.cjs"(exports2){function createContextKey(description){return Symbol.for(description)}var ROOT_CONTEXT=new class BaseContext{constructor(parentContext){
let self2=this;self2._currentContext=parentContext?new Map(parentContext):new Map,self2.getValue=key=>self2._currentContext.get(key),self2.setValue=(key,value)=>{let context=new BaseContext(self2._currentContext);
return context._currentContext.set(key,value),context},self2.deleteValue=key=>{let context=new BaseContext(self2._currentContext);return context._currentContext.delete(key),context}}};exports2.ROOT_CONTEXT=
ROOT_CONTEXT;exports2.createContextKey=createContextKey}});var require_consoleLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/consoleLogger.cjs"(exports2){var consoleMap=[{n:"error",c:"error"},{n:"warn",c:"warn"},{n:"info",c:"info"},{n:"debug",c:"\
debug"},{n:"verbose",c:"trace"}],_originalConsoleMethods={};if(typeof console<"u")for(let key of["error","warn","info","debug","trace","log"])typeof console[key]=="function"&&(_originalConsoleMethods[key]=
console[key]);var DiagConsoleLogger=class{constructor(){function _consoleFunc(funcName){return function(...args){let theFunc=_originalConsoleMethods[funcName];if(typeof theFunc!="function"&&(theFunc=_originalConsoleMethods.
log),typeof theFunc!="function"&&console&&(theFunc=console[funcName],typeof theFunc!="function"&&(theFunc=console.log)),typeof theFunc=="function")return theFunc.apply(console,args)}}for(let i=0;i<consoleMap.
length;i++)this[consoleMap[i].n]=_consoleFunc(consoleMap[i].c)}};exports2.DiagConsoleLogger=DiagConsoleLogger;exports2._originalConsoleMethods=_originalConsoleMethods}});var require_NoopMeter=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/NoopMeter.cjs"(exports2){var NoopMeter=class{constructor(){}createGauge(_name,_options){return NOOP_GAUGE_METRIC}createHistogram(_name,_options){
return NOOP_HISTOGRAM_METRIC}createCounter(_name,_options){return NOOP_COUNTER_METRIC}createUpDownCounter(_name,_options){return NOOP_UP_DOWN_COUNTER_METRIC}createObservableGauge(_name,_options){return NOOP_OBSERVABLE_GAUGE_METRIC}createObservableCounter(_name,_options){
return NOOP_OBSERVABLE_COUNTER_METRIC}createObservableUpDownCounter(_name,_options){return NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC}addBatchObservableCallback(_callback,_observables){}removeBatchObservableCallback(_callback){}},
NoopMetric=class{},NoopCounterMetric=class extends NoopMetric{add(_value,_attributes){}},NoopUpDownCounterMetric=class extends NoopMetric{add(_value,_attributes){}},NoopGaugeMetric=class extends NoopMetric{record(_value,_attributes){}},
NoopHistogramMetric=class extends NoopMetric{record(_value,_attributes){}},NoopObservableMetric=class{addCallback(_callback){}removeCallback(_callback){}},NoopObservableCounterMetric=class extends NoopObservableMetric{},
NoopObservableGaugeMetric=class extends NoopObservableMetric{},NoopObservableUpDownCounterMetric=class extends NoopObservableMetric{},NOOP_METER=new NoopMeter,NOOP_COUNTER_METRIC=new NoopCounterMetric,
NOOP_GAUGE_METRIC=new NoopGaugeMetric,NOOP_HISTOGRAM_METRIC=new NoopHistogramMetric,NOOP_UP_DOWN_COUNTER_METRIC=new NoopUpDownCounterMetric,NOOP_OBSERVABLE_COUNTER_METRIC=new NoopObservableCounterMetric,
NOOP_OBSERVABLE_GAUGE_METRIC=new NoopObservableGaugeMetric,NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC=new NoopObservableUpDownCounterMetric;function createNoopMeter(){return NOOP_METER}exports2.NOOP_COUNTER_METRIC=
NOOP_COUNTER_METRIC;exports2.NOOP_GAUGE_METRIC=NOOP_GAUGE_METRIC;exports2.NOOP_HISTOGRAM_METRIC=NOOP_HISTOGRAM_METRIC;exports2.NOOP_METER=NOOP_METER;exports2.NOOP_OBSERVABLE_COUNTER_METRIC=NOOP_OBSERVABLE_COUNTER_METRIC;
exports2.NOOP_OBSERVABLE_GAUGE_METRIC=NOOP_OBSERVABLE_GAUGE_METRIC;exports2.NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC=NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC;exports2.NOOP_UP_DOWN_COUNTER_METRIC=NOOP_UP_DOWN_COUNTER_METRIC;
exports2.NoopCounterMetric=NoopCounterMetric;exports2.NoopGaugeMetric=NoopGaugeMetric;exports2.NoopHistogramMetric=NoopHistogramMetric;exports2.NoopMeter=NoopMeter;exports2.NoopMetric=NoopMetric;exports2.
NoopObservableCounterMetric=NoopObservableCounterMetric;exports2.NoopObservableGaugeMetric=NoopObservableGaugeMetric;exports2.NoopObservableMetric=NoopObservableMetric;exports2.NoopObservableUpDownCounterMetric=
NoopObservableUpDownCounterMetric;exports2.NoopUpDownCounterMetric=NoopUpDownCounterMetric;exports2.createNoopMeter=createNoopMeter}});var require_Metric=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/Metric.cjs"(exports2){var ValueType=(function(ValueType2){return ValueType2[ValueType2.INT=0]="INT",ValueType2[ValueType2.DOUBLE=
1]="DOUBLE",ValueType2})({});exports2.ValueType=ValueType}});var require_NoopLogger=__commonJS({"node_modules/@opentelemetry/api/dist/logs/NoopLogger.cjs"(exports2){var NoopLogger=class{emit(_logRecord){}enabled(){return!1}},NOOP_LOGGER=new NoopLogger;function createNoopLogger(){
return NOOP_LOGGER}exports2.NOOP_LOGGER=NOOP_LOGGER;exports2.NoopLogger=NoopLogger;exports2.createNoopLogger=createNoopLogger}});var require_LogRecord=__commonJS({"node_modules/@opentelemetry/api/dist/logs/LogRecord.cjs"(exports2){var SeverityNumber=(function(SeverityNumber2){return SeverityNumber2[SeverityNumber2.UNSPECIFIED=0]=
"UNSPECIFIED",SeverityNumber2[SeverityNumber2.TRACE=1]="TRACE",SeverityNumber2[SeverityNumber2.TRACE2=2]="TRACE2",SeverityNumber2[SeverityNumber2.TRACE3=3]="TRACE3",SeverityNumber2[SeverityNumber2.TRACE4=
4]="TRACE4",SeverityNumber2[SeverityNumber2.DEBUG=5]="DEBUG",SeverityNumber2[SeverityNumber2.DEBUG2=6]="DEBUG2",SeverityNumber2[SeverityNumber2.DEBUG3=7]="DEBUG3",SeverityNumber2[SeverityNumber2.DEBUG4=
8]="DEBUG4",SeverityNumber2[SeverityNumber2.INFO=9]="INFO",SeverityNumber2[SeverityNumber2.INFO2=10]="INFO2",SeverityNumber2[SeverityNumber2.INFO3=11]="INFO3",SeverityNumber2[SeverityNumber2.INFO4=12]=
"INFO4",SeverityNumber2[SeverityNumber2.WARN=13]="WARN",SeverityNumber2[SeverityNumber2.WARN2=14]="WARN2",SeverityNumber2[SeverityNumber2.WARN3=15]="WARN3",SeverityNumber2[SeverityNumber2.WARN4=16]="W\
ARN4",SeverityNumber2[SeverityNumber2.ERROR=17]="ERROR",SeverityNumber2[SeverityNumber2.ERROR2=18]="ERROR2",SeverityNumber2[SeverityNumber2.ERROR3=19]="ERROR3",SeverityNumber2[SeverityNumber2.ERROR4=20]=
"ERROR4",SeverityNumber2[SeverityNumber2.FATAL=21]="FATAL",SeverityNumber2[SeverityNumber2.FATAL2=22]="FATAL2",SeverityNumber2[SeverityNumber2.FATAL3=23]="FATAL3",SeverityNumber2[SeverityNumber2.FATAL4=
24]="FATAL4",SeverityNumber2})({});exports2.SeverityNumber=SeverityNumber}});var require_TextMapPropagator=__commonJS({"node_modules/@opentelemetry/api/dist/propagation/TextMapPropagator.cjs"(exports2){var defaultTextMapGetter={get(carrier,key){if(carrier!=null)return carrier[key]},
keys(carrier){return carrier==null?[]:Object.keys(carrier)}},defaultTextMapSetter={set(carrier,key,value){carrier!=null&&(carrier[key]=value)}};exports2.defaultTextMapGetter=defaultTextMapGetter;exports2.
defaultTextMapSetter=defaultTextMapSetter}});var require_trace_flags=__commonJS({"node_modules/@opentelemetry/api/dist/trace/trace_flags.cjs"(exports2){var TraceFlags=(function(TraceFlags2){return TraceFlags2[TraceFlags2.NONE=0]="NONE",TraceFlags2[TraceFlags2.
SAMPLED=1]="SAMPLED",TraceFlags2})({});exports2.TraceFlags=TraceFlags}});var require_invalid_span_constants=__commonJS({"node_modules/@opentelemetry/api/dist/trace/invalid-span-constants.cjs"(exports2){require_trace_flags();var INVALID_SPANID="0000000000000000",INVALID_TRACEID="\
00000000000000000000000000000000",INVALID_SPAN_CONTEXT={traceId:INVALID_TRACEID,spanId:INVALID_SPANID,traceFlags:0};exports2.INVALID_SPANID=INVALID_SPANID;exports2.INVALID_SPAN_CONTEXT=INVALID_SPAN_CONTEXT;
exports2.INVALID_TRACEID=INVALID_TRACEID}});var require_NonRecordingSpan=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NonRecordingSpan.cjs"(exports2){var require_invalid_span_constants2=require_invalid_span_constants(),NonRecordingSpan=class{constructor(spanContext=require_invalid_span_constants2.
INVALID_SPAN_CONTEXT){this._spanContext=spanContext}spanContext(){return this._spanContext}setAttribute(_key,_value){return this}setAttributes(_attributes){return this}addEvent(_name,_attributes){return this}addLink(_link){
return this}addLinks(_links){return this}setStatus(_status){return this}updateName(_name){return this}end(_endTime){}isRecording(){return!1}recordException(_exception,_time){}};exports2.NonRecordingSpan=
NonRecordingSpan}});var require_spancontext_utils=__commonJS({"node_modules/@opentelemetry/api/dist/trace/spancontext-utils.cjs"(exports2){require_invalid_span_constants();var require_NonRecordingSpan2=require_NonRecordingSpan(),
isHex=new Uint8Array([0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,1,1,0,0,0,0,0,0,0,1,1,1,1,1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,
0,0,0,0,0,0,0,0,1,1,1,1,1,1]);function isValidHex(id,length){if(typeof id!="string"||id.length!==length)return!1;let r=0;for(let i=0;i<id.length;i+=4)r+=(isHex[id.charCodeAt(i)]|0)+(isHex[id.charCodeAt(
i+1)]|0)+(isHex[id.charCodeAt(i+2)]|0)+(isHex[id.charCodeAt(i+3)]|0);return r===length}function isValidTraceId(traceId){return isValidHex(traceId,32)&&traceId!=="00000000000000000000000000000000"}function isValidSpanId(spanId){
return isValidHex(spanId,16)&&spanId!=="0000000000000000"}function isSpanContextValid(spanContext){return isValidTraceId(spanContext.traceId)&&isValidSpanId(spanContext.spanId)}function wrapSpanContext(spanContext){
return new require_NonRecordingSpan2.NonRecordingSpan(spanContext)}exports2.isSpanContextValid=isSpanContextValid;exports2.isValidSpanId=isValidSpanId;exports2.isValidTraceId=isValidTraceId;exports2.wrapSpanContext=
wrapSpanContext}});var require_NoopContextManager=__commonJS({"node_modules/@opentelemetry/api/dist/context/NoopContextManager.cjs"(exports2){var require_context3=require_context(),NoopContextManager=class{active(){return require_context3.
ROOT_CONTEXT}with(_context,fn,thisArg,...args){return fn.call(thisArg,...args)}bind(_context,target){return target}enable(){return this}disable(){return this}attach(_context){return{dispose(){}}}};exports2.
NoopContextManager=NoopContextManager}});var require_context2=__commonJS({"node_modules/@opentelemetry/api/dist/api/context.cjs"(exports2){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),require_NoopContextManager2=require_NoopContextManager(),
API_NAME="context",NOOP_CONTEXT_MANAGER=new require_NoopContextManager2.NoopContextManager,NOOP_TOKEN=Object.freeze({dispose:()=>{}}),ContextAPI=class ContextAPI2{constructor(){this._attachUnsupportedWarned=
!1}static getInstance(){return this._instance||(this._instance=new ContextAPI2),this._instance}setGlobalContextManager(contextManager){return require_global_utils2.registerGlobal(API_NAME,contextManager,
require_diag2.DiagAPI.instance())}active(){return this._getContextManager().active()}with(context,fn,thisArg,...args){return this._getContextManager().with(context,fn,thisArg,...args)}bind(context,target){
return this._getContextManager().bind(context,target)}attach(context){let contextManager=this._getContextManager();return contextManager.attach?contextManager.attach(context):(this._attachUnsupportedWarned||
(this._attachUnsupportedWarned=!0,require_diag2.DiagAPI.instance().warn("The current ContextManager does not implement attach(). The context will not be attached. Use a ContextManager that supports at\
tach() (e.g. AsyncLocalStorageContextManager) or use with()/bind() instead.")),NOOP_TOKEN)}_getContextManager(){return require_global_utils2.getGlobal(API_NAME)||NOOP_CONTEXT_MANAGER}disable(){this._getContextManager().
disable(),require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance())}};exports2.ContextAPI=ContextAPI}});var require_context_utils=__commonJS({"node_modules/@opentelemetry/api/dist/trace/context-utils.cjs"(exports2){var require_context3=require_context(),require_context$1=require_context2(),require_NonRecordingSpan2=require_NonRecordingSpan(),
SPAN_KEY=require_context3.createContextKey("OpenTelemetry Context Key SPAN");function getSpan(context){return context.getValue(SPAN_KEY)||void 0}function getActiveSpan(){return getSpan(require_context$1.
ContextAPI.getInstance().active())}function setSpan(context,span){return context.setValue(SPAN_KEY,span)}function deleteSpan(context){return context.deleteValue(SPAN_KEY)}function setSpanContext(context,spanContext){
return setSpan(context,new require_NonRecordingSpan2.NonRecordingSpan(spanContext))}function getSpanContext(context){var _getSpan;return(_getSpan=getSpan(context))===null||_getSpan===void 0?void 0:_getSpan.
spanContext()}exports2.deleteSpan=deleteSpan;exports2.getActiveSpan=getActiveSpan;exports2.getSpan=getSpan;exports2.getSpanContext=getSpanContext;exports2.setSpan=setSpan;exports2.setSpanContext=setSpanContext}});var require_NoopTracer=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NoopTracer.cjs"(exports2){var require_context3=require_context2(),require_NonRecordingSpan2=require_NonRecordingSpan(),require_context_utils2=require_context_utils(),
require_spancontext_utils2=require_spancontext_utils(),contextApi=require_context3.ContextAPI.getInstance(),NoopTracer=class{startSpan(name,options2,context=contextApi.active()){if(options2?.root)return new require_NonRecordingSpan2.
NonRecordingSpan;let parentFromContext=context&&require_context_utils2.getSpanContext(context);return isSpanContext(parentFromContext)&&require_spancontext_utils2.isSpanContextValid(parentFromContext)?
new require_NonRecordingSpan2.NonRecordingSpan(parentFromContext):new require_NonRecordingSpan2.NonRecordingSpan}startActiveSpan(name,arg2,arg3,arg4){var _ctx;let opts,ctx,fn;if(arguments.length<2)return;
arguments.length===2?fn=arg2:arguments.length===3?(opts=arg2,fn=arg3):(opts=arg2,ctx=arg3,fn=arg4);let parentContext=(_ctx=ctx)!==null&&_ctx!==void 0?_ctx:contextApi.active(),span=this.startSpan(name,
opts,parentContext),contextWithSpanSet=require_context_utils2.setSpan(parentContext,span);return contextApi.with(contextWithSpanSet,fn,void 0,span)}};function isSpanContext(spanContext){return spanContext!==
null&&typeof spanContext=="object"&&"spanId"in spanContext&&typeof spanContext.spanId=="string"&&"traceId"in spanContext&&typeof spanContext.traceId=="string"&&"traceFlags"in spanContext&&typeof spanContext.
traceFlags=="number"}exports2.NoopTracer=NoopTracer}});var require_ProxyTracer=__commonJS({"node_modules/@opentelemetry/api/dist/trace/ProxyTracer.cjs"(exports2){var NOOP_TRACER=new(require_NoopTracer()).NoopTracer,ProxyTracer=class{constructor(provider,name,version,options2){
this._provider=provider,this.name=name,this.version=version,this.options=options2}startSpan(name,options2,context){return this._getTracer().startSpan(name,options2,context)}startActiveSpan(_name,_options,_context,_fn){
let tracer=this._getTracer();return Reflect.apply(tracer.startActiveSpan,tracer,arguments)}_getTracer(){if(this._delegate)return this._delegate;let tracer=this._provider.getDelegateTracer(this.name,this.
version,this.options);return tracer?(this._delegate=tracer,this._delegate):NOOP_TRACER}};exports2.ProxyTracer=ProxyTracer}});var require_span_kind=__commonJS({"node_modules/@opentelemetry/api/dist/trace/span_kind.cjs"(exports2){var SpanKind=(function(SpanKind2){return SpanKind2[SpanKind2.INTERNAL=0]="INTERNAL",SpanKind2[SpanKind2.
SERVER=1]="SERVER",SpanKind2[SpanKind2.CLIENT=2]="CLIENT",SpanKind2[SpanKind2.PRODUCER=3]="PRODUCER",SpanKind2[SpanKind2.CONSUMER=4]="CONSUMER",SpanKind2})({});exports2.SpanKind=SpanKind}});var require_status=__commonJS({"node_modules/@opentelemetry/api/dist/trace/status.cjs"(exports2){var SpanStatusCode=(function(SpanStatusCode2){return SpanStatusCode2[SpanStatusCode2.UNSET=0]="UNSET",SpanStatusCode2[SpanStatusCode2.
OK=1]="OK",SpanStatusCode2[SpanStatusCode2.ERROR=2]="ERROR",SpanStatusCode2})({});exports2.SpanStatusCode=SpanStatusCode}});var require_tracestate_validators=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/tracestate-validators.cjs"(exports2){var VALID_KEY_CHAR_RANGE="[_0-9a-z-*/]",VALID_KEY_REGEX=new RegExp(
`^(?:${`[a-z]${VALID_KEY_CHAR_RANGE}{0,255}`}|${`[a-z0-9]${VALID_KEY_CHAR_RANGE}{0,240}@[a-z]${VALID_KEY_CHAR_RANGE}{0,13}`})$`),VALID_VALUE_BASE_REGEX=/^[ -~]{0,255}[!-~]$/,INVALID_VALUE_COMMA_EQUAL_REGEX=/,|=/;
function validateKey(key){return VALID_KEY_REGEX.test(key)}function validateValue(value){return VALID_VALUE_BASE_REGEX.test(value)&&!INVALID_VALUE_COMMA_EQUAL_REGEX.test(value)}exports2.validateKey=validateKey;
exports2.validateValue=validateValue}});var require_tracestate_impl=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/tracestate-impl.cjs"(exports2){var require_tracestate_validators2=require_tracestate_validators(),MAX_TRACE_STATE_ITEMS=32,
MAX_TRACE_STATE_LEN=512,LIST_MEMBERS_SEPARATOR=",",LIST_MEMBER_KEY_VALUE_SPLITTER="=",TraceStateImpl=class TraceStateImpl2{constructor(rawTraceState){this._internalState=new Map,rawTraceState&&this._parse(
rawTraceState)}set(key,value){let currValue=this._internalState.get(key),newLength=this.serialize().length;if(typeof currValue=="string")newLength+=value.length-currValue.length;else{if(this._internalState.
size>=MAX_TRACE_STATE_ITEMS)return this;newLength+=key.length+value.length+(this._internalState.size>0?2:1)}if(newLength>MAX_TRACE_STATE_LEN)return this;let traceState=this._clone();return traceState.
_internalState.has(key)&&traceState._internalState.delete(key),traceState._internalState.set(key,value),traceState}unset(key){let traceState=this._clone();return traceState._internalState.delete(key),
traceState}get(key){return this._internalState.get(key)}serialize(){return Array.from(this._internalState.keys()).reduceRight((agg,key)=>(agg.push(key+LIST_MEMBER_KEY_VALUE_SPLITTER+this.get(key)),agg),
[]).join(LIST_MEMBERS_SEPARATOR)}_parse(rawTraceState){rawTraceState.length>MAX_TRACE_STATE_LEN||(this._internalState=rawTraceState.split(LIST_MEMBERS_SEPARATOR).reduceRight((agg,part)=>{let listMember=part.
trim(),i=listMember.indexOf(LIST_MEMBER_KEY_VALUE_SPLITTER);if(i!==-1){let key=listMember.slice(0,i),value=listMember.slice(i+1,part.length);require_tracestate_validators2.validateKey(key)&&require_tracestate_validators2.
validateValue(value)&&agg.set(key,value)}return agg},new Map),this._internalState.size>MAX_TRACE_STATE_ITEMS&&(this._internalState=new Map(Array.from(this._internalState.entries()).reverse().slice(0,MAX_TRACE_STATE_ITEMS))))}_keys(){
return Array.from(this._internalState.keys()).reverse()}_clone(){let traceState=new TraceStateImpl2;return traceState._internalState=new Map(this._internalState),traceState}};exports2.TraceStateImpl=TraceStateImpl}});var require_utils2=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/utils.cjs"(exports2){var require_tracestate_impl2=require_tracestate_impl();function createTraceState(rawTraceState){
return new require_tracestate_impl2.TraceStateImpl(rawTraceState)}exports2.createTraceState=createTraceState}});var require_NoopTracerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NoopTracerProvider.cjs"(exports2){var require_NoopTracer2=require_NoopTracer(),NoopTracerProvider=class{getTracer(_name,_version,_options){
return new require_NoopTracer2.NoopTracer}};exports2.NoopTracerProvider=NoopTracerProvider}});var require_ProxyTracerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/trace/ProxyTracerProvider.cjs"(exports2){var require_ProxyTracer2=require_ProxyTracer(),NOOP_TRACER_PROVIDER=new(require_NoopTracerProvider()).
NoopTracerProvider,ProxyTracerProvider=class{getTracer(name,version,options2){var _this$getDelegateTrac;return(_this$getDelegateTrac=this.getDelegateTracer(name,version,options2))!==null&&_this$getDelegateTrac!==
void 0?_this$getDelegateTrac:new require_ProxyTracer2.ProxyTracer(this,name,version,options2)}getDelegate(){var _this$_delegate;return(_this$_delegate=this._delegate)!==null&&_this$_delegate!==void 0?
_this$_delegate:NOOP_TRACER_PROVIDER}setDelegate(delegate){this._delegate=delegate}getDelegateTracer(name,version,options2){var _this$_delegate2;return(_this$_delegate2=this._delegate)===null||_this$_delegate2===
void 0?void 0:_this$_delegate2.getTracer(name,version,options2)}};exports2.ProxyTracerProvider=ProxyTracerProvider}});var require_SamplingResult=__commonJS({"node_modules/@opentelemetry/api/dist/trace/SamplingResult.cjs"(exports2){var SamplingDecision=(function(SamplingDecision2){return SamplingDecision2[SamplingDecision2.
NOT_RECORD=0]="NOT_RECORD",SamplingDecision2[SamplingDecision2.RECORD=1]="RECORD",SamplingDecision2[SamplingDecision2.RECORD_AND_SAMPLED=2]="RECORD_AND_SAMPLED",SamplingDecision2})({});exports2.SamplingDecision=
SamplingDecision}});var require_context_api=__commonJS({"node_modules/@opentelemetry/api/dist/context-api.cjs"(exports2){var context=require_context2().ContextAPI.getInstance();exports2.context=context}});var require_diag_api=__commonJS({"node_modules/@opentelemetry/api/dist/diag-api.cjs"(exports2){var diag=require_diag().DiagAPI.instance();exports2.diag=diag}});var require_NoopLoggerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/logs/NoopLoggerProvider.cjs"(exports2){var require_NoopLogger2=require_NoopLogger(),NoopLoggerProvider=class{getLogger(_name,_version,_options){
return new require_NoopLogger2.NoopLogger}},NOOP_LOGGER_PROVIDER=new NoopLoggerProvider;exports2.NOOP_LOGGER_PROVIDER=NOOP_LOGGER_PROVIDER;exports2.NoopLoggerProvider=NoopLoggerProvider}});var require_ProxyLogger=__commonJS({"node_modules/@opentelemetry/api/dist/logs/ProxyLogger.cjs"(exports2){var require_NoopLogger2=require_NoopLogger(),ProxyLogger=class{constructor(provider,name,version,options2){
this._provider=provider,this.name=name,this.version=version,this.options=options2}emit(logRecord){this._getLogger().emit(logRecord)}enabled(options2){return this._getLogger().enabled(options2)}_getLogger(){
if(this._delegate)return this._delegate;let logger=this._provider._getDelegateLogger(this.name,this.version,this.options);return logger?(this._delegate=logger,this._delegate):require_NoopLogger2.NOOP_LOGGER}};
exports2.ProxyLogger=ProxyLogger}});var require_ProxyLoggerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/logs/ProxyLoggerProvider.cjs"(exports2){var require_NoopLoggerProvider2=require_NoopLoggerProvider(),require_ProxyLogger2=require_ProxyLogger(),
ProxyLoggerProvider=class{getLogger(name,version,options2){var _this$_getDelegateLog;return(_this$_getDelegateLog=this._getDelegateLogger(name,version,options2))!==null&&_this$_getDelegateLog!==void 0?
_this$_getDelegateLog:new require_ProxyLogger2.ProxyLogger(this,name,version,options2)}_getDelegate(){var _this$_delegate;return(_this$_delegate=this._delegate)!==null&&_this$_delegate!==void 0?_this$_delegate:
require_NoopLoggerProvider2.NOOP_LOGGER_PROVIDER}_setDelegate(delegate){this._delegate=delegate}_getDelegateLogger(name,version,options2){var _this$_delegate2;return(_this$_delegate2=this._delegate)===
null||_this$_delegate2===void 0?void 0:_this$_delegate2.getLogger(name,version,options2)}};exports2.ProxyLoggerProvider=ProxyLoggerProvider}});var require_logs=__commonJS({"node_modules/@opentelemetry/api/dist/api/logs.cjs"(exports2){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),require_ProxyLoggerProvider2=require_ProxyLoggerProvider(),
API_NAME="logs",LogsAPI=class LogsAPI2{constructor(){this._proxyLoggerProvider=new require_ProxyLoggerProvider2.ProxyLoggerProvider}static getInstance(){return this._instance||(this._instance=new LogsAPI2),
this._instance}setGlobalLoggerProvider(provider){let success=require_global_utils2.registerGlobal(API_NAME,provider,require_diag2.DiagAPI.instance());return success&&this._proxyLoggerProvider._setDelegate(
provider),success}getLoggerProvider(){return require_global_utils2.getGlobal(API_NAME)||this._proxyLoggerProvider}getLogger(name,version,options2){return this.getLoggerProvider().getLogger(name,version,
options2)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance()),this._proxyLoggerProvider=new require_ProxyLoggerProvider2.ProxyLoggerProvider}};exports2.LogsAPI=
LogsAPI}});var require_logs_api=__commonJS({"node_modules/@opentelemetry/api/dist/logs-api.cjs"(exports2){var logs=require_logs().LogsAPI.getInstance();exports2.logs=logs}});var require_NoopMeterProvider=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/NoopMeterProvider.cjs"(exports2){var require_NoopMeter2=require_NoopMeter(),NoopMeterProvider=class{getMeter(_name,_version,_options){
return require_NoopMeter2.NOOP_METER}},NOOP_METER_PROVIDER=new NoopMeterProvider;exports2.NOOP_METER_PROVIDER=NOOP_METER_PROVIDER;exports2.NoopMeterProvider=NoopMeterProvider}});var require_metrics=__commonJS({"node_modules/@opentelemetry/api/dist/api/metrics.cjs"(exports2){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),require_NoopMeterProvider2=require_NoopMeterProvider(),
API_NAME="metrics",MetricsAPI=class MetricsAPI2{constructor(){}static getInstance(){return this._instance||(this._instance=new MetricsAPI2),this._instance}setGlobalMeterProvider(provider){return require_global_utils2.
registerGlobal(API_NAME,provider,require_diag2.DiagAPI.instance())}getMeterProvider(){return require_global_utils2.getGlobal(API_NAME)||require_NoopMeterProvider2.NOOP_METER_PROVIDER}getMeter(name,version,options2){
return this.getMeterProvider().getMeter(name,version,options2)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance())}};exports2.MetricsAPI=MetricsAPI}});var require_metrics_api=__commonJS({"node_modules/@opentelemetry/api/dist/metrics-api.cjs"(exports2){var metrics=require_metrics().MetricsAPI.getInstance();exports2.metrics=metrics}});var require_NoopTextMapPropagator=__commonJS({"node_modules/@opentelemetry/api/dist/propagation/NoopTextMapPropagator.cjs"(exports2){var NoopTextMapPropagator=class{inject(_context,_carrier){}extract(context,_carrier){
return context}fields(){return[]}};exports2.NoopTextMapPropagator=NoopTextMapPropagator}});var require_context_helpers=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/context-helpers.cjs"(exports2){var require_context3=require_context(),require_context$1=require_context2(),BAGGAGE_KEY=require_context3.
createContextKey("OpenTelemetry Baggage Key");function getBaggage(context){return context.getValue(BAGGAGE_KEY)||void 0}function getActiveBaggage(){return getBaggage(require_context$1.ContextAPI.getInstance().
active())}function setBaggage(context,baggage){return context.setValue(BAGGAGE_KEY,baggage)}function deleteBaggage(context){return context.deleteValue(BAGGAGE_KEY)}exports2.deleteBaggage=deleteBaggage;
exports2.getActiveBaggage=getActiveBaggage;exports2.getBaggage=getBaggage;exports2.setBaggage=setBaggage}});var require_propagation=__commonJS({"node_modules/@opentelemetry/api/dist/api/propagation.cjs"(exports2){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),require_utils4=require_utils(),
require_TextMapPropagator2=require_TextMapPropagator(),require_NoopTextMapPropagator2=require_NoopTextMapPropagator(),require_context_helpers2=require_context_helpers(),API_NAME="propagation",NOOP_TEXT_MAP_PROPAGATOR=new require_NoopTextMapPropagator2.
NoopTextMapPropagator,PropagationAPI=class PropagationAPI2{constructor(){this.createBaggage=require_utils4.createBaggage,this.getBaggage=require_context_helpers2.getBaggage,this.getActiveBaggage=require_context_helpers2.
getActiveBaggage,this.setBaggage=require_context_helpers2.setBaggage,this.deleteBaggage=require_context_helpers2.deleteBaggage}static getInstance(){return this._instance||(this._instance=new PropagationAPI2),
this._instance}setGlobalPropagator(propagator){return require_global_utils2.registerGlobal(API_NAME,propagator,require_diag2.DiagAPI.instance())}inject(context,carrier,setter=require_TextMapPropagator2.
defaultTextMapSetter){return this._getGlobalPropagator().inject(context,carrier,setter)}extract(context,carrier,getter=require_TextMapPropagator2.defaultTextMapGetter){return this._getGlobalPropagator().
extract(context,carrier,getter)}fields(){return this._getGlobalPropagator().fields()}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance())}_getGlobalPropagator(){
return require_global_utils2.getGlobal(API_NAME)||NOOP_TEXT_MAP_PROPAGATOR}};exports2.PropagationAPI=PropagationAPI}});var require_propagation_api=__commonJS({"node_modules/@opentelemetry/api/dist/propagation-api.cjs"(exports2){var propagation=require_propagation().PropagationAPI.getInstance();exports2.propagation=propagation}});var require_trace=__commonJS({"node_modules/@opentelemetry/api/dist/api/trace.cjs"(exports2){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),require_context_utils2=require_context_utils(),
require_spancontext_utils2=require_spancontext_utils(),require_ProxyTracerProvider2=require_ProxyTracerProvider(),API_NAME="trace",TraceAPI=class TraceAPI2{constructor(){this._proxyTracerProvider=new require_ProxyTracerProvider2.
ProxyTracerProvider,this.wrapSpanContext=require_spancontext_utils2.wrapSpanContext,this.isSpanContextValid=require_spancontext_utils2.isSpanContextValid,this.deleteSpan=require_context_utils2.deleteSpan,
this.getSpan=require_context_utils2.getSpan,this.getActiveSpan=require_context_utils2.getActiveSpan,this.getSpanContext=require_context_utils2.getSpanContext,this.setSpan=require_context_utils2.setSpan,
this.setSpanContext=require_context_utils2.setSpanContext}static getInstance(){return this._instance||(this._instance=new TraceAPI2),this._instance}setGlobalTracerProvider(provider){let success=require_global_utils2.
registerGlobal(API_NAME,this._proxyTracerProvider,require_diag2.DiagAPI.instance());return success&&this._proxyTracerProvider.setDelegate(provider),success}getTracerProvider(){return require_global_utils2.
getGlobal(API_NAME)||this._proxyTracerProvider}getTracer(name,version){return this.getTracerProvider().getTracer(name,version)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.
instance()),this._proxyTracerProvider=new require_ProxyTracerProvider2.ProxyTracerProvider}};exports2.TraceAPI=TraceAPI}});var require_trace_api=__commonJS({"node_modules/@opentelemetry/api/dist/trace-api.cjs"(exports2){var trace=require_trace().TraceAPI.getInstance();exports2.trace=trace}});var require_dist2=__commonJS({"node_modules/@opentelemetry/api/dist/index.cjs"(exports2){Object.defineProperties(exports2,{__esModule:{value:!0},[Symbol.toStringTag]:{value:"Module"}});var require_types2=require_types(),
require_utils4=require_utils(),require_context3=require_context(),require_consoleLogger2=require_consoleLogger(),require_NoopMeter2=require_NoopMeter(),require_Metric2=require_Metric(),require_NoopLogger2=require_NoopLogger(),
require_LogRecord2=require_LogRecord(),require_TextMapPropagator2=require_TextMapPropagator(),require_trace_flags2=require_trace_flags(),require_invalid_span_constants2=require_invalid_span_constants(),
require_spancontext_utils2=require_spancontext_utils(),require_ProxyTracer2=require_ProxyTracer(),require_span_kind2=require_span_kind(),require_status2=require_status(),require_utils$1=require_utils2(),
require_ProxyTracerProvider2=require_ProxyTracerProvider(),require_SamplingResult2=require_SamplingResult(),require_context_api2=require_context_api(),require_diag_api2=require_diag_api(),require_logs_api2=require_logs_api(),
require_metrics_api2=require_metrics_api(),require_propagation_api2=require_propagation_api(),require_trace_api2=require_trace_api(),src_default={context:require_context_api2.context,diag:require_diag_api2.
diag,logs:require_logs_api2.logs,metrics:require_metrics_api2.metrics,propagation:require_propagation_api2.propagation,trace:require_trace_api2.trace};exports2.DiagConsoleLogger=require_consoleLogger2.
DiagConsoleLogger;exports2.DiagLogLevel=require_types2.DiagLogLevel;exports2.INVALID_SPANID=require_invalid_span_constants2.INVALID_SPANID;exports2.INVALID_SPAN_CONTEXT=require_invalid_span_constants2.
INVALID_SPAN_CONTEXT;exports2.INVALID_TRACEID=require_invalid_span_constants2.INVALID_TRACEID;exports2.ProxyTracer=require_ProxyTracer2.ProxyTracer;exports2.ProxyTracerProvider=require_ProxyTracerProvider2.
ProxyTracerProvider;exports2.ROOT_CONTEXT=require_context3.ROOT_CONTEXT;exports2.SamplingDecision=require_SamplingResult2.SamplingDecision;exports2.SeverityNumber=require_LogRecord2.SeverityNumber;exports2.
SpanKind=require_span_kind2.SpanKind;exports2.SpanStatusCode=require_status2.SpanStatusCode;exports2.TraceFlags=require_trace_flags2.TraceFlags;exports2.ValueType=require_Metric2.ValueType;exports2.baggageEntryMetadataFromString=
require_utils4.baggageEntryMetadataFromString;exports2.context=require_context_api2.context;exports2.createContextKey=require_context3.createContextKey;exports2.createNoopLogger=require_NoopLogger2.createNoopLogger;
exports2.createNoopMeter=require_NoopMeter2.createNoopMeter;exports2.createTraceState=require_utils$1.createTraceState;exports2.default=src_default;exports2.defaultTextMapGetter=require_TextMapPropagator2.
defaultTextMapGetter;exports2.defaultTextMapSetter=require_TextMapPropagator2.defaultTextMapSetter;exports2.diag=require_diag_api2.diag;exports2.isSpanContextValid=require_spancontext_utils2.isSpanContextValid;
exports2.isValidSpanId=require_spancontext_utils2.isValidSpanId;exports2.isValidTraceId=require_spancontext_utils2.isValidTraceId;exports2.logs=require_logs_api2.logs;exports2.metrics=require_metrics_api2.
metrics;exports2.propagation=require_propagation_api2.propagation;exports2.trace=require_trace_api2.trace}});var require_processCpuTotal=__commonJS({"node_modules/prom-client/lib/metrics/processCpuTotal.js"(exports2,module2){"use strict";var OtelApi=require_dist2(),Counter2=require_counter(),PROCESS_CPU_USER_SECONDS="\
process_cpu_user_seconds_total",PROCESS_CPU_SYSTEM_SECONDS="process_cpu_system_seconds_total",PROCESS_CPU_SECONDS="process_cpu_seconds_total";module2.exports=(registry,config2={})=>{let registers=registry?
[registry]:void 0,namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},exemplars=config2.enableExemplars?config2.enableExemplars:!1,labelNames=Object.keys(labels),lastCpuUsage=process.
cpuUsage(),cpuUserUsageCounter=new Counter2({name:namePrefix+PROCESS_CPU_USER_SECONDS,help:"Total user CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames,collect(){let cpuUsage=process.
cpuUsage(),userUsageMicros=cpuUsage.user-lastCpuUsage.user,systemUsageMicros=cpuUsage.system-lastCpuUsage.system;if(lastCpuUsage=cpuUsage,this.enableExemplars){let exemplarLabels={},currentSpan=OtelApi.
trace.getSpan(OtelApi.context.active());currentSpan&&(exemplarLabels={traceId:currentSpan.spanContext().traceId,spanId:currentSpan.spanContext().spanId}),cpuUserUsageCounter.inc({labels,value:userUsageMicros/
1e6,exemplarLabels}),cpuSystemUsageCounter.inc({labels,value:systemUsageMicros/1e6,exemplarLabels}),cpuUsageCounter.inc({labels,value:(userUsageMicros+systemUsageMicros)/1e6,exemplarLabels})}else cpuUserUsageCounter.
inc(labels,userUsageMicros/1e6),cpuSystemUsageCounter.inc(labels,systemUsageMicros/1e6),cpuUsageCounter.inc(labels,(userUsageMicros+systemUsageMicros)/1e6)}}),cpuSystemUsageCounter=new Counter2({name:namePrefix+
PROCESS_CPU_SYSTEM_SECONDS,help:"Total system CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames}),cpuUsageCounter=new Counter2({name:namePrefix+PROCESS_CPU_SECONDS,help:"Total\
 user and system CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames})};module2.exports.metricNames=[PROCESS_CPU_USER_SECONDS,PROCESS_CPU_SYSTEM_SECONDS,PROCESS_CPU_SECONDS]}});var require_processStartTime=__commonJS({"node_modules/prom-client/lib/metrics/processStartTime.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),startInSeconds=Math.round(Date.now()/1e3-process.
uptime()),PROCESS_START_TIME="process_start_time_seconds";module2.exports=(registry,config2={})=>{let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.
keys(labels);new Gauge2({name:namePrefix+PROCESS_START_TIME,help:"Start time of the process since unix epoch in seconds.",registers:registry?[registry]:void 0,labelNames,aggregator:"omit",collect(){this.
set(labels,startInSeconds)}})};module2.exports.metricNames=[PROCESS_START_TIME]}});var require_osMemoryHeapLinux=__commonJS({"node_modules/prom-client/lib/metrics/osMemoryHeapLinux.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),fs=__require("fs"),values=["VmSize","VmR\
SS","VmData"],PROCESS_RESIDENT_MEMORY="process_resident_memory_bytes",PROCESS_VIRTUAL_MEMORY="process_virtual_memory_bytes",PROCESS_HEAP="process_heap_bytes";function structureOutput(input){return input.
split(`
`).reduce((acc,string)=>{if(!values.some(value2=>string.startsWith(value2)))return acc;let split=string.split(":"),value=split[1].trim();return value=value.substr(0,value.length-3),value=Number(value)*
1024,acc[split[0]]=value,acc},{})}module2.exports=(registry,config2={})=>{let registers=registry?[registry]:void 0,namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.
keys(labels),residentMemGauge=new Gauge2({name:namePrefix+PROCESS_RESIDENT_MEMORY,help:"Resident memory size in bytes.",registers,labelNames,collect(){try{let stat=fs.readFileSync("/proc/self/status",
"utf8"),structuredOutput=structureOutput(stat);residentMemGauge.set(labels,structuredOutput.VmRSS),virtualMemGauge.set(labels,structuredOutput.VmSize),heapSizeMemGauge.set(labels,structuredOutput.VmData)}catch{}}}),
virtualMemGauge=new Gauge2({name:namePrefix+PROCESS_VIRTUAL_MEMORY,help:"Virtual memory size in bytes.",registers,labelNames}),heapSizeMemGauge=new Gauge2({name:namePrefix+PROCESS_HEAP,help:"Process h\
eap size in bytes.",registers,labelNames})};module2.exports.metricNames=[PROCESS_RESIDENT_MEMORY,PROCESS_VIRTUAL_MEMORY,PROCESS_HEAP]}});var require_safeMemoryUsage=__commonJS({"node_modules/prom-client/lib/metrics/helpers/safeMemoryUsage.js"(exports2,module2){"use strict";function safeMemoryUsage(){try{return process.memoryUsage()}catch{
return}}module2.exports=safeMemoryUsage}});var require_osMemoryHeap=__commonJS({"node_modules/prom-client/lib/metrics/osMemoryHeap.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),linuxVariant=require_osMemoryHeapLinux(),safeMemoryUsage=require_safeMemoryUsage(),
PROCESS_RESIDENT_MEMORY="process_resident_memory_bytes";function notLinuxVariant(registry,config2={}){let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.
keys(labels);new Gauge2({name:namePrefix+PROCESS_RESIDENT_MEMORY,help:"Resident memory size in bytes.",registers:registry?[registry]:void 0,labelNames,collect(){let memUsage=safeMemoryUsage();memUsage&&
this.set(labels,memUsage.rss)}})}module2.exports=(registry,config2)=>process.platform==="linux"?linuxVariant(registry,config2):notLinuxVariant(registry,config2);module2.exports.metricNames=process.platform===
"linux"?linuxVariant.metricNames:[PROCESS_RESIDENT_MEMORY]}});var require_processOpenFileDescriptors=__commonJS({"node_modules/prom-client/lib/metrics/processOpenFileDescriptors.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),fs=__require("fs"),process2=__require("process"),
PROCESS_OPEN_FDS="process_open_fds";module2.exports=(registry,config2={})=>{if(process2.platform!=="linux")return;let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},
labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_OPEN_FDS,help:"Number of open file descriptors.",registers:registry?[registry]:void 0,labelNames,collect(){try{let fds=fs.readdirSync(
"/proc/self/fd");this.set(labels,fds.length-1)}catch{}}})};module2.exports.metricNames=[PROCESS_OPEN_FDS]}});var require_processMaxFileDescriptors=__commonJS({"node_modules/prom-client/lib/metrics/processMaxFileDescriptors.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),fs=__require("fs"),PROCESS_MAX_FDS="\
process_max_fds",maxFds;module2.exports=(registry,config2={})=>{if(maxFds===void 0)try{let lines=fs.readFileSync("/proc/self/limits","utf8").split(`
`);for(let line of lines)if(line.startsWith("Max open files")){let parts=line.split(/  +/);maxFds=Number(parts[1]);break}}catch{return}if(maxFds===void 0)return;let namePrefix=config2.prefix?config2.prefix:
"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_MAX_FDS,help:"Maximum number of open file descriptors.",registers:registry?[registry]:void 0,
labelNames,collect(){maxFds!==void 0&&this.set(labels,maxFds)}})};module2.exports.metricNames=[PROCESS_MAX_FDS]}});var require_eventLoopLag=__commonJS({"node_modules/prom-client/lib/metrics/eventLoopLag.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),perf_hooks;try{perf_hooks=__require("perf_hooks")}catch{}
var NODEJS_EVENTLOOP_LAG="nodejs_eventloop_lag_seconds",NODEJS_EVENTLOOP_LAG_MIN="nodejs_eventloop_lag_min_seconds",NODEJS_EVENTLOOP_LAG_MAX="nodejs_eventloop_lag_max_seconds",NODEJS_EVENTLOOP_LAG_MEAN="\
nodejs_eventloop_lag_mean_seconds",NODEJS_EVENTLOOP_LAG_STDDEV="nodejs_eventloop_lag_stddev_seconds",NODEJS_EVENTLOOP_LAG_P50="nodejs_eventloop_lag_p50_seconds",NODEJS_EVENTLOOP_LAG_P90="nodejs_eventl\
oop_lag_p90_seconds",NODEJS_EVENTLOOP_LAG_P99="nodejs_eventloop_lag_p99_seconds";function reportEventloopLag(start,gauge,labels){let delta=process.hrtime(start),seconds=(delta[0]*1e9+delta[1])/1e9;gauge.
set(labels,seconds)}module2.exports=(registry,config2={})=>{let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels),registers=registry?[registry]:
void 0,collect=()=>{let start=process.hrtime();setImmediate(reportEventloopLag,start,lag,labels)};if(perf_hooks&&perf_hooks.monitorEventLoopDelay)try{let histogram=perf_hooks.monitorEventLoopDelay({resolution:config2.
eventLoopMonitoringPrecision});histogram.enable(),collect=()=>{let start=process.hrtime();setImmediate(reportEventloopLag,start,lag,labels),lagMin.set(labels,histogram.min/1e9),lagMax.set(labels,histogram.
max/1e9),lagMean.set(labels,histogram.mean/1e9),lagStddev.set(labels,histogram.stddev/1e9),lagP50.set(labels,histogram.percentile(50)/1e9),lagP90.set(labels,histogram.percentile(90)/1e9),lagP99.set(labels,
histogram.percentile(99)/1e9),histogram.reset()}}catch(e){if(e.code==="ERR_NOT_IMPLEMENTED")return;throw e}let lag=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG,help:"Lag of event loop in seconds.",
registers,labelNames,aggregator:"average",collect}),lagMin=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_MIN,help:"The minimum recorded event loop delay.",registers,labelNames,aggregator:"min"}),lagMax=new Gauge2(
{name:namePrefix+NODEJS_EVENTLOOP_LAG_MAX,help:"The maximum recorded event loop delay.",registers,labelNames,aggregator:"max"}),lagMean=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_MEAN,help:"The \
mean of the recorded event loop delays.",registers,labelNames,aggregator:"average"}),lagStddev=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_STDDEV,help:"The standard deviation of the recorded even\
t loop delays.",registers,labelNames,aggregator:"average"}),lagP50=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_P50,help:"The 50th percentile of the recorded event loop delays.",registers,labelNames,
aggregator:"average"}),lagP90=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_P90,help:"The 90th percentile of the recorded event loop delays.",registers,labelNames,aggregator:"average"}),lagP99=new Gauge2(
{name:namePrefix+NODEJS_EVENTLOOP_LAG_P99,help:"The 99th percentile of the recorded event loop delays.",registers,labelNames,aggregator:"average"})};module2.exports.metricNames=[NODEJS_EVENTLOOP_LAG,NODEJS_EVENTLOOP_LAG_MIN,
NODEJS_EVENTLOOP_LAG_MAX,NODEJS_EVENTLOOP_LAG_MEAN,NODEJS_EVENTLOOP_LAG_STDDEV,NODEJS_EVENTLOOP_LAG_P50,NODEJS_EVENTLOOP_LAG_P90,NODEJS_EVENTLOOP_LAG_P99]}});var require_processMetricsHelpers=__commonJS({"node_modules/prom-client/lib/metrics/helpers/processMetricsHelpers.js"(exports2,module2){"use strict";function aggregateByObjectName(list){let data={};for(let i=0;i<
list.length;i++){let listElement=list[i];!listElement||typeof listElement.constructor>"u"||(Object.hasOwnProperty.call(data,listElement.constructor.name)?data[listElement.constructor.name]+=1:data[listElement.
constructor.name]=1)}return data}function updateMetrics(gauge,data,labels){gauge.reset();for(let key in data)gauge.set(Object.assign({type:key},labels||{}),data[key])}module2.exports={aggregateByObjectName,
updateMetrics}}});var require_processHandles=__commonJS({"node_modules/prom-client/lib/metrics/processHandles.js"(exports2,module2){"use strict";var{aggregateByObjectName}=require_processMetricsHelpers(),{updateMetrics}=require_processMetricsHelpers(),
Gauge2=require_gauge(),NODEJS_ACTIVE_HANDLES="nodejs_active_handles",NODEJS_ACTIVE_HANDLES_TOTAL="nodejs_active_handles_total";module2.exports=(registry,config2={})=>{if(typeof process._getActiveHandles!=
"function")return;let registers=registry?[registry]:void 0,namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+
NODEJS_ACTIVE_HANDLES,help:"Number of active libuv handles grouped by handle type. Every handle type is C++ class name.",labelNames:["type",...labelNames],registers,collect(){let handles=process._getActiveHandles();
updateMetrics(this,aggregateByObjectName(handles),labels)}}),new Gauge2({name:namePrefix+NODEJS_ACTIVE_HANDLES_TOTAL,help:"Total number of active handles.",registers,labelNames,collect(){let handles=process.
_getActiveHandles();this.set(labels,handles.length)}})};module2.exports.metricNames=[NODEJS_ACTIVE_HANDLES,NODEJS_ACTIVE_HANDLES_TOTAL]}});var require_processRequests=__commonJS({"node_modules/prom-client/lib/metrics/processRequests.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),{aggregateByObjectName}=require_processMetricsHelpers(),
{updateMetrics}=require_processMetricsHelpers(),NODEJS_ACTIVE_REQUESTS="nodejs_active_requests",NODEJS_ACTIVE_REQUESTS_TOTAL="nodejs_active_requests_total";module2.exports=(registry,config2={})=>{if(typeof process.
_getActiveRequests!="function")return;let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+NODEJS_ACTIVE_REQUESTS,
help:"Number of active libuv requests grouped by request type. Every request type is C++ class name.",labelNames:["type",...labelNames],registers:registry?[registry]:void 0,collect(){let requests=process.
_getActiveRequests();updateMetrics(this,aggregateByObjectName(requests),labels)}}),new Gauge2({name:namePrefix+NODEJS_ACTIVE_REQUESTS_TOTAL,help:"Total number of active requests.",registers:registry?[
registry]:void 0,labelNames,collect(){let requests=process._getActiveRequests();this.set(labels,requests.length)}})};module2.exports.metricNames=[NODEJS_ACTIVE_REQUESTS,NODEJS_ACTIVE_REQUESTS_TOTAL]}});var require_processResources=__commonJS({"node_modules/prom-client/lib/metrics/processResources.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),{updateMetrics}=require_processMetricsHelpers(),
NODEJS_ACTIVE_RESOURCES="nodejs_active_resources",NODEJS_ACTIVE_RESOURCES_TOTAL="nodejs_active_resources_total";module2.exports=(registry,config2={})=>{if(typeof process.getActiveResourcesInfo!="funct\
ion")return;let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+NODEJS_ACTIVE_RESOURCES,help:"Number of a\
ctive resources that are currently keeping the event loop alive, grouped by async resource type.",labelNames:["type",...labelNames],registers:registry?[registry]:void 0,collect(){let resources=process.
getActiveResourcesInfo(),data={};for(let i=0;i<resources.length;i++){let resource=resources[i];Object.hasOwn(data,resource)?data[resource]+=1:data[resource]=1}updateMetrics(this,data,labels)}}),new Gauge2(
{name:namePrefix+NODEJS_ACTIVE_RESOURCES_TOTAL,help:"Total number of active resources.",registers:registry?[registry]:void 0,labelNames,collect(){let resources=process.getActiveResourcesInfo();this.set(
labels,resources.length)}})};module2.exports.metricNames=[NODEJS_ACTIVE_RESOURCES,NODEJS_ACTIVE_RESOURCES_TOTAL]}});var require_heapSizeAndUsed=__commonJS({"node_modules/prom-client/lib/metrics/heapSizeAndUsed.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),safeMemoryUsage=require_safeMemoryUsage(),NODEJS_HEAP_SIZE_TOTAL="\
nodejs_heap_size_total_bytes",NODEJS_HEAP_SIZE_USED="nodejs_heap_size_used_bytes",NODEJS_EXTERNAL_MEMORY="nodejs_external_memory_bytes";module2.exports=(registry,config2={})=>{if(typeof process.memoryUsage!=
"function")return;let labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels),registers=registry?[registry]:void 0,namePrefix=config2.prefix?config2.prefix:"",collect=()=>{let memUsage=safeMemoryUsage();
memUsage&&(heapSizeTotal.set(labels,memUsage.heapTotal),heapSizeUsed.set(labels,memUsage.heapUsed),memUsage.external!==void 0&&externalMemUsed.set(labels,memUsage.external))},heapSizeTotal=new Gauge2(
{name:namePrefix+NODEJS_HEAP_SIZE_TOTAL,help:"Process heap size from Node.js in bytes.",registers,labelNames,collect}),heapSizeUsed=new Gauge2({name:namePrefix+NODEJS_HEAP_SIZE_USED,help:"Process heap\
 size used from Node.js in bytes.",registers,labelNames}),externalMemUsed=new Gauge2({name:namePrefix+NODEJS_EXTERNAL_MEMORY,help:"Node.js external memory size in bytes.",registers,labelNames})};module2.
exports.metricNames=[NODEJS_HEAP_SIZE_TOTAL,NODEJS_HEAP_SIZE_USED,NODEJS_EXTERNAL_MEMORY]}});var require_heapSpacesSizeAndUsed=__commonJS({"node_modules/prom-client/lib/metrics/heapSpacesSizeAndUsed.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),v8=__require("v8"),METRICS=["tot\
al","used","available"],NODEJS_HEAP_SIZE={};METRICS.forEach(metricType=>{NODEJS_HEAP_SIZE[metricType]=`nodejs_heap_space_size_${metricType}_bytes`});module2.exports=(registry,config2={})=>{try{v8.getHeapSpaceStatistics()}catch(e){
if(e.code==="ERR_NOT_IMPLEMENTED")return;throw e}let registers=registry?[registry]:void 0,namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=["space",...Object.
keys(labels)],gauges={};METRICS.forEach(metricType=>{gauges[metricType]=new Gauge2({name:namePrefix+NODEJS_HEAP_SIZE[metricType],help:`Process heap space size ${metricType} from Node.js in bytes.`,labelNames,
registers})}),gauges.total.collect=()=>{for(let space of v8.getHeapSpaceStatistics()){let spaceName=space.space_name.substr(0,space.space_name.indexOf("_space"));gauges.total.set({space:spaceName,...labels},
space.space_size),gauges.used.set({space:spaceName,...labels},space.space_used_size),gauges.available.set({space:spaceName,...labels},space.space_available_size)}}};module2.exports.metricNames=Object.
values(NODEJS_HEAP_SIZE)}});var require_version2=__commonJS({"node_modules/prom-client/lib/metrics/version.js"(exports2,module2){"use strict";var Gauge2=require_gauge(),version=process.version,versionSegments=version.slice(1).split(
".").map(Number),NODE_VERSION_INFO="nodejs_version_info";module2.exports=(registry,config2={})=>{let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.
keys(labels);new Gauge2({name:namePrefix+NODE_VERSION_INFO,help:"Node.js version info.",labelNames:["version","major","minor","patch",...labelNames],registers:registry?[registry]:void 0,aggregator:"fi\
rst",collect(){this.labels(version,versionSegments[0],versionSegments[1],versionSegments[2],...Object.values(labels)).set(1)}})};module2.exports.metricNames=[NODE_VERSION_INFO]}});var require_gc=__commonJS({"node_modules/prom-client/lib/metrics/gc.js"(exports2,module2){"use strict";var Histogram2=require_histogram(),perf_hooks;try{perf_hooks=__require("perf_hooks")}catch{}var NODEJS_GC_DURATION_SECONDS="\
nodejs_gc_duration_seconds",DEFAULT_GC_DURATION_BUCKETS=[.001,.01,.1,1,2,5],kinds=[];perf_hooks&&perf_hooks.constants&&(kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_MAJOR]="major",kinds[perf_hooks.constants.
NODE_PERFORMANCE_GC_MINOR]="minor",kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_INCREMENTAL]="incremental",kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_WEAKCB]="weakcb");module2.exports=(registry,config2={})=>{
if(!perf_hooks)return;let namePrefix=config2.prefix?config2.prefix:"",labels=config2.labels?config2.labels:{},labelNames=Object.keys(labels),buckets=config2.gcDurationBuckets?config2.gcDurationBuckets:
DEFAULT_GC_DURATION_BUCKETS,gcHistogram=new Histogram2({name:namePrefix+NODEJS_GC_DURATION_SECONDS,help:"Garbage collection duration by kind, one of major, minor, incremental or weakcb.",labelNames:["\
kind",...labelNames],enableExemplars:!1,buckets,registers:registry?[registry]:void 0});new perf_hooks.PerformanceObserver(list=>{let entry=list.getEntries()[0],kind=entry.detail?kinds[entry.detail.kind]:
kinds[entry.kind];gcHistogram.observe(Object.assign({kind},labels),entry.duration/1e3)}).observe({entryTypes:["gc"]})};module2.exports.metricNames=[NODEJS_GC_DURATION_SECONDS]}});var require_defaultMetrics=__commonJS({"node_modules/prom-client/lib/defaultMetrics.js"(exports2,module2){"use strict";var{isObject}=require_util(),processCpuTotal=require_processCpuTotal(),processStartTime=require_processStartTime(),
osMemoryHeap=require_osMemoryHeap(),processOpenFileDescriptors=require_processOpenFileDescriptors(),processMaxFileDescriptors=require_processMaxFileDescriptors(),eventLoopLag=require_eventLoopLag(),processHandles=require_processHandles(),
processRequests=require_processRequests(),processResources=require_processResources(),heapSizeAndUsed=require_heapSizeAndUsed(),heapSpacesSizeAndUsed=require_heapSpacesSizeAndUsed(),version=require_version2(),
gc=require_gc(),metrics={processCpuTotal,processStartTime,osMemoryHeap,processOpenFileDescriptors,processMaxFileDescriptors,eventLoopLag,...typeof process.getActiveResourcesInfo=="function"?{processResources}:
{},processHandles,processRequests,heapSizeAndUsed,heapSpacesSizeAndUsed,version,gc},metricsList=Object.keys(metrics);module2.exports=function(config2){if(config2!=null&&!isObject(config2))throw new TypeError(
"config must be null, undefined, or an object");config2={eventLoopMonitoringPrecision:10,...config2};for(let metric of Object.values(metrics))metric(config2.register,config2)};module2.exports.metricsList=
metricsList}});var require_metricAggregators=__commonJS({"node_modules/prom-client/lib/metricAggregators.js"(exports2){"use strict";var{Grouper,hashObject}=require_util();function AggregatorFactory(aggregatorFn){return metrics=>{
if(metrics.length===0)return;let result={help:metrics[0].help,name:metrics[0].name,type:metrics[0].type,values:[],aggregator:metrics[0].aggregator},byLabels=new Grouper;return metrics.forEach(metric=>{
metric.values.forEach(value=>{let key=hashObject(value.labels);byLabels.add(`${value.metricName}_${key}`,value)})}),byLabels.forEach(values=>{if(values.length===0)return;let valObj={value:aggregatorFn(
values),labels:values[0].labels};values[0].metricName&&(valObj.metricName=values[0].metricName),result.values.push(valObj)}),result}}exports2.AggregatorFactory=AggregatorFactory;exports2.aggregators={
sum:AggregatorFactory(v=>v.reduce((p,c)=>p+c.value,0)),first:AggregatorFactory(v=>v[0].value),omit:()=>{},average:AggregatorFactory(v=>v.reduce((p,c)=>p+c.value,0)/v.length),min:AggregatorFactory(v=>v.
reduce((p,c)=>Math.min(p,c.value),1/0)),max:AggregatorFactory(v=>v.reduce((p,c)=>Math.max(p,c.value),-1/0))}}});var require_cluster=__commonJS({"node_modules/prom-client/lib/cluster.js"(exports2,module2){"use strict";var Registry2=require_registry(),{Grouper}=require_util(),{aggregators}=require_metricAggregators(),
cluster=()=>{let data=__require("cluster");return cluster=()=>data,data},GET_METRICS_REQ="prom-client:getMetricsReq",GET_METRICS_RES="prom-client:getMetricsRes",registries=[Registry2.globalRegistry],requestCtr=0,
listenersAdded=!1,requests=new Map,AggregatorRegistry=class extends Registry2{constructor(regContentType=Registry2.PROMETHEUS_CONTENT_TYPE){super(regContentType),addListeners()}clusterMetrics(){let requestId=requestCtr++;
return new Promise((resolve,reject)=>{let settled=!1;function done(err,result){settled||(settled=!0,err?reject(err):resolve(result))}let request2={responses:[],pending:0,done,errorTimeout:setTimeout(()=>{
let err=new Error("Operation timed out.");request2.done(err)},5e3)};requests.set(requestId,request2);let message={type:GET_METRICS_REQ,requestId};for(let id in cluster().workers)cluster().workers[id].
isConnected()&&(cluster().workers[id].send(message),request2.pending++);request2.pending===0&&(clearTimeout(request2.errorTimeout),process.nextTick(()=>done(null,"")))})}get contentType(){return super.
contentType}static aggregate(metricsArr,registryType=Registry2.PROMETHEUS_CONTENT_TYPE){let aggregatedRegistry=new Registry2,metricsByName=new Grouper;return aggregatedRegistry.setContentType(registryType),
metricsArr.forEach(metrics=>{metrics.forEach(metric=>{metricsByName.add(metric.name,metric)})}),metricsByName.forEach(metrics=>{let aggregatorName=metrics[0].aggregator,aggregatorFn=aggregators[aggregatorName];
if(typeof aggregatorFn!="function")throw new Error(`'${aggregatorName}' is not a defined aggregator.`);let aggregatedMetric=aggregatorFn(metrics);if(aggregatedMetric){let aggregatedMetricWrapper=Object.
assign({get:()=>aggregatedMetric},aggregatedMetric);aggregatedRegistry.registerMetric(aggregatedMetricWrapper)}}),aggregatedRegistry}static setRegistries(regs){Array.isArray(regs)||(regs=[regs]),regs.
forEach(reg=>{if(!(reg instanceof Registry2))throw new TypeError(`Expected Registry, got ${typeof reg}`)}),registries=regs}};function addListeners(){listenersAdded||(listenersAdded=!0,cluster().isMaster&&
cluster().on("message",(worker,message)=>{if(message.type===GET_METRICS_RES){let request2=requests.get(message.requestId);if(message.error){request2.done(new Error(message.error));return}if(message.metrics.
forEach(registry=>request2.responses.push(registry)),request2.pending--,request2.pending===0){requests.delete(message.requestId),clearTimeout(request2.errorTimeout);let promString=AggregatorRegistry.aggregate(
request2.responses).metrics();request2.done(null,promString)}}}),cluster().isWorker&&process.on("message",message=>{message.type===GET_METRICS_REQ&&Promise.all(registries.map(r=>r.getMetricsAsJSON())).
then(metrics=>{process.send({type:GET_METRICS_RES,requestId:message.requestId,metrics})}).catch(error=>{process.send({type:GET_METRICS_RES,requestId:message.requestId,error:error.message})})}))}module2.
exports=AggregatorRegistry}});var require_prom_client=__commonJS({"node_modules/prom-client/index.js"(exports2){"use strict";exports2.register=require_registry().globalRegistry;exports2.Registry=require_registry();Object.defineProperty(
exports2,"contentType",{configurable:!1,enumerable:!0,get(){return exports2.register.contentType},set(value){exports2.register.setContentType(value)}});exports2.prometheusContentType=exports2.Registry.
PROMETHEUS_CONTENT_TYPE;exports2.openMetricsContentType=exports2.Registry.OPENMETRICS_CONTENT_TYPE;exports2.validateMetricName=require_validation().validateMetricName;exports2.Counter=require_counter();
exports2.Gauge=require_gauge();exports2.Histogram=require_histogram();exports2.Summary=require_summary();exports2.Pushgateway=require_pushgateway();exports2.linearBuckets=require_bucketGenerators().linearBuckets;
exports2.exponentialBuckets=require_bucketGenerators().exponentialBuckets;exports2.collectDefaultMetrics=require_defaultMetrics();exports2.aggregators=require_metricAggregators().aggregators;exports2.
AggregatorRegistry=require_cluster()}});var require_cjs=__commonJS({"node_modules/deepmerge/dist/cjs.js"(exports2,module2){"use strict";var isMergeableObject=function(value){return isNonNullObject(value)&&!isSpecial(value)};function isNonNullObject(value){
return!!value&&typeof value=="object"}function isSpecial(value){var stringValue=Object.prototype.toString.call(value);return stringValue==="[object RegExp]"||stringValue==="[object Date]"||isReactElement(
value)}var canUseSymbol=typeof Symbol=="function"&&Symbol.for,REACT_ELEMENT_TYPE=canUseSymbol?Symbol.for("react.element"):60103;function isReactElement(value){return value.$$typeof===REACT_ELEMENT_TYPE}
function emptyTarget(val){return Array.isArray(val)?[]:{}}function cloneUnlessOtherwiseSpecified(value,options2){return options2.clone!==!1&&options2.isMergeableObject(value)?deepmerge(emptyTarget(value),
value,options2):value}function defaultArrayMerge(target,source,options2){return target.concat(source).map(function(element){return cloneUnlessOtherwiseSpecified(element,options2)})}function getMergeFunction(key,options2){
if(!options2.customMerge)return deepmerge;var customMerge=options2.customMerge(key);return typeof customMerge=="function"?customMerge:deepmerge}function getEnumerableOwnPropertySymbols(target){return Object.
getOwnPropertySymbols?Object.getOwnPropertySymbols(target).filter(function(symbol){return Object.propertyIsEnumerable.call(target,symbol)}):[]}function getKeys(target){return Object.keys(target).concat(
getEnumerableOwnPropertySymbols(target))}function propertyIsOnObject(object,property){try{return property in object}catch{return!1}}function propertyIsUnsafe(target,key){return propertyIsOnObject(target,
key)&&!(Object.hasOwnProperty.call(target,key)&&Object.propertyIsEnumerable.call(target,key))}function mergeObject(target,source,options2){var destination={};return options2.isMergeableObject(target)&&
getKeys(target).forEach(function(key){destination[key]=cloneUnlessOtherwiseSpecified(target[key],options2)}),getKeys(source).forEach(function(key){propertyIsUnsafe(target,key)||(propertyIsOnObject(target,
key)&&options2.isMergeableObject(source[key])?destination[key]=getMergeFunction(key,options2)(target[key],source[key],options2):destination[key]=cloneUnlessOtherwiseSpecified(source[key],options2))}),
destination}function deepmerge(target,source,options2){options2=options2||{},options2.arrayMerge=options2.arrayMerge||defaultArrayMerge,options2.isMergeableObject=options2.isMergeableObject||isMergeableObject,
options2.cloneUnlessOtherwiseSpecified=cloneUnlessOtherwiseSpecified;var sourceIsArray=Array.isArray(source),targetIsArray=Array.isArray(target),sourceAndTargetTypesMatch=sourceIsArray===targetIsArray;
return sourceAndTargetTypesMatch?sourceIsArray?options2.arrayMerge(target,source,options2):mergeObject(target,source,options2):cloneUnlessOtherwiseSpecified(source,options2)}deepmerge.all=function(array,options2){
if(!Array.isArray(array))throw new Error("first argument should be an array");return array.reduce(function(prev,next){return deepmerge(prev,next,options2)},{})};var deepmerge_1=deepmerge;module2.exports=
deepmerge_1}});var require_colorette=__commonJS({"node_modules/colorette/index.cjs"(exports2){"use strict";Object.defineProperty(exports2,"__esModule",{value:!0});var tty=__require("tty");function _interopNamespace(e){
if(e&&e.__esModule)return e;var n=Object.create(null);return e&&Object.keys(e).forEach(function(k){if(k!=="default"){var d=Object.getOwnPropertyDescriptor(e,k);Object.defineProperty(n,k,d.get?d:{enumerable:!0,
get:function(){return e[k]}})}}),n.default=e,Object.freeze(n)}var tty__namespace=_interopNamespace(tty),{env={},argv=[],platform=""}=typeof process>"u"?{}:process,isDisabled="NO_COLOR"in env||argv.includes(
"--no-color"),isForced="FORCE_COLOR"in env||argv.includes("--color"),isWindows=platform==="win32",isDumbTerminal=env.TERM==="dumb",isCompatibleTerminal=tty__namespace&&tty__namespace.isatty&&tty__namespace.
isatty(1)&&env.TERM&&!isDumbTerminal,isCI="CI"in env&&("GITHUB_ACTIONS"in env||"GITLAB_CI"in env||"CIRCLECI"in env),isColorSupported=!isDisabled&&(isForced||isWindows&&!isDumbTerminal||isCompatibleTerminal||
isCI),replaceClose=(index,string,close,replace,head=string.substring(0,index)+replace,tail=string.substring(index+close.length),next=tail.indexOf(close))=>head+(next<0?tail:replaceClose(next,tail,close,
replace)),clearBleed=(index,string,open,close,replace)=>index<0?open+string+close:open+replaceClose(index,string,close,replace)+close,filterEmpty=(open,close,replace=open,at=open.length+1)=>string=>string||
!(string===""||string===void 0)?clearBleed((""+string).indexOf(close,at),string,open,close,replace):"",init2=(open,close,replace)=>filterEmpty(`\x1B[${open}m`,`\x1B[${close}m`,replace),colors={reset:init2(
0,0),bold:init2(1,22,"\x1B[22m\x1B[1m"),dim:init2(2,22,"\x1B[22m\x1B[2m"),italic:init2(3,23),underline:init2(4,24),inverse:init2(7,27),hidden:init2(8,28),strikethrough:init2(9,29),black:init2(30,39),red:init2(
31,39),green:init2(32,39),yellow:init2(33,39),blue:init2(34,39),magenta:init2(35,39),cyan:init2(36,39),white:init2(37,39),gray:init2(90,39),bgBlack:init2(40,49),bgRed:init2(41,49),bgGreen:init2(42,49),
bgYellow:init2(43,49),bgBlue:init2(44,49),bgMagenta:init2(45,49),bgCyan:init2(46,49),bgWhite:init2(47,49),blackBright:init2(90,39),redBright:init2(91,39),greenBright:init2(92,39),yellowBright:init2(93,
39),blueBright:init2(94,39),magentaBright:init2(95,39),cyanBright:init2(96,39),whiteBright:init2(97,39),bgBlackBright:init2(100,49),bgRedBright:init2(101,49),bgGreenBright:init2(102,49),bgYellowBright:init2(
103,49),bgBlueBright:init2(104,49),bgMagentaBright:init2(105,49),bgCyanBright:init2(106,49),bgWhiteBright:init2(107,49)},createColors=({useColor=isColorSupported}={})=>useColor?colors:Object.keys(colors).
reduce((colors2,key)=>({...colors2,[key]:String}),{}),{reset,bold,dim,italic,underline,inverse,hidden,strikethrough,black,red,green,yellow,blue,magenta,cyan,white,gray,bgBlack,bgRed,bgGreen,bgYellow,bgBlue,
bgMagenta,bgCyan,bgWhite,blackBright,redBright,greenBright,yellowBright,blueBright,magentaBright,cyanBright,whiteBright,bgBlackBright,bgRedBright,bgGreenBright,bgYellowBright,bgBlueBright,bgMagentaBright,
bgCyanBright,bgWhiteBright}=createColors();exports2.bgBlack=bgBlack;exports2.bgBlackBright=bgBlackBright;exports2.bgBlue=bgBlue;exports2.bgBlueBright=bgBlueBright;exports2.bgCyan=bgCyan;exports2.bgCyanBright=
bgCyanBright;exports2.bgGreen=bgGreen;exports2.bgGreenBright=bgGreenBright;exports2.bgMagenta=bgMagenta;exports2.bgMagentaBright=bgMagentaBright;exports2.bgRed=bgRed;exports2.bgRedBright=bgRedBright;exports2.
bgWhite=bgWhite;exports2.bgWhiteBright=bgWhiteBright;exports2.bgYellow=bgYellow;exports2.bgYellowBright=bgYellowBright;exports2.black=black;exports2.blackBright=blackBright;exports2.blue=blue;exports2.
blueBright=blueBright;exports2.bold=bold;exports2.createColors=createColors;exports2.cyan=cyan;exports2.cyanBright=cyanBright;exports2.dim=dim;exports2.gray=gray;exports2.green=green;exports2.greenBright=
greenBright;exports2.hidden=hidden;exports2.inverse=inverse;exports2.isColorSupported=isColorSupported;exports2.italic=italic;exports2.magenta=magenta;exports2.magentaBright=magentaBright;exports2.red=
red;exports2.redBright=redBright;exports2.reset=reset;exports2.strikethrough=strikethrough;exports2.underline=underline;exports2.white=white;exports2.whiteBright=whiteBright;exports2.yellow=yellow;exports2.
yellowBright=yellowBright}});var require_wrappy=__commonJS({"node_modules/wrappy/wrappy.js"(exports2,module2){module2.exports=wrappy;function wrappy(fn,cb){if(fn&&cb)return wrappy(fn)(cb);if(typeof fn!="function")throw new TypeError(
"need wrapper function");return Object.keys(fn).forEach(function(k){wrapper[k]=fn[k]}),wrapper;function wrapper(){for(var args=new Array(arguments.length),i=0;i<args.length;i++)args[i]=arguments[i];var ret2=fn.
apply(this,args),cb2=args[args.length-1];return typeof ret2=="function"&&ret2!==cb2&&Object.keys(cb2).forEach(function(k){ret2[k]=cb2[k]}),ret2}}}});var require_once=__commonJS({"node_modules/once/once.js"(exports2,module2){var wrappy=require_wrappy();module2.exports=wrappy(once3);module2.exports.strict=wrappy(onceStrict);once3.proto=once3(function(){
Object.defineProperty(Function.prototype,"once",{value:function(){return once3(this)},configurable:!0}),Object.defineProperty(Function.prototype,"onceStrict",{value:function(){return onceStrict(this)},
configurable:!0})});function once3(fn){var f=function(){return f.called?f.value:(f.called=!0,f.value=fn.apply(this,arguments))};return f.called=!1,f}function onceStrict(fn){var f=function(){if(f.called)
throw new Error(f.onceError);return f.called=!0,f.value=fn.apply(this,arguments)},name=fn.name||"Function wrapped with `once`";return f.onceError=name+" shouldn't be called more than once",f.called=!1,
f}}});var require_end_of_stream=__commonJS({"node_modules/end-of-stream/index.js"(exports2,module2){var once3=require_once(),noop2=function(){},qnt=global.Bare?queueMicrotask:process.nextTick.bind(process),
isRequest=function(stream){return stream.setHeader&&typeof stream.abort=="function"},isChildProcess=function(stream){return stream.stdio&&Array.isArray(stream.stdio)&&stream.stdio.length===3},eos=function(stream,opts,callback){
if(typeof opts=="function")return eos(stream,null,opts);opts||(opts={}),callback=once3(callback||noop2);var ws=stream._writableState,rs=stream._readableState,readable=opts.readable||opts.readable!==!1&&
stream.readable,writable=opts.writable||opts.writable!==!1&&stream.writable,cancelled=!1,onlegacyfinish=function(){stream.writable||onfinish()},onfinish=function(){writable=!1,readable||callback.call(
stream)},onend=function(){readable=!1,writable||callback.call(stream)},onexit=function(exitCode){callback.call(stream,exitCode?new Error("exited with error code: "+exitCode):null)},onerror=function(err){
callback.call(stream,err)},onclose=function(){qnt(onclosenexttick)},onclosenexttick=function(){if(!cancelled){if(readable&&!(rs&&rs.ended&&!rs.destroyed))return callback.call(stream,new Error("prematu\
re close"));if(writable&&!(ws&&ws.ended&&!ws.destroyed))return callback.call(stream,new Error("premature close"))}},onrequest=function(){stream.req.on("finish",onfinish)};return isRequest(stream)?(stream.
on("complete",onfinish),stream.on("abort",onclose),stream.req?onrequest():stream.on("request",onrequest)):writable&&!ws&&(stream.on("end",onlegacyfinish),stream.on("close",onlegacyfinish)),isChildProcess(
stream)&&stream.on("exit",onexit),stream.on("end",onend),stream.on("finish",onfinish),opts.error!==!1&&stream.on("error",onerror),stream.on("close",onclose),function(){cancelled=!0,stream.removeListener(
"complete",onfinish),stream.removeListener("abort",onclose),stream.removeListener("request",onrequest),stream.req&&stream.req.removeListener("finish",onfinish),stream.removeListener("end",onlegacyfinish),
stream.removeListener("close",onlegacyfinish),stream.removeListener("finish",onfinish),stream.removeListener("exit",onexit),stream.removeListener("end",onend),stream.removeListener("error",onerror),stream.
removeListener("close",onclose)}};module2.exports=eos}});var require_pump=__commonJS({"node_modules/pump/index.js"(exports2,module2){var once3=require_once(),eos=require_end_of_stream(),fs;try{fs=__require("fs")}catch{}var noop2=function(){},ancient=typeof process>
"u"?!1:/^v?\.0/.test(process.version),isFn=function(fn){return typeof fn=="function"},isFS=function(stream){return!ancient||!fs?!1:(stream instanceof(fs.ReadStream||noop2)||stream instanceof(fs.WriteStream||
noop2))&&isFn(stream.close)},isRequest=function(stream){return stream.setHeader&&isFn(stream.abort)},destroyer=function(stream,reading,writing,callback){callback=once3(callback);var closed=!1;stream.on(
"close",function(){closed=!0}),eos(stream,{readable:reading,writable:writing},function(err){if(err)return callback(err);closed=!0,callback()});var destroyed=!1;return function(err){if(!closed&&!destroyed){
if(destroyed=!0,isFS(stream))return stream.close(noop2);if(isRequest(stream))return stream.abort();if(isFn(stream.destroy))return stream.destroy();callback(err||new Error("stream was destroyed"))}}},call=function(fn){
fn()},pipe=function(from,to){return from.pipe(to)},pump=function(){var streams=Array.prototype.slice.call(arguments),callback=isFn(streams[streams.length-1]||noop2)&&streams.pop()||noop2;if(Array.isArray(
streams[0])&&(streams=streams[0]),streams.length<2)throw new Error("pump requires two streams per minimum");var error,destroys=streams.map(function(stream,i){var reading=i<streams.length-1,writing=i>0;
return destroyer(stream,reading,writing,function(err){error||(error=err),err&&destroys.forEach(call),!reading&&(destroys.forEach(call),callback(error))})});return streams.reduce(pipe)};module2.exports=
pump}});var require_split2=__commonJS({"node_modules/split2/index.js"(exports2,module2){"use strict";var{Transform:Transform2}=__require("stream"),{StringDecoder}=__require("string_decoder"),kLast=Symbol("las\
t"),kDecoder=Symbol("decoder");function transform(chunk,enc,cb){let list;if(this.overflow){if(list=this[kDecoder].write(chunk).split(this.matcher),list.length===1)return cb();list.shift(),this.overflow=
!1}else this[kLast]+=this[kDecoder].write(chunk),list=this[kLast].split(this.matcher);this[kLast]=list.pop();for(let i=0;i<list.length;i++)try{push(this,this.mapper(list[i]))}catch(error){return cb(error)}
if(this.overflow=this[kLast].length>this.maxLength,this.overflow&&!this.skipOverflow){cb(new Error("maximum buffer reached"));return}cb()}function flush(cb){if(this[kLast]+=this[kDecoder].end(),this[kLast])
try{push(this,this.mapper(this[kLast]))}catch(error){return cb(error)}cb()}function push(self2,val){val!==void 0&&self2.push(val)}function noop2(incoming){return incoming}function split(matcher,mapper,options2){
switch(matcher=matcher||/\r?\n/,mapper=mapper||noop2,options2=options2||{},arguments.length){case 1:typeof matcher=="function"?(mapper=matcher,matcher=/\r?\n/):typeof matcher=="object"&&!(matcher instanceof
RegExp)&&!matcher[Symbol.split]&&(options2=matcher,matcher=/\r?\n/);break;case 2:typeof matcher=="function"?(options2=mapper,mapper=matcher,matcher=/\r?\n/):typeof mapper=="object"&&(options2=mapper,mapper=
noop2)}options2=Object.assign({},options2),options2.autoDestroy=!0,options2.transform=transform,options2.flush=flush,options2.readableObjectMode=!0;let stream=new Transform2(options2);return stream[kLast]=
"",stream[kDecoder]=new StringDecoder("utf8"),stream.matcher=matcher,stream.mapper=mapper,stream.maxLength=options2.maxLength,stream.skipOverflow=options2.skipOverflow||!1,stream.overflow=!1,stream._destroy=
function(err,cb){this._writableState.errorEmitted=!1,cb(err)},stream}module2.exports=split}});var require_pino_abstract_transport=__commonJS({"node_modules/pino-abstract-transport/index.js"(exports2,module2){"use strict";var metadata=Symbol.for("pino.metadata"),split=require_split2(),{Duplex}=__require("stream"),
{parentPort,workerData}=__require("worker_threads");function createDeferred(){let resolve,reject,promise=new Promise((_resolve2,_reject)=>{resolve=_resolve2,reject=_reject});return promise.resolve=resolve,
promise.reject=reject,promise}module2.exports=function(fn,opts={}){let waitForConfig=opts.expectPinoConfig===!0&&workerData?.workerData?.pinoWillSendConfig===!0,parseLines=opts.parse==="lines",parseLine=typeof opts.
parseLine=="function"?opts.parseLine:JSON.parse,close=opts.close||defaultClose,stream=split(function(line){let value;try{value=parseLine(line)}catch(error){this.emit("unknown",line,error);return}if(value===
null){this.emit("unknown",line,"Null value ignored");return}return typeof value!="object"&&(value={data:value,time:Date.now()}),stream[metadata]&&(stream.lastTime=value.time,stream.lastLevel=value.level,
stream.lastObj=value),parseLines?line:value},{autoDestroy:!0});if(stream._destroy=function(err,cb){let promise=close(err,cb);promise&&typeof promise.then=="function"&&promise.then(cb,cb)},opts.expectPinoConfig===
!0&&workerData?.workerData?.pinoWillSendConfig!==!0&&setImmediate(()=>{stream.emit("error",new Error("This transport is not compatible with the current version of pino. Please upgrade pino to the late\
st version."))}),opts.metadata!==!1&&(stream[metadata]=!0,stream.lastTime=0,stream.lastLevel=0,stream.lastObj=null),waitForConfig){let pinoConfig={},configReceived=createDeferred();return parentPort.on(
"message",function handleMessage(message){message.code==="PINO_CONFIG"&&(pinoConfig=message.config,configReceived.resolve(),parentPort.off("message",handleMessage))}),Object.defineProperties(stream,{levels:{
get(){return pinoConfig.levels}},messageKey:{get(){return pinoConfig.messageKey}},errorKey:{get(){return pinoConfig.errorKey}}}),configReceived.then(finish)}return finish();function finish(){let res=fn(
stream);if(res&&typeof res.catch=="function")res.catch(err=>{stream.destroy(err)}),res=null;else if(opts.enablePipelining&&res)return Duplex.from({writable:stream,readable:res});return stream}};function defaultClose(err,cb){
process.nextTick(cb,err)}}});var require_constants2=__commonJS({"node_modules/pino-pretty/lib/constants.js"(exports2,module2){"use strict";module2.exports={DATE_FORMAT:"yyyy-mm-dd HH:MM:ss.l o",DATE_FORMAT_SIMPLE:"HH:MM:ss.l",ERROR_LIKE_KEYS:[
"err","error"],MESSAGE_KEY:"msg",LEVEL_KEY:"level",LEVEL_LABEL:"levelLabel",TIMESTAMP_KEY:"time",LEVELS:{default:"USERLVL",60:"FATAL",50:"ERROR",40:"WARN",30:"INFO",20:"DEBUG",10:"TRACE"},LEVEL_NAMES:{
fatal:60,error:50,warn:40,info:30,debug:20,trace:10},LOGGER_KEYS:["pid","hostname","name","level","time","timestamp","caller"]}}});var require_get_level_label_data=__commonJS({"node_modules/pino-pretty/lib/utils/get-level-label-data.js"(exports2,module2){"use strict";module2.exports=getLevelLabelData;var{LEVELS,LEVEL_NAMES}=require_constants2();
function getLevelLabelData(useOnlyCustomProps,customLevels,customLevelNames){let levels=useOnlyCustomProps?customLevels||LEVELS:Object.assign({},LEVELS,customLevels),levelNames=useOnlyCustomProps?customLevelNames||
LEVEL_NAMES:Object.assign({},LEVEL_NAMES,customLevelNames);return function(level){let levelNum="default";return Number.isInteger(+level)?levelNum=Object.prototype.hasOwnProperty.call(levels,level)?level:
levelNum:levelNum=Object.prototype.hasOwnProperty.call(levelNames,level.toLowerCase())?levelNames[level.toLowerCase()]:levelNum,[levels[levelNum],levelNum]}}}});var require_colors=__commonJS({"node_modules/pino-pretty/lib/colors.js"(exports2,module2){"use strict";var nocolor=input=>input,plain={default:nocolor,60:nocolor,50:nocolor,40:nocolor,30:nocolor,20:nocolor,
10:nocolor,message:nocolor,greyMessage:nocolor,property:nocolor},{createColors}=require_colorette(),getLevelLabelData=require_get_level_label_data(),availableColors=createColors({useColor:!0}),{white,
bgRed,red,yellow,green,blue,gray,cyan,magenta}=availableColors,colored={default:white,60:bgRed,50:red,40:yellow,30:green,20:blue,10:gray,message:cyan,greyMessage:gray,property:magenta};function resolveCustomColoredColorizer(customColors){
return customColors.reduce(function(agg,[level,color]){return agg[level]=typeof availableColors[color]=="function"?availableColors[color]:white,agg},{default:white,message:cyan,greyMessage:gray,property:magenta})}
function colorizeLevel(useOnlyCustomProps){return function(level,colorizer,{customLevels,customLevelNames}={}){let[levelStr,levelNum]=getLevelLabelData(useOnlyCustomProps,customLevels,customLevelNames)(
level);return Object.prototype.hasOwnProperty.call(colorizer,levelNum)?colorizer[levelNum](levelStr):colorizer.default(levelStr)}}function plainColorizer(useOnlyCustomProps){let newPlainColorizer=colorizeLevel(
useOnlyCustomProps),customColoredColorizer=function(level,opts){return newPlainColorizer(level,plain,opts)};return customColoredColorizer.message=plain.message,customColoredColorizer.greyMessage=plain.
greyMessage,customColoredColorizer.property=plain.property,customColoredColorizer.colors=createColors({useColor:!1}),customColoredColorizer}function coloredColorizer(useOnlyCustomProps){let newColoredColorizer=colorizeLevel(
useOnlyCustomProps),customColoredColorizer=function(level,opts){return newColoredColorizer(level,colored,opts)};return customColoredColorizer.message=colored.message,customColoredColorizer.property=colored.
property,customColoredColorizer.greyMessage=colored.greyMessage,customColoredColorizer.colors=availableColors,customColoredColorizer}function customColoredColorizerFactory(customColors,useOnlyCustomProps){
let onlyCustomColored=resolveCustomColoredColorizer(customColors),customColored=useOnlyCustomProps?onlyCustomColored:Object.assign({},colored,onlyCustomColored),colorizeLevelCustom=colorizeLevel(useOnlyCustomProps),
customColoredColorizer=function(level,opts){return colorizeLevelCustom(level,customColored,opts)};return customColoredColorizer.colors=availableColors,customColoredColorizer.message=customColoredColorizer.
message||customColored.message,customColoredColorizer.property=customColoredColorizer.property||customColored.property,customColoredColorizer.greyMessage=customColoredColorizer.greyMessage||customColored.
greyMessage,customColoredColorizer}module2.exports=function(useColors=!1,customColors,useOnlyCustomProps){return useColors&&customColors!==void 0?customColoredColorizerFactory(customColors,useOnlyCustomProps):
useColors?coloredColorizer(useOnlyCustomProps):plainColorizer(useOnlyCustomProps)}}});var require_sonic_boom2=__commonJS({"node_modules/pino-pretty/node_modules/sonic-boom/index.js"(exports2,module2){"use strict";var fs=__require("node:fs"),EventEmitter=__require("node:events"),inherits=__require("node:util").
inherits,path2=__require("node:path"),assert=__require("node:assert"),sleep=require_atomic_sleep(),BUSY_WRITE_TIMEOUT=100,kEmptyBuffer=Buffer.allocUnsafe(0),MAX_WRITE=16*1024,kContentModeBuffer="buffe\
r",kContentModeUtf8="utf8",kFlush=Symbol("kFlush"),kFlushSyncIdle=0,kFlushSyncRetry=1,kFlushSyncInWriteEvent=2,kFlushSyncInFlight=3;function isIgnorableFsyncError(err){switch(err?.code){case"EBADF":case"\
EINVAL":case"ENOTSUP":case"EOPNOTSUPP":case"EROFS":return!0;default:return!1}}var[major,minor]=(process.versions.node||"0.0").split(".").map(Number),kCopyBuffer=major>=22&&minor>=7;function openFile(file,sonic){
sonic._opening=!0,sonic._writing=!0,sonic._asyncDrainScheduled=!1;function fileOpened(err,fd){if(err){sonic._reopening=!1,sonic._writing=!1,sonic._opening=!1,sonic.sync?process.nextTick(()=>{sonic.listenerCount(
"error")>0&&sonic.emit("error",err)}):sonic.emit("error",err);return}let reopening=sonic._reopening;sonic.fd=fd,sonic.file=file,sonic._reopening=!1,sonic._opening=!1,sonic._writing=!1,sonic.sync?process.
nextTick(()=>sonic.emit("ready")):sonic.emit("ready"),!sonic.destroyed&&(!sonic._writing&&(sonic._len>sonic.minLength||sonic._flushPending)?sonic._actualWrite():reopening&&!sonic._writing&&process.nextTick(
emitDrain,sonic))}let flags=sonic.append?"a":"w",mode=sonic.mode;if(sonic.sync)try{sonic.mkdir&&fs.mkdirSync(path2.dirname(file),{recursive:!0});let fd=fs.openSync(file,flags,mode);fileOpened(null,fd)}catch(err){
throw fileOpened(err),err}else sonic.mkdir?fs.mkdir(path2.dirname(file),{recursive:!0},err=>{if(err)return fileOpened(err);fs.open(file,flags,mode,fileOpened)}):fs.open(file,flags,mode,fileOpened)}function SonicBoom(opts){
if(!(this instanceof SonicBoom))return new SonicBoom(opts);let{fd,dest,minLength,maxLength,maxWrite,periodicFlush,sync,append=!0,mkdir,retryEAGAIN,maxWriteRetries,fsync,contentMode,mode}=opts||{};fd=fd||
dest,this._len=0,this.fd=-1,this._bufs=[],this._lens=[],this._writing=!1,this._ending=!1,this._reopening=!1,this._asyncDrainScheduled=!1,this._flushPending=0,this._flushInProgress=0,this._emittingFlush=
!1,this._emittingWrite=!1,this._retryTimer=null,this._hwm=Math.max(minLength||0,16387),this.file=null,this.destroyed=!1,this.minLength=minLength||0,this.maxLength=maxLength||0,this.maxWrite=maxWrite||
MAX_WRITE,this._periodicFlush=periodicFlush||0,this._periodicFlushTimer=void 0,this.sync=sync||!1,this.writable=!0,this._fsync=fsync||!1,this.append=append||!1,this.mode=mode,this.retryEAGAIN=retryEAGAIN||
(()=>!0),this.maxWriteRetries=maxWriteRetries||0,this._writeRetries=0,this.mkdir=mkdir||!1;let fsWriteSync,fsWrite;if(contentMode===kContentModeBuffer)this._writingBuf=kEmptyBuffer,this.write=writeBuffer,
this.flush=flushBuffer,this.flushSync=flushBufferSync,this._actualWrite=actualWriteBuffer,fsWriteSync=()=>fs.writeSync(this.fd,this._writingBuf),fsWrite=()=>fs.write(this.fd,this._writingBuf,this.release);else if(contentMode===
void 0||contentMode===kContentModeUtf8)this._writingBuf="",this.write=write,this.flush=flush,this.flushSync=flushSync,this._actualWrite=actualWrite,fsWriteSync=()=>Buffer.isBuffer(this._writingBuf)?fs.
writeSync(this.fd,this._writingBuf):fs.writeSync(this.fd,this._writingBuf,"utf8"),fsWrite=()=>Buffer.isBuffer(this._writingBuf)?fs.write(this.fd,this._writingBuf,this.release):fs.write(this.fd,this._writingBuf,
"utf8",this.release);else throw new Error(`SonicBoom supports "${kContentModeUtf8}" and "${kContentModeBuffer}", but passed ${contentMode}`);if(typeof fd=="number")this.fd=fd,process.nextTick(()=>this.
emit("ready"));else if(typeof fd=="string")openFile(fd,this);else throw new Error("SonicBoom supports only file descriptors and files");if(this.minLength>=this.maxWrite)throw new Error(`minLength shou\
ld be smaller than maxWrite (${this.maxWrite})`);this.release=(err,n)=>{if(err){let isRetryableErr=err.code==="EAGAIN"||err.code==="EBUSY";isRetryableErr&&this._writeRetries++;let retriesExhausted=this.
maxWriteRetries>0&&this._writeRetries>this.maxWriteRetries;if(isRetryableErr&&!retriesExhausted&&this.retryEAGAIN(err,this._writingBuf.length,this._len-this._writingBuf.length))if(this.sync)try{sleep(
BUSY_WRITE_TIMEOUT),this.release(void 0,0)}catch(err2){this.release(err2)}else this._retryTimer=setTimeout(()=>{this._retryTimer=null,fsWrite()},BUSY_WRITE_TIMEOUT);else this._writing=!1,this.emit("er\
ror",err);return}n>0&&(this._writeRetries=0);let releasedBufObj=releaseWritingBuf(this._writingBuf,this._len,n);this._len=releasedBufObj.len,this._writingBuf=releasedBufObj.writingBuf,this._emittingWrite=
!0;try{this.emit("write",n)}finally{this._emittingWrite=!1}if(this.destroyed){this._writing=!1,this._flushPending>0&&(this._len===0?scheduleDrain(this):this.emit(kFlush,new Error("SonicBoom destroyed")));
return}if(this._writingBuf.length){if(!this.sync){fsWrite();return}try{do{let n2=fsWriteSync(),releasedBufObj2=releaseWritingBuf(this._writingBuf,this._len,n2);this._len=releasedBufObj2.len,this._writingBuf=
releasedBufObj2.writingBuf}while(this._writingBuf.length)}catch(err2){this.release(err2);return}}this._fsync&&fs.fsyncSync(this.fd);let len=this._len;this._reopening?(this._writing=!1,this._reopening=
!1,this.reopen()):len>0&&(len>this.minLength||this._flushPending)?this._actualWrite():this._ending?len>0?this._actualWrite():(this._writing=!1,finishEnding(this)):(this._writing=!1,scheduleDrain(this))},
this.on("newListener",function(name){(name==="drain"||name===kFlush)&&(this._asyncDrainScheduled=!1)}),this._periodicFlush!==0&&(this._periodicFlushTimer=setInterval(()=>{this._flushPending===0&&this.
_flushInProgress===0&&this.flush(null)},this._periodicFlush),this._periodicFlushTimer.unref())}function releaseWritingBuf(writingBuf,len,n){return typeof writingBuf=="string"&&(writingBuf=Buffer.from(
writingBuf)),len=Math.max(len-n,0),writingBuf=writingBuf.subarray(n),{writingBuf,len}}function scheduleDrain(sonic){sonic.sync?sonic._asyncDrainScheduled||(sonic._asyncDrainScheduled=!0,process.nextTick(
emitDrain,sonic)):emitDrain(sonic)}function emitDrain(sonic){(sonic.listenerCount("drain")>0||sonic.listenerCount(kFlush)>0)&&(sonic._asyncDrainScheduled=!1,!sonic._writing&&(emitFlush(sonic),!(sonic.
_writing||sonic.destroyed)&&sonic.listenerCount("drain")>0&&sonic.emit("drain")))}function emitFlush(sonic){if(!sonic._emittingFlush){sonic._emittingFlush=!0;try{sonic.emit(kFlush)}finally{sonic._emittingFlush=
!1}}}function finishEnding(sonic){if(!(!sonic._ending||sonic._writing||sonic.destroyed)){if(sonic._len>0){sonic._actualWrite();return}sonic._flushPending>0&&emitFlush(sonic),sonic._flushPending===0&&sonic.
_flushInProgress===0&&!sonic._writing&&sonic._len===0&&actualClose(sonic)}}inherits(SonicBoom,EventEmitter);function mergeBuf(bufs,len){return bufs.length===0?kEmptyBuffer:bufs.length===1?bufs[0]:Buffer.
concat(bufs,len)}function write(data){if(this.destroyed)throw new Error("SonicBoom destroyed");data=""+data;let dataLen=Buffer.byteLength(data),len=this._len+dataLen,bufs=this._bufs;return this.maxLength&&
len>this.maxLength?(this.emit("drop",data),this._len<this._hwm):(bufs.length===0||Buffer.byteLength(bufs[bufs.length-1])+dataLen>this.maxWrite?bufs.push(data):bufs[bufs.length-1]+=data,this._len=len,!this.
_writing&&this._len>=this.minLength&&this._actualWrite(),this._len<this._hwm)}function writeBuffer(data){if(this.destroyed)throw new Error("SonicBoom destroyed");let len=this._len+data.length,bufs=this.
_bufs,lens=this._lens;return this.maxLength&&len>this.maxLength?(this.emit("drop",data),this._len<this._hwm):(bufs.length===0||lens[lens.length-1]+data.length>this.maxWrite?(bufs.push([data]),lens.push(
data.length)):(bufs[bufs.length-1].push(data),lens[lens.length-1]+=data.length),this._len=len,!this._writing&&this._len>=this.minLength&&this._actualWrite(),this._len<this._hwm)}function callFlushCallbackOnDrain(cb){
this._flushPending++;let waiting=!0,completed=!1,flushing=!1,stopWaiting=()=>waiting?(waiting=!1,this.off(kFlush,onDrain),this.off("error",onError),!0):!1,complete=(err,finish=!0)=>{if(!completed){completed=
!0,flushing&&this._flushInProgress--;try{cb(err)}finally{finish&&finishEnding(this)}}},onDrain=err=>{if(stopWaiting()){if(this._flushPending--,err){complete(err,!1);return}if(this._flushInProgress++,flushing=
!0,!this._fsync&&!this.destroyed)try{fs.fsync(this.fd,err2=>{if(isIgnorableFsyncError(err2)){complete();return}complete(err2)})}catch(err2){complete(err2)}else complete()}},onError=err=>{stopWaiting()&&
(this._flushPending--,complete(err,!1))};this.once(kFlush,onDrain),this.once("error",onError)}function flush(cb){if(cb!=null&&typeof cb!="function")throw new Error("flush cb must be a function");if(this.
destroyed){let error=new Error("SonicBoom destroyed");if(cb){cb(error);return}throw error}if(this.minLength<=0&&!this._writing&&this._len===0){cb?.();return}cb&&callFlushCallbackOnDrain.call(this,cb),
!this._writing&&(this._bufs.length===0&&this._bufs.push(""),this._actualWrite())}function flushBuffer(cb){if(cb!=null&&typeof cb!="function")throw new Error("flush cb must be a function");if(this.destroyed){
let error=new Error("SonicBoom destroyed");if(cb){cb(error);return}throw error}if(this.minLength<=0&&!this._writing&&this._len===0){cb?.();return}cb&&callFlushCallbackOnDrain.call(this,cb),!this._writing&&
(this._bufs.length===0&&(this._bufs.push([]),this._lens.push(0)),this._actualWrite())}SonicBoom.prototype.reopen=function(file){if(this.destroyed)throw new Error("SonicBoom destroyed");if(this._opening){
this.once("ready",()=>{this.destroyed||this.reopen(file)});return}if(this._ending)return;if(!this.file)throw new Error("Unable to reopen a file descriptor, you must pass a file to SonicBoom");if(file&&
(this.file=file),this._reopening=!0,this._writing)return;let fd=this.fd;this.once("ready",()=>{fd!==this.fd&&fs.close(fd,err=>{if(err)return this.emit("error",err)})}),openFile(this.file,this)};SonicBoom.
prototype.end=function(){if(this.destroyed)throw new Error("SonicBoom destroyed");if(this._opening){this.once("ready",()=>{this.destroyed||this.end()});return}this._ending||(this._ending=!0,!this._writing&&
(this._len>0&&this.fd>=0?this._actualWrite():finishEnding(this)))};function beginFlushSync(sonic){if(sonic.destroyed)throw new Error("SonicBoom destroyed");if(sonic.fd<0)throw new Error("sonic boom is\
 not ready yet");return!sonic._writing||sonic._opening?kFlushSyncIdle:sonic._retryTimer!==null?(clearTimeout(sonic._retryTimer),sonic._retryTimer=null,kFlushSyncRetry):sonic._emittingWrite?kFlushSyncInWriteEvent:
kFlushSyncInFlight}function endFlushSyncRetry(sonic){sonic._writing=!1,process.nextTick(()=>{sonic.destroyed||sonic._writing||(sonic._reopening?(sonic._reopening=!1,sonic.reopen()):sonic._ending?finishEnding(
sonic):sonic._len>0&&(sonic._len>sonic.minLength||sonic._flushPending)?sonic._actualWrite():emitDrain(sonic))})}function flushSync(){let state=beginFlushSync(this);try{state!==kFlushSyncInFlight&&this.
_writingBuf.length>0&&(this._bufs.unshift(this._writingBuf),this._writingBuf="");let buf="";for(;this._bufs.length||buf.length;){buf.length<=0&&(buf=this._bufs[0]);try{let n=Buffer.isBuffer(buf)?fs.writeSync(
this.fd,buf):fs.writeSync(this.fd,buf,"utf8");this._writeRetries=0;let releasedBufObj=releaseWritingBuf(buf,this._len,n);buf=releasedBufObj.writingBuf,this._len=releasedBufObj.len,buf.length<=0&&this.
_bufs.shift()}catch(err){let shouldRetry=err.code==="EAGAIN"||err.code==="EBUSY";shouldRetry&&this._writeRetries++;let retriesExhausted=this.maxWriteRetries>0&&this._writeRetries>this.maxWriteRetries;
if(!shouldRetry||retriesExhausted||!this.retryEAGAIN(err,buf.length,this._len-buf.length))throw err;sleep(BUSY_WRITE_TIMEOUT)}}}finally{state===kFlushSyncRetry&&endFlushSyncRetry(this)}try{fs.fsyncSync(
this.fd)}catch{}}function flushBufferSync(){let state=beginFlushSync(this);try{state!==kFlushSyncInFlight&&this._writingBuf.length>0&&(this._bufs.unshift([this._writingBuf]),this._lens.unshift(this._writingBuf.
length),this._writingBuf=kEmptyBuffer);let buf=kEmptyBuffer;for(;this._bufs.length||buf.length;){buf.length<=0&&(buf=mergeBuf(this._bufs[0],this._lens[0]));try{let n=fs.writeSync(this.fd,buf);this._writeRetries=
0,buf=buf.subarray(n),this._len=Math.max(this._len-n,0),buf.length<=0&&(this._bufs.shift(),this._lens.shift())}catch(err){let shouldRetry=err.code==="EAGAIN"||err.code==="EBUSY";shouldRetry&&this._writeRetries++;
let retriesExhausted=this.maxWriteRetries>0&&this._writeRetries>this.maxWriteRetries;if(!shouldRetry||retriesExhausted||!this.retryEAGAIN(err,buf.length,this._len-buf.length))throw err;sleep(BUSY_WRITE_TIMEOUT)}}}finally{
state===kFlushSyncRetry&&endFlushSyncRetry(this)}}SonicBoom.prototype.destroy=function(){if(this.destroyed)return;let opening=this._opening;actualClose(this),opening&&this._flushPending>0&&this.emit("\
error",new Error("SonicBoom destroyed"))};function actualWrite(){let release=this.release;if(this._writing=!0,this._writingBuf=this._writingBuf.length?this._writingBuf:this._bufs.shift()||"",this.sync)
try{let written=Buffer.isBuffer(this._writingBuf)?fs.writeSync(this.fd,this._writingBuf):fs.writeSync(this.fd,this._writingBuf,"utf8");release(null,written)}catch(err){release(err)}else fs.write(this.
fd,this._writingBuf,release)}function actualWriteBuffer(){let release=this.release;if(this._writing=!0,this._writingBuf=this._writingBuf.length?this._writingBuf:mergeBuf(this._bufs.shift(),this._lens.
shift()),this.sync)try{let written=fs.writeSync(this.fd,this._writingBuf);release(null,written)}catch(err){release(err)}else kCopyBuffer&&(this._writingBuf=Buffer.from(this._writingBuf)),fs.write(this.
fd,this._writingBuf,release)}function actualClose(sonic){if(sonic.destroyed)return;if(sonic.fd===-1){sonic.destroyed=!0,sonic.once("ready",()=>{sonic.destroyed=!1,actualClose(sonic)});return}sonic._periodicFlushTimer!==
void 0&&clearInterval(sonic._periodicFlushTimer),sonic.destroyed=!0,sonic._bufs=[],sonic._lens=[],sonic._retryTimer!==null&&(clearTimeout(sonic._retryTimer),sonic._retryTimer=null,sonic._writing=!1),sonic.
_flushPending>0&&!sonic._writing&&sonic.emit(kFlush,new Error("SonicBoom destroyed")),assert(typeof sonic.fd=="number",`sonic.fd must be a number, got ${typeof sonic.fd}`);try{fs.fsync(sonic.fd,closeWrapped)}catch{}
function closeWrapped(){sonic.fd!==1&&sonic.fd!==2?fs.close(sonic.fd,done):done()}function done(err){if(err){sonic.emit("error",err);return}sonic._ending&&!sonic._writing&&sonic.emit("finish"),sonic.emit(
"close")}}SonicBoom.SonicBoom=SonicBoom;SonicBoom.default=SonicBoom;module2.exports=SonicBoom}});var require_noop=__commonJS({"node_modules/pino-pretty/lib/utils/noop.js"(exports2,module2){"use strict";module2.exports=function(){}}});var require_build_safe_sonic_boom=__commonJS({"node_modules/pino-pretty/lib/utils/build-safe-sonic-boom.js"(exports2,module2){"use strict";module2.exports=buildSafeSonicBoom;var{isMainThread}=__require("node:worker_threads"),
SonicBoom=require_sonic_boom2(),noop2=require_noop();function buildSafeSonicBoom(opts){let stream=new SonicBoom(opts);return stream.on("error",filterBrokenPipe),!opts.sync&&isMainThread&&setupOnExit(stream),
stream;function filterBrokenPipe(err){if(err.code==="EPIPE"){stream.write=noop2,stream.end=noop2,stream.flushSync=noop2,stream.destroy=noop2;return}stream.removeListener("error",filterBrokenPipe)}}function setupOnExit(stream){
if(global.WeakRef&&global.WeakMap&&global.FinalizationRegistry){let onExit=require_on_exit_leak_free();onExit.register(stream,autoEnd),stream.on("close",function(){onExit.unregister(stream)})}}function autoEnd(stream,eventName){
stream.destroyed||(eventName==="beforeExit"?(stream.flush(),stream.on("drain",function(){stream.end()})):stream.flushSync())}}});var require_is_valid_date=__commonJS({"node_modules/pino-pretty/lib/utils/is-valid-date.js"(exports2,module2){"use strict";module2.exports=isValidDate;function isValidDate(date){return date instanceof
Date&&!Number.isNaN(date.getTime())}}});var require_create_date=__commonJS({"node_modules/pino-pretty/lib/utils/create-date.js"(exports2,module2){"use strict";module2.exports=createDate;var isValidDate=require_is_valid_date();function createDate(epoch){
let date=new Date(epoch);return isValidDate(date)||(date=new Date(+epoch)),date}}});var require_split_property_key=__commonJS({"node_modules/pino-pretty/lib/utils/split-property-key.js"(exports2,module2){"use strict";module2.exports=splitPropertyKey;function splitPropertyKey(key){let result=[],
backslash=!1,segment="";for(let i=0;i<key.length;i++){let c=key.charAt(i);if(c==="\\"){backslash=!0;continue}if(backslash){backslash=!1,segment+=c;continue}if(c==="."){result.push(segment),segment="";
continue}segment+=c}return segment.length&&result.push(segment),result}}});var require_get_property_value=__commonJS({"node_modules/pino-pretty/lib/utils/get-property-value.js"(exports2,module2){"use strict";module2.exports=getPropertyValue;var splitPropertyKey=require_split_property_key();
function getPropertyValue(obj,property){let props=Array.isArray(property)?property:splitPropertyKey(property);for(let prop of props){if(!Object.prototype.hasOwnProperty.call(obj,prop))return;obj=obj[prop]}
return obj}}});var require_delete_log_property=__commonJS({"node_modules/pino-pretty/lib/utils/delete-log-property.js"(exports2,module2){"use strict";module2.exports=deleteLogProperty;var getPropertyValue=require_get_property_value(),
splitPropertyKey=require_split_property_key();function deleteLogProperty(log,property){let props=splitPropertyKey(property),propToDelete=props.pop();log=getPropertyValue(log,props),log!==null&&typeof log==
"object"&&Object.prototype.hasOwnProperty.call(log,propToDelete)&&delete log[propToDelete]}}});var require_cjs2=__commonJS({"node_modules/fast-copy/dist/cjs/index.cjs"(exports2){"use strict";var MaxDepthExceededError=class extends RangeError{constructor(maxDepth){super(`Maximum copy depth of ${String(
maxDepth)} exceeded; the value copied is nested too deeply.`),this.maxDepth=maxDepth,this.name="MaxDepthExceededError"}},toStringFunction=Function.prototype.toString,toStringObject=Object.prototype.toString;
function getCleanClone(prototype){if(!prototype)return Object.create(null);let Constructor=prototype.constructor;if(Constructor===Object)return prototype===Object.prototype?{}:Object.create(prototype);
if(typeof Constructor=="function"&&~toStringFunction.call(Constructor).indexOf("[native code]"))try{return new Constructor}catch{}return Object.create(prototype)}function getTag(value){let stringTag=value[Symbol.
toStringTag];if(stringTag)return stringTag;let type=toStringObject.call(value);return type.substring(8,type.length-1)}var sliceTypedArray=Object.getPrototypeOf(Int8Array.prototype).slice,IS_ARRAY_PROTOTYPE_STANDARD=Object.
getPrototypeOf(Array.prototype)===Object.prototype;function copyOwnDescriptor(original,clone,property,state,assignable){let ownDescriptor=Object.getOwnPropertyDescriptor(original,property)||{configurable:!0,
enumerable:!0,value:original[property],writable:!0},descriptor;if(ownDescriptor.writable===void 0||ownDescriptor.get||ownDescriptor.set)descriptor=ownDescriptor;else{let{configurable,enumerable,writable}=ownDescriptor,
value=state.copier(ownDescriptor.value,state);if(assignable){if(configurable&&enumerable&&writable&&!(property in clone)){clone[property]=value;return}if(property==="length"&&writable&&Array.isArray(clone)&&
clone.length===value)return}descriptor={configurable,enumerable,value,writable}}try{Object.defineProperty(clone,property,descriptor)}catch{try{Object.defineProperty(clone,property,Object.setPrototypeOf(
descriptor,null))}catch{clone[property]=descriptor.get?descriptor.get():descriptor.value}}}function defineOwnValue(clone,property,value){Object.defineProperty(clone,property,{configurable:!0,enumerable:!0,
value,writable:!0})}function copyOwnPropertiesStrict(value,clone,state,names,start,assignable){for(let index=start;index<names.length;++index)copyOwnDescriptor(value,clone,names[index],state,assignable);
for(let symbol of Object.getOwnPropertySymbols(value))copyOwnDescriptor(value,clone,symbol,state,assignable);return clone}function copyArray(array,state){let clone=new state.Constructor;state.cache.set(
array,clone);for(let index=0;index<array.length;++index)clone[index]=state.copier(array[index],state);return clone}function copyArrayStrict(array,state){let clone=new state.Constructor;return state.cache.
set(array,clone),copyOwnPropertiesStrict(array,clone,state,Object.getOwnPropertyNames(array),0,IS_ARRAY_PROTOTYPE_STANDARD&&state.Constructor===Array)}function copyArrayBuffer(arrayBuffer,state){if(ArrayBuffer.
isView(arrayBuffer))return sliceTypedArray.call(arrayBuffer,0);if(arrayBuffer.resizable||arrayBuffer.growable){let maxByteLength=arrayBuffer.maxByteLength,clone=new state.Constructor(arrayBuffer.byteLength,
{maxByteLength});return new Uint8Array(clone).set(new Uint8Array(arrayBuffer)),clone}return!arrayBuffer.byteLength&&getTag(arrayBuffer)==="SharedArrayBuffer"?new state.Constructor(0):arrayBuffer.slice(
0)}function copyArrayBufferStrict(arrayBuffer,state){let clone=copyArrayBuffer(arrayBuffer,state);state.cache.set(arrayBuffer,clone);let start=ArrayBuffer.isView(clone)&&clone.length||0;return copyOwnPropertiesStrict(
arrayBuffer,clone,state,Object.getOwnPropertyNames(arrayBuffer),start,!1)}function copyBlob(blob,_state){return blob.slice(0,blob.size,blob.type)}var copyBlobStrict=createStrictHandler(copyBlob);function copyDataView(dataView,state){
return new state.Constructor(state.copier(dataView.buffer,state),dataView.byteOffset,dataView.byteLength)}function copyDataViewStrict(dataView,state){let{buffer}=dataView,{cache,Constructor}=state,bufferCopied=cache.
has(buffer),bufferClone=bufferCopied?cache.get(buffer):state.copier(buffer,state);if(!bufferCopied&&cache.has(dataView))return cache.get(dataView);let clone=new Constructor(bufferClone,dataView.byteOffset,
dataView.byteLength);return state.cache.set(dataView,clone),copyOwnPropertiesStrict(dataView,clone,state,Object.getOwnPropertyNames(dataView),0,!1)}function copyDate(date,state){return new state.Constructor(
date.getTime())}var copyDateStrict=createStrictHandler(copyDate);function copyMap(map,state){let clone=new state.Constructor;state.cache.set(map,clone);for(let[key,value]of map)clone.set(key!=null&&typeof key==
"object"?state.copier(key,state):key,state.copier(value,state));return clone}function copyMapStrict(map,state){return copyOwnPropertiesStrict(map,copyMap(map,state),state,Object.getOwnPropertyNames(map),
0,!1)}function copyObject(object,state){let clone=getCleanClone(state.prototype);state.cache.set(object,clone);for(let key of Object.keys(object)){let value=state.copier(object[key],state);if(key==="_\
_proto__")defineOwnValue(clone,key,value);else try{clone[key]=value}catch{defineOwnValue(clone,key,value)}}for(let symbol of Object.getOwnPropertySymbols(object))if(Object.prototype.propertyIsEnumerable.
call(object,symbol)){let value=state.copier(object[symbol],state);try{clone[symbol]=value}catch{defineOwnValue(clone,symbol,value)}}return clone}function copyObjectStrict(object,state){let{prototype}=state,
clone=getCleanClone(prototype);return state.cache.set(object,clone),copyOwnPropertiesStrict(object,clone,state,Object.getOwnPropertyNames(object),0,prototype===Object.prototype||prototype===null)}function copyPrimitiveWrapper(primitiveObject,state){
return new state.Constructor(primitiveObject.valueOf())}var copyPrimitiveWrapperStrict=createStrictHandler(copyPrimitiveWrapper);function copyRegExp(regExp,state){let clone=new state.Constructor(regExp.
source,regExp.flags);return clone.lastIndex=regExp.lastIndex,clone}var copyRegExpStrict=createStrictHandler(copyRegExp);function copySelf(value,_state){return value}function copySet(set2,state){let clone=new state.
Constructor;state.cache.set(set2,clone);for(let value of set2)clone.add(state.copier(value,state));return clone}function copySetStrict(set2,state){return copyOwnPropertiesStrict(set2,copySet(set2,state),
state,Object.getOwnPropertyNames(set2),0,!1)}function createStrictHandler(handler){return(value,state)=>{let clone=handler(value,state);return state.cache.set(value,clone),copyOwnPropertiesStrict(value,
clone,state,Object.getOwnPropertyNames(value),0,!1)}}function copyStringStrict(string,state){let clone=copyPrimitiveWrapper(string,state);state.cache.set(string,clone);let{length}=string,names=Object.
getOwnPropertyNames(string),start=names[length]==="length"?length+1:length;return copyOwnPropertiesStrict(string,clone,state,names,start,!1)}var DEFAULT_MAX_DEPTH=1e3;function createDefaultCache(){return new WeakMap}
function getOptions({createCache:createCacheOverride,maxDepth,methods:methodsOverride,strict}){let defaultMethods={array:strict?copyArrayStrict:copyArray,arrayBuffer:strict?copyArrayBufferStrict:copyArrayBuffer,
asyncGenerator:copySelf,blob:strict?copyBlobStrict:copyBlob,dataView:strict?copyDataViewStrict:copyDataView,date:strict?copyDateStrict:copyDate,error:copySelf,generator:copySelf,map:strict?copyMapStrict:
copyMap,object:strict?copyObjectStrict:copyObject,regExp:strict?copyRegExpStrict:copyRegExp,set:strict?copySetStrict:copySet},methods=methodsOverride?Object.assign(defaultMethods,methodsOverride):defaultMethods,
copiers=getTagSpecificCopiers(methods,strict),createCache=createCacheOverride||createDefaultCache;if(!copiers.Object||!copiers.Array)throw new Error("An object and array copier must be provided.");return{
createCache,copiers,maxDepth:maxDepth??DEFAULT_MAX_DEPTH,methods,strict:!!strict}}function getTagSpecificCopiers(methods,strict){let copyPrimitive=strict?copyPrimitiveWrapperStrict:copyPrimitiveWrapper;
return Object.assign(Object.create(null),{Arguments:methods.object,Array:methods.array,ArrayBuffer:methods.arrayBuffer,AsyncGenerator:methods.asyncGenerator,BigInt64Array:methods.arrayBuffer,BigUint64Array:methods.
arrayBuffer,Blob:methods.blob,Boolean:copyPrimitive,DataView:methods.dataView,Date:methods.date,Error:methods.error,Float16Array:methods.arrayBuffer,Float32Array:methods.arrayBuffer,Float64Array:methods.
arrayBuffer,Generator:methods.generator,Int8Array:methods.arrayBuffer,Int16Array:methods.arrayBuffer,Int32Array:methods.arrayBuffer,Map:methods.map,Number:copyPrimitive,Object:methods.object,Promise:copySelf,
RegExp:methods.regExp,Set:methods.set,SharedArrayBuffer:methods.arrayBuffer,String:strict?copyStringStrict:copyPrimitiveWrapper,WeakMap:copySelf,WeakSet:copySelf,Uint8Array:methods.arrayBuffer,Uint8ClampedArray:methods.
arrayBuffer,Uint16Array:methods.arrayBuffer,Uint32Array:methods.arrayBuffer})}function createCopier(options2={}){let{createCache,copiers,maxDepth}=getOptions(options2),{Array:copyArray2,Object:copyObject2}=copiers;
function copier(value,state){if(state.prototype=state.Constructor=void 0,!value||typeof value!="object")return value;if(state.cache.has(value))return state.cache.get(value);if(++state.depth>maxDepth)throw new MaxDepthExceededError(
maxDepth);state.prototype=Object.getPrototypeOf(value),state.Constructor=state.prototype&&state.prototype.constructor;let clone;if(!state.Constructor||state.Constructor===Object)clone=copyObject2(value,
state);else if(Array.isArray(value))clone=copyArray2(value,state);else{let tagSpecificCopier=copiers[getTag(value)];tagSpecificCopier?clone=tagSpecificCopier(value,state):clone=typeof value.then=="fun\
ction"?value:copyObject2(value,state)}return--state.depth,clone}return function(value){return copier(value,{Constructor:void 0,cache:createCache(),copier,depth:0,prototype:void 0})}}var copyStrict=createCopier(
{strict:!0}),copy=createCopier();exports2.MaxDepthExceededError=MaxDepthExceededError;exports2.copy=copy;exports2.copyStrict=copyStrict;exports2.createCopier=createCopier}});var require_filter_log=__commonJS({"node_modules/pino-pretty/lib/utils/filter-log.js"(exports2,module2){"use strict";module2.exports=filterLog;var{createCopier}=require_cjs2(),fastCopy=createCopier({}),
deleteLogProperty=require_delete_log_property(),getPropertyValue=require_get_property_value(),splitPropertyKey=require_split_property_key();function hasLogProperty(log,property){let props=splitPropertyKey(
property);if(props.length===0)return!1;let current=log;for(let prop of props){if(current===null||typeof current!="object"||!Object.prototype.hasOwnProperty.call(current,prop))return!1;current=current[prop]}
return!0}function setLogProperty(log,property,value){let props=splitPropertyKey(property),last=props.pop(),current=log;for(let prop of props)(current[prop]===null||typeof current[prop]!="object")&&(current[prop]=
{}),current=current[prop];current[last]=value}function filterLog({log,context}){let{ignoreKeys,includeKeys}=context,logCopy=fastCopy(log);if(includeKeys){let logIncluded={};return includeKeys.forEach(
key=>{hasLogProperty(logCopy,key)&&setLogProperty(logIncluded,key,getPropertyValue(logCopy,key))}),logIncluded}return ignoreKeys.forEach(ignoreKey=>{deleteLogProperty(logCopy,ignoreKey)}),logCopy}}});var require_dateformat=__commonJS({"node_modules/dateformat/lib/dateformat.js"(exports2,module2){"use strict";function _typeof(obj){"@babel/helpers - typeof";return typeof Symbol=="function"&&typeof Symbol.
iterator=="symbol"?_typeof=function(obj2){return typeof obj2}:_typeof=function(obj2){return obj2&&typeof Symbol=="function"&&obj2.constructor===Symbol&&obj2!==Symbol.prototype?"symbol":typeof obj2},_typeof(
obj)}(function(global2){var _arguments=arguments,dateFormat=(function(){var token=/d{1,4}|D{3,4}|m{1,4}|yy(?:yy)?|([HhMsTt])\1?|W{1,2}|[LlopSZN]|"[^"]*"|'[^']*'/g,timezone=/\b(?:[PMCEA][SDP]T|(?:Pacific|Mountain|Central|Eastern|Atlantic) (?:Standard|Daylight|Prevailing) Time|(?:GMT|UTC)(?:[-+]\d{4})?)\b/g,
timezoneClip=/[^-+\dA-Z]/g;return function(date,mask,utc,gmt){if(_arguments.length===1&&kindOf(date)==="string"&&!/\d/.test(date)&&(mask=date,date=void 0),date=date||date===0?date:new Date,date instanceof
Date||(date=new Date(date)),isNaN(date))throw TypeError("Invalid date");mask=String(dateFormat.masks[mask]||mask||dateFormat.masks.default);var maskSlice=mask.slice(0,4);(maskSlice==="UTC:"||maskSlice===
"GMT:")&&(mask=mask.slice(4),utc=!0,maskSlice==="GMT:"&&(gmt=!0));var _=function(){return utc?"getUTC":"get"},_d=function(){return date[_()+"Date"]()},D=function(){return date[_()+"Day"]()},_m=function(){
return date[_()+"Month"]()},y=function(){return date[_()+"FullYear"]()},_H=function(){return date[_()+"Hours"]()},_M=function(){return date[_()+"Minutes"]()},_s=function(){return date[_()+"Seconds"]()},
_L=function(){return date[_()+"Milliseconds"]()},_o=function(){return utc?0:date.getTimezoneOffset()},_W=function(){return getWeek(date)},_N=function(){return getDayOfWeek(date)},flags={d:function(){return _d()},
dd:function(){return pad(_d())},ddd:function(){return dateFormat.i18n.dayNames[D()]},DDD:function(){return getDayName({y:y(),m:_m(),d:_d(),_:_(),dayName:dateFormat.i18n.dayNames[D()],short:!0})},dddd:function(){
return dateFormat.i18n.dayNames[D()+7]},DDDD:function(){return getDayName({y:y(),m:_m(),d:_d(),_:_(),dayName:dateFormat.i18n.dayNames[D()+7]})},m:function(){return _m()+1},mm:function(){return pad(_m()+
1)},mmm:function(){return dateFormat.i18n.monthNames[_m()]},mmmm:function(){return dateFormat.i18n.monthNames[_m()+12]},yy:function(){return String(y()).slice(2)},yyyy:function(){return pad(y(),4)},h:function(){
return _H()%12||12},hh:function(){return pad(_H()%12||12)},H:function(){return _H()},HH:function(){return pad(_H())},M:function(){return _M()},MM:function(){return pad(_M())},s:function(){return _s()},
ss:function(){return pad(_s())},l:function(){return pad(_L(),3)},L:function(){return pad(Math.floor(_L()/10))},t:function(){return _H()<12?dateFormat.i18n.timeNames[0]:dateFormat.i18n.timeNames[1]},tt:function(){
return _H()<12?dateFormat.i18n.timeNames[2]:dateFormat.i18n.timeNames[3]},T:function(){return _H()<12?dateFormat.i18n.timeNames[4]:dateFormat.i18n.timeNames[5]},TT:function(){return _H()<12?dateFormat.
i18n.timeNames[6]:dateFormat.i18n.timeNames[7]},Z:function(){return gmt?"GMT":utc?"UTC":(String(date).match(timezone)||[""]).pop().replace(timezoneClip,"").replace(/GMT\+0000/g,"UTC")},o:function(){return(_o()>
0?"-":"+")+pad(Math.floor(Math.abs(_o())/60)*100+Math.abs(_o())%60,4)},p:function(){return(_o()>0?"-":"+")+pad(Math.floor(Math.abs(_o())/60),2)+":"+pad(Math.floor(Math.abs(_o())%60),2)},S:function(){return[
"th","st","nd","rd"][_d()%10>3?0:(_d()%100-_d()%10!=10)*_d()%10]},W:function(){return _W()},WW:function(){return pad(_W())},N:function(){return _N()}};return mask.replace(token,function(match){return match in
flags?flags[match]():match.slice(1,match.length-1)})}})();dateFormat.masks={default:"ddd mmm dd yyyy HH:MM:ss",shortDate:"m/d/yy",paddedShortDate:"mm/dd/yyyy",mediumDate:"mmm d, yyyy",longDate:"mmmm d\
, yyyy",fullDate:"dddd, mmmm d, yyyy",shortTime:"h:MM TT",mediumTime:"h:MM:ss TT",longTime:"h:MM:ss TT Z",isoDate:"yyyy-mm-dd",isoTime:"HH:MM:ss",isoDateTime:"yyyy-mm-dd'T'HH:MM:sso",isoUtcDateTime:"U\
TC:yyyy-mm-dd'T'HH:MM:ss'Z'",expiresHeaderFormat:"ddd, dd mmm yyyy HH:MM:ss Z"},dateFormat.i18n={dayNames:["Sun","Mon","Tue","Wed","Thu","Fri","Sat","Sunday","Monday","Tuesday","Wednesday","Thursday",
"Friday","Saturday"],monthNames:["Jan","Feb","Mar","Apr","May","Jun","Jul","Aug","Sep","Oct","Nov","Dec","January","February","March","April","May","June","July","August","September","October","Novemb\
er","December"],timeNames:["a","p","am","pm","A","P","AM","PM"]};var pad=function(val,len){for(val=String(val),len=len||2;val.length<len;)val="0"+val;return val},getDayName=function(_ref){var y=_ref.y,
m=_ref.m,d=_ref.d,_=_ref._,dayName=_ref.dayName,_ref$short=_ref.short,_short=_ref$short===void 0?!1:_ref$short,today=new Date,yesterday=new Date;yesterday.setDate(yesterday[_+"Date"]()-1);var tomorrow=new Date;
tomorrow.setDate(tomorrow[_+"Date"]()+1);var today_d=function(){return today[_+"Date"]()},today_m=function(){return today[_+"Month"]()},today_y=function(){return today[_+"FullYear"]()},yesterday_d=function(){
return yesterday[_+"Date"]()},yesterday_m=function(){return yesterday[_+"Month"]()},yesterday_y=function(){return yesterday[_+"FullYear"]()},tomorrow_d=function(){return tomorrow[_+"Date"]()},tomorrow_m=function(){
return tomorrow[_+"Month"]()},tomorrow_y=function(){return tomorrow[_+"FullYear"]()};return today_y()===y&&today_m()===m&&today_d()===d?_short?"Tdy":"Today":yesterday_y()===y&&yesterday_m()===m&&yesterday_d()===
d?_short?"Ysd":"Yesterday":tomorrow_y()===y&&tomorrow_m()===m&&tomorrow_d()===d?_short?"Tmw":"Tomorrow":dayName},getWeek=function(date){var targetThursday=new Date(date.getFullYear(),date.getMonth(),date.
getDate());targetThursday.setDate(targetThursday.getDate()-(targetThursday.getDay()+6)%7+3);var firstThursday=new Date(targetThursday.getFullYear(),0,4);firstThursday.setDate(firstThursday.getDate()-(firstThursday.
getDay()+6)%7+3);var ds=targetThursday.getTimezoneOffset()-firstThursday.getTimezoneOffset();targetThursday.setHours(targetThursday.getHours()-ds);var weekDiff=(targetThursday-firstThursday)/(864e5*7);
return 1+Math.floor(weekDiff)},getDayOfWeek=function(date){var dow=date.getDay();return dow===0&&(dow=7),dow},kindOf=function(val){return val===null?"null":val===void 0?"undefined":_typeof(val)!=="obj\
ect"?_typeof(val):Array.isArray(val)?"array":{}.toString.call(val).slice(8,-1).toLowerCase()};typeof define=="function"&&define.amd?define(function(){return dateFormat}):(typeof exports2>"u"?"undefine\
d":_typeof(exports2))==="object"?module2.exports=dateFormat:global2.dateFormat=dateFormat})(void 0)}});var require_format_time=__commonJS({"node_modules/pino-pretty/lib/utils/format-time.js"(exports2,module2){"use strict";module2.exports=formatTime;var{DATE_FORMAT,DATE_FORMAT_SIMPLE}=require_constants2(),
dateformat=require_dateformat(),createDate=require_create_date(),isValidDate=require_is_valid_date();function formatTime(epoch,translateTime=!1){if(translateTime===!1)return epoch;let instant=createDate(
epoch);if(!isValidDate(instant))return epoch;if(translateTime===!0)return dateformat(instant,DATE_FORMAT_SIMPLE);let upperFormat=translateTime.toUpperCase();if(upperFormat==="SYS:STANDARD")return dateformat(
instant,DATE_FORMAT);let prefix=upperFormat.substr(0,4);return prefix==="SYS:"||prefix==="UTC:"?prefix==="UTC:"?dateformat(instant,translateTime):dateformat(instant,translateTime.slice(4)):dateformat(
instant,`UTC:${translateTime}`)}}});var require_handle_custom_levels_names_opts=__commonJS({"node_modules/pino-pretty/lib/utils/handle-custom-levels-names-opts.js"(exports2,module2){"use strict";module2.exports=handleCustomLevelsNamesOpts;
function handleCustomLevelsNamesOpts(cLevels){return cLevels?typeof cLevels=="string"?cLevels.split(",").reduce((agg,value,idx)=>{let[levelName,levelNum=idx]=value.split(":");return agg[levelName.toLowerCase()]=
levelNum,agg},{}):Object.prototype.toString.call(cLevels)==="[object Object]"?Object.keys(cLevels).reduce((agg,levelName)=>(agg[levelName.toLowerCase()]=cLevels[levelName],agg),{}):{}:{}}}});var require_handle_custom_levels_opts=__commonJS({"node_modules/pino-pretty/lib/utils/handle-custom-levels-opts.js"(exports2,module2){"use strict";module2.exports=handleCustomLevelsOpts;function handleCustomLevelsOpts(cLevels){
return cLevels?typeof cLevels=="string"?cLevels.split(",").reduce((agg,value,idx)=>{let[levelName,levelNum=idx]=value.split(":");return agg[levelNum]=levelName.toUpperCase(),agg},{default:"USERLVL"}):
Object.prototype.toString.call(cLevels)==="[object Object]"?Object.keys(cLevels).reduce((agg,levelName)=>(agg[cLevels[levelName]]=levelName.toUpperCase(),agg),{default:"USERLVL"}):{}:{}}}});var require_interpret_conditionals=__commonJS({"node_modules/pino-pretty/lib/utils/interpret-conditionals.js"(exports2,module2){"use strict";module2.exports=interpretConditionals;var getPropertyValue=require_get_property_value();
function interpretConditionals(messageFormat,log){return messageFormat=messageFormat.replace(/{if (.*?)}([\s\S]*?){end}/g,replacer),messageFormat=messageFormat.replace(/{if (.*?)}/g,""),messageFormat=
messageFormat.replace(/{end}/g,""),messageFormat=messageFormat.replace(/[^\S\r\n]+/g," "),messageFormat=messageFormat.replace(/\n[^\S\r\n]*\n/g,`
`),messageFormat.trim();function replacer(_,key,value){let propertyValue=getPropertyValue(log,key);return propertyValue&&value.includes(key)?value.replace(new RegExp("{"+key+"}","g"),propertyValue):""}}}});var require_is_object=__commonJS({"node_modules/pino-pretty/lib/utils/is-object.js"(exports2,module2){"use strict";module2.exports=isObject;function isObject(input){return Object.prototype.toString.apply(
input)==="[object Object]"}}});var require_join_lines_with_indentation=__commonJS({"node_modules/pino-pretty/lib/utils/join-lines-with-indentation.js"(exports2,module2){"use strict";module2.exports=joinLinesWithIndentation;function joinLinesWithIndentation({
input,ident="    ",eol=`
`}){let lines=input.split(/\r?\n/);for(let i=1;i<lines.length;i+=1)lines[i]=ident+lines[i];return lines.join(eol)}}});var require_parse_factory_options=__commonJS({"node_modules/pino-pretty/lib/utils/parse-factory-options.js"(exports2,module2){"use strict";module2.exports=parseFactoryOptions;var{LEVEL_NAMES}=require_constants2(),
colors=require_colors(),handleCustomLevelsOpts=require_handle_custom_levels_opts(),handleCustomLevelsNamesOpts=require_handle_custom_levels_names_opts(),handleLevelLabelData=require_get_level_label_data();
function parseFactoryOptions(options2){let EOL=options2.crlf?`\r
`:`
`,IDENT="    ",{customPrettifiers,errorLikeObjectKeys,hideObject,levelFirst,levelKey,levelLabel,messageFormat,messageKey,minimumLevel,singleLine,timestampKey,translateTime}=options2,errorProps=options2.
errorProps.split(","),useOnlyCustomProps=options2.useOnlyCustomProps,customLevels=handleCustomLevelsOpts(options2.customLevels),customLevelNames=handleCustomLevelsNamesOpts(options2.customLevels),getLevelLabelData=handleLevelLabelData(
useOnlyCustomProps,customLevels,customLevelNames),customColors;if(options2.customColors)if(typeof options2.customColors=="string")customColors=options2.customColors.split(",").reduce((agg,value)=>{let[
level,color]=value.split(":"),levelNum=(useOnlyCustomProps?options2.customLevels:customLevelNames[level]!==void 0)?customLevelNames[level]:LEVEL_NAMES[level],colorIdx=levelNum!==void 0?levelNum:level;
return agg.push([colorIdx,color]),agg},[]);else if(typeof options2.customColors=="object")customColors=Object.keys(options2.customColors).reduce((agg,value)=>{let[level,color]=[value,options2.customColors[value]],
levelNum=(useOnlyCustomProps?options2.customLevels:customLevelNames[level]!==void 0)?customLevelNames[level]:LEVEL_NAMES[level],colorIdx=levelNum!==void 0?levelNum:level;return agg.push([colorIdx,color]),
agg},[]);else throw new Error("options.customColors must be of type string or object.");let customProperties={customLevels,customLevelNames};useOnlyCustomProps===!0&&!options2.customLevels&&(customProperties.
customLevels=void 0,customProperties.customLevelNames=void 0);let includeKeys=options2.include!==void 0?new Set(options2.include.split(",")):void 0,ignoreKeys=!includeKeys&&options2.ignore?new Set(options2.
ignore.split(",")):void 0,colorizer=colors(options2.colorize,customColors,useOnlyCustomProps),objectColorizer=options2.colorizeObjects?colorizer:colors(!1,[],!1);return{EOL,IDENT,colorizer,customColors,
customLevelNames,customLevels,customPrettifiers,customProperties,errorLikeObjectKeys,errorProps,getLevelLabelData,hideObject,ignoreKeys,includeKeys,levelFirst,levelKey,levelLabel,messageFormat,messageKey,
minimumLevel,objectColorizer,singleLine,timestampKey,translateTime,useOnlyCustomProps}}}});var require_fast_safe_stringify=__commonJS({"node_modules/fast-safe-stringify/index.js"(exports2,module2){module2.exports=stringify;stringify.default=stringify;stringify.stable=deterministicStringify;
stringify.stableStringify=deterministicStringify;var LIMIT_REPLACE_NODE="[...]",CIRCULAR_REPLACE_NODE="[Circular]",arr=[],replacerStack=[];function defaultOptions2(){return{depthLimit:Number.MAX_SAFE_INTEGER,
edgesLimit:Number.MAX_SAFE_INTEGER}}function stringify(obj,replacer,spacer,options2){typeof options2>"u"&&(options2=defaultOptions2()),decirc(obj,"",0,[],void 0,0,options2);var res;try{replacerStack.length===
0?res=JSON.stringify(obj,replacer,spacer):res=JSON.stringify(obj,replaceGetterValues(replacer),spacer)}catch{return JSON.stringify("[unable to serialize, circular reference is too complex to analyze]")}finally{
for(;arr.length!==0;){var part=arr.pop();part.length===4?Object.defineProperty(part[0],part[1],part[3]):part[0][part[1]]=part[2]}}return res}function setReplace(replace,val,k,parent){var propertyDescriptor=Object.
getOwnPropertyDescriptor(parent,k);propertyDescriptor.get!==void 0?propertyDescriptor.configurable?(Object.defineProperty(parent,k,{value:replace}),arr.push([parent,k,val,propertyDescriptor])):replacerStack.
push([val,k,replace]):(parent[k]=replace,arr.push([parent,k,val]))}function decirc(val,k,edgeIndex,stack,parent,depth,options2){depth+=1;var i;if(typeof val=="object"&&val!==null){for(i=0;i<stack.length;i++)
if(stack[i]===val){setReplace(CIRCULAR_REPLACE_NODE,val,k,parent);return}if(typeof options2.depthLimit<"u"&&depth>options2.depthLimit){setReplace(LIMIT_REPLACE_NODE,val,k,parent);return}if(typeof options2.
edgesLimit<"u"&&edgeIndex+1>options2.edgesLimit){setReplace(LIMIT_REPLACE_NODE,val,k,parent);return}if(stack.push(val),Array.isArray(val))for(i=0;i<val.length;i++)decirc(val[i],i,i,stack,val,depth,options2);else{
var keys=Object.keys(val);for(i=0;i<keys.length;i++){var key=keys[i];decirc(val[key],key,i,stack,val,depth,options2)}}stack.pop()}}function compareFunction(a,b){return a<b?-1:a>b?1:0}function deterministicStringify(obj,replacer,spacer,options2){
typeof options2>"u"&&(options2=defaultOptions2());var tmp=deterministicDecirc(obj,"",0,[],void 0,0,options2)||obj,res;try{replacerStack.length===0?res=JSON.stringify(tmp,replacer,spacer):res=JSON.stringify(
tmp,replaceGetterValues(replacer),spacer)}catch{return JSON.stringify("[unable to serialize, circular reference is too complex to analyze]")}finally{for(;arr.length!==0;){var part=arr.pop();part.length===
4?Object.defineProperty(part[0],part[1],part[3]):part[0][part[1]]=part[2]}}return res}function deterministicDecirc(val,k,edgeIndex,stack,parent,depth,options2){depth+=1;var i;if(typeof val=="object"&&
val!==null){for(i=0;i<stack.length;i++)if(stack[i]===val){setReplace(CIRCULAR_REPLACE_NODE,val,k,parent);return}try{if(typeof val.toJSON=="function")return}catch{return}if(typeof options2.depthLimit<"\
u"&&depth>options2.depthLimit){setReplace(LIMIT_REPLACE_NODE,val,k,parent);return}if(typeof options2.edgesLimit<"u"&&edgeIndex+1>options2.edgesLimit){setReplace(LIMIT_REPLACE_NODE,val,k,parent);return}
if(stack.push(val),Array.isArray(val))for(i=0;i<val.length;i++)deterministicDecirc(val[i],i,i,stack,val,depth,options2);else{var tmp={},keys=Object.keys(val).sort(compareFunction);for(i=0;i<keys.length;i++){
var key=keys[i];deterministicDecirc(val[key],key,i,stack,val,depth,options2),tmp[key]=val[key]}if(typeof parent<"u")arr.push([parent,k,val]),parent[k]=tmp;else return tmp}stack.pop()}}function replaceGetterValues(replacer){
return replacer=typeof replacer<"u"?replacer:function(k,v){return v},function(key,val){if(replacerStack.length>0)for(var i=0;i<replacerStack.length;i++){var part=replacerStack[i];if(part[1]===key&&part[0]===
val){val=part[2],replacerStack.splice(i,1);break}}return replacer.call(this,key,val)}}}});var require_strip_unsafe_control_chars=__commonJS({"node_modules/pino-pretty/lib/utils/strip-unsafe-control-chars.js"(exports2,module2){"use strict";module2.exports=stripUnsafeControlChars;var unsafeControlChars=/[\u0000-\u0008\u000B-\u001F\u007F-\u009F]/g;
function stripUnsafeControlChars(input){return String(input).replace(unsafeControlChars,"")}}});var require_prettify_error=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-error.js"(exports2,module2){"use strict";module2.exports=prettifyError;var joinLinesWithIndentation=require_join_lines_with_indentation(),
stripUnsafeControlChars=require_strip_unsafe_control_chars();function prettifyError({keyName,lines,eol,ident,sanitizeStack=!0}){let result="",joinedLines=joinLinesWithIndentation({input:lines,ident,eol}),
safeKeyName=stripUnsafeControlChars(keyName),splitLines=`${ident}${safeKeyName}: ${joinedLines}${eol}`.split(eol);for(let j=0;j<splitLines.length;j+=1){j!==0&&(result+=eol);let line=splitLines[j];if(/^\s*"stack"/.
test(line)){let matches=/^(\s*"stack":)\s*(".*"),?$/.exec(line);if(matches&&matches.length===3){let indentSize=/^\s*/.exec(line)[0].length+4,indentation=" ".repeat(indentSize),stackMessage=matches[2],
parsedStack=JSON.parse(stackMessage),stack=sanitizeStack?stripUnsafeControlChars(parsedStack):parsedStack;result+=matches[1]+eol+indentation+stack.replace(/\n/g,eol+indentation)}else result+=line}else
result+=line}return result}}});var require_prettify_object=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-object.js"(exports2,module2){"use strict";module2.exports=prettifyObject;var{LOGGER_KEYS}=require_constants2(),stringifySafe=require_fast_safe_stringify(),
joinLinesWithIndentation=require_join_lines_with_indentation(),prettifyError=require_prettify_error(),stripUnsafeControlChars=require_strip_unsafe_control_chars();function prettifyObject({log,excludeLoggerKeys=!0,
skipKeys=[],context}){let{EOL:eol,IDENT:ident,customPrettifiers,errorLikeObjectKeys:errorLikeKeys,objectColorizer,singleLine,colorizer}=context,keysToIgnore=[].concat(skipKeys);excludeLoggerKeys===!0&&
Array.prototype.push.apply(keysToIgnore,LOGGER_KEYS);let result="",{plain,errors}=Object.entries(log).reduce(({plain:plain2,errors:errors2},[k,v])=>{if(keysToIgnore.includes(k)===!1){let pretty=typeof customPrettifiers[k]==
"function"?customPrettifiers[k](v,k,log,{colors:colorizer.colors}):v;errorLikeKeys.includes(k)?errors2[k]=pretty:plain2[k]=pretty}return{plain:plain2,errors:errors2}},{plain:{},errors:{}});return singleLine?
(Object.keys(plain).length>0&&(result+=objectColorizer.greyMessage(stringifySafe(plain))),result+=eol,result=result.replace(/\\\\/gi,"\\")):Object.entries(plain).forEach(([keyName,keyValue])=>{let lines=typeof customPrettifiers[keyName]==
"function"?keyValue:stringifySafe(keyValue,null,2);if(lines===void 0)return;lines=lines.replace(/\\\\/gi,"\\");let joinedLines=joinLinesWithIndentation({input:lines,ident,eol}),safeKeyName=stripUnsafeControlChars(
keyName);result+=`${ident}${objectColorizer.property(safeKeyName)}:${joinedLines.startsWith(eol)?"":" "}${joinedLines}${eol}`}),Object.entries(errors).forEach(([keyName,keyValue])=>{let hasCustomPrettifier=typeof customPrettifiers[keyName]==
"function",lines=hasCustomPrettifier?keyValue:stringifySafe(keyValue,null,2);lines!==void 0&&(result+=prettifyError({keyName,lines,eol,ident,sanitizeStack:!hasCustomPrettifier}))}),result}}});var require_prettify_error_log=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-error-log.js"(exports2,module2){"use strict";module2.exports=prettifyErrorLog;var{LOGGER_KEYS}=require_constants2(),
isObject=require_is_object(),joinLinesWithIndentation=require_join_lines_with_indentation(),prettifyObject=require_prettify_object(),stripUnsafeControlChars=require_strip_unsafe_control_chars();function prettifyErrorLog({
log,context}){let{EOL:eol,IDENT:ident,errorProps:errorProperties,messageKey}=context,stack=stripUnsafeControlChars(log.stack),joinedLines=joinLinesWithIndentation({input:stack,ident,eol}),result=`${ident}${joinedLines}${eol}`;
if(errorProperties.length>0){let excludeProperties=LOGGER_KEYS.concat(messageKey,"type","stack"),propertiesToPrint;errorProperties[0]==="*"?propertiesToPrint=Object.keys(log).filter(k=>excludeProperties.
includes(k)===!1):propertiesToPrint=errorProperties.filter(k=>excludeProperties.includes(k)===!1);for(let i=0;i<propertiesToPrint.length;i+=1){let key=propertiesToPrint[i];if(!(key in log))continue;let safeKey=stripUnsafeControlChars(
key);if(isObject(log[key])){let prettifiedObject=prettifyObject({log:log[key],excludeLoggerKeys:!1,context:{...context,IDENT:ident+ident}});result=`${result}${ident}${safeKey}: {${eol}${prettifiedObject}${ident}\
}${eol}`;continue}let value=stripUnsafeControlChars(log[key]);result=`${result}${ident}${safeKey}: ${value}${eol}`}}return result}}});var require_prettify_level=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-level.js"(exports2,module2){"use strict";module2.exports=prettifyLevel;var getPropertyValue=require_get_property_value();
function prettifyLevel({log,context}){let{colorizer,customLevels,customLevelNames,levelKey,getLevelLabelData}=context,prettifier=context.customPrettifiers?.level,output=getPropertyValue(log,levelKey);
if(output===void 0)return;let labelColorized=colorizer(output,{customLevels,customLevelNames});if(prettifier){let[label]=getLevelLabelData(output);return prettifier(output,levelKey,log,{label,labelColorized,
colors:colorizer.colors})}return labelColorized}}});var require_prettify_message=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-message.js"(exports2,module2){"use strict";module2.exports=prettifyMessage;var{LEVELS}=require_constants2(),getPropertyValue=require_get_property_value(),
interpretConditionals=require_interpret_conditionals(),stripUnsafeControlChars=require_strip_unsafe_control_chars();function prettifyMessage({log,context}){let{colorizer,customLevels,levelKey,levelLabel,
messageFormat,messageKey,useOnlyCustomProps}=context;if(messageFormat&&typeof messageFormat=="string"){let parsedMessageFormat=interpretConditionals(messageFormat,log),message=String(parsedMessageFormat).
replace(/{([^{}]+)}/g,function(match,p1){let level;if(p1===levelLabel&&(level=getPropertyValue(log,levelKey))!==void 0)return(useOnlyCustomProps?customLevels===void 0:customLevels[level]===void 0)?LEVELS[level]:
customLevels[level];let value=getPropertyValue(log,p1);return value!==void 0?value:""});return colorizer.message(stripUnsafeControlChars(message))}if(messageFormat&&typeof messageFormat=="function"){let msg=messageFormat(
log,messageKey,levelLabel,{colors:colorizer.colors});return colorizer.message(msg)}if(messageKey in log&&!(typeof log[messageKey]!="string"&&typeof log[messageKey]!="number"&&typeof log[messageKey]!="\
boolean"))return colorizer.message(stripUnsafeControlChars(log[messageKey]))}}});var require_prettify_metadata=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-metadata.js"(exports2,module2){"use strict";module2.exports=prettifyMetadata;var stripUnsafeControlChars=require_strip_unsafe_control_chars();
function prettifyMetadata({log,context}){let{customPrettifiers:prettifiers,colorizer}=context,line="";if(log.name||log.pid||log.hostname){if(line+="(",log.name&&(line+=prettifiers.name?prettifiers.name(
log.name,"name",log,{colors:colorizer.colors}):stripUnsafeControlChars(log.name)),log.pid){let prettyPid=prettifiers.pid?prettifiers.pid(log.pid,"pid",log,{colors:colorizer.colors}):stripUnsafeControlChars(
log.pid);log.name&&log.pid?line+="/"+prettyPid:line+=prettyPid}if(log.hostname){let prettyHostname=prettifiers.hostname?prettifiers.hostname(log.hostname,"hostname",log,{colors:colorizer.colors}):stripUnsafeControlChars(
log.hostname);line+=`${line==="("?"on":" on"} ${prettyHostname}`}line+=")"}if(log.caller){let prettyCaller=prettifiers.caller?prettifiers.caller(log.caller,"caller",log,{colors:colorizer.colors}):stripUnsafeControlChars(
log.caller);line+=`${line===""?"":" "}<${prettyCaller}>`}if(line!=="")return line}}});var require_prettify_time=__commonJS({"node_modules/pino-pretty/lib/utils/prettify-time.js"(exports2,module2){"use strict";module2.exports=prettifyTime;var formatTime=require_format_time(),stripUnsafeControlChars=require_strip_unsafe_control_chars();
function prettifyTime({log,context}){let{timestampKey,translateTime:translateFormat}=context,prettifier=context.customPrettifiers?.time,time=null;if(timestampKey in log?time=log[timestampKey]:"timesta\
mp"in log&&(time=log.timestamp),time===null)return;let output=translateFormat?formatTime(time,translateFormat):time;return prettifier?prettifier(output):`[${stripUnsafeControlChars(output)}]`}}});var require_utils3=__commonJS({"node_modules/pino-pretty/lib/utils/index.js"(exports2,module2){"use strict";module2.exports={buildSafeSonicBoom:require_build_safe_sonic_boom(),createDate:require_create_date(),
deleteLogProperty:require_delete_log_property(),filterLog:require_filter_log(),formatTime:require_format_time(),getPropertyValue:require_get_property_value(),handleCustomLevelsNamesOpts:require_handle_custom_levels_names_opts(),
handleCustomLevelsOpts:require_handle_custom_levels_opts(),interpretConditionals:require_interpret_conditionals(),isObject:require_is_object(),isValidDate:require_is_valid_date(),joinLinesWithIndentation:require_join_lines_with_indentation(),
noop:require_noop(),parseFactoryOptions:require_parse_factory_options(),prettifyErrorLog:require_prettify_error_log(),prettifyError:require_prettify_error(),prettifyLevel:require_prettify_level(),prettifyMessage:require_prettify_message(),
prettifyMetadata:require_prettify_metadata(),prettifyObject:require_prettify_object(),prettifyTime:require_prettify_time(),splitPropertyKey:require_split_property_key(),stripUnsafeControlChars:require_strip_unsafe_control_chars(),
getLevelLabelData:require_get_level_label_data()}}});var require_secure_json_parse=__commonJS({"node_modules/secure-json-parse/index.js"(exports2,module2){"use strict";var hasBuffer=typeof Buffer<"u",suspectProtoRx=/"(?:_|\\u005[Ff])(?:_|\\u005[Ff])(?:p|\\u0070)(?:r|\\u0072)(?:o|\\u006[Ff])(?:t|\\u0074)(?:o|\\u006[Ff])(?:_|\\u005[Ff])(?:_|\\u005[Ff])"\s*:/,
suspectConstructorRx=/"(?:c|\\u0063)(?:o|\\u006[Ff])(?:n|\\u006[Ee])(?:s|\\u0073)(?:t|\\u0074)(?:r|\\u0072)(?:u|\\u0075)(?:c|\\u0063)(?:t|\\u0074)(?:o|\\u006[Ff])(?:r|\\u0072)"\s*:/;function _parse(text,reviver,options2){
options2==null&&reviver!==null&&typeof reviver=="object"&&(options2=reviver,reviver=void 0),hasBuffer&&Buffer.isBuffer(text)&&(text=text.toString()),text&&text.charCodeAt(0)===65279&&(text=text.slice(
1));let obj=JSON.parse(text,reviver);if(obj===null||typeof obj!="object")return obj;let protoAction=options2&&options2.protoAction||"error",constructorAction=options2&&options2.constructorAction||"err\
or";if(protoAction==="ignore"&&constructorAction==="ignore")return obj;if(protoAction!=="ignore"&&constructorAction!=="ignore"){if(suspectProtoRx.test(text)===!1&&suspectConstructorRx.test(text)===!1)
return obj}else if(protoAction!=="ignore"&&constructorAction==="ignore"){if(suspectProtoRx.test(text)===!1)return obj}else if(suspectConstructorRx.test(text)===!1)return obj;return filter(obj,{protoAction,
constructorAction,safe:options2&&options2.safe})}function filter(obj,{protoAction="error",constructorAction="error",safe}={}){let next=[obj];for(;next.length;){let nodes=next;next=[];for(let node of nodes){
if(protoAction!=="ignore"&&Object.prototype.hasOwnProperty.call(node,"__proto__")){if(safe===!0)return null;if(protoAction==="error")throw new SyntaxError("Object contains forbidden prototype property");
delete node.__proto__}if(constructorAction!=="ignore"&&Object.prototype.hasOwnProperty.call(node,"constructor")&&node.constructor!==null&&typeof node.constructor=="object"&&Object.prototype.hasOwnProperty.
call(node.constructor,"prototype")){if(safe===!0)return null;if(constructorAction==="error")throw new SyntaxError("Object contains forbidden prototype property");delete node.constructor}for(let key in node){
let value=node[key];value&&typeof value=="object"&&next.push(value)}}}return obj}function parse(text,reviver,options2){let{stackTraceLimit}=Error;Error.stackTraceLimit=0;try{return _parse(text,reviver,
options2)}finally{Error.stackTraceLimit=stackTraceLimit}}function safeParse(text,reviver){let{stackTraceLimit}=Error;Error.stackTraceLimit=0;let result;try{result=_parse(text,reviver,{safe:!0})}catch{
result=void 0}finally{Error.stackTraceLimit=stackTraceLimit}return result}module2.exports=parse;module2.exports.default=parse;module2.exports.parse=parse;module2.exports.safeParse=safeParse;module2.exports.
scan=filter}});var require_pretty=__commonJS({"node_modules/pino-pretty/lib/pretty.js"(exports2,module2){"use strict";module2.exports=pretty;var sjs=require_secure_json_parse(),isObject=require_is_object(),prettifyErrorLog=require_prettify_error_log(),
prettifyLevel=require_prettify_level(),prettifyMessage=require_prettify_message(),prettifyMetadata=require_prettify_metadata(),prettifyObject=require_prettify_object(),prettifyTime=require_prettify_time(),
filterLog=require_filter_log(),{LEVELS,LEVEL_KEY,LEVEL_NAMES}=require_constants2(),jsonParser=input=>{try{return{value:sjs.parse(input,{protoAction:"remove"})}}catch(err){return{err}}};function pretty(inputData){
let log;if(isObject(inputData))log=inputData;else{let parsed=jsonParser(inputData);if(parsed.err||!isObject(parsed.value))return inputData+this.EOL;log=parsed.value}if(this.minimumLevel){let condition;
this.useOnlyCustomProps?condition=this.customLevels:condition=this.customLevelNames[this.minimumLevel]!==void 0;let minimum;if(condition?minimum=this.customLevelNames[this.minimumLevel]:minimum=LEVEL_NAMES[this.
minimumLevel],minimum||(minimum=typeof this.minimumLevel=="string"?LEVEL_NAMES[this.minimumLevel]:LEVEL_NAMES[LEVELS[this.minimumLevel].toLowerCase()]),log[this.levelKey===void 0?LEVEL_KEY:this.levelKey]<
minimum)return}let prettifiedMessage=prettifyMessage({log,context:this.context});(this.ignoreKeys||this.includeKeys)&&(log=filterLog({log,context:this.context}));let prettifiedLevel=prettifyLevel({log,
context:{...this.context,...this.context.customProperties}}),prettifiedMetadata=prettifyMetadata({log,context:this.context}),prettifiedTime=prettifyTime({log,context:this.context}),line="";if(this.levelFirst&&
prettifiedLevel&&(line=`${prettifiedLevel}`),prettifiedTime&&line===""?line=`${prettifiedTime}`:prettifiedTime&&(line=`${line} ${prettifiedTime}`),!this.levelFirst&&prettifiedLevel&&(line.length>0?line=
`${line} ${prettifiedLevel}`:line=prettifiedLevel),prettifiedMetadata&&(line.length>0?line=`${line} ${prettifiedMetadata}:`:line=prettifiedMetadata),line.endsWith(":")===!1&&line!==""&&(line+=":"),prettifiedMessage!==
void 0&&(line.length>0?line=`${line} ${prettifiedMessage}`:line=prettifiedMessage),line.length>0&&!this.singleLine&&(line+=this.EOL),log.type==="Error"&&typeof log.stack=="string"){let prettifiedErrorLog=prettifyErrorLog(
{log,context:this.context});this.singleLine&&(line+=this.EOL),line+=prettifiedErrorLog}else if(this.hideObject===!1){let skipKeys=[this.messageKey,this.levelKey,this.timestampKey].map(key=>key.replaceAll(
/\\/g,"")).filter(key=>typeof log[key]=="string"||typeof log[key]=="number"||typeof log[key]=="boolean"),prettifiedObject=prettifyObject({log,skipKeys,context:this.context});this.singleLine&&!/^\s$/.test(
prettifiedObject)&&(line+=" "),line+=prettifiedObject}return line}}});var require_pino_pretty=__commonJS({"node_modules/pino-pretty/index.js"(exports2,module2){"use strict";var{isColorSupported}=require_colorette(),pump=require_pump(),{Transform:Transform2}=__require("node:stream"),
abstractTransport=require_pino_abstract_transport(),colors=require_colors(),{ERROR_LIKE_KEYS,LEVEL_KEY,LEVEL_LABEL,MESSAGE_KEY,TIMESTAMP_KEY}=require_constants2(),{buildSafeSonicBoom,parseFactoryOptions}=require_utils3(),
pretty=require_pretty(),defaultOptions2={colorize:isColorSupported,colorizeObjects:!0,crlf:!1,customColors:null,customLevels:null,customPrettifiers:{},errorLikeObjectKeys:ERROR_LIKE_KEYS,errorProps:"",
hideObject:!1,ignore:"hostname",include:void 0,levelFirst:!1,levelKey:LEVEL_KEY,levelLabel:LEVEL_LABEL,messageFormat:null,messageKey:MESSAGE_KEY,minimumLevel:void 0,singleLine:!1,timestampKey:TIMESTAMP_KEY,
translateTime:!0,useOnlyCustomProps:!0};function normalizeBoolean(value){return value==="true"?!0:value==="false"?!1:value}function normalizeBooleanOptions(options2){let normalized={...options2},booleanOptions=[
"colorize","colorizeObjects","crlf","hideObject","levelFirst","singleLine","useOnlyCustomProps"];for(let key of booleanOptions)key in normalized&&(normalized[key]=normalizeBoolean(normalized[key]));return"\
translateTime"in normalized&&(normalized.translateTime==="true"||normalized.translateTime==="false")&&(normalized.translateTime=normalizeBoolean(normalized.translateTime)),normalized}function prettyFactory2(options2){
let mergedOptions=Object.assign({},defaultOptions2,options2),normalizedOptions=normalizeBooleanOptions(mergedOptions),context=parseFactoryOptions(normalizedOptions);return pretty.bind({...context,context})}
function build(opts={}){let pretty2=prettyFactory2(opts),destination;return abstractTransport(function(source){source.on("message",function pinoConfigListener(message){!message||message.code!=="PINO_C\
ONFIG"||(Object.assign(opts,{messageKey:message.config.messageKey,errorLikeObjectKeys:Array.from(new Set([...opts.errorLikeObjectKeys||ERROR_LIKE_KEYS,message.config.errorKey])),customLevels:message.config.
levels.values}),pretty2=prettyFactory2(opts),source.off("message",pinoConfigListener))});let stream=new Transform2({objectMode:!0,autoDestroy:!0,transform(chunk,enc,cb){let line=pretty2(chunk);cb(null,
line)}});return typeof opts.destination=="object"&&typeof opts.destination.write=="function"?destination=opts.destination:destination=buildSafeSonicBoom({dest:opts.destination||1,append:opts.append,mkdir:opts.
mkdir,sync:opts.sync}),source.on("unknown",function(line){destination.write(line+`
`)}),pump(source,stream,destination),stream},{parse:"lines",close(err,cb){destination.on("close",()=>{cb(err)})}})}module2.exports=build;module2.exports.build=build;module2.exports.PinoPretty=build;module2.
exports.prettyFactory=prettyFactory2;module2.exports.colorizerFactory=colors;module2.exports.isColorSupported=isColorSupported;module2.exports.default=build}});var require_light=__commonJS({"node_modules/bottleneck/light.js"(exports2,module2){(function(global2,factory){typeof exports2=="object"&&typeof module2<"u"?module2.exports=factory():typeof define=="fu\
nction"&&define.amd?define(factory):global2.Bottleneck=factory()})(exports2,(function(){"use strict";var commonjsGlobal=typeof globalThis<"u"?globalThis:typeof window<"u"?window:typeof global<"u"?global:
typeof self<"u"?self:{};function getCjsExportFromNamespace(n){return n&&n.default||n}var load=function(received,defaults,onto={}){var k,ref,v;for(k in defaults)v=defaults[k],onto[k]=(ref=received[k])!=
null?ref:v;return onto},overwrite=function(received,defaults,onto={}){var k,v;for(k in received)v=received[k],defaults[k]!==void 0&&(onto[k]=v);return onto},parser2={load,overwrite},DLList;DLList=class{constructor(incr,decr){
this.incr=incr,this.decr=decr,this._first=null,this._last=null,this.length=0}push(value){var node;this.length++,typeof this.incr=="function"&&this.incr(),node={value,prev:this._last,next:null},this._last!=
null?(this._last.next=node,this._last=node):this._first=this._last=node}shift(){var value;if(this._first!=null)return this.length--,typeof this.decr=="function"&&this.decr(),value=this._first.value,(this.
_first=this._first.next)!=null?this._first.prev=null:this._last=null,value}first(){if(this._first!=null)return this._first.value}getArray(){var node,ref,results;for(node=this._first,results=[];node!=null;)
results.push((ref=node,node=node.next,ref.value));return results}forEachShift(cb){var node;for(node=this.shift();node!=null;)cb(node),node=this.shift()}debug(){var node,ref,ref1,ref2,results;for(node=
this._first,results=[];node!=null;)results.push((ref=node,node=node.next,{value:ref.value,prev:(ref1=ref.prev)!=null?ref1.value:void 0,next:(ref2=ref.next)!=null?ref2.value:void 0}));return results}};
var DLList_1=DLList,Events2;Events2=class{constructor(instance){if(this.instance=instance,this._events={},this.instance.on!=null||this.instance.once!=null||this.instance.removeAllListeners!=null)throw new Error(
"An Emitter already exists for this object");this.instance.on=(name,cb)=>this._addListener(name,"many",cb),this.instance.once=(name,cb)=>this._addListener(name,"once",cb),this.instance.removeAllListeners=
(name=null)=>name!=null?delete this._events[name]:this._events={}}_addListener(name,status,cb){var base;return(base=this._events)[name]==null&&(base[name]=[]),this._events[name].push({cb,status}),this.
instance}listenerCount(name){return this._events[name]!=null?this._events[name].length:0}async trigger(name,...args){var e,promises;try{return name!=="debug"&&this.trigger("debug",`Event triggered: ${name}`,
args),this._events[name]==null?void 0:(this._events[name]=this._events[name].filter(function(listener){return listener.status!=="none"}),promises=this._events[name].map(async listener=>{var e2,returned;
if(listener.status!=="none"){listener.status==="once"&&(listener.status="none");try{return returned=typeof listener.cb=="function"?listener.cb(...args):void 0,typeof returned?.then=="function"?await returned:
returned}catch(error){return e2=error,this.trigger("error",e2),null}}}),(await Promise.all(promises)).find(function(x){return x!=null}))}catch(error){return e=error,this.trigger("error",e),null}}};var Events_1=Events2,
DLList$1,Events$1,Queues;DLList$1=DLList_1,Events$1=Events_1,Queues=class{constructor(num_priorities){var i;this.Events=new Events$1(this),this._length=0,this._lists=(function(){var j,ref,results;for(results=
[],i=j=1,ref=num_priorities;1<=ref?j<=ref:j>=ref;i=1<=ref?++j:--j)results.push(new DLList$1((()=>this.incr()),(()=>this.decr())));return results}).call(this)}incr(){if(this._length++===0)return this.Events.
trigger("leftzero")}decr(){if(--this._length===0)return this.Events.trigger("zero")}push(job){return this._lists[job.options.priority].push(job)}queued(priority){return priority!=null?this._lists[priority].
length:this._length}shiftAll(fn){return this._lists.forEach(function(list){return list.forEachShift(fn)})}getFirst(arr=this._lists){var j,len,list;for(j=0,len=arr.length;j<len;j++)if(list=arr[j],list.
length>0)return list;return[]}shiftLastFrom(priority){return this.getFirst(this._lists.slice(priority).reverse()).shift()}};var Queues_1=Queues,BottleneckError;BottleneckError=class extends Error{};var BottleneckError_1=BottleneckError,
BottleneckError$1,DEFAULT_PRIORITY,Job,NUM_PRIORITIES,parser$1;NUM_PRIORITIES=10,DEFAULT_PRIORITY=5,parser$1=parser2,BottleneckError$1=BottleneckError_1,Job=class{constructor(task,args,options2,jobDefaults,rejectOnDrop,Events3,_states,Promise2){
this.task=task,this.args=args,this.rejectOnDrop=rejectOnDrop,this.Events=Events3,this._states=_states,this.Promise=Promise2,this.options=parser$1.load(options2,jobDefaults),this.options.priority=this.
_sanitizePriority(this.options.priority),this.options.id===jobDefaults.id&&(this.options.id=`${this.options.id}-${this._randomIndex()}`),this.promise=new this.Promise((_resolve2,_reject)=>{this._resolve=
_resolve2,this._reject=_reject}),this.retryCount=0}_sanitizePriority(priority){var sProperty;return sProperty=~~priority!==priority?DEFAULT_PRIORITY:priority,sProperty<0?0:sProperty>NUM_PRIORITIES-1?NUM_PRIORITIES-
1:sProperty}_randomIndex(){return Math.random().toString(36).slice(2)}doDrop({error,message="This job has been dropped by Bottleneck"}={}){return this._states.remove(this.options.id)?(this.rejectOnDrop&&
this._reject(error??new BottleneckError$1(message)),this.Events.trigger("dropped",{args:this.args,options:this.options,task:this.task,promise:this.promise}),!0):!1}_assertStatus(expected){var status;if(status=
this._states.jobStatus(this.options.id),!(status===expected||expected==="DONE"&&status===null))throw new BottleneckError$1(`Invalid job status ${status}, expected ${expected}. Please open an issue at \
https://github.com/SGrondin/bottleneck/issues`)}doReceive(){return this._states.start(this.options.id),this.Events.trigger("received",{args:this.args,options:this.options})}doQueue(reachedHWM,blocked){
return this._assertStatus("RECEIVED"),this._states.next(this.options.id),this.Events.trigger("queued",{args:this.args,options:this.options,reachedHWM,blocked})}doRun(){return this.retryCount===0?(this.
_assertStatus("QUEUED"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),this.Events.trigger("scheduled",{args:this.args,options:this.options})}async doExecute(chained,clearGlobalState,run2,free){
var error,eventInfo,passed;this.retryCount===0?(this._assertStatus("RUNNING"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),eventInfo={args:this.args,options:this.options,retryCount:this.
retryCount},this.Events.trigger("executing",eventInfo);try{if(passed=await(chained!=null?chained.schedule(this.options,this.task,...this.args):this.task(...this.args)),clearGlobalState())return this.doDone(
eventInfo),await free(this.options,eventInfo),this._assertStatus("DONE"),this._resolve(passed)}catch(error1){return error=error1,this._onFailure(error,eventInfo,clearGlobalState,run2,free)}}doExpire(clearGlobalState,run2,free){
var error,eventInfo;return this._states.jobStatus(this.options.id==="RUNNING")&&this._states.next(this.options.id),this._assertStatus("EXECUTING"),eventInfo={args:this.args,options:this.options,retryCount:this.
retryCount},error=new BottleneckError$1(`This job timed out after ${this.options.expiration} ms.`),this._onFailure(error,eventInfo,clearGlobalState,run2,free)}async _onFailure(error,eventInfo,clearGlobalState,run2,free){
var retry2,retryAfter;if(clearGlobalState())return retry2=await this.Events.trigger("failed",error,eventInfo),retry2!=null?(retryAfter=~~retry2,this.Events.trigger("retry",`Retrying ${this.options.id}\
 after ${retryAfter} ms`,eventInfo),this.retryCount++,run2(retryAfter)):(this.doDone(eventInfo),await free(this.options,eventInfo),this._assertStatus("DONE"),this._reject(error))}doDone(eventInfo){return this.
_assertStatus("EXECUTING"),this._states.next(this.options.id),this.Events.trigger("done",eventInfo)}};var Job_1=Job,BottleneckError$2,LocalDatastore,parser$2;parser$2=parser2,BottleneckError$2=BottleneckError_1,
LocalDatastore=class{constructor(instance,storeOptions,storeInstanceOptions){this.instance=instance,this.storeOptions=storeOptions,this.clientId=this.instance._randomIndex(),parser$2.load(storeInstanceOptions,
storeInstanceOptions,this),this._nextRequest=this._lastReservoirRefresh=this._lastReservoirIncrease=Date.now(),this._running=0,this._done=0,this._unblockTime=0,this.ready=this.Promise.resolve(),this.clients=
{},this._startHeartbeat()}_startHeartbeat(){var base;return this.heartbeat==null&&(this.storeOptions.reservoirRefreshInterval!=null&&this.storeOptions.reservoirRefreshAmount!=null||this.storeOptions.reservoirIncreaseInterval!=
null&&this.storeOptions.reservoirIncreaseAmount!=null)?typeof(base=this.heartbeat=setInterval(()=>{var amount,incr,maximum,now,reservoir;if(now=Date.now(),this.storeOptions.reservoirRefreshInterval!=null&&
now>=this._lastReservoirRefresh+this.storeOptions.reservoirRefreshInterval&&(this._lastReservoirRefresh=now,this.storeOptions.reservoir=this.storeOptions.reservoirRefreshAmount,this.instance._drainAll(
this.computeCapacity())),this.storeOptions.reservoirIncreaseInterval!=null&&now>=this._lastReservoirIncrease+this.storeOptions.reservoirIncreaseInterval&&({reservoirIncreaseAmount:amount,reservoirIncreaseMaximum:maximum,
reservoir}=this.storeOptions,this._lastReservoirIncrease=now,incr=maximum!=null?Math.min(amount,maximum-reservoir):amount,incr>0))return this.storeOptions.reservoir+=incr,this.instance._drainAll(this.
computeCapacity())},this.heartbeatInterval)).unref=="function"?base.unref():void 0:clearInterval(this.heartbeat)}async __publish__(message){return await this.yieldLoop(),this.instance.Events.trigger("\
message",message.toString())}async __disconnect__(flush){return await this.yieldLoop(),clearInterval(this.heartbeat),this.Promise.resolve()}yieldLoop(t=0){return new this.Promise(function(resolve,reject){
return setTimeout(resolve,t)})}computePenalty(){var ref;return(ref=this.storeOptions.penalty)!=null?ref:15*this.storeOptions.minTime||5e3}async __updateSettings__(options2){return await this.yieldLoop(),
parser$2.overwrite(options2,options2,this.storeOptions),this._startHeartbeat(),this.instance._drainAll(this.computeCapacity()),!0}async __running__(){return await this.yieldLoop(),this._running}async __queued__(){
return await this.yieldLoop(),this.instance.queued()}async __done__(){return await this.yieldLoop(),this._done}async __groupCheck__(time){return await this.yieldLoop(),this._nextRequest+this.timeout<time}computeCapacity(){
var maxConcurrent,reservoir;return{maxConcurrent,reservoir}=this.storeOptions,maxConcurrent!=null&&reservoir!=null?Math.min(maxConcurrent-this._running,reservoir):maxConcurrent!=null?maxConcurrent-this.
_running:reservoir??null}conditionsCheck(weight){var capacity;return capacity=this.computeCapacity(),capacity==null||weight<=capacity}async __incrementReservoir__(incr){var reservoir;return await this.
yieldLoop(),reservoir=this.storeOptions.reservoir+=incr,this.instance._drainAll(this.computeCapacity()),reservoir}async __currentReservoir__(){return await this.yieldLoop(),this.storeOptions.reservoir}isBlocked(now){
return this._unblockTime>=now}check(weight,now){return this.conditionsCheck(weight)&&this._nextRequest-now<=0}async __check__(weight){var now;return await this.yieldLoop(),now=Date.now(),this.check(weight,
now)}async __register__(index,weight,expiration){var now,wait2;return await this.yieldLoop(),now=Date.now(),this.conditionsCheck(weight)?(this._running+=weight,this.storeOptions.reservoir!=null&&(this.
storeOptions.reservoir-=weight),wait2=Math.max(this._nextRequest-now,0),this._nextRequest=now+wait2+this.storeOptions.minTime,{success:!0,wait:wait2,reservoir:this.storeOptions.reservoir}):{success:!1}}strategyIsBlock(){
return this.storeOptions.strategy===3}async __submit__(queueLength,weight){var blocked,now,reachedHWM;if(await this.yieldLoop(),this.storeOptions.maxConcurrent!=null&&weight>this.storeOptions.maxConcurrent)
throw new BottleneckError$2(`Impossible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${this.storeOptions.maxConcurrent}`);return now=Date.now(),reachedHWM=this.
storeOptions.highWater!=null&&queueLength===this.storeOptions.highWater&&!this.check(weight,now),blocked=this.strategyIsBlock()&&(reachedHWM||this.isBlocked(now)),blocked&&(this._unblockTime=now+this.
computePenalty(),this._nextRequest=this._unblockTime+this.storeOptions.minTime,this.instance._dropAllQueued()),{reachedHWM,blocked,strategy:this.storeOptions.strategy}}async __free__(index,weight){return await this.
yieldLoop(),this._running-=weight,this._done+=weight,this.instance._drainAll(this.computeCapacity()),{running:this._running}}};var LocalDatastore_1=LocalDatastore,BottleneckError$3,States;BottleneckError$3=
BottleneckError_1,States=class{constructor(status1){this.status=status1,this._jobs={},this.counts=this.status.map(function(){return 0})}next(id){var current,next;if(current=this._jobs[id],next=current+
1,current!=null&&next<this.status.length)return this.counts[current]--,this.counts[next]++,this._jobs[id]++;if(current!=null)return this.counts[current]--,delete this._jobs[id]}start(id){var initial;return initial=
0,this._jobs[id]=initial,this.counts[initial]++}remove(id){var current;return current=this._jobs[id],current!=null&&(this.counts[current]--,delete this._jobs[id]),current!=null}jobStatus(id){var ref;return(ref=
this.status[this._jobs[id]])!=null?ref:null}statusJobs(status){var k,pos,ref,results,v;if(status!=null){if(pos=this.status.indexOf(status),pos<0)throw new BottleneckError$3(`status must be one of ${this.
status.join(", ")}`);ref=this._jobs,results=[];for(k in ref)v=ref[k],v===pos&&results.push(k);return results}else return Object.keys(this._jobs)}statusCounts(){return this.counts.reduce(((acc,v,i)=>(acc[this.
status[i]]=v,acc)),{})}};var States_1=States,DLList$2,Sync;DLList$2=DLList_1,Sync=class{constructor(name,Promise2){this.schedule=this.schedule.bind(this),this.name=name,this.Promise=Promise2,this._running=
0,this._queue=new DLList$2}isEmpty(){return this._queue.length===0}async _tryToRun(){var args,cb,error,reject,resolve,returned,task;if(this._running<1&&this._queue.length>0)return this._running++,{task,
args,resolve,reject}=this._queue.shift(),cb=await(async function(){try{return returned=await task(...args),function(){return resolve(returned)}}catch(error1){return error=error1,function(){return reject(
error)}}})(),this._running--,this._tryToRun(),cb()}schedule(task,...args){var promise,reject,resolve;return resolve=reject=null,promise=new this.Promise(function(_resolve2,_reject){return resolve=_resolve2,
reject=_reject}),this._queue.push({task,args,resolve,reject}),this._tryToRun(),promise}};var Sync_1=Sync,version="2.19.5",version$1={version},version$2=Object.freeze({version,default:version$1}),require$$2=()=>console.
log("You must import the full version of Bottleneck in order to use this feature."),require$$3=()=>console.log("You must import the full version of Bottleneck in order to use this feature."),require$$4=()=>console.
log("You must import the full version of Bottleneck in order to use this feature."),Events$2,Group,IORedisConnection$1,RedisConnection$1,Scripts$1,parser$3;parser$3=parser2,Events$2=Events_1,RedisConnection$1=
require$$2,IORedisConnection$1=require$$3,Scripts$1=require$$4,Group=(function(){class Group2{constructor(limiterOptions={}){this.deleteKey=this.deleteKey.bind(this),this.limiterOptions=limiterOptions,
parser$3.load(this.limiterOptions,this.defaults,this),this.Events=new Events$2(this),this.instances={},this.Bottleneck=Bottleneck_1,this._startAutoCleanup(),this.sharedConnection=this.connection!=null,
this.connection==null&&(this.limiterOptions.datastore==="redis"?this.connection=new RedisConnection$1(Object.assign({},this.limiterOptions,{Events:this.Events})):this.limiterOptions.datastore==="iored\
is"&&(this.connection=new IORedisConnection$1(Object.assign({},this.limiterOptions,{Events:this.Events}))))}key(key=""){var ref;return(ref=this.instances[key])!=null?ref:(()=>{var limiter;return limiter=
this.instances[key]=new this.Bottleneck(Object.assign(this.limiterOptions,{id:`${this.id}-${key}`,timeout:this.timeout,connection:this.connection})),this.Events.trigger("created",limiter,key),limiter})()}async deleteKey(key=""){
var deleted,instance;return instance=this.instances[key],this.connection&&(deleted=await this.connection.__runCommand__(["del",...Scripts$1.allKeys(`${this.id}-${key}`)])),instance!=null&&(delete this.
instances[key],await instance.disconnect()),instance!=null||deleted>0}limiters(){var k,ref,results,v;ref=this.instances,results=[];for(k in ref)v=ref[k],results.push({key:k,limiter:v});return results}keys(){
return Object.keys(this.instances)}async clusterKeys(){var cursor,end,found,i,k,keys,len,next,start;if(this.connection==null)return this.Promise.resolve(this.keys());for(keys=[],cursor=null,start=`b_${this.
id}-`.length,end=9;cursor!==0;)for([next,found]=await this.connection.__runCommand__(["scan",cursor??0,"match",`b_${this.id}-*_settings`,"count",1e4]),cursor=~~next,i=0,len=found.length;i<len;i++)k=found[i],
keys.push(k.slice(start,-end));return keys}_startAutoCleanup(){var base;return clearInterval(this.interval),typeof(base=this.interval=setInterval(async()=>{var e,k,ref,results,time,v;time=Date.now(),ref=
this.instances,results=[];for(k in ref){v=ref[k];try{await v._store.__groupCheck__(time)?results.push(this.deleteKey(k)):results.push(void 0)}catch(error){e=error,results.push(v.Events.trigger("error",
e))}}return results},this.timeout/2)).unref=="function"?base.unref():void 0}updateSettings(options2={}){if(parser$3.overwrite(options2,this.defaults,this),parser$3.overwrite(options2,options2,this.limiterOptions),
options2.timeout!=null)return this._startAutoCleanup()}disconnect(flush=!0){var ref;if(!this.sharedConnection)return(ref=this.connection)!=null?ref.disconnect(flush):void 0}}return Group2.prototype.defaults=
{timeout:1e3*60*5,connection:null,Promise,id:"group-key"},Group2}).call(commonjsGlobal);var Group_1=Group,Batcher,Events$3,parser$4;parser$4=parser2,Events$3=Events_1,Batcher=(function(){class Batcher2{constructor(options2={}){
this.options=options2,parser$4.load(this.options,this.defaults,this),this.Events=new Events$3(this),this._arr=[],this._resetPromise(),this._lastFlush=Date.now()}_resetPromise(){return this._promise=new this.
Promise((res,rej)=>this._resolve=res)}_flush(){return clearTimeout(this._timeout),this._lastFlush=Date.now(),this._resolve(),this.Events.trigger("batch",this._arr),this._arr=[],this._resetPromise()}add(data){
var ret2;return this._arr.push(data),ret2=this._promise,this._arr.length===this.maxSize?this._flush():this.maxTime!=null&&this._arr.length===1&&(this._timeout=setTimeout(()=>this._flush(),this.maxTime)),
ret2}}return Batcher2.prototype.defaults={maxTime:null,maxSize:null,Promise},Batcher2}).call(commonjsGlobal);var Batcher_1=Batcher,require$$4$1=()=>console.log("You must import the full version of Bot\
tleneck in order to use this feature."),require$$8=getCjsExportFromNamespace(version$2),Bottleneck3,DEFAULT_PRIORITY$1,Events$4,Job$1,LocalDatastore$1,NUM_PRIORITIES$1,Queues$1,RedisDatastore$1,States$1,
Sync$1,parser$5,splice=[].splice;NUM_PRIORITIES$1=10,DEFAULT_PRIORITY$1=5,parser$5=parser2,Queues$1=Queues_1,Job$1=Job_1,LocalDatastore$1=LocalDatastore_1,RedisDatastore$1=require$$4$1,Events$4=Events_1,
States$1=States_1,Sync$1=Sync_1,Bottleneck3=(function(){class Bottleneck4{constructor(options2={},...invalid){var storeInstanceOptions,storeOptions;this._addToQueue=this._addToQueue.bind(this),this._validateOptions(
options2,invalid),parser$5.load(options2,this.instanceDefaults,this),this._queues=new Queues$1(NUM_PRIORITIES$1),this._scheduled={},this._states=new States$1(["RECEIVED","QUEUED","RUNNING","EXECUTING"].
concat(this.trackDoneStatus?["DONE"]:[])),this._limiter=null,this.Events=new Events$4(this),this._submitLock=new Sync$1("submit",this.Promise),this._registerLock=new Sync$1("register",this.Promise),storeOptions=
parser$5.load(options2,this.storeDefaults,{}),this._store=(function(){if(this.datastore==="redis"||this.datastore==="ioredis"||this.connection!=null)return storeInstanceOptions=parser$5.load(options2,
this.redisStoreDefaults,{}),new RedisDatastore$1(this,storeOptions,storeInstanceOptions);if(this.datastore==="local")return storeInstanceOptions=parser$5.load(options2,this.localStoreDefaults,{}),new LocalDatastore$1(
this,storeOptions,storeInstanceOptions);throw new Bottleneck4.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`)}).call(this),this._queues.on("leftzero",()=>{var ref;return(ref=this.
_store.heartbeat)!=null&&typeof ref.ref=="function"?ref.ref():void 0}),this._queues.on("zero",()=>{var ref;return(ref=this._store.heartbeat)!=null&&typeof ref.unref=="function"?ref.unref():void 0})}_validateOptions(options2,invalid){
if(!(options2!=null&&typeof options2=="object"&&invalid.length===0))throw new Bottleneck4.prototype.BottleneckError("Bottleneck v2 takes a single object argument. Refer to https://github.com/SGrondin/\
bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.")}ready(){return this._store.ready}clients(){return this._store.clients}channel(){return`b_${this.id}`}channel_client(){return`b_${this.
id}_${this._store.clientId}`}publish(message){return this._store.__publish__(message)}disconnect(flush=!0){return this._store.__disconnect__(flush)}chain(_limiter){return this._limiter=_limiter,this}queued(priority){
return this._queues.queued(priority)}clusterQueued(){return this._store.__queued__()}empty(){return this.queued()===0&&this._submitLock.isEmpty()}running(){return this._store.__running__()}done(){return this.
_store.__done__()}jobStatus(id){return this._states.jobStatus(id)}jobs(status){return this._states.statusJobs(status)}counts(){return this._states.statusCounts()}_randomIndex(){return Math.random().toString(
36).slice(2)}check(weight=1){return this._store.__check__(weight)}_clearGlobalState(index){return this._scheduled[index]!=null?(clearTimeout(this._scheduled[index].expiration),delete this._scheduled[index],
!0):!1}async _free(index,job,options2,eventInfo){var e,running;try{if({running}=await this._store.__free__(index,options2.weight),this.Events.trigger("debug",`Freed ${options2.id}`,eventInfo),running===
0&&this.empty())return this.Events.trigger("idle")}catch(error1){return e=error1,this.Events.trigger("error",e)}}_run(index,job,wait2){var clearGlobalState,free,run2;return job.doRun(),clearGlobalState=
this._clearGlobalState.bind(this,index),run2=this._run.bind(this,index,job),free=this._free.bind(this,index,job),this._scheduled[index]={timeout:setTimeout(()=>job.doExecute(this._limiter,clearGlobalState,
run2,free),wait2),expiration:job.options.expiration!=null?setTimeout(function(){return job.doExpire(clearGlobalState,run2,free)},wait2+job.options.expiration):void 0,job}}_drainOne(capacity){return this.
_registerLock.schedule(()=>{var args,index,next,options2,queue;return this.queued()===0?this.Promise.resolve(null):(queue=this._queues.getFirst(),{options:options2,args}=next=queue.first(),capacity!=null&&
options2.weight>capacity?this.Promise.resolve(null):(this.Events.trigger("debug",`Draining ${options2.id}`,{args,options:options2}),index=this._randomIndex(),this._store.__register__(index,options2.weight,
options2.expiration).then(({success,wait:wait2,reservoir})=>{var empty;return this.Events.trigger("debug",`Drained ${options2.id}`,{success,args,options:options2}),success?(queue.shift(),empty=this.empty(),
empty&&this.Events.trigger("empty"),reservoir===0&&this.Events.trigger("depleted",empty),this._run(index,next,wait2),this.Promise.resolve(options2.weight)):this.Promise.resolve(null)})))})}_drainAll(capacity,total=0){
return this._drainOne(capacity).then(drained=>{var newCapacity;return drained!=null?(newCapacity=capacity!=null?capacity-drained:capacity,this._drainAll(newCapacity,total+drained)):this.Promise.resolve(
total)}).catch(e=>this.Events.trigger("error",e))}_dropAllQueued(message){return this._queues.shiftAll(function(job){return job.doDrop({message})})}stop(options2={}){var done,waitForExecuting;return options2=
parser$5.load(options2,this.stopDefaults),waitForExecuting=at=>{var finished;return finished=()=>{var counts;return counts=this._states.counts,counts[0]+counts[1]+counts[2]+counts[3]===at},new this.Promise(
(resolve,reject)=>finished()?resolve():this.on("done",()=>{if(finished())return this.removeAllListeners("done"),resolve()}))},done=options2.dropWaitingJobs?(this._run=function(index,next){return next.
doDrop({message:options2.dropErrorMessage})},this._drainOne=()=>this.Promise.resolve(null),this._registerLock.schedule(()=>this._submitLock.schedule(()=>{var k,ref,v;ref=this._scheduled;for(k in ref)v=
ref[k],this.jobStatus(v.job.options.id)==="RUNNING"&&(clearTimeout(v.timeout),clearTimeout(v.expiration),v.job.doDrop({message:options2.dropErrorMessage}));return this._dropAllQueued(options2.dropErrorMessage),
waitForExecuting(0)}))):this.schedule({priority:NUM_PRIORITIES$1-1,weight:0},()=>waitForExecuting(1)),this._receive=function(job){return job._reject(new Bottleneck4.prototype.BottleneckError(options2.
enqueueErrorMessage))},this.stop=()=>this.Promise.reject(new Bottleneck4.prototype.BottleneckError("stop() has already been called")),done}async _addToQueue(job){var args,blocked,error,options2,reachedHWM,
shifted,strategy;({args,options:options2}=job);try{({reachedHWM,blocked,strategy}=await this._store.__submit__(this.queued(),options2.weight))}catch(error1){return error=error1,this.Events.trigger("de\
bug",`Could not queue ${options2.id}`,{args,options:options2,error}),job.doDrop({error}),!1}return blocked?(job.doDrop(),!0):reachedHWM&&(shifted=strategy===Bottleneck4.prototype.strategy.LEAK?this._queues.
shiftLastFrom(options2.priority):strategy===Bottleneck4.prototype.strategy.OVERFLOW_PRIORITY?this._queues.shiftLastFrom(options2.priority+1):strategy===Bottleneck4.prototype.strategy.OVERFLOW?job:void 0,
shifted?.doDrop(),shifted==null||strategy===Bottleneck4.prototype.strategy.OVERFLOW)?(shifted==null&&job.doDrop(),reachedHWM):(job.doQueue(reachedHWM,blocked),this._queues.push(job),await this._drainAll(),
reachedHWM)}_receive(job){return this._states.jobStatus(job.options.id)!=null?(job._reject(new Bottleneck4.prototype.BottleneckError(`A job with the same id already exists (id=${job.options.id})`)),!1):
(job.doReceive(),this._submitLock.schedule(this._addToQueue,job))}submit(...args){var cb,fn,job,options2,ref,ref1,task;return typeof args[0]=="function"?(ref=args,[fn,...args]=ref,[cb]=splice.call(args,
-1),options2=parser$5.load({},this.jobDefaults)):(ref1=args,[options2,fn,...args]=ref1,[cb]=splice.call(args,-1),options2=parser$5.load(options2,this.jobDefaults)),task=(...args2)=>new this.Promise(function(resolve,reject){
return fn(...args2,function(...args3){return(args3[0]!=null?reject:resolve)(args3)})}),job=new Job$1(task,args,options2,this.jobDefaults,this.rejectOnDrop,this.Events,this._states,this.Promise),job.promise.
then(function(args2){return typeof cb=="function"?cb(...args2):void 0}).catch(function(args2){return Array.isArray(args2)?typeof cb=="function"?cb(...args2):void 0:typeof cb=="function"?cb(args2):void 0}),
this._receive(job)}schedule(...args){var job,options2,task;return typeof args[0]=="function"?([task,...args]=args,options2={}):[options2,task,...args]=args,job=new Job$1(task,args,options2,this.jobDefaults,
this.rejectOnDrop,this.Events,this._states,this.Promise),this._receive(job),job.promise}wrap(fn){var schedule,wrapped;return schedule=this.schedule.bind(this),wrapped=function(...args){return schedule(
fn.bind(this),...args)},wrapped.withOptions=function(options2,...args){return schedule(options2,fn,...args)},wrapped}async updateSettings(options2={}){return await this._store.__updateSettings__(parser$5.
overwrite(options2,this.storeDefaults)),parser$5.overwrite(options2,this.instanceDefaults,this),this}currentReservoir(){return this._store.__currentReservoir__()}incrementReservoir(incr=0){return this.
_store.__incrementReservoir__(incr)}}return Bottleneck4.default=Bottleneck4,Bottleneck4.Events=Events$4,Bottleneck4.version=Bottleneck4.prototype.version=require$$8.version,Bottleneck4.strategy=Bottleneck4.
prototype.strategy={LEAK:1,OVERFLOW:2,OVERFLOW_PRIORITY:4,BLOCK:3},Bottleneck4.BottleneckError=Bottleneck4.prototype.BottleneckError=BottleneckError_1,Bottleneck4.Group=Bottleneck4.prototype.Group=Group_1,
Bottleneck4.RedisConnection=Bottleneck4.prototype.RedisConnection=require$$2,Bottleneck4.IORedisConnection=Bottleneck4.prototype.IORedisConnection=require$$3,Bottleneck4.Batcher=Bottleneck4.prototype.
Batcher=Batcher_1,Bottleneck4.prototype.jobDefaults={priority:DEFAULT_PRIORITY$1,weight:1,expiration:null,id:"<no-id>"},Bottleneck4.prototype.storeDefaults={maxConcurrent:null,minTime:0,highWater:null,
strategy:Bottleneck4.prototype.strategy.LEAK,penalty:null,reservoir:null,reservoirRefreshInterval:null,reservoirRefreshAmount:null,reservoirIncreaseInterval:null,reservoirIncreaseAmount:null,reservoirIncreaseMaximum:null},
Bottleneck4.prototype.localStoreDefaults={Promise,timeout:null,heartbeatInterval:250},Bottleneck4.prototype.redisStoreDefaults={Promise,timeout:null,heartbeatInterval:5e3,clientTimeout:1e4,Redis:null,
clientOptions:{},clusterNodes:null,clearDatastore:!1,connection:null},Bottleneck4.prototype.instanceDefaults={datastore:"local",connection:null,id:"<no-id>",rejectOnDrop:!0,trackDoneStatus:!1,Promise},
Bottleneck4.prototype.stopDefaults={enqueueErrorMessage:"This limiter has been stopped and cannot accept new jobs.",dropWaitingJobs:!0,dropErrorMessage:"This limiter has been stopped."},Bottleneck4}).
call(commonjsGlobal);var Bottleneck_1=Bottleneck3,lib=Bottleneck_1;return lib}))}});var require_parser=__commonJS({"node_modules/bottleneck/lib/parser.js"(exports2){"use strict";exports2.load=function(received,defaults,onto={}){var k,ref,v;for(k in defaults)v=defaults[k],onto[k]=(ref=
received[k])!=null?ref:v;return onto};exports2.overwrite=function(received,defaults,onto={}){var k,v;for(k in received)v=received[k],defaults[k]!==void 0&&(onto[k]=v);return onto}}});var require_DLList=__commonJS({"node_modules/bottleneck/lib/DLList.js"(exports2,module2){"use strict";var DLList;DLList=class{constructor(incr,decr){this.incr=incr,this.decr=decr,this._first=null,this.
_last=null,this.length=0}push(value){var node;this.length++,typeof this.incr=="function"&&this.incr(),node={value,prev:this._last,next:null},this._last!=null?(this._last.next=node,this._last=node):this.
_first=this._last=node}shift(){var value;if(this._first!=null)return this.length--,typeof this.decr=="function"&&this.decr(),value=this._first.value,(this._first=this._first.next)!=null?this._first.prev=
null:this._last=null,value}first(){if(this._first!=null)return this._first.value}getArray(){var node,ref,results;for(node=this._first,results=[];node!=null;)results.push((ref=node,node=node.next,ref.value));
return results}forEachShift(cb){var node;for(node=this.shift();node!=null;)cb(node),node=this.shift()}debug(){var node,ref,ref1,ref2,results;for(node=this._first,results=[];node!=null;)results.push((ref=
node,node=node.next,{value:ref.value,prev:(ref1=ref.prev)!=null?ref1.value:void 0,next:(ref2=ref.next)!=null?ref2.value:void 0}));return results}};module2.exports=DLList}});var require_Events=__commonJS({"node_modules/bottleneck/lib/Events.js"(exports2,module2){"use strict";function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.
value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;return new Promise(
function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(gen,resolve,reject,
_next,_throw,"throw",err)}_next(void 0)})}}var Events2;Events2=class{constructor(instance){if(this.instance=instance,this._events={},this.instance.on!=null||this.instance.once!=null||this.instance.removeAllListeners!=
null)throw new Error("An Emitter already exists for this object");this.instance.on=(name,cb)=>this._addListener(name,"many",cb),this.instance.once=(name,cb)=>this._addListener(name,"once",cb),this.instance.
removeAllListeners=(name=null)=>name!=null?delete this._events[name]:this._events={}}_addListener(name,status,cb){var base;return(base=this._events)[name]==null&&(base[name]=[]),this._events[name].push(
{cb,status}),this.instance}listenerCount(name){return this._events[name]!=null?this._events[name].length:0}trigger(name,...args){var _this=this;return _asyncToGenerator2(function*(){var e,promises;try{
return name!=="debug"&&_this.trigger("debug",`Event triggered: ${name}`,args),_this._events[name]==null?void 0:(_this._events[name]=_this._events[name].filter(function(listener){return listener.status!==
"none"}),promises=_this._events[name].map((function(){var _ref=_asyncToGenerator2(function*(listener){var e2,returned;if(listener.status!=="none"){listener.status==="once"&&(listener.status="none");try{
return returned=typeof listener.cb=="function"?listener.cb(...args):void 0,typeof returned?.then=="function"?yield returned:returned}catch(error){return e2=error,_this.trigger("error",e2),null}}});return function(_x){
return _ref.apply(this,arguments)}})()),(yield Promise.all(promises)).find(function(x){return x!=null}))}catch(error){return e=error,_this.trigger("error",e),null}})()}};module2.exports=Events2}});var require_Queues=__commonJS({"node_modules/bottleneck/lib/Queues.js"(exports2,module2){"use strict";var DLList,Events2,Queues;DLList=require_DLList();Events2=require_Events();Queues=class{constructor(num_priorities){
var i;this.Events=new Events2(this),this._length=0,this._lists=function(){var j,ref,results;for(results=[],i=j=1,ref=num_priorities;1<=ref?j<=ref:j>=ref;i=1<=ref?++j:--j)results.push(new DLList(()=>this.
incr(),()=>this.decr()));return results}.call(this)}incr(){if(this._length++===0)return this.Events.trigger("leftzero")}decr(){if(--this._length===0)return this.Events.trigger("zero")}push(job){return this.
_lists[job.options.priority].push(job)}queued(priority){return priority!=null?this._lists[priority].length:this._length}shiftAll(fn){return this._lists.forEach(function(list){return list.forEachShift(
fn)})}getFirst(arr=this._lists){var j,len,list;for(j=0,len=arr.length;j<len;j++)if(list=arr[j],list.length>0)return list;return[]}shiftLastFrom(priority){return this.getFirst(this._lists.slice(priority).
reverse()).shift()}};module2.exports=Queues}});var require_BottleneckError=__commonJS({"node_modules/bottleneck/lib/BottleneckError.js"(exports2,module2){"use strict";var BottleneckError;BottleneckError=class extends Error{};module2.exports=BottleneckError}});var require_Job=__commonJS({"node_modules/bottleneck/lib/Job.js"(exports2,module2){"use strict";function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.
value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;return new Promise(
function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(gen,resolve,reject,
_next,_throw,"throw",err)}_next(void 0)})}}var BottleneckError,DEFAULT_PRIORITY,Job,NUM_PRIORITIES,parser2;NUM_PRIORITIES=10;DEFAULT_PRIORITY=5;parser2=require_parser();BottleneckError=require_BottleneckError();
Job=class{constructor(task,args,options2,jobDefaults,rejectOnDrop,Events2,_states,Promise2){this.task=task,this.args=args,this.rejectOnDrop=rejectOnDrop,this.Events=Events2,this._states=_states,this.Promise=
Promise2,this.options=parser2.load(options2,jobDefaults),this.options.priority=this._sanitizePriority(this.options.priority),this.options.id===jobDefaults.id&&(this.options.id=`${this.options.id}-${this.
_randomIndex()}`),this.promise=new this.Promise((_resolve2,_reject)=>{this._resolve=_resolve2,this._reject=_reject}),this.retryCount=0}_sanitizePriority(priority){var sProperty;return sProperty=~~priority!==
priority?DEFAULT_PRIORITY:priority,sProperty<0?0:sProperty>NUM_PRIORITIES-1?NUM_PRIORITIES-1:sProperty}_randomIndex(){return Math.random().toString(36).slice(2)}doDrop({error,message="This job has bee\
n dropped by Bottleneck"}={}){return this._states.remove(this.options.id)?(this.rejectOnDrop&&this._reject(error??new BottleneckError(message)),this.Events.trigger("dropped",{args:this.args,options:this.
options,task:this.task,promise:this.promise}),!0):!1}_assertStatus(expected){var status;if(status=this._states.jobStatus(this.options.id),!(status===expected||expected==="DONE"&&status===null))throw new BottleneckError(
`Invalid job status ${status}, expected ${expected}. Please open an issue at https://github.com/SGrondin/bottleneck/issues`)}doReceive(){return this._states.start(this.options.id),this.Events.trigger(
"received",{args:this.args,options:this.options})}doQueue(reachedHWM,blocked){return this._assertStatus("RECEIVED"),this._states.next(this.options.id),this.Events.trigger("queued",{args:this.args,options:this.
options,reachedHWM,blocked})}doRun(){return this.retryCount===0?(this._assertStatus("QUEUED"),this._states.next(this.options.id)):this._assertStatus("EXECUTING"),this.Events.trigger("scheduled",{args:this.
args,options:this.options})}doExecute(chained,clearGlobalState,run2,free){var _this=this;return _asyncToGenerator2(function*(){var error,eventInfo,passed;_this.retryCount===0?(_this._assertStatus("RUN\
NING"),_this._states.next(_this.options.id)):_this._assertStatus("EXECUTING"),eventInfo={args:_this.args,options:_this.options,retryCount:_this.retryCount},_this.Events.trigger("executing",eventInfo);
try{if(passed=yield chained!=null?chained.schedule(_this.options,_this.task,..._this.args):_this.task(..._this.args),clearGlobalState())return _this.doDone(eventInfo),yield free(_this.options,eventInfo),
_this._assertStatus("DONE"),_this._resolve(passed)}catch(error1){return error=error1,_this._onFailure(error,eventInfo,clearGlobalState,run2,free)}})()}doExpire(clearGlobalState,run2,free){var error,eventInfo;
return this._states.jobStatus(this.options.id==="RUNNING")&&this._states.next(this.options.id),this._assertStatus("EXECUTING"),eventInfo={args:this.args,options:this.options,retryCount:this.retryCount},
error=new BottleneckError(`This job timed out after ${this.options.expiration} ms.`),this._onFailure(error,eventInfo,clearGlobalState,run2,free)}_onFailure(error,eventInfo,clearGlobalState,run2,free){
var _this2=this;return _asyncToGenerator2(function*(){var retry2,retryAfter;if(clearGlobalState())return retry2=yield _this2.Events.trigger("failed",error,eventInfo),retry2!=null?(retryAfter=~~retry2,
_this2.Events.trigger("retry",`Retrying ${_this2.options.id} after ${retryAfter} ms`,eventInfo),_this2.retryCount++,run2(retryAfter)):(_this2.doDone(eventInfo),yield free(_this2.options,eventInfo),_this2.
_assertStatus("DONE"),_this2._reject(error))})()}doDone(eventInfo){return this._assertStatus("EXECUTING"),this._states.next(this.options.id),this.Events.trigger("done",eventInfo)}};module2.exports=Job}});var require_LocalDatastore=__commonJS({"node_modules/bottleneck/lib/LocalDatastore.js"(exports2,module2){"use strict";function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](
arg),value=info.value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;
return new Promise(function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(
gen,resolve,reject,_next,_throw,"throw",err)}_next(void 0)})}}var BottleneckError,LocalDatastore,parser2;parser2=require_parser();BottleneckError=require_BottleneckError();LocalDatastore=class{constructor(instance,storeOptions,storeInstanceOptions){
this.instance=instance,this.storeOptions=storeOptions,this.clientId=this.instance._randomIndex(),parser2.load(storeInstanceOptions,storeInstanceOptions,this),this._nextRequest=this._lastReservoirRefresh=
this._lastReservoirIncrease=Date.now(),this._running=0,this._done=0,this._unblockTime=0,this.ready=this.Promise.resolve(),this.clients={},this._startHeartbeat()}_startHeartbeat(){var base;return this.
heartbeat==null&&(this.storeOptions.reservoirRefreshInterval!=null&&this.storeOptions.reservoirRefreshAmount!=null||this.storeOptions.reservoirIncreaseInterval!=null&&this.storeOptions.reservoirIncreaseAmount!=
null)?typeof(base=this.heartbeat=setInterval(()=>{var amount,incr,maximum,now,reservoir;if(now=Date.now(),this.storeOptions.reservoirRefreshInterval!=null&&now>=this._lastReservoirRefresh+this.storeOptions.
reservoirRefreshInterval&&(this._lastReservoirRefresh=now,this.storeOptions.reservoir=this.storeOptions.reservoirRefreshAmount,this.instance._drainAll(this.computeCapacity())),this.storeOptions.reservoirIncreaseInterval!=
null&&now>=this._lastReservoirIncrease+this.storeOptions.reservoirIncreaseInterval){var _this$storeOptions=this.storeOptions;if(amount=_this$storeOptions.reservoirIncreaseAmount,maximum=_this$storeOptions.
reservoirIncreaseMaximum,reservoir=_this$storeOptions.reservoir,this._lastReservoirIncrease=now,incr=maximum!=null?Math.min(amount,maximum-reservoir):amount,incr>0)return this.storeOptions.reservoir+=
incr,this.instance._drainAll(this.computeCapacity())}},this.heartbeatInterval)).unref=="function"?base.unref():void 0:clearInterval(this.heartbeat)}__publish__(message){var _this=this;return _asyncToGenerator2(
function*(){return yield _this.yieldLoop(),_this.instance.Events.trigger("message",message.toString())})()}__disconnect__(flush){var _this2=this;return _asyncToGenerator2(function*(){return yield _this2.
yieldLoop(),clearInterval(_this2.heartbeat),_this2.Promise.resolve()})()}yieldLoop(t=0){return new this.Promise(function(resolve,reject){return setTimeout(resolve,t)})}computePenalty(){var ref;return(ref=
this.storeOptions.penalty)!=null?ref:15*this.storeOptions.minTime||5e3}__updateSettings__(options2){var _this3=this;return _asyncToGenerator2(function*(){return yield _this3.yieldLoop(),parser2.overwrite(
options2,options2,_this3.storeOptions),_this3._startHeartbeat(),_this3.instance._drainAll(_this3.computeCapacity()),!0})()}__running__(){var _this4=this;return _asyncToGenerator2(function*(){return yield _this4.
yieldLoop(),_this4._running})()}__queued__(){var _this5=this;return _asyncToGenerator2(function*(){return yield _this5.yieldLoop(),_this5.instance.queued()})()}__done__(){var _this6=this;return _asyncToGenerator2(
function*(){return yield _this6.yieldLoop(),_this6._done})()}__groupCheck__(time){var _this7=this;return _asyncToGenerator2(function*(){return yield _this7.yieldLoop(),_this7._nextRequest+_this7.timeout<
time})()}computeCapacity(){var maxConcurrent,reservoir,_this$storeOptions2=this.storeOptions;return maxConcurrent=_this$storeOptions2.maxConcurrent,reservoir=_this$storeOptions2.reservoir,maxConcurrent!=
null&&reservoir!=null?Math.min(maxConcurrent-this._running,reservoir):maxConcurrent!=null?maxConcurrent-this._running:reservoir??null}conditionsCheck(weight){var capacity;return capacity=this.computeCapacity(),
capacity==null||weight<=capacity}__incrementReservoir__(incr){var _this8=this;return _asyncToGenerator2(function*(){var reservoir;return yield _this8.yieldLoop(),reservoir=_this8.storeOptions.reservoir+=
incr,_this8.instance._drainAll(_this8.computeCapacity()),reservoir})()}__currentReservoir__(){var _this9=this;return _asyncToGenerator2(function*(){return yield _this9.yieldLoop(),_this9.storeOptions.
reservoir})()}isBlocked(now){return this._unblockTime>=now}check(weight,now){return this.conditionsCheck(weight)&&this._nextRequest-now<=0}__check__(weight){var _this10=this;return _asyncToGenerator2(
function*(){var now;return yield _this10.yieldLoop(),now=Date.now(),_this10.check(weight,now)})()}__register__(index,weight,expiration){var _this11=this;return _asyncToGenerator2(function*(){var now,wait2;
return yield _this11.yieldLoop(),now=Date.now(),_this11.conditionsCheck(weight)?(_this11._running+=weight,_this11.storeOptions.reservoir!=null&&(_this11.storeOptions.reservoir-=weight),wait2=Math.max(
_this11._nextRequest-now,0),_this11._nextRequest=now+wait2+_this11.storeOptions.minTime,{success:!0,wait:wait2,reservoir:_this11.storeOptions.reservoir}):{success:!1}})()}strategyIsBlock(){return this.
storeOptions.strategy===3}__submit__(queueLength,weight){var _this12=this;return _asyncToGenerator2(function*(){var blocked,now,reachedHWM;if(yield _this12.yieldLoop(),_this12.storeOptions.maxConcurrent!=
null&&weight>_this12.storeOptions.maxConcurrent)throw new BottleneckError(`Impossible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${_this12.storeOptions.maxConcurrent}`);
return now=Date.now(),reachedHWM=_this12.storeOptions.highWater!=null&&queueLength===_this12.storeOptions.highWater&&!_this12.check(weight,now),blocked=_this12.strategyIsBlock()&&(reachedHWM||_this12.
isBlocked(now)),blocked&&(_this12._unblockTime=now+_this12.computePenalty(),_this12._nextRequest=_this12._unblockTime+_this12.storeOptions.minTime,_this12.instance._dropAllQueued()),{reachedHWM,blocked,
strategy:_this12.storeOptions.strategy}})()}__free__(index,weight){var _this13=this;return _asyncToGenerator2(function*(){return yield _this13.yieldLoop(),_this13._running-=weight,_this13._done+=weight,
_this13.instance._drainAll(_this13.computeCapacity()),{running:_this13._running}})()}};module2.exports=LocalDatastore}});var require_lua=__commonJS({"node_modules/bottleneck/lib/lua.json"(exports2,module2){module2.exports={"blacklist_client.lua":`local blacklist = ARGV[num_static_argv + 1]

if redis.call('zscore', client_last_seen_key, blacklist) then
  redis.call('zadd', client_last_seen_key, 0, blacklist)
end


return {}
`,"check.lua":`local weight = tonumber(ARGV[num_static_argv + 1])

local capacity = process_tick(now, false)['capacity']
local nextRequest = tonumber(redis.call('hget', settings_key, 'nextRequest'))

return conditions_check(capacity, weight) and nextRequest - now <= 0
`,"conditions_check.lua":`local conditions_check = function (capacity, weight)
  return capacity == nil or weight <= capacity
end
`,"current_reservoir.lua":`return process_tick(now, false)['reservoir']
`,"done.lua":`process_tick(now, false)

return tonumber(redis.call('hget', settings_key, 'done'))
`,"free.lua":`local index = ARGV[num_static_argv + 1]

redis.call('zadd', job_expirations_key, 0, index)

return process_tick(now, false)['running']
`,"get_time.lua":`redis.replicate_commands()

local get_time = function ()
  local time = redis.call('time')

  return tonumber(time[1]..string.sub(time[2], 1, 3))
end
`,"group_check.lua":`return not (redis.call('exists', settings_key) == 1)
`,"heartbeat.lua":`process_tick(now, true)
`,"increment_reservoir.lua":`local incr = tonumber(ARGV[num_static_argv + 1])

redis.call('hincrby', settings_key, 'reservoir', incr)

local reservoir = process_tick(now, true)['reservoir']

local groupTimeout = tonumber(redis.call('hget', settings_key, 'groupTimeout'))
refresh_expiration(0, 0, groupTimeout)

return reservoir
`,"init.lua":`local clear = tonumber(ARGV[num_static_argv + 1])
local limiter_version = ARGV[num_static_argv + 2]
local num_local_argv = num_static_argv + 2

if clear == 1 then
  redis.call('del', unpack(KEYS))
end

if redis.call('exists', settings_key) == 0 then
  -- Create
  local args = {'hmset', settings_key}

  for i = num_local_argv + 1, #ARGV do
    table.insert(args, ARGV[i])
  end

  redis.call(unpack(args))
  redis.call('hmset', settings_key,
    'nextRequest', now,
    'lastReservoirRefresh', now,
    'lastReservoirIncrease', now,
    'running', 0,
    'done', 0,
    'unblockTime', 0,
    'capacityPriorityCounter', 0
  )

else
  -- Apply migrations
  local settings = redis.call('hmget', settings_key,
    'id',
    'version'
  )
  local id = settings[1]
  local current_version = settings[2]

  if current_version ~= limiter_version then
    local version_digits = {}
    for k, v in string.gmatch(current_version, "([^.]+)") do
      table.insert(version_digits, tonumber(k))
    end

    -- 2.10.0
    if version_digits[2] < 10 then
      redis.call('hsetnx', settings_key, 'reservoirRefreshInterval', '')
      redis.call('hsetnx', settings_key, 'reservoirRefreshAmount', '')
      redis.call('hsetnx', settings_key, 'lastReservoirRefresh', '')
      redis.call('hsetnx', settings_key, 'done', 0)
      redis.call('hset', settings_key, 'version', '2.10.0')
    end

    -- 2.11.1
    if version_digits[2] < 11 or (version_digits[2] == 11 and version_digits[3] < 1) then
      if redis.call('hstrlen', settings_key, 'lastReservoirRefresh') == 0 then
        redis.call('hmset', settings_key,
          'lastReservoirRefresh', now,
          'version', '2.11.1'
        )
      end
    end

    -- 2.14.0
    if version_digits[2] < 14 then
      local old_running_key = 'b_'..id..'_running'
      local old_executing_key = 'b_'..id..'_executing'

      if redis.call('exists', old_running_key) == 1 then
        redis.call('rename', old_running_key, job_weights_key)
      end
      if redis.call('exists', old_executing_key) == 1 then
        redis.call('rename', old_executing_key, job_expirations_key)
      end
      redis.call('hset', settings_key, 'version', '2.14.0')
    end

    -- 2.15.2
    if version_digits[2] < 15 or (version_digits[2] == 15 and version_digits[3] < 2) then
      redis.call('hsetnx', settings_key, 'capacityPriorityCounter', 0)
      redis.call('hset', settings_key, 'version', '2.15.2')
    end

    -- 2.17.0
    if version_digits[2] < 17 then
      redis.call('hsetnx', settings_key, 'clientTimeout', 10000)
      redis.call('hset', settings_key, 'version', '2.17.0')
    end

    -- 2.18.0
    if version_digits[2] < 18 then
      redis.call('hsetnx', settings_key, 'reservoirIncreaseInterval', '')
      redis.call('hsetnx', settings_key, 'reservoirIncreaseAmount', '')
      redis.call('hsetnx', settings_key, 'reservoirIncreaseMaximum', '')
      redis.call('hsetnx', settings_key, 'lastReservoirIncrease', now)
      redis.call('hset', settings_key, 'version', '2.18.0')
    end

  end

  process_tick(now, false)
end

local groupTimeout = tonumber(redis.call('hget', settings_key, 'groupTimeout'))
refresh_expiration(0, 0, groupTimeout)

return {}
`,"process_tick.lua":`local process_tick = function (now, always_publish)

  local compute_capacity = function (maxConcurrent, running, reservoir)
    if maxConcurrent ~= nil and reservoir ~= nil then
      return math.min((maxConcurrent - running), reservoir)
    elseif maxConcurrent ~= nil then
      return maxConcurrent - running
    elseif reservoir ~= nil then
      return reservoir
    else
      return nil
    end
  end

  local settings = redis.call('hmget', settings_key,
    'id',
    'maxConcurrent',
    'running',
    'reservoir',
    'reservoirRefreshInterval',
    'reservoirRefreshAmount',
    'lastReservoirRefresh',
    'reservoirIncreaseInterval',
    'reservoirIncreaseAmount',
    'reservoirIncreaseMaximum',
    'lastReservoirIncrease',
    'capacityPriorityCounter',
    'clientTimeout'
  )
  local id = settings[1]
  local maxConcurrent = tonumber(settings[2])
  local running = tonumber(settings[3])
  local reservoir = tonumber(settings[4])
  local reservoirRefreshInterval = tonumber(settings[5])
  local reservoirRefreshAmount = tonumber(settings[6])
  local lastReservoirRefresh = tonumber(settings[7])
  local reservoirIncreaseInterval = tonumber(settings[8])
  local reservoirIncreaseAmount = tonumber(settings[9])
  local reservoirIncreaseMaximum = tonumber(settings[10])
  local lastReservoirIncrease = tonumber(settings[11])
  local capacityPriorityCounter = tonumber(settings[12])
  local clientTimeout = tonumber(settings[13])

  local initial_capacity = compute_capacity(maxConcurrent, running, reservoir)

  --
  -- Process 'running' changes
  --
  local expired = redis.call('zrangebyscore', job_expirations_key, '-inf', '('..now)

  if #expired > 0 then
    redis.call('zremrangebyscore', job_expirations_key, '-inf', '('..now)

    local flush_batch = function (batch, acc)
      local weights = redis.call('hmget', job_weights_key, unpack(batch))
                      redis.call('hdel',  job_weights_key, unpack(batch))
      local clients = redis.call('hmget', job_clients_key, unpack(batch))
                      redis.call('hdel',  job_clients_key, unpack(batch))

      -- Calculate sum of removed weights
      for i = 1, #weights do
        acc['total'] = acc['total'] + (tonumber(weights[i]) or 0)
      end

      -- Calculate sum of removed weights by client
      local client_weights = {}
      for i = 1, #clients do
        local removed = tonumber(weights[i]) or 0
        if removed > 0 then
          acc['client_weights'][clients[i]] = (acc['client_weights'][clients[i]] or 0) + removed
        end
      end
    end

    local acc = {
      ['total'] = 0,
      ['client_weights'] = {}
    }
    local batch_size = 1000

    -- Compute changes to Zsets and apply changes to Hashes
    for i = 1, #expired, batch_size do
      local batch = {}
      for j = i, math.min(i + batch_size - 1, #expired) do
        table.insert(batch, expired[j])
      end

      flush_batch(batch, acc)
    end

    -- Apply changes to Zsets
    if acc['total'] > 0 then
      redis.call('hincrby', settings_key, 'done', acc['total'])
      running = tonumber(redis.call('hincrby', settings_key, 'running', -acc['total']))
    end

    for client, weight in pairs(acc['client_weights']) do
      redis.call('zincrby', client_running_key, -weight, client)
    end
  end

  --
  -- Process 'reservoir' changes
  --
  local reservoirRefreshActive = reservoirRefreshInterval ~= nil and reservoirRefreshAmount ~= nil
  if reservoirRefreshActive and now >= lastReservoirRefresh + reservoirRefreshInterval then
    reservoir = reservoirRefreshAmount
    redis.call('hmset', settings_key,
      'reservoir', reservoir,
      'lastReservoirRefresh', now
    )
  end

  local reservoirIncreaseActive = reservoirIncreaseInterval ~= nil and reservoirIncreaseAmount ~= nil
  if reservoirIncreaseActive and now >= lastReservoirIncrease + reservoirIncreaseInterval then
    local num_intervals = math.floor((now - lastReservoirIncrease) / reservoirIncreaseInterval)
    local incr = reservoirIncreaseAmount * num_intervals
    if reservoirIncreaseMaximum ~= nil then
      incr = math.min(incr, reservoirIncreaseMaximum - (reservoir or 0))
    end
    if incr > 0 then
      reservoir = (reservoir or 0) + incr
    end
    redis.call('hmset', settings_key,
      'reservoir', reservoir,
      'lastReservoirIncrease', lastReservoirIncrease + (num_intervals * reservoirIncreaseInterval)
    )
  end

  --
  -- Clear unresponsive clients
  --
  local unresponsive = redis.call('zrangebyscore', client_last_seen_key, '-inf', (now - clientTimeout))
  local unresponsive_lookup = {}
  local terminated_clients = {}
  for i = 1, #unresponsive do
    unresponsive_lookup[unresponsive[i]] = true
    if tonumber(redis.call('zscore', client_running_key, unresponsive[i])) == 0 then
      table.insert(terminated_clients, unresponsive[i])
    end
  end
  if #terminated_clients > 0 then
    redis.call('zrem', client_running_key,         unpack(terminated_clients))
    redis.call('hdel', client_num_queued_key,      unpack(terminated_clients))
    redis.call('zrem', client_last_registered_key, unpack(terminated_clients))
    redis.call('zrem', client_last_seen_key,       unpack(terminated_clients))
  end

  --
  -- Broadcast capacity changes
  --
  local final_capacity = compute_capacity(maxConcurrent, running, reservoir)

  if always_publish or (initial_capacity ~= nil and final_capacity == nil) then
    -- always_publish or was not unlimited, now unlimited
    redis.call('publish', 'b_'..id, 'capacity:'..(final_capacity or ''))

  elseif initial_capacity ~= nil and final_capacity ~= nil and final_capacity > initial_capacity then
    -- capacity was increased
    -- send the capacity message to the limiter having the lowest number of running jobs
    -- the tiebreaker is the limiter having not registered a job in the longest time

    local lowest_concurrency_value = nil
    local lowest_concurrency_clients = {}
    local lowest_concurrency_last_registered = {}
    local client_concurrencies = redis.call('zrange', client_running_key, 0, -1, 'withscores')

    for i = 1, #client_concurrencies, 2 do
      local client = client_concurrencies[i]
      local concurrency = tonumber(client_concurrencies[i+1])

      if (
        lowest_concurrency_value == nil or lowest_concurrency_value == concurrency
      ) and (
        not unresponsive_lookup[client]
      ) and (
        tonumber(redis.call('hget', client_num_queued_key, client)) > 0
      ) then
        lowest_concurrency_value = concurrency
        table.insert(lowest_concurrency_clients, client)
        local last_registered = tonumber(redis.call('zscore', client_last_registered_key, client))
        table.insert(lowest_concurrency_last_registered, last_registered)
      end
    end

    if #lowest_concurrency_clients > 0 then
      local position = 1
      local earliest = lowest_concurrency_last_registered[1]

      for i,v in ipairs(lowest_concurrency_last_registered) do
        if v < earliest then
          position = i
          earliest = v
        end
      end

      local next_client = lowest_concurrency_clients[position]
      redis.call('publish', 'b_'..id,
        'capacity-priority:'..(final_capacity or '')..
        ':'..next_client..
        ':'..capacityPriorityCounter
      )
      redis.call('hincrby', settings_key, 'capacityPriorityCounter', '1')
    else
      redis.call('publish', 'b_'..id, 'capacity:'..(final_capacity or ''))
    end
  end

  return {
    ['capacity'] = final_capacity,
    ['running'] = running,
    ['reservoir'] = reservoir
  }
end
`,"queued.lua":`local clientTimeout = tonumber(redis.call('hget', settings_key, 'clientTimeout'))
local valid_clients = redis.call('zrangebyscore', client_last_seen_key, (now - clientTimeout), 'inf')
local client_queued = redis.call('hmget', client_num_queued_key, unpack(valid_clients))

local sum = 0
for i = 1, #client_queued do
  sum = sum + tonumber(client_queued[i])
end

return sum
`,"refresh_expiration.lua":`local refresh_expiration = function (now, nextRequest, groupTimeout)

  if groupTimeout ~= nil then
    local ttl = (nextRequest + groupTimeout) - now

    for i = 1, #KEYS do
      redis.call('pexpire', KEYS[i], ttl)
    end
  end

end
`,"refs.lua":`local settings_key = KEYS[1]
local job_weights_key = KEYS[2]
local job_expirations_key = KEYS[3]
local job_clients_key = KEYS[4]
local client_running_key = KEYS[5]
local client_num_queued_key = KEYS[6]
local client_last_registered_key = KEYS[7]
local client_last_seen_key = KEYS[8]

local now = tonumber(ARGV[1])
local client = ARGV[2]

local num_static_argv = 2
`,"register.lua":`local index = ARGV[num_static_argv + 1]
local weight = tonumber(ARGV[num_static_argv + 2])
local expiration = tonumber(ARGV[num_static_argv + 3])

local state = process_tick(now, false)
local capacity = state['capacity']
local reservoir = state['reservoir']

local settings = redis.call('hmget', settings_key,
  'nextRequest',
  'minTime',
  'groupTimeout'
)
local nextRequest = tonumber(settings[1])
local minTime = tonumber(settings[2])
local groupTimeout = tonumber(settings[3])

if conditions_check(capacity, weight) then

  redis.call('hincrby', settings_key, 'running', weight)
  redis.call('hset', job_weights_key, index, weight)
  if expiration ~= nil then
    redis.call('zadd', job_expirations_key, now + expiration, index)
  end
  redis.call('hset', job_clients_key, index, client)
  redis.call('zincrby', client_running_key, weight, client)
  redis.call('hincrby', client_num_queued_key, client, -1)
  redis.call('zadd', client_last_registered_key, now, client)

  local wait = math.max(nextRequest - now, 0)
  local newNextRequest = now + wait + minTime

  if reservoir == nil then
    redis.call('hset', settings_key,
      'nextRequest', newNextRequest
    )
  else
    reservoir = reservoir - weight
    redis.call('hmset', settings_key,
      'reservoir', reservoir,
      'nextRequest', newNextRequest
    )
  end

  refresh_expiration(now, newNextRequest, groupTimeout)

  return {true, wait, reservoir}

else
  return {false}
end
`,"register_client.lua":`local queued = tonumber(ARGV[num_static_argv + 1])

-- Could have been re-registered concurrently
if not redis.call('zscore', client_last_seen_key, client) then
  redis.call('zadd', client_running_key, 0, client)
  redis.call('hset', client_num_queued_key, client, queued)
  redis.call('zadd', client_last_registered_key, 0, client)
end

redis.call('zadd', client_last_seen_key, now, client)

return {}
`,"running.lua":`return process_tick(now, false)['running']
`,"submit.lua":`local queueLength = tonumber(ARGV[num_static_argv + 1])
local weight = tonumber(ARGV[num_static_argv + 2])

local capacity = process_tick(now, false)['capacity']

local settings = redis.call('hmget', settings_key,
  'id',
  'maxConcurrent',
  'highWater',
  'nextRequest',
  'strategy',
  'unblockTime',
  'penalty',
  'minTime',
  'groupTimeout'
)
local id = settings[1]
local maxConcurrent = tonumber(settings[2])
local highWater = tonumber(settings[3])
local nextRequest = tonumber(settings[4])
local strategy = tonumber(settings[5])
local unblockTime = tonumber(settings[6])
local penalty = tonumber(settings[7])
local minTime = tonumber(settings[8])
local groupTimeout = tonumber(settings[9])

if maxConcurrent ~= nil and weight > maxConcurrent then
  return redis.error_reply('OVERWEIGHT:'..weight..':'..maxConcurrent)
end

local reachedHWM = (highWater ~= nil and queueLength == highWater
  and not (
    conditions_check(capacity, weight)
    and nextRequest - now <= 0
  )
)

local blocked = strategy == 3 and (reachedHWM or unblockTime >= now)

if blocked then
  local computedPenalty = penalty
  if computedPenalty == nil then
    if minTime == 0 then
      computedPenalty = 5000
    else
      computedPenalty = 15 * minTime
    end
  end

  local newNextRequest = now + computedPenalty + minTime

  redis.call('hmset', settings_key,
    'unblockTime', now + computedPenalty,
    'nextRequest', newNextRequest
  )

  local clients_queued_reset = redis.call('hkeys', client_num_queued_key)
  local queued_reset = {}
  for i = 1, #clients_queued_reset do
    table.insert(queued_reset, clients_queued_reset[i])
    table.insert(queued_reset, 0)
  end
  redis.call('hmset', client_num_queued_key, unpack(queued_reset))

  redis.call('publish', 'b_'..id, 'blocked:')

  refresh_expiration(now, newNextRequest, groupTimeout)
end

if not blocked and not reachedHWM then
  redis.call('hincrby', client_num_queued_key, client, 1)
end

return {reachedHWM, blocked, strategy}
`,"update_settings.lua":`local args = {'hmset', settings_key}

for i = num_static_argv + 1, #ARGV do
  table.insert(args, ARGV[i])
end

redis.call(unpack(args))

process_tick(now, true)

local groupTimeout = tonumber(redis.call('hget', settings_key, 'groupTimeout'))
refresh_expiration(0, 0, groupTimeout)

return {}
`,"validate_client.lua":`if not redis.call('zscore', client_last_seen_key, client) then
  return redis.error_reply('UNKNOWN_CLIENT')
end

redis.call('zadd', client_last_seen_key, now, client)
`,"validate_keys.lua":`if not (redis.call('exists', settings_key) == 1) then
  return redis.error_reply('SETTINGS_KEY_NOT_FOUND')
end
`}}});var require_Scripts=__commonJS({"node_modules/bottleneck/lib/Scripts.js"(exports2){"use strict";var headers,lua,templates;lua=require_lua();headers={refs:lua["refs.lua"],validate_keys:lua["validate_ke\
ys.lua"],validate_client:lua["validate_client.lua"],refresh_expiration:lua["refresh_expiration.lua"],process_tick:lua["process_tick.lua"],conditions_check:lua["conditions_check.lua"],get_time:lua["get\
_time.lua"]};exports2.allKeys=function(id){return[`b_${id}_settings`,`b_${id}_job_weights`,`b_${id}_job_expirations`,`b_${id}_job_clients`,`b_${id}_client_running`,`b_${id}_client_num_queued`,`b_${id}\
_client_last_registered`,`b_${id}_client_last_seen`]};templates={init:{keys:exports2.allKeys,headers:["process_tick"],refresh_expiration:!0,code:lua["init.lua"]},group_check:{keys:exports2.allKeys,headers:[],
refresh_expiration:!1,code:lua["group_check.lua"]},register_client:{keys:exports2.allKeys,headers:["validate_keys"],refresh_expiration:!1,code:lua["register_client.lua"]},blacklist_client:{keys:exports2.
allKeys,headers:["validate_keys","validate_client"],refresh_expiration:!1,code:lua["blacklist_client.lua"]},heartbeat:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick"],
refresh_expiration:!1,code:lua["heartbeat.lua"]},update_settings:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick"],refresh_expiration:!0,code:lua["update_settings.lua"]},
running:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick"],refresh_expiration:!1,code:lua["running.lua"]},queued:{keys:exports2.allKeys,headers:["validate_keys","validat\
e_client"],refresh_expiration:!1,code:lua["queued.lua"]},done:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick"],refresh_expiration:!1,code:lua["done.lua"]},check:{keys:exports2.
allKeys,headers:["validate_keys","validate_client","process_tick","conditions_check"],refresh_expiration:!1,code:lua["check.lua"]},submit:{keys:exports2.allKeys,headers:["validate_keys","validate_clie\
nt","process_tick","conditions_check"],refresh_expiration:!0,code:lua["submit.lua"]},register:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick","conditions_check"],refresh_expiration:!0,
code:lua["register.lua"]},free:{keys:exports2.allKeys,headers:["validate_keys","validate_client","process_tick"],refresh_expiration:!0,code:lua["free.lua"]},current_reservoir:{keys:exports2.allKeys,headers:[
"validate_keys","validate_client","process_tick"],refresh_expiration:!1,code:lua["current_reservoir.lua"]},increment_reservoir:{keys:exports2.allKeys,headers:["validate_keys","validate_client","proces\
s_tick"],refresh_expiration:!0,code:lua["increment_reservoir.lua"]}};exports2.names=Object.keys(templates);exports2.keys=function(name,id){return templates[name].keys(id)};exports2.payload=function(name){
var template;return template=templates[name],Array.prototype.concat(headers.refs,template.headers.map(function(h){return headers[h]}),template.refresh_expiration?headers.refresh_expiration:"",template.
code).join(`
`)}}});var require_RedisConnection=__commonJS({"node_modules/bottleneck/lib/RedisConnection.js"(exports,module){"use strict";function asyncGeneratorStep(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](
arg),value=info.value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator(fn){return function(){var self2=this,args=arguments;
return new Promise(function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep(
gen,resolve,reject,_next,_throw,"throw",err)}_next(void 0)})}}var Events,RedisConnection,Scripts,parser;parser=require_parser();Events=require_Events();Scripts=require_Scripts();RedisConnection=function(){
class RedisConnection{constructor(options={}){parser.load(options,this.defaults,this),this.Redis==null&&(this.Redis=eval("require")("redis")),this.Events==null&&(this.Events=new Events(this)),this.terminated=
!1,this.client==null&&(this.client=this.Redis.createClient(this.clientOptions)),this.subscriber=this.client.duplicate(),this.limiters={},this.shas={},this.ready=this.Promise.all([this._setup(this.client,
!1),this._setup(this.subscriber,!0)]).then(()=>this._loadScripts()).then(()=>({client:this.client,subscriber:this.subscriber}))}_setup(client,sub){return client.setMaxListeners(0),new this.Promise((resolve,reject)=>(client.
on("error",e=>this.Events.trigger("error",e)),sub&&client.on("message",(channel,message)=>{var ref;return(ref=this.limiters[channel])!=null?ref._store.onMessage(channel,message):void 0}),client.ready?
resolve():client.once("ready",resolve)))}_loadScript(name){return new this.Promise((resolve,reject)=>{var payload;return payload=Scripts.payload(name),this.client.multi([["script","load",payload]]).exec(
(err,replies)=>err!=null?reject(err):(this.shas[name]=replies[0],resolve(replies[0])))})}_loadScripts(){return this.Promise.all(Scripts.names.map(k=>this._loadScript(k)))}__runCommand__(cmd){var _this=this;
return _asyncToGenerator(function*(){return yield _this.ready,new _this.Promise((resolve,reject)=>_this.client.multi([cmd]).exec_atomic(function(err,replies){return err!=null?reject(err):resolve(replies[0])}))})()}__addLimiter__(instance){
return this.Promise.all([instance.channel(),instance.channel_client()].map(channel=>new this.Promise((resolve,reject)=>{var handler;return handler=chan=>{if(chan===channel)return this.subscriber.removeListener(
"subscribe",handler),this.limiters[channel]=instance,resolve()},this.subscriber.on("subscribe",handler),this.subscriber.subscribe(channel)})))}__removeLimiter__(instance){var _this2=this;return this.Promise.
all([instance.channel(),instance.channel_client()].map((function(){var _ref=_asyncToGenerator(function*(channel){return _this2.terminated||(yield new _this2.Promise((resolve,reject)=>_this2.subscriber.
unsubscribe(channel,function(err,chan){if(err!=null)return reject(err);if(chan===channel)return resolve()}))),delete _this2.limiters[channel]});return function(_x){return _ref.apply(this,arguments)}})()))}__scriptArgs__(name,id,args,cb){
var keys;return keys=Scripts.keys(name,id),[this.shas[name],keys.length].concat(keys,args,cb)}__scriptFn__(name){return this.client.evalsha.bind(this.client)}disconnect(flush=!0){var i,k,len,ref;for(ref=
Object.keys(this.limiters),i=0,len=ref.length;i<len;i++)k=ref[i],clearInterval(this.limiters[k]._store.heartbeat);return this.limiters={},this.terminated=!0,this.client.end(flush),this.subscriber.end(
flush),this.Promise.resolve()}}return RedisConnection.prototype.datastore="redis",RedisConnection.prototype.defaults={Redis:null,clientOptions:{},client:null,Promise,Events:null},RedisConnection}.call(
void 0);module.exports=RedisConnection}});var require_IORedisConnection=__commonJS({"node_modules/bottleneck/lib/IORedisConnection.js"(exports,module){"use strict";function _slicedToArray(arr,i){return _arrayWithHoles(arr)||_iterableToArrayLimit(
arr,i)||_nonIterableRest()}function _nonIterableRest(){throw new TypeError("Invalid attempt to destructure non-iterable instance")}function _iterableToArrayLimit(arr,i){var _arr=[],_n=!0,_d=!1,_e=void 0;
try{for(var _i=arr[Symbol.iterator](),_s;!(_n=(_s=_i.next()).done)&&(_arr.push(_s.value),!(i&&_arr.length===i));_n=!0);}catch(err){_d=!0,_e=err}finally{try{!_n&&_i.return!=null&&_i.return()}finally{if(_d)
throw _e}}return _arr}function _arrayWithHoles(arr){if(Array.isArray(arr))return arr}function asyncGeneratorStep(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.value}catch(error){
reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator(fn){return function(){var self2=this,args=arguments;return new Promise(function(resolve,reject){
var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep(gen,resolve,reject,_next,_throw,"throw",err)}
_next(void 0)})}}var Events,IORedisConnection,Scripts,parser;parser=require_parser();Events=require_Events();Scripts=require_Scripts();IORedisConnection=function(){class IORedisConnection{constructor(options={}){
parser.load(options,this.defaults,this),this.Redis==null&&(this.Redis=eval("require")("ioredis")),this.Events==null&&(this.Events=new Events(this)),this.terminated=!1,this.clusterNodes!=null?(this.client=
new this.Redis.Cluster(this.clusterNodes,this.clientOptions),this.subscriber=new this.Redis.Cluster(this.clusterNodes,this.clientOptions)):this.client!=null&&this.client.duplicate==null?this.subscriber=
new this.Redis.Cluster(this.client.startupNodes,this.client.options):(this.client==null&&(this.client=new this.Redis(this.clientOptions)),this.subscriber=this.client.duplicate()),this.limiters={},this.
ready=this.Promise.all([this._setup(this.client,!1),this._setup(this.subscriber,!0)]).then(()=>(this._loadScripts(),{client:this.client,subscriber:this.subscriber}))}_setup(client,sub){return client.setMaxListeners(
0),new this.Promise((resolve,reject)=>(client.on("error",e=>this.Events.trigger("error",e)),sub&&client.on("message",(channel,message)=>{var ref;return(ref=this.limiters[channel])!=null?ref._store.onMessage(
channel,message):void 0}),client.status==="ready"?resolve():client.once("ready",resolve)))}_loadScripts(){return Scripts.names.forEach(name=>this.client.defineCommand(name,{lua:Scripts.payload(name)}))}__runCommand__(cmd){
var _this=this;return _asyncToGenerator(function*(){var _,deleted;yield _this.ready;var _ref=yield _this.client.pipeline([cmd]).exec(),_ref2=_slicedToArray(_ref,1),_ref2$=_slicedToArray(_ref2[0],2);return _=
_ref2$[0],deleted=_ref2$[1],deleted})()}__addLimiter__(instance){return this.Promise.all([instance.channel(),instance.channel_client()].map(channel=>new this.Promise((resolve,reject)=>this.subscriber.
subscribe(channel,()=>(this.limiters[channel]=instance,resolve())))))}__removeLimiter__(instance){var _this2=this;return[instance.channel(),instance.channel_client()].forEach((function(){var _ref3=_asyncToGenerator(
function*(channel){return _this2.terminated||(yield _this2.subscriber.unsubscribe(channel)),delete _this2.limiters[channel]});return function(_x){return _ref3.apply(this,arguments)}})())}__scriptArgs__(name,id,args,cb){
var keys;return keys=Scripts.keys(name,id),[keys.length].concat(keys,args,cb)}__scriptFn__(name){return this.client[name].bind(this.client)}disconnect(flush=!0){var i,k,len,ref;for(ref=Object.keys(this.
limiters),i=0,len=ref.length;i<len;i++)k=ref[i],clearInterval(this.limiters[k]._store.heartbeat);return this.limiters={},this.terminated=!0,flush?this.Promise.all([this.client.quit(),this.subscriber.quit()]):
(this.client.disconnect(),this.subscriber.disconnect(),this.Promise.resolve())}}return IORedisConnection.prototype.datastore="ioredis",IORedisConnection.prototype.defaults={Redis:null,clientOptions:{},
clusterNodes:null,client:null,Promise,Events:null},IORedisConnection}.call(void 0);module.exports=IORedisConnection}});var require_RedisDatastore=__commonJS({"node_modules/bottleneck/lib/RedisDatastore.js"(exports2,module2){"use strict";function _slicedToArray2(arr,i){return _arrayWithHoles2(arr)||_iterableToArrayLimit2(
arr,i)||_nonIterableRest2()}function _nonIterableRest2(){throw new TypeError("Invalid attempt to destructure non-iterable instance")}function _iterableToArrayLimit2(arr,i){var _arr=[],_n=!0,_d=!1,_e=void 0;
try{for(var _i=arr[Symbol.iterator](),_s;!(_n=(_s=_i.next()).done)&&(_arr.push(_s.value),!(i&&_arr.length===i));_n=!0);}catch(err){_d=!0,_e=err}finally{try{!_n&&_i.return!=null&&_i.return()}finally{if(_d)
throw _e}}return _arr}function _arrayWithHoles2(arr){if(Array.isArray(arr))return arr}function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.value}catch(error){
reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;return new Promise(function(resolve,reject){
var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"throw",err)}
_next(void 0)})}}var BottleneckError,IORedisConnection2,RedisConnection2,RedisDatastore,parser2;parser2=require_parser();BottleneckError=require_BottleneckError();RedisConnection2=require_RedisConnection();
IORedisConnection2=require_IORedisConnection();RedisDatastore=class{constructor(instance,storeOptions,storeInstanceOptions){this.instance=instance,this.storeOptions=storeOptions,this.originalId=this.instance.
id,this.clientId=this.instance._randomIndex(),parser2.load(storeInstanceOptions,storeInstanceOptions,this),this.clients={},this.capacityPriorityCounters={},this.sharedConnection=this.connection!=null,
this.connection==null&&(this.connection=this.instance.datastore==="redis"?new RedisConnection2({Redis:this.Redis,clientOptions:this.clientOptions,Promise:this.Promise,Events:this.instance.Events}):this.
instance.datastore==="ioredis"?new IORedisConnection2({Redis:this.Redis,clientOptions:this.clientOptions,clusterNodes:this.clusterNodes,Promise:this.Promise,Events:this.instance.Events}):void 0),this.
instance.connection=this.connection,this.instance.datastore=this.connection.datastore,this.ready=this.connection.ready.then(clients=>(this.clients=clients,this.runScript("init",this.prepareInitSettings(
this.clearDatastore)))).then(()=>this.connection.__addLimiter__(this.instance)).then(()=>this.runScript("register_client",[this.instance.queued()])).then(()=>{var base;return typeof(base=this.heartbeat=
setInterval(()=>this.runScript("heartbeat",[]).catch(e=>this.instance.Events.trigger("error",e)),this.heartbeatInterval)).unref=="function"&&base.unref(),this.clients})}__publish__(message){var _this=this;
return _asyncToGenerator2(function*(){var client,_ref=yield _this.ready;return client=_ref.client,client.publish(_this.instance.channel(),`message:${message.toString()}`)})()}onMessage(channel,message){
var _this2=this;return _asyncToGenerator2(function*(){var capacity,counter,data,drained,e,newCapacity,pos,priorityClient,rawCapacity,type;try{pos=message.indexOf(":");var _ref2=[message.slice(0,pos),message.
slice(pos+1)];if(type=_ref2[0],data=_ref2[1],type==="capacity")return yield _this2.instance._drainAll(data.length>0?~~data:void 0);if(type==="capacity-priority"){var _data$split=data.split(":"),_data$split2=_slicedToArray2(
_data$split,3);return rawCapacity=_data$split2[0],priorityClient=_data$split2[1],counter=_data$split2[2],capacity=rawCapacity.length>0?~~rawCapacity:void 0,priorityClient===_this2.clientId?(drained=yield _this2.
instance._drainAll(capacity),newCapacity=capacity!=null?capacity-(drained||0):"",yield _this2.clients.client.publish(_this2.instance.channel(),`capacity-priority:${newCapacity}::${counter}`)):priorityClient===
""?(clearTimeout(_this2.capacityPriorityCounters[counter]),delete _this2.capacityPriorityCounters[counter],_this2.instance._drainAll(capacity)):_this2.capacityPriorityCounters[counter]=setTimeout(_asyncToGenerator2(
function*(){var e2;try{return delete _this2.capacityPriorityCounters[counter],yield _this2.runScript("blacklist_client",[priorityClient]),yield _this2.instance._drainAll(capacity)}catch(error){return e2=
error,_this2.instance.Events.trigger("error",e2)}}),1e3)}else{if(type==="message")return _this2.instance.Events.trigger("message",data);if(type==="blocked")return yield _this2.instance._dropAllQueued()}}catch(error){
return e=error,_this2.instance.Events.trigger("error",e)}})()}__disconnect__(flush){return clearInterval(this.heartbeat),this.sharedConnection?this.connection.__removeLimiter__(this.instance):this.connection.
disconnect(flush)}runScript(name,args){var _this3=this;return _asyncToGenerator2(function*(){return name==="init"||name==="register_client"||(yield _this3.ready),new _this3.Promise((resolve,reject)=>{
var all_args,arr;return all_args=[Date.now(),_this3.clientId].concat(args),_this3.instance.Events.trigger("debug",`Calling Redis script: ${name}.lua`,all_args),arr=_this3.connection.__scriptArgs__(name,
_this3.originalId,all_args,function(err,replies){return err!=null?reject(err):resolve(replies)}),_this3.connection.__scriptFn__(name)(...arr)}).catch(e=>e.message==="SETTINGS_KEY_NOT_FOUND"?name==="he\
artbeat"?_this3.Promise.resolve():_this3.runScript("init",_this3.prepareInitSettings(!1)).then(()=>_this3.runScript(name,args)):e.message==="UNKNOWN_CLIENT"?_this3.runScript("register_client",[_this3.
instance.queued()]).then(()=>_this3.runScript(name,args)):_this3.Promise.reject(e))})()}prepareArray(arr){var i,len,results,x;for(results=[],i=0,len=arr.length;i<len;i++)x=arr[i],results.push(x!=null?
x.toString():"");return results}prepareObject(obj){var arr,k,v;arr=[];for(k in obj)v=obj[k],arr.push(k,v!=null?v.toString():"");return arr}prepareInitSettings(clear){var args;return args=this.prepareObject(
Object.assign({},this.storeOptions,{id:this.originalId,version:this.instance.version,groupTimeout:this.timeout,clientTimeout:this.clientTimeout})),args.unshift(clear?1:0,this.instance.version),args}convertBool(b){
return!!b}__updateSettings__(options2){var _this4=this;return _asyncToGenerator2(function*(){return yield _this4.runScript("update_settings",_this4.prepareObject(options2)),parser2.overwrite(options2,
options2,_this4.storeOptions)})()}__running__(){return this.runScript("running",[])}__queued__(){return this.runScript("queued",[])}__done__(){return this.runScript("done",[])}__groupCheck__(){var _this5=this;
return _asyncToGenerator2(function*(){return _this5.convertBool(yield _this5.runScript("group_check",[]))})()}__incrementReservoir__(incr){return this.runScript("increment_reservoir",[incr])}__currentReservoir__(){
return this.runScript("current_reservoir",[])}__check__(weight){var _this6=this;return _asyncToGenerator2(function*(){return _this6.convertBool(yield _this6.runScript("check",_this6.prepareArray([weight])))})()}__register__(index,weight,expiration){
var _this7=this;return _asyncToGenerator2(function*(){var reservoir,success,wait2,_ref4=yield _this7.runScript("register",_this7.prepareArray([index,weight,expiration])),_ref5=_slicedToArray2(_ref4,3);
return success=_ref5[0],wait2=_ref5[1],reservoir=_ref5[2],{success:_this7.convertBool(success),wait:wait2,reservoir}})()}__submit__(queueLength,weight){var _this8=this;return _asyncToGenerator2(function*(){
var blocked,e,maxConcurrent,overweight,reachedHWM,strategy;try{var _ref6=yield _this8.runScript("submit",_this8.prepareArray([queueLength,weight])),_ref7=_slicedToArray2(_ref6,3);return reachedHWM=_ref7[0],
blocked=_ref7[1],strategy=_ref7[2],{reachedHWM:_this8.convertBool(reachedHWM),blocked:_this8.convertBool(blocked),strategy}}catch(error){if(e=error,e.message.indexOf("OVERWEIGHT")===0){var _e$message$split=e.
message.split(":"),_e$message$split2=_slicedToArray2(_e$message$split,3);throw overweight=_e$message$split2[0],weight=_e$message$split2[1],maxConcurrent=_e$message$split2[2],new BottleneckError(`Impos\
sible to add a job having a weight of ${weight} to a limiter having a maxConcurrent setting of ${maxConcurrent}`)}else throw e}})()}__free__(index,weight){var _this9=this;return _asyncToGenerator2(function*(){
var running;return running=yield _this9.runScript("free",_this9.prepareArray([index])),{running}})()}};module2.exports=RedisDatastore}});var require_States=__commonJS({"node_modules/bottleneck/lib/States.js"(exports2,module2){"use strict";var BottleneckError,States;BottleneckError=require_BottleneckError();States=class{constructor(status1){
this.status=status1,this._jobs={},this.counts=this.status.map(function(){return 0})}next(id){var current,next;if(current=this._jobs[id],next=current+1,current!=null&&next<this.status.length)return this.
counts[current]--,this.counts[next]++,this._jobs[id]++;if(current!=null)return this.counts[current]--,delete this._jobs[id]}start(id){var initial;return initial=0,this._jobs[id]=initial,this.counts[initial]++}remove(id){
var current;return current=this._jobs[id],current!=null&&(this.counts[current]--,delete this._jobs[id]),current!=null}jobStatus(id){var ref;return(ref=this.status[this._jobs[id]])!=null?ref:null}statusJobs(status){
var k,pos,ref,results,v;if(status!=null){if(pos=this.status.indexOf(status),pos<0)throw new BottleneckError(`status must be one of ${this.status.join(", ")}`);ref=this._jobs,results=[];for(k in ref)v=
ref[k],v===pos&&results.push(k);return results}else return Object.keys(this._jobs)}statusCounts(){return this.counts.reduce((acc,v,i)=>(acc[this.status[i]]=v,acc),{})}};module2.exports=States}});var require_Sync=__commonJS({"node_modules/bottleneck/lib/Sync.js"(exports2,module2){"use strict";function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.
value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;return new Promise(
function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(gen,resolve,reject,
_next,_throw,"throw",err)}_next(void 0)})}}var DLList,Sync;DLList=require_DLList();Sync=class{constructor(name,Promise2){this.schedule=this.schedule.bind(this),this.name=name,this.Promise=Promise2,this.
_running=0,this._queue=new DLList}isEmpty(){return this._queue.length===0}_tryToRun(){var _this=this;return _asyncToGenerator2(function*(){var args,cb,error,reject,resolve,returned,task;if(_this._running<
1&&_this._queue.length>0){_this._running++;var _this$_queue$shift=_this._queue.shift();return task=_this$_queue$shift.task,args=_this$_queue$shift.args,resolve=_this$_queue$shift.resolve,reject=_this$_queue$shift.
reject,cb=yield _asyncToGenerator2(function*(){try{return returned=yield task(...args),function(){return resolve(returned)}}catch(error1){return error=error1,function(){return reject(error)}}})(),_this.
_running--,_this._tryToRun(),cb()}})()}schedule(task,...args){var promise,reject,resolve;return resolve=reject=null,promise=new this.Promise(function(_resolve2,_reject){return resolve=_resolve2,reject=
_reject}),this._queue.push({task,args,resolve,reject}),this._tryToRun(),promise}};module2.exports=Sync}});var require_version3=__commonJS({"node_modules/bottleneck/lib/version.json"(exports2,module2){module2.exports={version:"2.19.5"}}});var require_Group=__commonJS({"node_modules/bottleneck/lib/Group.js"(exports2,module2){"use strict";function _slicedToArray2(arr,i){return _arrayWithHoles2(arr)||_iterableToArrayLimit2(arr,i)||_nonIterableRest2()}
function _nonIterableRest2(){throw new TypeError("Invalid attempt to destructure non-iterable instance")}function _iterableToArrayLimit2(arr,i){var _arr=[],_n=!0,_d=!1,_e=void 0;try{for(var _i=arr[Symbol.
iterator](),_s;!(_n=(_s=_i.next()).done)&&(_arr.push(_s.value),!(i&&_arr.length===i));_n=!0);}catch(err){_d=!0,_e=err}finally{try{!_n&&_i.return!=null&&_i.return()}finally{if(_d)throw _e}}return _arr}
function _arrayWithHoles2(arr){if(Array.isArray(arr))return arr}function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](arg),value=info.value}catch(error){reject(error);
return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;return new Promise(function(resolve,reject){var gen=fn.
apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"throw",err)}_next(void 0)})}}
var Events2,Group,IORedisConnection2,RedisConnection2,Scripts2,parser2;parser2=require_parser();Events2=require_Events();RedisConnection2=require_RedisConnection();IORedisConnection2=require_IORedisConnection();
Scripts2=require_Scripts();Group=function(){class Group2{constructor(limiterOptions={}){this.deleteKey=this.deleteKey.bind(this),this.limiterOptions=limiterOptions,parser2.load(this.limiterOptions,this.
defaults,this),this.Events=new Events2(this),this.instances={},this.Bottleneck=require_Bottleneck(),this._startAutoCleanup(),this.sharedConnection=this.connection!=null,this.connection==null&&(this.limiterOptions.
datastore==="redis"?this.connection=new RedisConnection2(Object.assign({},this.limiterOptions,{Events:this.Events})):this.limiterOptions.datastore==="ioredis"&&(this.connection=new IORedisConnection2(
Object.assign({},this.limiterOptions,{Events:this.Events}))))}key(key=""){var ref;return(ref=this.instances[key])!=null?ref:(()=>{var limiter;return limiter=this.instances[key]=new this.Bottleneck(Object.
assign(this.limiterOptions,{id:`${this.id}-${key}`,timeout:this.timeout,connection:this.connection})),this.Events.trigger("created",limiter,key),limiter})()}deleteKey(key=""){var _this=this;return _asyncToGenerator2(
function*(){var deleted,instance;return instance=_this.instances[key],_this.connection&&(deleted=yield _this.connection.__runCommand__(["del",...Scripts2.allKeys(`${_this.id}-${key}`)])),instance!=null&&
(delete _this.instances[key],yield instance.disconnect()),instance!=null||deleted>0})()}limiters(){var k,ref,results,v;ref=this.instances,results=[];for(k in ref)v=ref[k],results.push({key:k,limiter:v});
return results}keys(){return Object.keys(this.instances)}clusterKeys(){var _this2=this;return _asyncToGenerator2(function*(){var cursor,end,found,i,k,keys,len,next,start;if(_this2.connection==null)return _this2.
Promise.resolve(_this2.keys());for(keys=[],cursor=null,start=`b_${_this2.id}-`.length,end=9;cursor!==0;){var _ref=yield _this2.connection.__runCommand__(["scan",cursor??0,"match",`b_${_this2.id}-*_set\
tings`,"count",1e4]),_ref2=_slicedToArray2(_ref,2);for(next=_ref2[0],found=_ref2[1],cursor=~~next,i=0,len=found.length;i<len;i++)k=found[i],keys.push(k.slice(start,-end))}return keys})()}_startAutoCleanup(){
var _this3=this,base;return clearInterval(this.interval),typeof(base=this.interval=setInterval(_asyncToGenerator2(function*(){var e,k,ref,results,time,v;time=Date.now(),ref=_this3.instances,results=[];
for(k in ref){v=ref[k];try{(yield v._store.__groupCheck__(time))?results.push(_this3.deleteKey(k)):results.push(void 0)}catch(error){e=error,results.push(v.Events.trigger("error",e))}}return results}),
this.timeout/2)).unref=="function"?base.unref():void 0}updateSettings(options2={}){if(parser2.overwrite(options2,this.defaults,this),parser2.overwrite(options2,options2,this.limiterOptions),options2.timeout!=
null)return this._startAutoCleanup()}disconnect(flush=!0){var ref;if(!this.sharedConnection)return(ref=this.connection)!=null?ref.disconnect(flush):void 0}}return Group2.prototype.defaults={timeout:1e3*
60*5,connection:null,Promise,id:"group-key"},Group2}.call(void 0);module2.exports=Group}});var require_Batcher=__commonJS({"node_modules/bottleneck/lib/Batcher.js"(exports2,module2){"use strict";var Batcher,Events2,parser2;parser2=require_parser();Events2=require_Events();Batcher=function(){
class Batcher2{constructor(options2={}){this.options=options2,parser2.load(this.options,this.defaults,this),this.Events=new Events2(this),this._arr=[],this._resetPromise(),this._lastFlush=Date.now()}_resetPromise(){
return this._promise=new this.Promise((res,rej)=>this._resolve=res)}_flush(){return clearTimeout(this._timeout),this._lastFlush=Date.now(),this._resolve(),this.Events.trigger("batch",this._arr),this._arr=
[],this._resetPromise()}add(data){var ret2;return this._arr.push(data),ret2=this._promise,this._arr.length===this.maxSize?this._flush():this.maxTime!=null&&this._arr.length===1&&(this._timeout=setTimeout(
()=>this._flush(),this.maxTime)),ret2}}return Batcher2.prototype.defaults={maxTime:null,maxSize:null,Promise},Batcher2}.call(void 0);module2.exports=Batcher}});var require_Bottleneck=__commonJS({"node_modules/bottleneck/lib/Bottleneck.js"(exports2,module2){"use strict";function _slicedToArray2(arr,i){return _arrayWithHoles2(arr)||_iterableToArrayLimit2(arr,i)||
_nonIterableRest2()}function _iterableToArrayLimit2(arr,i){var _arr=[],_n=!0,_d=!1,_e=void 0;try{for(var _i=arr[Symbol.iterator](),_s;!(_n=(_s=_i.next()).done)&&(_arr.push(_s.value),!(i&&_arr.length===
i));_n=!0);}catch(err){_d=!0,_e=err}finally{try{!_n&&_i.return!=null&&_i.return()}finally{if(_d)throw _e}}return _arr}function _toArray(arr){return _arrayWithHoles2(arr)||_iterableToArray(arr)||_nonIterableRest2()}
function _nonIterableRest2(){throw new TypeError("Invalid attempt to destructure non-iterable instance")}function _iterableToArray(iter){if(Symbol.iterator in Object(iter)||Object.prototype.toString.call(
iter)==="[object Arguments]")return Array.from(iter)}function _arrayWithHoles2(arr){if(Array.isArray(arr))return arr}function asyncGeneratorStep2(gen,resolve,reject,_next,_throw,key,arg){try{var info=gen[key](
arg),value=info.value}catch(error){reject(error);return}info.done?resolve(value):Promise.resolve(value).then(_next,_throw)}function _asyncToGenerator2(fn){return function(){var self2=this,args=arguments;
return new Promise(function(resolve,reject){var gen=fn.apply(self2,args);function _next(value){asyncGeneratorStep2(gen,resolve,reject,_next,_throw,"next",value)}function _throw(err){asyncGeneratorStep2(
gen,resolve,reject,_next,_throw,"throw",err)}_next(void 0)})}}var Bottleneck3,DEFAULT_PRIORITY,Events2,Job,LocalDatastore,NUM_PRIORITIES,Queues,RedisDatastore,States,Sync,parser2,splice=[].splice;NUM_PRIORITIES=
10;DEFAULT_PRIORITY=5;parser2=require_parser();Queues=require_Queues();Job=require_Job();LocalDatastore=require_LocalDatastore();RedisDatastore=require_RedisDatastore();Events2=require_Events();States=
require_States();Sync=require_Sync();Bottleneck3=function(){class Bottleneck4{constructor(options2={},...invalid){var storeInstanceOptions,storeOptions;this._addToQueue=this._addToQueue.bind(this),this.
_validateOptions(options2,invalid),parser2.load(options2,this.instanceDefaults,this),this._queues=new Queues(NUM_PRIORITIES),this._scheduled={},this._states=new States(["RECEIVED","QUEUED","RUNNING","\
EXECUTING"].concat(this.trackDoneStatus?["DONE"]:[])),this._limiter=null,this.Events=new Events2(this),this._submitLock=new Sync("submit",this.Promise),this._registerLock=new Sync("register",this.Promise),
storeOptions=parser2.load(options2,this.storeDefaults,{}),this._store=function(){if(this.datastore==="redis"||this.datastore==="ioredis"||this.connection!=null)return storeInstanceOptions=parser2.load(
options2,this.redisStoreDefaults,{}),new RedisDatastore(this,storeOptions,storeInstanceOptions);if(this.datastore==="local")return storeInstanceOptions=parser2.load(options2,this.localStoreDefaults,{}),
new LocalDatastore(this,storeOptions,storeInstanceOptions);throw new Bottleneck4.prototype.BottleneckError(`Invalid datastore type: ${this.datastore}`)}.call(this),this._queues.on("leftzero",()=>{var ref;
return(ref=this._store.heartbeat)!=null&&typeof ref.ref=="function"?ref.ref():void 0}),this._queues.on("zero",()=>{var ref;return(ref=this._store.heartbeat)!=null&&typeof ref.unref=="function"?ref.unref():
void 0})}_validateOptions(options2,invalid){if(!(options2!=null&&typeof options2=="object"&&invalid.length===0))throw new Bottleneck4.prototype.BottleneckError("Bottleneck v2 takes a single object arg\
ument. Refer to https://github.com/SGrondin/bottleneck#upgrading-to-v2 if you're upgrading from Bottleneck v1.")}ready(){return this._store.ready}clients(){return this._store.clients}channel(){return`\
b_${this.id}`}channel_client(){return`b_${this.id}_${this._store.clientId}`}publish(message){return this._store.__publish__(message)}disconnect(flush=!0){return this._store.__disconnect__(flush)}chain(_limiter){
return this._limiter=_limiter,this}queued(priority){return this._queues.queued(priority)}clusterQueued(){return this._store.__queued__()}empty(){return this.queued()===0&&this._submitLock.isEmpty()}running(){
return this._store.__running__()}done(){return this._store.__done__()}jobStatus(id){return this._states.jobStatus(id)}jobs(status){return this._states.statusJobs(status)}counts(){return this._states.statusCounts()}_randomIndex(){
return Math.random().toString(36).slice(2)}check(weight=1){return this._store.__check__(weight)}_clearGlobalState(index){return this._scheduled[index]!=null?(clearTimeout(this._scheduled[index].expiration),
delete this._scheduled[index],!0):!1}_free(index,job,options2,eventInfo){var _this=this;return _asyncToGenerator2(function*(){var e,running;try{var _ref=yield _this._store.__free__(index,options2.weight);
if(running=_ref.running,_this.Events.trigger("debug",`Freed ${options2.id}`,eventInfo),running===0&&_this.empty())return _this.Events.trigger("idle")}catch(error1){return e=error1,_this.Events.trigger(
"error",e)}})()}_run(index,job,wait2){var clearGlobalState,free,run2;return job.doRun(),clearGlobalState=this._clearGlobalState.bind(this,index),run2=this._run.bind(this,index,job),free=this._free.bind(
this,index,job),this._scheduled[index]={timeout:setTimeout(()=>job.doExecute(this._limiter,clearGlobalState,run2,free),wait2),expiration:job.options.expiration!=null?setTimeout(function(){return job.doExpire(
clearGlobalState,run2,free)},wait2+job.options.expiration):void 0,job}}_drainOne(capacity){return this._registerLock.schedule(()=>{var args,index,next,options2,queue;if(this.queued()===0)return this.Promise.
resolve(null);queue=this._queues.getFirst();var _next2=next=queue.first();return options2=_next2.options,args=_next2.args,capacity!=null&&options2.weight>capacity?this.Promise.resolve(null):(this.Events.
trigger("debug",`Draining ${options2.id}`,{args,options:options2}),index=this._randomIndex(),this._store.__register__(index,options2.weight,options2.expiration).then(({success,wait:wait2,reservoir})=>{
var empty;return this.Events.trigger("debug",`Drained ${options2.id}`,{success,args,options:options2}),success?(queue.shift(),empty=this.empty(),empty&&this.Events.trigger("empty"),reservoir===0&&this.
Events.trigger("depleted",empty),this._run(index,next,wait2),this.Promise.resolve(options2.weight)):this.Promise.resolve(null)}))})}_drainAll(capacity,total=0){return this._drainOne(capacity).then(drained=>{
var newCapacity;return drained!=null?(newCapacity=capacity!=null?capacity-drained:capacity,this._drainAll(newCapacity,total+drained)):this.Promise.resolve(total)}).catch(e=>this.Events.trigger("error",
e))}_dropAllQueued(message){return this._queues.shiftAll(function(job){return job.doDrop({message})})}stop(options2={}){var done,waitForExecuting;return options2=parser2.load(options2,this.stopDefaults),
waitForExecuting=at=>{var finished;return finished=()=>{var counts;return counts=this._states.counts,counts[0]+counts[1]+counts[2]+counts[3]===at},new this.Promise((resolve,reject)=>finished()?resolve():
this.on("done",()=>{if(finished())return this.removeAllListeners("done"),resolve()}))},done=options2.dropWaitingJobs?(this._run=function(index,next){return next.doDrop({message:options2.dropErrorMessage})},
this._drainOne=()=>this.Promise.resolve(null),this._registerLock.schedule(()=>this._submitLock.schedule(()=>{var k,ref,v;ref=this._scheduled;for(k in ref)v=ref[k],this.jobStatus(v.job.options.id)==="R\
UNNING"&&(clearTimeout(v.timeout),clearTimeout(v.expiration),v.job.doDrop({message:options2.dropErrorMessage}));return this._dropAllQueued(options2.dropErrorMessage),waitForExecuting(0)}))):this.schedule(
{priority:NUM_PRIORITIES-1,weight:0},()=>waitForExecuting(1)),this._receive=function(job){return job._reject(new Bottleneck4.prototype.BottleneckError(options2.enqueueErrorMessage))},this.stop=()=>this.
Promise.reject(new Bottleneck4.prototype.BottleneckError("stop() has already been called")),done}_addToQueue(job){var _this2=this;return _asyncToGenerator2(function*(){var args,blocked,error,options2,
reachedHWM,shifted,strategy;args=job.args,options2=job.options;try{var _ref2=yield _this2._store.__submit__(_this2.queued(),options2.weight);reachedHWM=_ref2.reachedHWM,blocked=_ref2.blocked,strategy=
_ref2.strategy}catch(error1){return error=error1,_this2.Events.trigger("debug",`Could not queue ${options2.id}`,{args,options:options2,error}),job.doDrop({error}),!1}return blocked?(job.doDrop(),!0):reachedHWM&&
(shifted=strategy===Bottleneck4.prototype.strategy.LEAK?_this2._queues.shiftLastFrom(options2.priority):strategy===Bottleneck4.prototype.strategy.OVERFLOW_PRIORITY?_this2._queues.shiftLastFrom(options2.
priority+1):strategy===Bottleneck4.prototype.strategy.OVERFLOW?job:void 0,shifted?.doDrop(),shifted==null||strategy===Bottleneck4.prototype.strategy.OVERFLOW)?(shifted==null&&job.doDrop(),reachedHWM):
(job.doQueue(reachedHWM,blocked),_this2._queues.push(job),yield _this2._drainAll(),reachedHWM)})()}_receive(job){return this._states.jobStatus(job.options.id)!=null?(job._reject(new Bottleneck4.prototype.
BottleneckError(`A job with the same id already exists (id=${job.options.id})`)),!1):(job.doReceive(),this._submitLock.schedule(this._addToQueue,job))}submit(...args){var cb,fn,job,options2,ref,ref1,task;
if(typeof args[0]=="function"){var _ref3,_ref4,_splice$call,_splice$call2;ref=args,_ref3=ref,_ref4=_toArray(_ref3),fn=_ref4[0],args=_ref4.slice(1),_splice$call=splice.call(args,-1),_splice$call2=_slicedToArray2(
_splice$call,1),cb=_splice$call2[0],options2=parser2.load({},this.jobDefaults)}else{var _ref5,_ref6,_splice$call3,_splice$call4;ref1=args,_ref5=ref1,_ref6=_toArray(_ref5),options2=_ref6[0],fn=_ref6[1],
args=_ref6.slice(2),_splice$call3=splice.call(args,-1),_splice$call4=_slicedToArray2(_splice$call3,1),cb=_splice$call4[0],options2=parser2.load(options2,this.jobDefaults)}return task=(...args2)=>new this.
Promise(function(resolve,reject){return fn(...args2,function(...args3){return(args3[0]!=null?reject:resolve)(args3)})}),job=new Job(task,args,options2,this.jobDefaults,this.rejectOnDrop,this.Events,this.
_states,this.Promise),job.promise.then(function(args2){return typeof cb=="function"?cb(...args2):void 0}).catch(function(args2){return Array.isArray(args2)?typeof cb=="function"?cb(...args2):void 0:typeof cb==
"function"?cb(args2):void 0}),this._receive(job)}schedule(...args){var job,options2,task;if(typeof args[0]=="function"){var _args=args,_args2=_toArray(_args);task=_args2[0],args=_args2.slice(1),options2=
{}}else{var _args3=args,_args4=_toArray(_args3);options2=_args4[0],task=_args4[1],args=_args4.slice(2)}return job=new Job(task,args,options2,this.jobDefaults,this.rejectOnDrop,this.Events,this._states,
this.Promise),this._receive(job),job.promise}wrap(fn){var schedule,wrapped;return schedule=this.schedule.bind(this),wrapped=function(...args){return schedule(fn.bind(this),...args)},wrapped.withOptions=
function(options2,...args){return schedule(options2,fn,...args)},wrapped}updateSettings(options2={}){var _this3=this;return _asyncToGenerator2(function*(){return yield _this3._store.__updateSettings__(
parser2.overwrite(options2,_this3.storeDefaults)),parser2.overwrite(options2,_this3.instanceDefaults,_this3),_this3})()}currentReservoir(){return this._store.__currentReservoir__()}incrementReservoir(incr=0){
return this._store.__incrementReservoir__(incr)}}return Bottleneck4.default=Bottleneck4,Bottleneck4.Events=Events2,Bottleneck4.version=Bottleneck4.prototype.version=require_version3().version,Bottleneck4.
strategy=Bottleneck4.prototype.strategy={LEAK:1,OVERFLOW:2,OVERFLOW_PRIORITY:4,BLOCK:3},Bottleneck4.BottleneckError=Bottleneck4.prototype.BottleneckError=require_BottleneckError(),Bottleneck4.Group=Bottleneck4.
prototype.Group=require_Group(),Bottleneck4.RedisConnection=Bottleneck4.prototype.RedisConnection=require_RedisConnection(),Bottleneck4.IORedisConnection=Bottleneck4.prototype.IORedisConnection=require_IORedisConnection(),
Bottleneck4.Batcher=Bottleneck4.prototype.Batcher=require_Batcher(),Bottleneck4.prototype.jobDefaults={priority:DEFAULT_PRIORITY,weight:1,expiration:null,id:"<no-id>"},Bottleneck4.prototype.storeDefaults=
{maxConcurrent:null,minTime:0,highWater:null,strategy:Bottleneck4.prototype.strategy.LEAK,penalty:null,reservoir:null,reservoirRefreshInterval:null,reservoirRefreshAmount:null,reservoirIncreaseInterval:null,
reservoirIncreaseAmount:null,reservoirIncreaseMaximum:null},Bottleneck4.prototype.localStoreDefaults={Promise,timeout:null,heartbeatInterval:250},Bottleneck4.prototype.redisStoreDefaults={Promise,timeout:null,
heartbeatInterval:5e3,clientTimeout:1e4,Redis:null,clientOptions:{},clusterNodes:null,clearDatastore:!1,connection:null},Bottleneck4.prototype.instanceDefaults={datastore:"local",connection:null,id:"<\
no-id>",rejectOnDrop:!0,trackDoneStatus:!1,Promise},Bottleneck4.prototype.stopDefaults={enqueueErrorMessage:"This limiter has been stopped and cannot accept new jobs.",dropWaitingJobs:!0,dropErrorMessage:"\
This limiter has been stopped."},Bottleneck4}.call(void 0);module2.exports=Bottleneck3}});var require_lib=__commonJS({"node_modules/bottleneck/lib/index.js"(exports2,module2){"use strict";module2.exports=require_Bottleneck()}});var require_get_caller_file=__commonJS({"node_modules/get-caller-file/index.js"(exports2,module2){"use strict";module2.exports=function(position){if(position===void 0&&(position=2),position>=Error.stackTraceLimit)
throw new TypeError("getCallerFile(position) requires position be less then Error.stackTraceLimit but position was: `"+position+"` and Error.stackTraceLimit was: `"+Error.stackTraceLimit+"`");var oldPrepareStackTrace=Error.
prepareStackTrace;Error.prepareStackTrace=function(_,stack2){return stack2};var stack=new Error().stack;if(Error.prepareStackTrace=oldPrepareStackTrace,stack!==null&&typeof stack=="object")return stack[position]?
stack[position].getFileName():void 0}}});var require_logger=__commonJS({"node_modules/pino-http/logger.js"(exports2,module2){"use strict";var{pino:pino3,symbols:{stringifySym,chindingsSym}}=require_pino(),serializers=require_pino_std_serializers(),
getCallerFile=require_get_caller_file(),startTime2=Symbol("startTime"),reqObject=Symbol("reqObject");function pinoLogger(opts,stream){opts&&opts._writableState&&(stream=opts,opts=null),opts=Object.assign(
{},opts),opts.customAttributeKeys=opts.customAttributeKeys||{};let reqKey=opts.customAttributeKeys.req||"req",resKey=opts.customAttributeKeys.res||"res",errKey=opts.customAttributeKeys.err||"err",requestIdKey=opts.
customAttributeKeys.reqId||"reqId",responseTimeKey=opts.customAttributeKeys.responseTime||"responseTime";delete opts.customAttributeKeys;let customProps=opts.customProps||void 0;if(opts.wrapSerializers=
"wrapSerializers"in opts?opts.wrapSerializers:!0,opts.wrapSerializers){opts.serializers=Object.assign({},opts.serializers);let requestSerializer=opts.serializers[reqKey]||opts.serializers.req||serializers.
req,responseSerializer=opts.serializers[resKey]||opts.serializers.res||serializers.res,errorSerializer=opts.serializers[errKey]||opts.serializers.err||serializers.err;opts.serializers[reqKey]=serializers.
wrapRequestSerializer(requestSerializer),opts.serializers[resKey]=serializers.wrapResponseSerializer(responseSerializer),opts.serializers[errKey]=serializers.wrapErrorSerializer(errorSerializer)}if(delete opts.
wrapSerializers,opts.useLevel&&opts.customLogLevel)throw new Error("You can't pass 'useLevel' and 'customLogLevel' together");function getValidLogLevel(level,defaultValue="info"){if(level&&typeof level==
"string"){let logLevel=level.trim();if(validLogLevels.includes(logLevel)===!0)return logLevel}return defaultValue}function getLogLevelFromCustomLogLevel(customLogLevel2,useLevel2,res,err,req){return customLogLevel2?
getValidLogLevel(customLogLevel2(req,res,err),useLevel2):useLevel2}let customLogLevel=opts.customLogLevel;delete opts.customLogLevel;let theStream=opts.stream||stream;delete opts.stream;let autoLogging=opts.
autoLogging!==!1,autoLoggingIgnore=opts.autoLogging&&opts.autoLogging.ignore?opts.autoLogging.ignore:null;delete opts.autoLogging;let onRequestReceivedObject=getFunctionOrDefault(opts.customReceivedObject,
void 0),receivedMessage=getFunctionOrDefault(opts.customReceivedMessage,void 0),onRequestSuccessObject=getFunctionOrDefault(opts.customSuccessObject,defaultSuccessfulRequestObjectProvider),successMessage=getFunctionOrDefault(
opts.customSuccessMessage,defaultSuccessfulRequestMessageProvider),onRequestErrorObject=getFunctionOrDefault(opts.customErrorObject,defaultFailedRequestObjectProvider),errorMessage=getFunctionOrDefault(
opts.customErrorMessage,defaultFailedRequestMessageProvider);delete opts.customSuccessfulMessage,delete opts.customErroredMessage;let quietReqLogger=!!opts.quietReqLogger,quietResLogger=!!opts.quietResLogger,
logger=wrapChild(opts,theStream),validLogLevels=Object.keys(logger.levels.values).concat("silent"),useLevel=getValidLogLevel(opts.useLevel);delete opts.useLevel;let genReqId=reqIdGenFactory(opts.genReqId),
result=(req,res,next)=>loggingMiddleware(logger,req,res,next);return result.logger=logger,result;function onResFinished(res,logger2,err){let log=logger2,responseTime=Date.now()-res[startTime2],req=res[reqObject],
level=getLogLevelFromCustomLogLevel(customLogLevel,useLevel,res,err,req);if(level==="silent")return;let customPropBindings=typeof customProps=="function"?customProps(req,res):customProps;if(customPropBindings){
let customPropBindingStr=logger2[stringifySym](customPropBindings).replace(/[{}]/g,"");logger2[chindingsSym].includes(customPropBindingStr)||(log=logger2.child(customPropBindings))}if(err||res.err||res.
statusCode>=500){let error=err||res.err||new Error("failed with status code "+res.statusCode);log[level](onRequestErrorObject(req,res,error,{[resKey]:res,[errKey]:error,[responseTimeKey]:responseTime}),
errorMessage(req,res,error,responseTime));return}log[level](onRequestSuccessObject(req,res,{[resKey]:res,[responseTimeKey]:responseTime}),successMessage(req,res,responseTime))}function loggingMiddleware(logger2,req,res,next){
let shouldLogSuccess=!0;req.id=req.id||genReqId(req,res);let log=quietReqLogger?logger2.child({[requestIdKey]:req.id}):logger2,fullReqLogger=log.child({[reqKey]:req}),customPropBindings=typeof customProps==
"function"?customProps(req,res):customProps;customPropBindings&&(fullReqLogger=fullReqLogger.child(customPropBindings));let responseLogger=quietResLogger?log:fullReqLogger,requestLogger=quietReqLogger?
log:fullReqLogger;res.log||(res.log=responseLogger),Array.isArray(res.allLogs)===!1&&(res.allLogs=[]),res.allLogs.push(responseLogger),req.log||(req.log=requestLogger),req.allLogs||(req.allLogs=[]),req.
allLogs.push(requestLogger),res[startTime2]=res[startTime2]||Date.now(),res[reqObject]=req;let onResponseComplete=err=>(res.removeListener("close",onResponseComplete),res.removeListener("finish",onResponseComplete),
res.removeListener("error",onResponseComplete),onResFinished(res,responseLogger,err));if(autoLogging){if(autoLoggingIgnore!==null&&shouldLogSuccess===!0&&(shouldLogSuccess=!autoLoggingIgnore(req)),shouldLogSuccess){
if(receivedMessage!==void 0||onRequestReceivedObject!==void 0){let level=getLogLevelFromCustomLogLevel(customLogLevel,useLevel,res,void 0,req),receivedObjectResult=onRequestReceivedObject!==void 0?onRequestReceivedObject(
req,res,void 0):{},receivedStringResult=receivedMessage!==void 0?receivedMessage(req,res):void 0;requestLogger[level](receivedObjectResult,receivedStringResult)}res.on("close",onResponseComplete),res.
on("finish",onResponseComplete)}res.on("error",onResponseComplete)}next&&next()}}function wrapChild(opts,stream){let prevLogger=opts.logger,prevGenReqId=opts.genReqId,logger=null;return prevLogger?(opts.
logger=void 0,opts.genReqId=void 0,logger=prevLogger.child({},opts),opts.logger=prevLogger,opts.genReqId=prevGenReqId):(opts.transport&&!opts.transport.caller&&(opts.transport.caller=getCallerFile()),
logger=pino3(opts,stream)),logger}function reqIdGenFactory(func){if(typeof func=="function")return func;let maxInt=2147483647,nextReqId=0;return function(req,res){return req.id||(nextReqId=nextReqId+1&
maxInt)}}function getFunctionOrDefault(value,defaultValue){return value&&typeof value=="function"?value:defaultValue}function defaultSuccessfulRequestObjectProvider(req,res,successObject){return successObject}
function defaultFailedRequestObjectProvider(req,res,error,errorObject){return errorObject}function defaultFailedRequestMessageProvider(){return"request errored"}function defaultSuccessfulRequestMessageProvider(req,res){
return!req.readableAborted&&res.writableEnded?"request completed":"request aborted"}module2.exports=pinoLogger;module2.exports.stdSerializers={err:serializers.err,req:serializers.req,res:serializers.res};
module2.exports.startTime=startTime2;module2.exports.default=pinoLogger;module2.exports.pinoHttp=pinoLogger}});import{createPrivateKey}from"node:crypto";import{availableParallelism}from"node:os";var LOG_LEVELS=["fatal","error","warn","info","silent"];function readConfig(environment){let problems=[],optional=name=>environment[name]?.trim()||void 0,checked=(name,expected,isValid)=>{let text=optional(
name);return text!==void 0&&!isValid(text)&&problems.push(`${name} must be ${expected}`),text},whole=(name,standard,least=1,most=1e6)=>{let isValid=text=>/^\d+$/.test(text)&&least<=Number(text)&&Number(
text)<=most;return Number(checked(name,`a whole number from ${least} to ${most}`,isValid)??standard)},flag=name=>/^(true|1)$/i.test(checked(name,"`true` or `false`",text=>/^(true|false|1|0)$/i.test(text))??
""),url=(name,scheme,expected)=>checked(name,expected,text=>scheme.test(text)&&URL.canParse(text));for(let name of["APP_ID","PRIVATE_KEY","WEBHOOK_SECRET"])optional(name)||problems.push(`${name} is no\
t set`);let key=checked("PRIVATE_KEY","the App's private key in PEM form, as it is or in base64",text=>pemOf(text)!==void 0),config2={appId:whole("APP_ID",0,1,Number.MAX_SAFE_INTEGER),privateKey:pemOf(
key??"")??"",webhookSecret:environment.WEBHOOK_SECRET??"",port:whole("PORT",3e3,0,65535),host:optional("HOST")??"localhost",apiUrl:(url("GITHUB_API_URL",/^https?:/,"an http or https URL")??"https://ap\
i.github.com").replace(/\/+$/,""),redisUrl:url("REDIS_URL",/^rediss?:\/\//,"a redis:// or rediss:// URL"),logLevel:checked("LOG_LEVEL",`one of ${LOG_LEVELS.join(", ")}`,text=>LOG_LEVELS.includes(text))??
"info",dependencies:{offline:flag("MISCALL_OFFLINE"),registryUrl:url("MISCALL_REGISTRY_URL",/^(sparse\+)?https?:/,"an http or https URL"),cacheDir:optional("MISCALL_CACHE_DIR"),maxCacheBytes:whole("MI\
SCALL_CACHE_MB",1024)*1024*1024},maxComments:whole("MISCALL_MAX_COMMENTS",DEFAULT_MAX_COMMENTS,0),failOnFindings:flag("MISCALL_FAIL_ON_FINDINGS"),workers:whole("MISCALL_WORKERS",Math.min(Math.max(availableParallelism(),
2),8),1,256),queueSize:whole("MISCALL_QUEUE_SIZE",1e4),jobTimeMs:whole("MISCALL_JOB_SECONDS",180)*1e3,jobMemoryMb:whole("MISCALL_JOB_MEMORY_MB",1024,16),graceMs:whole("MISCALL_GRACE_SECONDS",20,0)*1e3};
if(problems.length>0)throw new UsageError(problems);return config2}function pemOf(text){let plain=text.includes("-----")?text:Buffer.from(text,"base64").toString(),[,kind,body]=/-----BEGIN ([A-Z ]+)-----([^-]+)-----END/.
exec(plain)??[];try{let key=createPrivateKey(`-----BEGIN ${kind}-----
${body?.replace(/\\[rn]|\s/g,"")}
-----END ${kind}-----
`);return key.asymmetricKeyType==="rsa"?key.export({type:"pkcs8",format:"pem"}).toString():void 0}catch{return}}var import_pino=__toESM(require_pino(),1);function createLog(level,destination){return(0,import_pino.pino)({level,serializers:{err:error=>({type:error.name,message:firstLine(error.message)})},formatters:{
level:label=>({level:label})},hooks:{logMethod(parts,write){let[first]=parts;first instanceof Error?write.call(this,{err:first},firstLine(first.message)):write.apply(this,parts)}}},destination)}function firstLine(text){
return text.split(`
`,1).join("").slice(0,300)}import{once}from"node:events";import{createServer}from"node:http";var MemoryQueue=class{constructor(limits){this.limits=limits}limits;slots=new Map;counts=new Map;lines=new Map;running=new Set;stop=createStopper();handler;isClosing=!1;add(job){return Promise.resolve().
then(()=>this.accept(job))}start(handler){this.handler=handler,this.dispatch()}depth(){return Promise.resolve([...this.slots.values()].filter(slot=>slot.state!=="running"||slot.next).length)}isReady(){
return!this.isClosing}async close(graceMs){this.isClosing=!0,await settlesWithin(graceMs,this.idle()),this.stop.abort(),await this.idle();for(let slot of this.slots.values())clearTimeout(slot.timer);return[
...this.slots.values()].map(slot=>slot.job)}accept(job){if(this.isClosing)throw new QueueRefusal("the server is stopping; redeliver later");let key=keyOf(job),known=this.slots.get(key);if(known?.state===
"running")known.next=job;else if(known)known.job=job;else{let count=this.counts.get(job.installation)??0;refuseIfFull(this.limits,this.slots.size,count);let slot={key,job,attempts:0,state:"waiting"};this.
slots.set(key,slot),this.counts.set(job.installation,count+1),this.enqueue(slot)}}enqueue(slot){slot.state="waiting";let line=this.lines.get(slot.job.installation)??[];this.lines.set(slot.job.installation,
line),line.push(slot),this.dispatch()}dispatch(){for(;this.handler&&this.running.size<this.limits.concurrency&&!this.stop.signal.aborted;){let[installation,line]=this.lines.entries().next().value??[],
slot=line?.shift();if(installation===void 0||!line||!slot)return;this.lines.delete(installation),line.length>0&&this.lines.set(installation,line);let run2=this.run(slot,this.handler).finally(()=>{this.
running.delete(run2),this.dispatch()});this.running.add(run2)}}async run(slot,handler){slot.state="running";let retry2=await handler(slot.job,{number:++slot.attempts,signal:this.stop.signal}),{next,job}=slot;
if(!this.stop.signal.aborted)if(next&&Object.assign(slot,{job:next,next:void 0,attempts:0}),retry2)slot.state="delayed",slot.timer=setTimeout(()=>this.enqueue(slot),retry2.retryInMs);else if(next)this.
enqueue(slot);else{this.slots.delete(slot.key);let count=(this.counts.get(job.installation)??1)-1;count>0?this.counts.set(job.installation,count):this.counts.delete(job.installation)}}async idle(){for(;this.
running.size>0;)await Promise.all(this.running)}};var import_prom_client=__toESM(require_prom_client(),1),OUTCOMES=["clean","findings","incomplete","superseded","forwarded","ignored","retried","interrupted","failed"],Metrics=class{registry=new import_prom_client.Registry;jobs;jobSeconds;deliveries;constructor(queueDepth){
let registers=[this.registry];(0,import_prom_client.collectDefaultMetrics)({register:this.registry}),new import_prom_client.Gauge({name:"miscall_queue_depth",help:"Jobs that wait for their turn or for\
 a retry; NaN while the queue cannot be reached",registers,async collect(){this.set(await queueDepth().catch(()=>NaN))}}),this.jobs=new import_prom_client.Counter({name:"miscall_jobs_total",help:"Trie\
s at a job, by outcome",labelNames:["outcome"],registers});for(let outcome of OUTCOMES)this.jobs.inc({outcome},0);let buckets=[.25,.5,1,2,5,10,30,60,180];this.jobSeconds=new import_prom_client.Histogram(
{name:"miscall_job_duration_seconds",help:"The time of one try at a job",buckets,registers}),this.deliveries=new import_prom_client.Counter({name:"miscall_deliveries_total",help:"Webhook deliveries, b\
y the HTTP status of the answer",labelNames:["status"],registers})}jobEnded(outcome,seconds){this.jobs.inc({outcome}),this.jobSeconds.observe(seconds)}deliveryAnswered(status){this.deliveries.inc({status})}};var import_deepmerge=__toESM(require_cjs(),1);import path from"node:path";var kOctokitRequestHookAdded=Symbol("octokit request hook added"),Context=class{name;id;payload;octokit;log;constructor(event,octokit,log){
this.name=event.name,this.id=event.id,this.payload=event.payload,this.octokit=octokit,this.log=log,octokit[kOctokitRequestHookAdded]!==!0&&(octokit.hook.before("request",options2=>{options2.headers["x\
-github-delivery"]=event.id}),octokit[kOctokitRequestHookAdded]=!0)}repo(object){let repo=this.payload.repository;if(!repo)throw new Error("context.repo() is not supported for this webhook event.");return Object.
assign({owner:repo.owner.login,repo:repo.name},object)}issue(object){return Object.assign({issue_number:(this.payload.issue||this.payload.pull_request||this.payload).number},this.repo(object))}pullRequest(object){
let payload=this.payload;return Object.assign({pull_number:(payload.issue||payload.pull_request||payload).number},this.repo(object))}get isBot(){return this.payload.sender?.type==="Bot"}async config(fileName,defaultConfig,deepMergeOptions){
let params=this.repo({path:path.posix.join(".github",fileName),defaults(configs){return import_deepmerge.default.all([defaultConfig||{},...configs],deepMergeOptions)}}),{config:config2,files}=await this.
octokit.config.get(params);return!defaultConfig&&!files.find(file=>file.config!==null)?null:config2}};import{createHmac}from"node:crypto";import{timingSafeEqual}from"node:crypto";import{Buffer as Buffer2}from"node:buffer";var VERSION="6.0.0";async function sign(secret,payload){if(!secret||!payload)throw new TypeError(
"[@octokit/webhooks-methods] secret & payload required for sign()");if(typeof payload!="string")throw new TypeError("[@octokit/webhooks-methods] payload must be a string");let algorithm="sha256";return`${algorithm}\
=${createHmac(algorithm,secret).update(payload).digest("hex")}`}sign.VERSION=VERSION;async function verify(secret,eventPayload,signature){if(!secret||!eventPayload||!signature)throw new TypeError("[@o\
ctokit/webhooks-methods] secret, eventPayload & signature required");if(typeof eventPayload!="string")throw new TypeError("[@octokit/webhooks-methods] eventPayload must be a string");let signatureBuffer=Buffer2.
from(signature),verificationBuffer=Buffer2.from(await sign(secret,eventPayload));return signatureBuffer.length!==verificationBuffer.length?!1:timingSafeEqual(signatureBuffer,verificationBuffer)}verify.
VERSION=VERSION;async function verifyWithFallback(secret,payload,signature,additionalSecrets){if(await verify(secret,payload,signature))return!0;if(additionalSecrets!==void 0)for(let s of additionalSecrets){
let v=await verify(s,payload,signature);if(v)return v}return!1}var createLogger=(logger={})=>(typeof logger.debug!="function"&&(logger.debug=()=>{}),typeof logger.info!="function"&&(logger.info=()=>{}),typeof logger.warn!="function"&&(logger.warn=console.warn.bind(
console)),typeof logger.error!="function"&&(logger.error=console.error.bind(console)),logger),emitterEventNames=["branch_protection_configuration","branch_protection_configuration.disabled","branch_pr\
otection_configuration.enabled","branch_protection_rule","branch_protection_rule.created","branch_protection_rule.deleted","branch_protection_rule.edited","check_run","check_run.completed","check_run.\
created","check_run.requested_action","check_run.rerequested","check_suite","check_suite.completed","check_suite.requested","check_suite.rerequested","code_scanning_alert","code_scanning_alert.appeare\
d_in_branch","code_scanning_alert.closed_by_user","code_scanning_alert.created","code_scanning_alert.fixed","code_scanning_alert.reopened","code_scanning_alert.reopened_by_user","code_scanning_alert.u\
pdated_assignment","commit_comment","commit_comment.created","create","custom_property","custom_property.created","custom_property.deleted","custom_property.promote_to_enterprise","custom_property.upd\
ated","custom_property_values","custom_property_values.updated","delete","dependabot_alert","dependabot_alert.assignees_changed","dependabot_alert.auto_dismissed","dependabot_alert.auto_reopened","dep\
endabot_alert.created","dependabot_alert.dismissed","dependabot_alert.fixed","dependabot_alert.reintroduced","dependabot_alert.reopened","deploy_key","deploy_key.created","deploy_key.deleted","deploym\
ent","deployment.created","deployment_protection_rule","deployment_protection_rule.requested","deployment_review","deployment_review.approved","deployment_review.rejected","deployment_review.requested",
"deployment_status","deployment_status.created","discussion","discussion.answered","discussion.category_changed","discussion.closed","discussion.created","discussion.deleted","discussion.edited","disc\
ussion.labeled","discussion.locked","discussion.pinned","discussion.reopened","discussion.transferred","discussion.unanswered","discussion.unlabeled","discussion.unlocked","discussion.unpinned","discu\
ssion_comment","discussion_comment.created","discussion_comment.deleted","discussion_comment.edited","fork","github_app_authorization","github_app_authorization.revoked","gollum","installation","insta\
llation.created","installation.deleted","installation.new_permissions_accepted","installation.suspend","installation.unsuspend","installation_repositories","installation_repositories.added","installat\
ion_repositories.removed","installation_target","installation_target.renamed","issue_comment","issue_comment.created","issue_comment.deleted","issue_comment.edited","issue_comment.pinned","issue_comme\
nt.unpinned","issue_dependencies","issue_dependencies.blocked_by_added","issue_dependencies.blocked_by_removed","issue_dependencies.blocking_added","issue_dependencies.blocking_removed","issue_relates\
_to","issue_relates_to.relates_to_added","issue_relates_to.relates_to_removed","issues","issues.assigned","issues.closed","issues.deleted","issues.demilestoned","issues.edited","issues.field_added","i\
ssues.field_removed","issues.labeled","issues.locked","issues.milestoned","issues.opened","issues.pinned","issues.reopened","issues.transferred","issues.typed","issues.unassigned","issues.unlabeled","\
issues.unlocked","issues.unpinned","issues.untyped","label","label.archived","label.created","label.deleted","label.edited","label.unarchived","marketplace_purchase","marketplace_purchase.cancelled","\
marketplace_purchase.changed","marketplace_purchase.pending_change","marketplace_purchase.pending_change_cancelled","marketplace_purchase.purchased","member","member.added","member.edited","member.rem\
oved","membership","membership.added","membership.removed","merge_group","merge_group.checks_requested","merge_group.destroyed","meta","meta.deleted","milestone","milestone.closed","milestone.created",
"milestone.deleted","milestone.edited","milestone.opened","org_block","org_block.blocked","org_block.unblocked","organization","organization.deleted","organization.member_added","organization.member_i\
nvited","organization.member_removed","organization.renamed","package","package.published","package.updated","page_build","personal_access_token_request","personal_access_token_request.approved","pers\
onal_access_token_request.cancelled","personal_access_token_request.created","personal_access_token_request.denied","ping","project","project.closed","project.created","project.deleted","project.edite\
d","project.reopened","project_card","project_card.converted","project_card.created","project_card.deleted","project_card.edited","project_card.moved","project_column","project_column.created","projec\
t_column.deleted","project_column.edited","project_column.moved","projects_v2","projects_v2.closed","projects_v2.created","projects_v2.deleted","projects_v2.edited","projects_v2.reopened","projects_v2\
_item","projects_v2_item.archived","projects_v2_item.converted","projects_v2_item.created","projects_v2_item.deleted","projects_v2_item.edited","projects_v2_item.reordered","projects_v2_item.restored",
"projects_v2_status_update","projects_v2_status_update.created","projects_v2_status_update.deleted","projects_v2_status_update.edited","public","pull_request","pull_request.assigned","pull_request.aut\
o_merge_disabled","pull_request.auto_merge_enabled","pull_request.closed","pull_request.converted_to_draft","pull_request.demilestoned","pull_request.dequeued","pull_request.edited","pull_request.enqu\
eued","pull_request.labeled","pull_request.locked","pull_request.milestoned","pull_request.opened","pull_request.ready_for_review","pull_request.reopened","pull_request.review_request_removed","pull_r\
equest.review_requested","pull_request.stacked","pull_request.synchronize","pull_request.unassigned","pull_request.unlabeled","pull_request.unlocked","pull_request_review","pull_request_review.dismiss\
ed","pull_request_review.edited","pull_request_review.submitted","pull_request_review_comment","pull_request_review_comment.created","pull_request_review_comment.deleted","pull_request_review_comment.\
edited","pull_request_review_thread","pull_request_review_thread.resolved","pull_request_review_thread.unresolved","push","registry_package","registry_package.published","registry_package.updated","re\
lease","release.created","release.deleted","release.edited","release.prereleased","release.published","release.released","release.unpublished","repository","repository.archived","repository.created","\
repository.deleted","repository.edited","repository.privatized","repository.publicized","repository.renamed","repository.transferred","repository.unarchived","repository_advisory","repository_advisory\
.published","repository_advisory.reported","repository_dispatch","repository_dispatch.sample.collected","repository_import","repository_ruleset","repository_ruleset.created","repository_ruleset.delete\
d","repository_ruleset.edited","repository_vulnerability_alert","repository_vulnerability_alert.create","repository_vulnerability_alert.dismiss","repository_vulnerability_alert.reopen","repository_vul\
nerability_alert.resolve","secret_scanning_alert","secret_scanning_alert.assigned","secret_scanning_alert.created","secret_scanning_alert.metadata_created","secret_scanning_alert.metadata_removed","se\
cret_scanning_alert.publicly_leaked","secret_scanning_alert.reopened","secret_scanning_alert.resolved","secret_scanning_alert.unassigned","secret_scanning_alert.validated","secret_scanning_alert_locat\
ion","secret_scanning_alert_location.created","secret_scanning_scan","secret_scanning_scan.completed","security_advisory","security_advisory.published","security_advisory.updated","security_advisory.w\
ithdrawn","security_and_analysis","sponsorship","sponsorship.cancelled","sponsorship.created","sponsorship.edited","sponsorship.pending_cancellation","sponsorship.pending_tier_change","sponsorship.tie\
r_changed","star","star.created","star.deleted","status","sub_issues","sub_issues.parent_issue_added","sub_issues.parent_issue_removed","sub_issues.sub_issue_added","sub_issues.sub_issue_removed","tea\
m","team.added_to_repository","team.created","team.deleted","team.edited","team.removed_from_repository","team_add","watch","watch.started","workflow_dispatch","workflow_job","workflow_job.completed",
"workflow_job.in_progress","workflow_job.queued","workflow_job.waiting","workflow_run","workflow_run.completed","workflow_run.in_progress","workflow_run.requested"];function validateEventName(eventName,options2={}){
if(typeof eventName!="string")throw new TypeError("eventName must be of type string");if(eventName==="*")throw new TypeError('Using the "*" event with the regular Webhooks.on() function is not support\
ed. Please use the Webhooks.onAny() method instead');if(eventName==="error")throw new TypeError('Using the "error" event with the regular Webhooks.on() function is not supported. Please use the Webhoo\
ks.onError() method instead');if(options2.onUnknownEventName!=="ignore"&&!emitterEventNames.includes(eventName)){if(options2.onUnknownEventName!=="warn")throw new TypeError(`"${eventName}" is not a kn\
own webhook name (https://developer.github.com/v3/activity/events/types/)`);(options2.log||console).warn(`"${eventName}" is not a known webhook name (https://developer.github.com/v3/activity/events/ty\
pes/)`)}}function handleEventHandlers(state,webhookName,handler){state.hooks[webhookName]||(state.hooks[webhookName]=[]),state.hooks[webhookName].push(handler)}function receiverOn(state,webhookNameOrNames,handler){
if(Array.isArray(webhookNameOrNames)){webhookNameOrNames.forEach(webhookName=>receiverOn(state,webhookName,handler));return}validateEventName(webhookNameOrNames,{onUnknownEventName:"warn",log:state.log}),
handleEventHandlers(state,webhookNameOrNames,handler)}function receiverOnAny(state,handler){handleEventHandlers(state,"*",handler)}function receiverOnError(state,handler){handleEventHandlers(state,"er\
ror",handler)}function wrapErrorHandler(handler,error){let returnValue;try{returnValue=handler(error)}catch(error2){console.log('FATAL: Error occurred in "error" event handler'),console.log(error2)}returnValue&&
returnValue.catch&&returnValue.catch(error2=>{console.log('FATAL: Error occurred in "error" event handler'),console.log(error2)})}function getHooks(state,eventPayloadAction,eventName){let hooks=[state.
hooks[eventName],state.hooks["*"]];return eventPayloadAction&&hooks.unshift(state.hooks[`${eventName}.${eventPayloadAction}`]),[].concat(...hooks.filter(Boolean))}function receiverHandle(state,event){
let errorHandlers=state.hooks.error||[];if(event instanceof Error){let error=Object.assign(new AggregateError([event],event.message),{event});return errorHandlers.forEach(handler=>wrapErrorHandler(handler,
error)),Promise.reject(error)}if(!event||!event.name){let error=new Error("Event name not passed");throw new AggregateError([error],error.message)}if(!event.payload){let error=new Error("Event name no\
t passed");throw new AggregateError([error],error.message)}let hooks=getHooks(state,"action"in event.payload?event.payload.action:null,event.name);if(hooks.length===0)return Promise.resolve();let errors=[],
promises=hooks.map(handler=>{let promise=Promise.resolve(event);return state.transform&&(promise=promise.then(state.transform)),promise.then(event2=>handler(event2)).catch(error=>{(error===null||typeof error!=
"object"&&typeof error!="function")&&(error=new Error(String(error),{cause:error})),errors.push(Object.assign(error,{event}))})});return Promise.all(promises).then(()=>{if(errors.length===0)return;let error=new AggregateError(
errors,errors.map(error2=>error2.message).join(`
`));throw Object.assign(error,{event}),errorHandlers.forEach(handler=>wrapErrorHandler(handler,error)),error})}function removeListener(state,webhookNameOrNames,handler){if(Array.isArray(webhookNameOrNames)){
webhookNameOrNames.forEach(webhookName=>removeListener(state,webhookName,handler));return}if(state.hooks[webhookNameOrNames]){for(let i=state.hooks[webhookNameOrNames].length-1;i>=0;i--)if(state.hooks[webhookNameOrNames][i]===
handler){state.hooks[webhookNameOrNames].splice(i,1);return}}}function createEventHandler(options2){let state={hooks:{},log:createLogger(options2&&options2.log)};return options2&&options2.transform&&(state.
transform=options2.transform),{on:receiverOn.bind(null,state),onAny:receiverOnAny.bind(null,state),onError:receiverOnError.bind(null,state),removeListener:removeListener.bind(null,state),receive:receiverHandle.
bind(null,state)}}async function verifyAndParse(secret,event,additionalSecrets){if(!await verifyWithFallback(secret,event.payload,event.signature,additionalSecrets).catch(()=>!1)){let error=new Error(
"[@octokit/webhooks] signature does not match event payload and secret");return error.event=event,error.status=400,error}let payload;try{payload=JSON.parse(event.payload)}catch(error){throw error.message=
"Invalid JSON",error.status=400,new AggregateError([error],error.message)}return{id:event.id,name:event.name,payload}}async function verifyAndReceive(state,event){return state.eventHandler.receive(await verifyAndParse(
state.secret,event,state.additionalSecrets))}function normalizeTrailingSlashes(path2){let i=path2.length;if(i===0)return"/";for(;i>0&&path2.charCodeAt(--i)===47;);return i===-1?"/":path2.slice(0,i+1)}
var isApplicationJsonRE=/^\s*(application\/json)\s*(?:;|$)/u,WEBHOOK_HEADERS=["x-github-event","x-hub-signature-256","x-github-delivery"];function createMiddleware(options2){let{handleResponse:handleResponse3,
getRequestHeader:getRequestHeader3,getPayload:getPayload3}=options2;return function(webhooks,options22){let middlewarePath=normalizeTrailingSlashes(options22.path);return async function(request2,response,next){
let pathname;try{pathname=new URL(normalizeTrailingSlashes(request2.url),"http://localhost").pathname}catch{return handleResponse3(JSON.stringify({error:`Request URL could not be parsed: ${request2.url}`}),
422,{"content-type":"application/json"},response)}if(pathname!==middlewarePath)return next?.(),handleResponse3(null);if(request2.method!=="POST")return handleResponse3(JSON.stringify({error:`Unknown r\
oute: ${request2.method} ${pathname}`}),404,{"content-type":"application/json"},response);let contentType=getRequestHeader3(request2,"content-type");if(typeof contentType!="string"||!isApplicationJsonRE.
test(contentType))return handleResponse3(JSON.stringify({error:'Unsupported "Content-Type" header value. Must be "application/json"'}),415,{"content-type":"application/json",accept:"application/json"},
response);let missingHeaders=WEBHOOK_HEADERS.filter(header=>getRequestHeader3(request2,header)==null).join(", ");if(missingHeaders)return handleResponse3(JSON.stringify({error:`Required headers missin\
g: ${missingHeaders}`}),400,{"content-type":"application/json",accept:"application/json"},response);let eventName=getRequestHeader3(request2,"x-github-event"),signature=getRequestHeader3(request2,"x-h\
ub-signature-256"),id=getRequestHeader3(request2,"x-github-delivery");options22.log.debug(`${eventName} event received (id: ${id})`);let didTimeout=!1,timeout,timeoutPromise=new Promise(resolve=>{timeout=
setTimeout(()=>{didTimeout=!0,resolve(handleResponse3(`still processing
`,202,{"Content-Type":"text/plain",accept:"application/json"},response))},options22.timeout)}),processWebhook=async()=>{try{let payload=await getPayload3(request2);return await webhooks.verifyAndReceive(
{id,name:eventName,payload,signature}),clearTimeout(timeout),didTimeout?handleResponse3(null):handleResponse3(`ok
`,200,{"content-type":"text/plain",accept:"application/json"},response)}catch(error){if(clearTimeout(timeout),didTimeout)return handleResponse3(null);let err=Array.from(error.errors)[0],errorMessage=err.
message?`${err.name}: ${err.message}`:"Error: An Unspecified error occurred",statusCode=typeof err.status<"u"?err.status:500;return options22.log.error(error),handleResponse3(JSON.stringify({error:errorMessage}),
statusCode,{"content-type":"application/json",accept:"application/json"},response)}};return await Promise.race([timeoutPromise,processWebhook()])}}}function handleResponse(body,status=200,headers={},response){
return body===null?!1:(headers["content-length"]=body.length.toString(),response.writeHead(status,headers).end(body),!0)}function getRequestHeader(request2,key){return request2.headers[key]}function concatUint8Array(data){
if(data.length===0)return new Uint8Array(0);let totalLength=0;for(let i=0;i<data.length;i++)totalLength+=data[i].length;if(totalLength===0)return new Uint8Array(0);let result=new Uint8Array(totalLength),
offset=0;for(let i=0;i<data.length;i++)result.set(data[i],offset),offset+=data[i].length;return result}var textDecoder=new TextDecoder("utf-8",{fatal:!1}),decode=textDecoder.decode.bind(textDecoder);async function getPayload(request2){
if(typeof request2.body=="object"&&"rawBody"in request2&&request2.rawBody instanceof Uint8Array)return decode(request2.rawBody);if(typeof request2.body=="string")return request2.body;let payload=await getPayloadFromRequestStream(
request2);return decode(payload)}function getPayloadFromRequestStream(request2){return new Promise((resolve,reject)=>{let data=[];request2.on("error",error=>reject(new AggregateError([error],error.message))),
request2.on("data",data.push.bind(data)),request2.on("end",()=>{let result=concatUint8Array(data);queueMicrotask(()=>resolve(result))})})}function createNodeMiddleware(webhooks,{path:path2="/api/githu\
b/webhooks",log=createLogger(),timeout=9e3}={}){return createMiddleware({handleResponse,getRequestHeader,getPayload})(webhooks,{path:path2,log,timeout})}var Webhooks=class{sign;verify;on;onAny;onError;removeListener;receive;verifyAndReceive;verifyAndParse;constructor(options2){if(!options2||!options2.secret)throw new Error("[@octokit/webhooks] options\
.secret required");let state={eventHandler:createEventHandler(options2),secret:options2.secret,additionalSecrets:options2.additionalSecrets,hooks:{},log:createLogger(options2.log)};this.sign=sign.bind(
null,options2.secret),this.verify=verify.bind(null,options2.secret),this.on=state.eventHandler.on,this.onAny=state.eventHandler.onAny,this.onError=state.eventHandler.onError,this.removeListener=state.
eventHandler.removeListener,this.receive=state.eventHandler.receive,this.verifyAndReceive=verifyAndReceive.bind(null,state),this.verifyAndParse=async event=>verifyAndParse(state.secret,event,state.additionalSecrets)}};function validateCacheParams(max,ttlInMsecs){if(typeof max!="number"||!Number.isInteger(max)||max<0)throw new Error("Invalid max value");if(typeof ttlInMsecs!="number"||!Number.isInteger(ttlInMsecs)||
ttlInMsecs<0)throw new Error("Invalid ttl value")}var LruObject=class{constructor(max=1e3,ttlInMsecs=0){validateCacheParams(max,ttlInMsecs),this.first=null,this.items=Object.create(null),this.last=null,this.size=0,this.max=max,this.ttl=ttlInMsecs}bumpLru(item){
if(this.last===item)return;let last=this.last,next=item.next,prev=item.prev;this.first===item&&(this.first=next),item.next=null,item.prev=last,last.next=item,prev!==null&&(prev.next=next),next!==null&&
(next.prev=prev),this.last=item}clear(){this.items=Object.create(null),this.first=null,this.last=null,this.size=0}delete(key){let item=this.items[key];item!==void 0&&(delete this.items[key],this.size--,
item.prev!==null&&(item.prev.next=item.next),item.next!==null&&(item.next.prev=item.prev),this.first===item&&(this.first=item.next),this.last===item&&(this.last=item.prev))}deleteMany(keys){for(var i=0;i<
keys.length;i++)this.delete(keys[i])}evict(){if(this.size>0){let item=this.first;delete this.items[item.key],--this.size===0?(this.first=null,this.last=null):(this.first=item.next,this.first.prev=null)}}expiresAt(key){
let item=this.items[key];if(item!==void 0)return item.expiry}get(key){let item=this.items[key];if(item!==void 0){if(this.ttl>0&&item.expiry<=Date.now()){this.delete(key);return}return this.bumpLru(item),
item.value}}getMany(keys){let result=new Array(keys.length);for(var i=0;i<keys.length;i++)result[i]=this.get(keys[i]);return result}keys(){return Object.keys(this.items)}set(key,value){let existing=this.
items[key];if(existing!==void 0){existing.value=value,existing.expiry=this.ttl>0?Date.now()+this.ttl:this.ttl,this.bumpLru(existing);return}this.max>0&&this.size>=this.max&&this.evict();let item={expiry:this.
ttl>0?Date.now()+this.ttl:this.ttl,key,prev:this.last,next:null,value};this.items[key]=item,++this.size===1?this.first=item:this.last.next=item,this.last=item}};function createDeferredPromise(){let resolve,reject;return{promise:new Promise((res,rej)=>{resolve=res,reject=rej}),resolve,reject}}async function getAuthenticatedOctokit(options2){let{octokit,log,installationId}=options2;return installationId?octokit.auth({type:"installation",installationId,factory:({octokit:octokit2,octokitOptions,
...otherOptions})=>{let options3={...octokitOptions,log:log.child({name:"github"}),throttle:octokitOptions.throttle?.enabled?{...octokitOptions.throttle,id:String(installationId)}:{enabled:!1},auth:{...octokitOptions.
auth,otherOptions,installationId}},Octokit2=octokit2.constructor;return new Octokit2(options3)}}):octokit}var import_pino2=__toESM(require_pino(),1);import{Transform}from"node:stream";import{exec}from"node:child_process";import{builtinModules,createRequire}from"node:module";import{platform as osPlatform}from"node:os";import{resolve as pathResolve}from"node:path";import{pathToFileURL}from"node:url";
function wrapExec(exec2){return(cmd,options2)=>new Promise((resolve,reject)=>{exec2(cmd,{windowsHide:!0,...options2},(err,stdout,stderr)=>{err?reject(new Error(`Failed executing '${cmd}': ${stderr||err.
message}`)):resolve(stdout.trim())})})}var INSTALLED_LOCALLY=Symbol(),INSTALL_CACHE={__proto__:null},emitPath=osPlatform()==="win32"?"set PATH":"printenv PATH",isTempPath=RegExp.prototype.test.bind(osPlatform()===
"win32"?/\\npm[-\\]+cache\\_npx\\/:/\/\.npm\/_npx\//),splitPathEnvVar=osPlatform()==="win32"?path2=>path2.replace(/^PATH=/i,"").replace(/\\\\\\\\/g,"\\\\").replace(/\\r\\n/g,";").split(";"):path2=>path2.
split(":"),getTempPath=stdout=>{let paths=splitPathEnvVar(stdout),tempPath=paths.find(isTempPath);if(!tempPath)throw new Error(`Failed to find temporary install directory in:
${JSON.stringify(paths)}`);return tempPath};async function _import(packageWithPath){return await import(packageWithPath)}async function _importRelative(installDir,packageWithPath){return await import(pathToFileURL(
_resolveRelative(installDir,packageWithPath)).href)}function _resolve(packageWithPath){return createRequire(import.meta.url).resolve(packageWithPath)}function _resolveRelative(installDir,packageWithPath){
return createRequire(pathToFileURL(installDir).href).resolve(packageWithPath)}var _logger={log:message=>console.log(`[NPXI] ${message}`)};async function npxImport(pkg,options2={}){let opts={logger:_logger,
import:_import,importRelative:_importRelative,resolve:_resolve,resolveRelative:_resolveRelative,onlyPackageRunner:!0,...options2,exec:wrapExec(options2.exec||exec)},packages=await processPackageParameter(
pkg);if(opts.onlyPackageRunner===!0&&isRunningInPackageRunner()===!1)return Array.isArray(pkg)?Promise.all(packages.map(p=>opts.import(p.nameWithPath))):opts.import(packages[0].nameWithPath);let missingPackages=[];
for(let p of packages)try{p.imported=await opts.import(p.nameWithPath),INSTALL_CACHE[p.name]=INSTALLED_LOCALLY}catch{missingPackages.push(p)}if(missingPackages.length!==0){await checkNpxVersion(opts),
opts.logger.log(`Package${missingPackages.length===1?"":"s"} ${missingPackages.map(p=>p.nameWithPath).join(", ")} not available locally. Attempting to use npx to install temporarily.`);try{let installDir=await installPackage(
missingPackages,opts);for(let pkg2 of missingPackages)pkg2.imported=await opts.importRelative(installDir,pkg2.nameWithPath),INSTALL_CACHE[pkg2.name]=installDir}catch(e){throw new Error(`import failed \
for ${missingPackages.map(p=>p.nameWithPath).join(",")} with message:
    ${e.message}

You should install ${missingPackages.map(p=>p.name).join(", ")} locally: 
    npm install ${missingPackages.map(p=>p.cli).join(" ")}

`,{cause:e})}}return Array.isArray(pkg)?packages.map(p=>p.imported):packages[0].imported}async function processPackageParameter(pkg){if(typeof pkg!="string"&&!Array.isArray(pkg)||Array.isArray(pkg)&&pkg.length===0||Array.isArray(pkg)&&pkg.some(p=>typeof p!="string"))throw new TypeError(`c\
an't import invalid package name: parsed name '${pkg}' from '${pkg}'`);let packageNames=[],packages=[];for(let p of Array.isArray(pkg)?pkg:[pkg]){let{raw,scope,name,packageName,nameWithPath,version,cli,
path:path2}=parsePackage(p);if(packageNames.includes(name))throw new Error(`cannot import the same package twice! Got: '${p}' but already saw '${name}' earlier!`);packageNames.push(name),packages.push(
{cli,name,nameWithPath,packageName,path:path2,raw,scope,version,imported:null})}return packages}var semverRE=/^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-((?:0|[1-9]\d*|\d*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.(?:0|[1-9]\d*|\d*[a-zA-Z-][0-9a-zA-Z-]*))*))?(?:\+([0-9a-zA-Z-]+(?:\.[0-9a-zA-Z-]+)*))?$/u,
isValidSemver=RegExp.prototype.test.bind(semverRE),cliEscapeCharsRE=/[<>*]/u,packageWithVersionRE=/^((?:(?:@([a-z0-9-][a-z0-9-_.]*))\/)?([a-z0-9-][a-z0-9-_.]+))(?:@([^/]+))?(\/.*)?$/u;function parsePackage(pkg){
if(pkg[0]==="."||pkg[0]==="/")throw new Error(`cannot import relative paths: got '${pkg}'`);let[match=null,name,scope="",packageName,version="latest",path2=""]=packageWithVersionRE.exec(pkg)||[];if(match===
null)throw new TypeError(`can't import invalid package name: parsed name '${pkg}' from '${pkg}'`);let nameWithPath=`${name}${path2}`,cli=cliEscapeCharsRE.test(version)?`'${name}@${version}'`:`${name}@${version}`;
if(name.length===0||name.length>214||name==="favicon.ico"||name==="node_modules")throw new TypeError(`can't import invalid package name: parsed name '${name}' from '${pkg}'`);if(builtinModules.includes(
name))throw new TypeError(`can only import NPM packages, got core module '${name}' from '${pkg}'`);return{cli,name,nameWithPath,packageName,path:path2,raw:pkg,scope,version}}async function checkNpxVersion(opts){
let npmVersion;try{npmVersion=await opts.exec("npx --version")}catch(e){throw new Error("Couldn't execute 'npx --version'. Is npm installed and up-to-date?",{cause:e})}if(npmVersion===null||Number(semverRE.
exec(npmVersion)?.[1])<7)throw new Error(`Require npm version 7+. Got '${npmVersion}' when running 'npx --version'`)}async function installPackage(packages,opts){let installPackage2=`npx --prefer-${packages.
every(p=>isValidSemver(p.version))?"offline":"online"} -y ${packages.map(p=>`-p ${p.cli}`).join(" ")}`;opts.logger.log(`Installing... (${installPackage2})`);let tempPathResult;try{tempPathResult=await opts.
exec(`${installPackage2} ${emitPath}`)}catch(e){throw new Error(`Failed installing ${packages.map(p=>`'${p.name}'`).join(",")} using: ${installPackage2}.`,{cause:e})}let tempPath=getTempPath(tempPathResult),
nodeModulesPath=pathResolve(tempPath,"..");if(!nodeModulesPath.endsWith("node_modules"))throw new Error(`Found NPX temporary path of '${tempPath}' but expected to be able to find a node_modules direct\
ory by looking in '..'.`);return opts.logger.log(`Installed into ${nodeModulesPath}.`,`To skip this step in future, run: npm install ${packages.map(p=>p.cli).join(" ")}`),nodeModulesPath}function isRunningInPackageRunner(){
return process.env.npm_lifecycle_event==="npx"||process.env.npm_lifecycle_event==="bunx"}var import_pino_pretty=__toESM(require_pino_pretty(),1),LEVEL_MAP={10:"trace",20:"debug",30:"info",40:"warn",50:"error",60:"fatal"},pinoIgnore=["time","pid","hostname","req","res","responseTime"].join(
","),pinoErrorProps=["event","status","headers","request","sentryEventId"].join(","),init,withScope,captureException,sentry;async function getTransformStream(options2={}){let formattingEnabled=options2.
logFormat!=="json",levelAsString=options2.logLevelInString,pretty=(0,import_pino_pretty.prettyFactory)({ignore:pinoIgnore,errorProps:pinoErrorProps});return options2.sentryDsn?(sentry||(sentry=await npxImport(
"@sentry/node@9.43.0",{onlyPackageRunner:!0}),init=sentry.init,withScope=sentry.withScope,captureException=sentry.captureException),init({dsn:options2.sentryDsn,normalizeDepth:6}),new Transform({objectMode:!0,
transform(chunk,enc,cb){let line=chunk.toString().trim(),data=JSON.parse(line);if(data.level<50){if(formattingEnabled)return cb(null,pretty(line));if(levelAsString)return cb(null,stringifyLogLevel(data));
cb(null,line+`
`);return}withScope(scope=>{let sentryLevelName=data.level===50?"error":"fatal";scope.setLevel(sentryLevelName),data.event&&scope.setExtra("event",data.event),data.headers&&scope.setExtra("headers",data.
headers),data.request&&scope.setExtra("request",data.request),data.status&&scope.setExtra("status",data.status);let payload=data.event?.payload||data.err?.event?.payload;if(payload){let{installation:{
id,account:{login:account}={}}={},organization:{login:organization}={},repository:{owner:{login:owner}={}}={}}=payload;scope.setUser({id,username:account||organization||owner})}let sentryEventId=captureException(
toSentryError(data));if(data.event&&(data.event={id:data.event.id}),data.request&&(data.request={method:data.request.method,url:data.request.url}),data.sentryEventId=sentryEventId,formattingEnabled)return cb(
null,pretty(data));if(levelAsString)return cb(null,stringifyLogLevel(data));cb(null,JSON.stringify(data)+`
`)})}})):new Transform({objectMode:!0,transform(chunk,enc,cb){let line=chunk.toString().trim();if(formattingEnabled)return cb(null,pretty(line));if(levelAsString)return cb(null,stringifyLogLevel(JSON.
parse(line)));cb(null,line+`
`)}})}function stringifyLogLevel(data){return data.level=LEVEL_MAP[data.level],JSON.stringify(data)+`
`}function toSentryError(data){let error=new Error(data.msg);return error.name=data.type||data.err?.type,error.stack=data.stack||data.err?.stack,error}async function getLog(options2={}){let{level,logMessageKey,...getTransformStreamOptions}=options2,pinoOptions={level:level||"info",name:"probot",messageKey:logMessageKey||"msg"},transform=await getTransformStream(
getTransformStreamOptions);return transform.pipe(import_pino2.default.destination(1)),(0,import_pino2.default)(pinoOptions,transform)}var VERSION2="6.0.3";function enterpriseCompatibility(octokit){octokit.hook.wrap("request",async(request2,options2)=>{if(/\/orgs\/[^/]+\/teams/.test(options2.url))try{return await request2(options2)}catch(error){if(error.
status!==404||!error.response||!error.response.headers["x-github-enterprise-version"])throw error;let deprecatedUrl=options2.url.replace(/\/orgs\/[^/]+\/teams\/[^/]+/,"/teams/{team_id}");throw new RequestError(
`"${options2.method} ${options2.url}" is not supported in your GitHub Enterprise Server version. Please replace with octokit.request("${options2.method} ${deprecatedUrl}", { team_id })`,404,{request:options2})}
return request2(options2)})}enterpriseCompatibility.VERSION=VERSION2;var import_light=__toESM(require_light(),1);var VERSION3="0.0.0-development";function isRequestError(error){return error.request!==void 0}async function errorRequest(state,octokit,error,options2){if(!isRequestError(error)||!error?.request.request)
throw error;if(error.status>=400&&!state.doNotRetry.includes(error.status)){let retries=options2.request.retries!=null?options2.request.retries:state.retries,retryAfter=Math.pow((options2.request.retryCount||
0)+1,2);throw octokit.retry.retryRequest(error,retries,retryAfter)}throw error}async function wrapRequest(state,octokit,request2,options2){let limiter=new import_light.default;return limiter.on("faile\
d",function(error,info){let maxRetries=~~error.request.request?.retries,after=~~error.request.request?.retryAfter;if(options2.request.retryCount=info.retryCount+1,maxRetries>info.retryCount)return after*
state.retryAfterBaseValue}),limiter.schedule(requestWithGraphqlErrorHandling.bind(null,state,octokit,request2),options2)}async function requestWithGraphqlErrorHandling(state,octokit,request2,options2){
let response=await request2(options2);if(response.data&&response.data.errors&&response.data.errors.length>0&&/Something went wrong while executing your query/.test(response.data.errors[0].message)){let error=new RequestError(
response.data.errors[0].message,500,{request:options2,response});return errorRequest(state,octokit,error,options2)}return response}function retry(octokit,octokitOptions){let state=Object.assign({enabled:!0,
retryAfterBaseValue:1e3,doNotRetry:[400,401,403,404,410,422,451],retries:3},octokitOptions.retry),retryPlugin={retry:{retryRequest:(error,retries,retryAfter)=>(error.request.request=Object.assign({},error.
request.request,{retries,retryAfter}),error)}};return state.enabled&&(octokit.hook.error("request",errorRequest.bind(null,state,retryPlugin)),octokit.hook.wrap("request",wrapRequest.bind(null,state,retryPlugin))),
retryPlugin}retry.VERSION=VERSION3;var import_light2=__toESM(require_light(),1),VERSION4="0.0.0-development",noop=()=>Promise.resolve();function wrapRequest2(state,request2,options2){return state.retryLimiter.schedule(doRequest,state,request2,
options2)}async function doRequest(state,request2,options2){let{pathname}=new URL(options2.url,"http://github.test"),isAuth=isAuthRequest(options2.method,pathname),isWrite=!isAuth&&options2.method!=="\
GET"&&options2.method!=="HEAD",isSearch=options2.method==="GET"&&pathname.startsWith("/search/"),isGraphQL=pathname.startsWith("/graphql"),jobOptions=~~request2.retryCount>0?{priority:0,weight:0}:{};state.
clustering&&(jobOptions.expiration=1e3*60),(isWrite||isGraphQL)&&await state.write.key(state.id).schedule(jobOptions,noop),isWrite&&state.triggersNotification(pathname)&&await state.notifications.key(
state.id).schedule(jobOptions,noop),isSearch&&await state.search.key(state.id).schedule(jobOptions,noop);let req=(isAuth?state.auth:state.global).key(state.id).schedule(jobOptions,request2,options2);if(isGraphQL){
let res=await req;if(res.data.errors!=null&&res.data.errors.some(error=>error.type==="RATE_LIMITED"))throw Object.assign(new Error("GraphQL Rate Limit Exceeded"),{response:res,data:res.data})}return req}
function isAuthRequest(method,pathname){return method==="PATCH"&&/^\/applications\/[^/]+\/token\/scoped$/.test(pathname)||method==="POST"&&(/^\/applications\/[^/]+\/token$/.test(pathname)||/^\/app\/installations\/[^/]+\/access_tokens$/.
test(pathname)||pathname==="/login/oauth/access_token")}var triggers_notification_paths_default=["/orgs/{org}/invitations","/orgs/{org}/invitations/{invitation_id}","/orgs/{org}/teams/{team_slug}/disc\
ussions","/orgs/{org}/teams/{team_slug}/discussions/{discussion_number}/comments","/repos/{owner}/{repo}/collaborators/{username}","/repos/{owner}/{repo}/commits/{commit_sha}/comments","/repos/{owner}\
/{repo}/issues","/repos/{owner}/{repo}/issues/{issue_number}/comments","/repos/{owner}/{repo}/issues/{issue_number}/sub_issue","/repos/{owner}/{repo}/issues/{issue_number}/sub_issues/priority","/repos\
/{owner}/{repo}/pulls","/repos/{owner}/{repo}/pulls/{pull_number}/comments","/repos/{owner}/{repo}/pulls/{pull_number}/comments/{comment_id}/replies","/repos/{owner}/{repo}/pulls/{pull_number}/merge",
"/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers","/repos/{owner}/{repo}/pulls/{pull_number}/reviews","/repos/{owner}/{repo}/releases","/teams/{team_id}/discussions","/teams/{team_id}/di\
scussions/{discussion_number}/comments"];function routeMatcher(paths){let regex2=`^(?:${paths.map(path2=>path2.split("/").map(c=>c.startsWith("{")?"(?:.+?)":c).join("/")).map(r=>`(?:${r})`).join("|")}\
)[^/]*$`;return new RegExp(regex2,"i")}var regex=routeMatcher(triggers_notification_paths_default),triggersNotification=regex.test.bind(regex),groups={},createGroups=function(Bottleneck3,common){groups.
global=new Bottleneck3.Group({id:"octokit-global",maxConcurrent:10,...common}),groups.auth=new Bottleneck3.Group({id:"octokit-auth",maxConcurrent:1,...common}),groups.search=new Bottleneck3.Group({id:"\
octokit-search",maxConcurrent:1,minTime:2e3,...common}),groups.write=new Bottleneck3.Group({id:"octokit-write",maxConcurrent:1,minTime:1e3,...common}),groups.notifications=new Bottleneck3.Group({id:"o\
ctokit-notifications",maxConcurrent:1,minTime:3e3,...common})};function throttling(octokit,octokitOptions){let{enabled=!0,Bottleneck:Bottleneck3=import_light2.default,id="no-id",timeout=1e3*60*2,connection}=octokitOptions.
throttle||{};if(!enabled)return{};let common={timeout};typeof connection<"u"&&(common.connection=connection);let state=Object.assign({clustering:connection!=null,triggersNotification,fallbackSecondaryRateRetryAfter:60,
retryAfterBaseValue:1e3,id},octokitOptions.throttle);if(typeof state.onSecondaryRateLimit!="function"||typeof state.onRateLimit!="function")throw new Error(`octokit/plugin-throttling error:
        You must pass the onSecondaryRateLimit and onRateLimit error handlers.
        See https://octokit.github.io/rest.js/#throttling

        const octokit = new Octokit({
          throttle: {
            onSecondaryRateLimit: (retryAfter, options) => {/* ... */},
            onRateLimit: (retryAfter, options) => {/* ... */}
          }
        })
    `);let initialized=!1,initializeBottleneck=()=>{if(initialized)return;initialized=!0,groups.global==null&&createGroups(Bottleneck3,common),state.global=state.global??groups.global,state.auth=state.
auth??groups.auth,state.search=state.search??groups.search,state.write=state.write??groups.write,state.notifications=state.notifications??groups.notifications,state.retryLimiter=state.retryLimiter??new Bottleneck3;
let events={},emitter=new Bottleneck3.Events(events);events.on("secondary-limit",state.onSecondaryRateLimit),events.on("rate-limit",state.onRateLimit),events.on("error",e=>octokit.log.warn("Error in t\
hrottling-plugin limit handler",e)),state.retryLimiter.on("failed",async function(error,info){let[state2,request2,options2]=info.args,{pathname}=new URL(options2.url,"http://github.test");if(!(pathname.
startsWith("/graphql")&&error.status!==401||error.status===403||error.status===429))return;let retryCount=~~request2.retryCount;request2.retryCount=retryCount,options2.request.retryCount=retryCount;let{
wantRetry,retryAfter=0}=await(async function(){if(/\bsecondary rate\b/i.test(error.message)){let retryAfter2=Number(error.response.headers["retry-after"])||state2.fallbackSecondaryRateRetryAfter;return{
wantRetry:await emitter.trigger("secondary-limit",retryAfter2,options2,octokit,retryCount),retryAfter:retryAfter2}}if(error.response.headers!=null&&error.response.headers["x-ratelimit-remaining"]==="0"||
(error.response.data?.errors??[]).some(error2=>error2.type==="RATE_LIMITED")){let rateLimitReset=new Date(~~error.response.headers["x-ratelimit-reset"]*1e3).getTime(),retryAfter2=Math.max(Math.ceil((rateLimitReset-
Date.now())/1e3)+1,0);return{wantRetry:await emitter.trigger("rate-limit",retryAfter2,options2,octokit,retryCount),retryAfter:retryAfter2}}return{}})();if(wantRetry)return request2.retryCount++,retryAfter*
state2.retryAfterBaseValue})};return octokit.hook.wrap("request",(request2,options2)=>(initializeBottleneck(),wrapRequest2(state,request2,options2))),{}}throttling.VERSION=VERSION4;throttling.triggersNotification=
triggersNotification;var VERSION5="4.1.0";var import_yaml=__toESM(require_dist(),1),SUPPORTED_FILE_EXTENSIONS=["json","yml","yaml"];async function getConfigFile(octokit,{owner,repo,path:path2,ref}){let fileExtension=path2.split(".").pop().toLowerCase();
if(!SUPPORTED_FILE_EXTENSIONS.includes(fileExtension))throw new Error(`[@probot/octokit-plugin-config] .${fileExtension} extension is not support for configuration (path: "${path2}")`);let endpoint={method:"\
GET",url:"/repos/{owner}/{repo}/contents/{path}",owner,repo,path:path2,mediaType:{format:"raw"},...ref?{ref}:{}},{url}=octokit.request.endpoint(endpoint),emptyConfigResult={owner,repo,path:path2,url,config:null},
data,headers;try{let response=await octokit.request(endpoint);data=response.data,headers=response.headers}catch(error){if(error.status===404)return emptyConfigResult;throw error}if(headers["content-ty\
pe"]==="application/json; charset=utf-8")throw new Error(`[@probot/octokit-plugin-config] ${url} exists, but is either a directory or a submodule. Ignoring.`);if(fileExtension==="json"){if(typeof data==
"string")throw new Error(`[@probot/octokit-plugin-config] Configuration could not be parsed from ${url} (invalid JSON)`);return{...emptyConfigResult,config:data}}let config2;try{config2=import_yaml.default.
parse(data,{logLevel:"error"})||{}}catch(error){throw new Error(`[@probot/octokit-plugin-config] Configuration could not be parsed from ${url} (invalid YAML)`,{cause:error})}if(typeof config2=="string")
throw new Error(`[@probot/octokit-plugin-config] Configuration could not be parsed from ${url} (YAML is not an object)`);return{...emptyConfigResult,config:config2}}var EXTENDS_REGEX=new RegExp("^(?:([a-z\\d](?:[a-z\\d]|-(?=[a-z\\d])){0,38})/)?([-_.\\w\\d]+)(?::([-_./\\w\\d]+\\.ya?ml))?$","i");function extendsToGetContentParams({owner,path:path2,url,extendsValue}){
if(typeof extendsValue!="string")throw new Error(`[@probot/octokit-plugin-config] Invalid value ${JSON.stringify(extendsValue)} for _extends in ${url}`);let match=extendsValue.match(EXTENDS_REGEX);if(match===
null)throw new Error(`[@probot/octokit-plugin-config] Invalid value "${extendsValue}" for _extends in ${url}`);return{owner:match[1]||owner,repo:match[2],path:match[3]||path2}}async function getConfigFiles(octokit,{owner,repo,path:path2,branch}){let requestedRepoFile=await getConfigFile(octokit,{owner,repo,path:path2,ref:branch}),files=[requestedRepoFile];if(!requestedRepoFile.
config){if(repo===".github")return files;let defaultRepoConfig=await getConfigFile(octokit,{owner,repo:".github",path:path2});files.push(defaultRepoConfig)}let file=files[files.length-1];if(!file.config||
!file.config._extends)return files;let extendConfigOptions=extendsToGetContentParams({owner,path:path2,url:file.url,extendsValue:file.config._extends});delete file.config._extends;do{let extendRepoConfig=await getConfigFile(
octokit,extendConfigOptions);if(files.push(extendRepoConfig),!extendRepoConfig.config||!extendRepoConfig.config._extends)return files;extendConfigOptions=extendsToGetContentParams({owner,path:path2,url:extendRepoConfig.
url,extendsValue:extendRepoConfig.config._extends}),delete extendRepoConfig.config._extends;let alreadyLoaded=files.find(file2=>file2.owner===extendConfigOptions.owner&&file2.repo===extendConfigOptions.
repo&&file2.path===extendConfigOptions.path);if(alreadyLoaded)throw new Error(`[@probot/octokit-plugin-config] Recursion detected. Ignoring  "_extends: ${extendRepoConfig.config._extends}" from ${extendRepoConfig.
url} because ${alreadyLoaded.url} was already loaded.`)}while(!0)}async function composeConfigGet(octokit,{owner,repo,defaults,path:path2,branch}){let files=await getConfigFiles(octokit,{owner,repo,path:path2,branch}),configs=files.map(file=>file.config).reverse().filter(
Boolean);return{files,config:typeof defaults=="function"?defaults(configs):Object.assign({},defaults,...configs)}}function config(octokit){return{config:{async get(options2){return composeConfigGet(octokit,options2)}}}}config.VERSION=VERSION5;async function auth(reason){return{type:"unauthenticated",reason}}function isRateLimitError(error){return error.status!==403||!error.response?!1:error.response.headers["x-ratelimit-remaining"]==="0"}var REGEX_ABUSE_LIMIT_MESSAGE=/\babuse\b/i;
function isAbuseLimitError(error){return error.status!==403?!1:REGEX_ABUSE_LIMIT_MESSAGE.test(error.message)}async function hook(reason,request2,route,parameters){let endpoint=request2.endpoint.merge(
route,parameters);return request2(endpoint).catch(error=>{throw error.status===404?(error.message=`Not found. May be due to lack of authentication. Reason: ${reason}`,error):isRateLimitError(error)?(error.
message=`API rate limit exceeded. This maybe caused by the lack of authentication. Reason: ${reason}`,error):isAbuseLimitError(error)?(error.message=`You have triggered an abuse detection mechanism. T\
his maybe caused by the lack of authentication. Reason: ${reason}`,error):error.status===401?(error.message=`Unauthorized. "${endpoint.method} ${endpoint.url}" failed most likely due to lack of authen\
tication. Reason: ${reason}`,error):(error.status>=400&&error.status<500&&(error.message=error.message.replace(/\.?$/,`. May be caused by lack of authentication (${reason}).`)),error)})}var createUnauthenticatedAuth=function(options2){
if(!options2||!options2.reason)throw new Error("[@octokit/auth-unauthenticated] No reason passed to createUnauthenticatedAuth");return Object.assign(auth.bind(null,options2.reason),{hook:hook.bind(null,
options2.reason)})};function requestToOAuthBaseUrl(request2){let endpointDefaults=request2.endpoint.DEFAULTS;return/^https:\/\/(api\.)?github\.com$/.test(endpointDefaults.baseUrl)?"https://github.com":/^https:\/\/api\..*\.ghe\.com$/.
test(endpointDefaults.baseUrl)?endpointDefaults.baseUrl.replace("api.",""):endpointDefaults.baseUrl.replace("/api/v3","")}async function oauthRequest(request2,route,parameters){let withOAuthParameters={
baseUrl:requestToOAuthBaseUrl(request2),headers:{accept:"application/json"},...parameters},response=await request2(route,withOAuthParameters);if("error"in response.data){let error=new RequestError(`${response.
data.error_description} (${response.data.error}, ${response.data.error_uri})`,400,{request:request2.endpoint.merge(route,withOAuthParameters)});throw error.response=response,error}return response}async function exchangeWebFlowCode(options2){let request2=options2.request||request,response=await oauthRequest(request2,"POST /login/oauth/access_token",{client_id:options2.clientId,client_secret:options2.
clientSecret,code:options2.code,redirect_uri:options2.redirectUrl}),authentication={clientType:options2.clientType,clientId:options2.clientId,clientSecret:options2.clientSecret,token:response.data.access_token,
scopes:response.data.scope.split(/\s+/).filter(Boolean)};if(options2.clientType==="github-app"){if("refresh_token"in response.data){let apiTimeInMs=new Date(response.headers.date).getTime();authentication.
refreshToken=response.data.refresh_token,authentication.expiresAt=toTimestamp(apiTimeInMs,response.data.expires_in),authentication.refreshTokenExpiresAt=toTimestamp(apiTimeInMs,response.data.refresh_token_expires_in)}
delete authentication.scopes}return{...response,authentication}}function toTimestamp(apiTimeInMs,expirationInSeconds){return new Date(apiTimeInMs+expirationInSeconds*1e3).toISOString()}async function createDeviceCode(options2){
let request2=options2.request||request,parameters={client_id:options2.clientId};return"scopes"in options2&&Array.isArray(options2.scopes)&&(parameters.scope=options2.scopes.join(" ")),oauthRequest(request2,
"POST /login/device/code",parameters)}async function exchangeDeviceCode(options2){let request2=options2.request||request,response=await oauthRequest(request2,"POST /login/oauth/access_token",{client_id:options2.
clientId,device_code:options2.code,grant_type:"urn:ietf:params:oauth:grant-type:device_code"}),authentication={clientType:options2.clientType,clientId:options2.clientId,token:response.data.access_token,
scopes:response.data.scope.split(/\s+/).filter(Boolean)};if("clientSecret"in options2&&(authentication.clientSecret=options2.clientSecret),options2.clientType==="github-app"){if("refresh_token"in response.
data){let apiTimeInMs=new Date(response.headers.date).getTime();authentication.refreshToken=response.data.refresh_token,authentication.expiresAt=toTimestamp2(apiTimeInMs,response.data.expires_in),authentication.
refreshTokenExpiresAt=toTimestamp2(apiTimeInMs,response.data.refresh_token_expires_in)}delete authentication.scopes}return{...response,authentication}}function toTimestamp2(apiTimeInMs,expirationInSeconds){
return new Date(apiTimeInMs+expirationInSeconds*1e3).toISOString()}async function checkToken(options2){let response=await(options2.request||request)("POST /applications/{client_id}/token",{headers:{authorization:`\
basic ${btoa(`${options2.clientId}:${options2.clientSecret}`)}`},client_id:options2.clientId,access_token:options2.token}),authentication={clientType:options2.clientType,clientId:options2.clientId,clientSecret:options2.
clientSecret,token:options2.token,scopes:response.data.scopes};return response.data.expires_at&&(authentication.expiresAt=response.data.expires_at),options2.clientType==="github-app"&&delete authentication.
scopes,{...response,authentication}}async function refreshToken(options2){let request2=options2.request||request,response=await oauthRequest(request2,"POST /login/oauth/access_token",{client_id:options2.
clientId,client_secret:options2.clientSecret,grant_type:"refresh_token",refresh_token:options2.refreshToken}),apiTimeInMs=new Date(response.headers.date).getTime(),authentication={clientType:"github-a\
pp",clientId:options2.clientId,clientSecret:options2.clientSecret,token:response.data.access_token,refreshToken:response.data.refresh_token,expiresAt:toTimestamp3(apiTimeInMs,response.data.expires_in),
refreshTokenExpiresAt:toTimestamp3(apiTimeInMs,response.data.refresh_token_expires_in)};return{...response,authentication}}function toTimestamp3(apiTimeInMs,expirationInSeconds){return new Date(apiTimeInMs+
expirationInSeconds*1e3).toISOString()}async function resetToken(options2){let request2=options2.request||request,auth7=btoa(`${options2.clientId}:${options2.clientSecret}`),response=await request2("PATCH /applications/{client_id}/token",{
headers:{authorization:`basic ${auth7}`},client_id:options2.clientId,access_token:options2.token}),authentication={clientType:options2.clientType,clientId:options2.clientId,clientSecret:options2.clientSecret,
token:response.data.token,scopes:response.data.scopes};return response.data.expires_at&&(authentication.expiresAt=response.data.expires_at),options2.clientType==="github-app"&&delete authentication.scopes,
{...response,authentication}}async function deleteToken(options2){let request2=options2.request||request,auth7=btoa(`${options2.clientId}:${options2.clientSecret}`);return request2("DELETE /applicatio\
ns/{client_id}/token",{headers:{authorization:`basic ${auth7}`},client_id:options2.clientId,access_token:options2.token})}async function deleteAuthorization(options2){let request2=options2.request||request,
auth7=btoa(`${options2.clientId}:${options2.clientSecret}`);return request2("DELETE /applications/{client_id}/grant",{headers:{authorization:`basic ${auth7}`},client_id:options2.clientId,access_token:options2.
token})}async function getOAuthAccessToken(state,options2){let cachedAuthentication=getCachedAuthentication(state,options2.auth);if(cachedAuthentication)return cachedAuthentication;let{data:verification}=await createDeviceCode(
{clientType:state.clientType,clientId:state.clientId,request:options2.request||state.request,scopes:options2.auth.scopes||state.scopes});await state.onVerification(verification);let authentication=await waitForAccessToken(
options2.request||state.request,state.clientId,state.clientType,verification);return state.authentication=authentication,authentication}function getCachedAuthentication(state,auth22){if(auth22.refresh===
!0||!state.authentication)return!1;if(state.clientType==="github-app")return state.authentication;let authentication=state.authentication,newScope=("scopes"in auth22&&auth22.scopes||state.scopes).join(
" "),currentScope=authentication.scopes.join(" ");return newScope===currentScope?authentication:!1}async function wait(seconds){await new Promise(resolve=>setTimeout(resolve,seconds*1e3))}async function waitForAccessToken(request2,clientId,clientType,verification){
try{let options2={clientId,request:request2,code:verification.device_code},{authentication}=clientType==="oauth-app"?await exchangeDeviceCode({...options2,clientType:"oauth-app"}):await exchangeDeviceCode(
{...options2,clientType:"github-app"});return{type:"token",tokenType:"oauth",...authentication}}catch(error){if(!error.response)throw error;let errorType=error.response.data.error;if(errorType==="auth\
orization_pending")return await wait(verification.interval),waitForAccessToken(request2,clientId,clientType,verification);if(errorType==="slow_down")return await wait(verification.interval+7),waitForAccessToken(
request2,clientId,clientType,verification);throw error}}async function auth2(state,authOptions){return getOAuthAccessToken(state,{auth:authOptions})}async function hook2(state,request2,route,parameters){
let endpoint=request2.endpoint.merge(route,parameters);if(/\/login\/(oauth\/access_token|device\/code)$/.test(endpoint.url))return request2(endpoint);let{token}=await getOAuthAccessToken(state,{request:request2,
auth:{type:"oauth"}});return endpoint.headers.authorization=`token ${token}`,request2(endpoint)}var VERSION6="0.0.0-development";function createOAuthDeviceAuth(options2){let requestWithDefaults=options2.
request||request.defaults({headers:{"user-agent":`octokit-auth-oauth-device.js/${VERSION6} ${getUserAgent()}`}}),{request:request2=requestWithDefaults,...otherOptions}=options2,state=options2.clientType===
"github-app"?{...otherOptions,clientType:"github-app",request:request2}:{...otherOptions,clientType:"oauth-app",request:request2,scopes:options2.scopes||[]};if(!options2.clientId)throw new Error('[@oc\
tokit/auth-oauth-device] "clientId" option must be set (https://github.com/octokit/auth-oauth-device.js#usage)');if(!options2.onVerification)throw new Error('[@octokit/auth-oauth-device] "onVerificati\
on" option must be a function (https://github.com/octokit/auth-oauth-device.js#usage)');return Object.assign(auth2.bind(null,state),{hook:hook2.bind(null,state)})}var VERSION7="0.0.0-development";async function getAuthentication(state){if("code"in state.strategyOptions){let{authentication}=await exchangeWebFlowCode({clientId:state.clientId,clientSecret:state.clientSecret,
clientType:state.clientType,onTokenCreated:state.onTokenCreated,...state.strategyOptions,request:state.request});return{type:"token",tokenType:"oauth",...authentication}}if("onVerification"in state.strategyOptions){
let authentication=await createOAuthDeviceAuth({clientType:state.clientType,clientId:state.clientId,onTokenCreated:state.onTokenCreated,...state.strategyOptions,request:state.request})({type:"oauth"});
return{clientSecret:state.clientSecret,...authentication}}if("token"in state.strategyOptions)return{type:"token",tokenType:"oauth",clientId:state.clientId,clientSecret:state.clientSecret,clientType:state.
clientType,onTokenCreated:state.onTokenCreated,...state.strategyOptions};throw new Error("[@octokit/auth-oauth-user] Invalid strategy options")}async function auth3(state,options2={}){if(state.authentication||
(state.authentication=state.clientType==="oauth-app"?await getAuthentication(state):await getAuthentication(state)),state.authentication.invalid)throw new Error("[@octokit/auth-oauth-user] Token is in\
valid");let currentAuthentication=state.authentication;if("expiresAt"in currentAuthentication&&(options2.type==="refresh"||new Date(currentAuthentication.expiresAt)<new Date)){let{authentication}=await refreshToken(
{clientType:"github-app",clientId:state.clientId,clientSecret:state.clientSecret,refreshToken:currentAuthentication.refreshToken,request:state.request});state.authentication={tokenType:"oauth",type:"t\
oken",...authentication}}if(options2.type==="refresh"){if(state.clientType==="oauth-app")throw new Error("[@octokit/auth-oauth-user] OAuth Apps do not support expiring tokens");if(!currentAuthentication.
hasOwnProperty("expiresAt"))throw new Error("[@octokit/auth-oauth-user] Refresh token missing");await state.onTokenCreated?.(state.authentication,{type:options2.type})}if(options2.type==="check"||options2.
type==="reset"){let method=options2.type==="check"?checkToken:resetToken;try{let{authentication}=await method({clientType:state.clientType,clientId:state.clientId,clientSecret:state.clientSecret,token:state.
authentication.token,request:state.request});return state.authentication={tokenType:"oauth",type:"token",...authentication},options2.type==="reset"&&await state.onTokenCreated?.(state.authentication,{
type:options2.type}),state.authentication}catch(error){throw error.status===404&&(error.message="[@octokit/auth-oauth-user] Token is invalid",state.authentication.invalid=!0),error}}if(options2.type===
"delete"||options2.type==="deleteAuthorization"){let method=options2.type==="delete"?deleteToken:deleteAuthorization;try{await method({clientType:state.clientType,clientId:state.clientId,clientSecret:state.
clientSecret,token:state.authentication.token,request:state.request})}catch(error){if(error.status!==404)throw error}return state.authentication.invalid=!0,state.authentication}return state.authentication}
var ROUTES_REQUIRING_BASIC_AUTH=/\/applications\/[^/]+\/(token|grant)s?/;function requiresBasicAuth(url){return url&&ROUTES_REQUIRING_BASIC_AUTH.test(url)}async function hook3(state,request2,route,parameters={}){
let endpoint=request2.endpoint.merge(route,parameters);if(/\/login\/(oauth\/access_token|device\/code)$/.test(endpoint.url))return request2(endpoint);if(requiresBasicAuth(endpoint.url)){let credentials=btoa(
`${state.clientId}:${state.clientSecret}`);return endpoint.headers.authorization=`basic ${credentials}`,request2(endpoint)}let{token}=state.clientType==="oauth-app"?await auth3({...state,request:request2}):
await auth3({...state,request:request2});return endpoint.headers.authorization="token "+token,request2(endpoint)}function createOAuthUserAuth({clientId,clientSecret,clientType="oauth-app",request:request2=request.
defaults({headers:{"user-agent":`octokit-auth-oauth-app.js/${VERSION7} ${getUserAgent()}`}}),onTokenCreated,...strategyOptions}){let state=Object.assign({clientType,clientId,clientSecret,onTokenCreated,
strategyOptions,request:request2});return Object.assign(auth3.bind(null,state),{hook:hook3.bind(null,state)})}createOAuthUserAuth.VERSION=VERSION7;async function auth4(state,authOptions){if(authOptions.type==="oauth-app")return{type:"oauth-app",clientId:state.clientId,clientSecret:state.clientSecret,clientType:state.clientType,headers:{authorization:`\
basic ${btoa(`${state.clientId}:${state.clientSecret}`)}`}};if("factory"in authOptions){let{type,...options2}={...authOptions,...state};return authOptions.factory(options2)}let common={clientId:state.
clientId,clientSecret:state.clientSecret,request:state.request,...authOptions};return(state.clientType==="oauth-app"?await createOAuthUserAuth({...common,clientType:state.clientType}):await createOAuthUserAuth(
{...common,clientType:state.clientType}))()}async function hook4(state,request2,route,parameters){let endpoint=request2.endpoint.merge(route,parameters);if(/\/login\/(oauth\/access_token|device\/code)$/.
test(endpoint.url))return request2(endpoint);if(state.clientType==="github-app"&&!requiresBasicAuth(endpoint.url))throw new Error(`[@octokit/auth-oauth-app] GitHub Apps cannot use their client ID/secr\
et for basic authentication for endpoints other than "/applications/{client_id}/**". "${endpoint.method} ${endpoint.url}" is not supported.`);let credentials=btoa(`${state.clientId}:${state.clientSecret}`);
endpoint.headers.authorization=`basic ${credentials}`;try{return await request2(endpoint)}catch(error){throw error.status!==401||(error.message=`[@octokit/auth-oauth-app] "${endpoint.method} ${endpoint.
url}" does not support clientId/clientSecret basic authentication.`),error}}var VERSION8="0.0.0-development";function createOAuthAppAuth(options2){let state=Object.assign({request:request.defaults({headers:{
"user-agent":`octokit-auth-oauth-app.js/${VERSION8} ${getUserAgent()}`}}),clientType:"oauth-app"},options2);return Object.assign(auth4.bind(null,state),{hook:hook4.bind(null,state)})}function isPkcs1(privateKey){return privateKey.includes("-----BEGIN RSA PRIVATE KEY-----")}function isOpenSsh(privateKey){return privateKey.includes("-----BEGIN OPENSSH PRIVATE KEY-----")}function string2ArrayBuffer(str){
let buf=new ArrayBuffer(str.length),bufView=new Uint8Array(buf);for(let i=0,strLen=str.length;i<strLen;i++)bufView[i]=str.charCodeAt(i);return buf}function getDERfromPEM(pem){let pemB64=pem.trim().split(
`
`).slice(1,-1).join(""),decoded=atob(pemB64);return string2ArrayBuffer(decoded)}function getEncodedMessage(header,payload){return`${base64encodeJSON(header)}.${base64encodeJSON(payload)}`}function base64encode(buffer){
for(var binary="",bytes=new Uint8Array(buffer),len=bytes.byteLength,i=0;i<len;i++)binary+=String.fromCharCode(bytes[i]);return fromBase64(btoa(binary))}function fromBase64(base64){return base64.replace(
/=/g,"").replace(/\+/g,"-").replace(/\//g,"_")}function base64encodeJSON(obj){return fromBase64(btoa(JSON.stringify(obj)))}import{subtle}from"node:crypto";import{createPrivateKey as createPrivateKey2}from"node:crypto";function convertPrivateKey(privateKey){return isPkcs1(privateKey)?createPrivateKey2(privateKey).export({type:"pkcs8",format:"pem"}):privateKey}async function getToken({privateKey,payload}){let convertedPrivateKey=convertPrivateKey(privateKey);if(isPkcs1(convertedPrivateKey))throw new Error("[universal-github-app-jwt] Private Key is in PKCS#1\
 format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats");if(isOpenSsh(convertedPrivateKey))throw new Error("[universal-github-app-jwt] Private \
Key is in OpenSSH format, but only PKCS#8 is supported. See https://github.com/gr2m/universal-github-app-jwt#private-key-formats");let algorithm={name:"RSASSA-PKCS1-v1_5",hash:{name:"SHA-256"}},header={
alg:"RS256",typ:"JWT"},privateKeyDER=getDERfromPEM(convertedPrivateKey),importedKey=await subtle.importKey("pkcs8",privateKeyDER,algorithm,!1,["sign"]),encodedMessage=getEncodedMessage(header,payload),
encodedMessageArrBuf=string2ArrayBuffer(encodedMessage),signatureArrBuf=await subtle.sign(algorithm.name,importedKey,encodedMessageArrBuf),encodedSignature=base64encode(signatureArrBuf);return`${encodedMessage}\
.${encodedSignature}`}async function githubAppJwt({id,privateKey,now=Math.floor(Date.now()/1e3)}){let privateKeyWithNewlines=privateKey.replace(/\\n/g,`
`),nowWithSafetyMargin=now-30,expiration=nowWithSafetyMargin+600,token=await getToken({privateKey:privateKeyWithNewlines,payload:{iat:nowWithSafetyMargin,exp:expiration,iss:id}});return{appId:id,expiration,
token}}async function getAppAuthentication({appId,privateKey,timeDifference,createJwt}){try{if(createJwt){let{jwt,expiresAt}=await createJwt(appId,timeDifference);return{type:"app",token:jwt,appId,expiresAt}}
let authOptions={id:appId,privateKey};timeDifference&&Object.assign(authOptions,{now:Math.floor(Date.now()/1e3)+timeDifference});let appAuthentication=await githubAppJwt(authOptions);return{type:"app",
token:appAuthentication.token,appId:appAuthentication.appId,expiresAt:new Date(appAuthentication.expiration*1e3).toISOString()}}catch(error){throw privateKey==="-----BEGIN RSA PRIVATE KEY-----"?new Error(
"The 'privateKey` option contains only the first line '-----BEGIN RSA PRIVATE KEY-----'. If you are setting it using a `.env` file, make sure it is set on a single line with newlines replaced by '\n'"):
error}}function getCache(){return new LruObject(15e3,1e3*60*59)}async function get(cache,options2){let cacheKey=optionsToCacheKey(options2),result=await cache.get(cacheKey);if(!result)return;let[token,
createdAt,expiresAt,repositorySelection,permissionsString,singleFileName]=result.split("|"),permissions=options2.permissions||permissionsString.split(/,/).reduce((permissions2,string)=>(/!$/.test(string)?
permissions2[string.slice(0,-1)]="write":permissions2[string]="read",permissions2),{});return{token,createdAt,expiresAt,permissions,repositoryIds:options2.repositoryIds,repositoryNames:options2.repositoryNames,
singleFileName,repositorySelection}}async function set(cache,options2,data){let key=optionsToCacheKey(options2),permissionsString=options2.permissions?"":Object.keys(data.permissions).map(name=>`${name}${data.
permissions[name]==="write"?"!":""}`).join(","),value=[data.token,data.createdAt,data.expiresAt,data.repositorySelection,permissionsString,data.singleFileName].join("|");await cache.set(key,value)}function optionsToCacheKey({
installationId,permissions={},repositoryIds=[],repositoryNames=[]}){let permissionsString=Object.keys(permissions).sort().map(name=>permissions[name]==="read"?name:`${name}!`).join(","),repositoryIdsString=repositoryIds.
sort().join(","),repositoryNamesString=repositoryNames.join(",");return[installationId,repositoryIdsString,repositoryNamesString,permissionsString].filter(Boolean).join("|")}function toTokenAuthentication({
installationId,token,createdAt,expiresAt,repositorySelection,permissions,repositoryIds,repositoryNames,singleFileName}){return Object.assign({type:"token",tokenType:"installation",token,installationId,
permissions,createdAt,expiresAt,repositorySelection},repositoryIds?{repositoryIds}:null,repositoryNames?{repositoryNames}:null,singleFileName?{singleFileName}:null)}async function getInstallationAuthentication(state,options2,customRequest){
let installationId=Number(options2.installationId||state.installationId);if(!installationId)throw new Error("[@octokit/auth-app] installationId option is required for installation authentication.");if(options2.
factory){let{type,factory,oauthApp,...factoryAuthOptions}={...state,...options2};return factory(factoryAuthOptions)}let request2=customRequest||state.request;return getInstallationAuthenticationConcurrently(
state,{...options2,installationId},request2)}var pendingPromises=new Map;function getInstallationAuthenticationConcurrently(state,options2,request2){let cacheKey=optionsToCacheKey(options2);if(pendingPromises.
has(cacheKey))return pendingPromises.get(cacheKey);let promise=getInstallationAuthenticationImpl(state,options2,request2).finally(()=>pendingPromises.delete(cacheKey));return pendingPromises.set(cacheKey,
promise),promise}async function getInstallationAuthenticationImpl(state,options2,request2){if(!options2.refresh){let result=await get(state.cache,options2);if(result){let{token:token2,createdAt:createdAt2,
expiresAt:expiresAt2,permissions:permissions2,repositoryIds:repositoryIds2,repositoryNames:repositoryNames2,singleFileName:singleFileName2,repositorySelection:repositorySelection2}=result;return toTokenAuthentication(
{installationId:options2.installationId,token:token2,createdAt:createdAt2,expiresAt:expiresAt2,permissions:permissions2,repositorySelection:repositorySelection2,repositoryIds:repositoryIds2,repositoryNames:repositoryNames2,
singleFileName:singleFileName2})}}let appAuthentication=await getAppAuthentication(state),payload={installation_id:options2.installationId,mediaType:{previews:["machine-man"]},headers:{authorization:`\
bearer ${appAuthentication.token}`}};options2.repositoryIds&&Object.assign(payload,{repository_ids:options2.repositoryIds}),options2.repositoryNames&&Object.assign(payload,{repositories:options2.repositoryNames}),
options2.permissions&&Object.assign(payload,{permissions:options2.permissions});let{data:{token,expires_at:expiresAt,repositories,permissions:permissionsOptional,repository_selection:repositorySelectionOptional,
single_file:singleFileName}}=await request2("POST /app/installations/{installation_id}/access_tokens",payload),permissions=permissionsOptional||{},repositorySelection=repositorySelectionOptional||"all",
repositoryIds=repositories?repositories.map(r=>r.id):void 0,repositoryNames=repositories?repositories.map(repo=>repo.name):void 0,createdAt=new Date().toISOString(),cacheOptions={token,createdAt,expiresAt,
repositorySelection,permissions,repositoryIds,repositoryNames};singleFileName&&Object.assign(payload,{singleFileName}),await set(state.cache,options2,cacheOptions);let cacheData={installationId:options2.
installationId,token,createdAt,expiresAt,repositorySelection,permissions,repositoryIds,repositoryNames};return singleFileName&&Object.assign(cacheData,{singleFileName}),toTokenAuthentication(cacheData)}
async function auth5(state,authOptions){switch(authOptions.type){case"app":return getAppAuthentication(state);case"oauth-app":return state.oauthApp({type:"oauth-app"});case"installation":return getInstallationAuthentication(
state,{...authOptions,type:"installation"});case"oauth-user":return state.oauthApp(authOptions);default:throw new Error(`Invalid auth type: ${authOptions.type}`)}}var PATHS=["/app","/app/hook/config",
"/app/hook/deliveries","/app/hook/deliveries/{delivery_id}","/app/hook/deliveries/{delivery_id}/attempts","/app/installations","/app/installations/{installation_id}","/app/installations/{installation_\
id}/access_tokens","/app/installations/{installation_id}/suspended","/app/installation-requests","/marketplace_listing/accounts/{account_id}","/marketplace_listing/plan","/marketplace_listing/plans","\
/marketplace_listing/plans/{plan_id}/accounts","/marketplace_listing/stubbed/accounts/{account_id}","/marketplace_listing/stubbed/plan","/marketplace_listing/stubbed/plans","/marketplace_listing/stubb\
ed/plans/{plan_id}/accounts","/orgs/{org}/installation","/repos/{owner}/{repo}/installation","/users/{username}/installation","/enterprises/{enterprise}/installation"];function routeMatcher2(paths){let regex2=`\
^(?:${paths.map(p=>p.split("/").map(c=>c.startsWith("{")?"(?:.+?)":c).join("/")).map(r=>`(?:${r})`).join("|")})$`;return new RegExp(regex2,"i")}var REGEX=routeMatcher2(PATHS);function requiresAppAuth(url){
return!!url&&REGEX.test(url.split("?")[0])}var FIVE_SECONDS_IN_MS=5*1e3;function isNotTimeSkewError(error){return!(error.message.match(/'Expiration time' claim \('exp'\) is too far in the future/)||error.
message.match(/'Expiration time' claim \('exp'\) must be a numeric value representing the future time at which the assertion expires/)||error.message.match(/'Issued at' claim \('iat'\) must be an Integer representing the time that the assertion was issued/))}
async function hook5(state,request2,route,parameters){let endpoint=request2.endpoint.merge(route,parameters),url=endpoint.url;if(/\/login\/oauth\/access_token$/.test(url))return request2(endpoint);if(requiresAppAuth(
url.replace(request2.endpoint.DEFAULTS.baseUrl,""))){let{token:token2}=await getAppAuthentication(state);endpoint.headers.authorization=`bearer ${token2}`;let response;try{response=await request2(endpoint)}catch(error){
if(isNotTimeSkewError(error)||typeof error.response.headers.date>"u")throw error;let diff=Math.floor((Date.parse(error.response.headers.date)-Date.parse(new Date().toString()))/1e3);state.log.warn(error.
message),state.log.warn(`[@octokit/auth-app] GitHub API time and system time are different by ${diff} seconds. Retrying request with the difference accounted for.`);let{token:token3}=await getAppAuthentication(
{...state,timeDifference:diff});return endpoint.headers.authorization=`bearer ${token3}`,request2(endpoint)}return response}if(requiresBasicAuth(url)){let authentication=await state.oauthApp({type:"oa\
uth-app"});return endpoint.headers.authorization=authentication.headers.authorization,request2(endpoint)}let{token,createdAt}=await getInstallationAuthentication(state,{},request2.defaults({baseUrl:endpoint.
baseUrl}));return endpoint.headers.authorization=`token ${token}`,sendRequestWithRetries(state,request2,endpoint,createdAt)}async function sendRequestWithRetries(state,request2,options2,createdAt,retries=0){
let timeSinceTokenCreationInMs=+new Date-+new Date(createdAt);try{return await request2(options2)}catch(error){if(error.status!==401)throw error;if(timeSinceTokenCreationInMs>=FIVE_SECONDS_IN_MS)throw retries>
0&&(error.message=`After ${retries} retries within ${timeSinceTokenCreationInMs/1e3}s of creating the installation access token, the response remains 401. At this point, the cause may be an authentica\
tion problem or a system outage. Please check https://www.githubstatus.com for status information`),error;++retries;let awaitTime=retries*1e3;return state.log.warn(`[@octokit/auth-app] Retrying after \
401 response to account for token replication delay (retry: ${retries}, wait: ${awaitTime/1e3}s)`),await new Promise(resolve=>setTimeout(resolve,awaitTime)),sendRequestWithRetries(state,request2,options2,
createdAt,retries)}}var VERSION9="8.3.1";function createAppAuth(options2){if(!options2.appId)throw new Error("[@octokit/auth-app] appId option is required");if(!options2.privateKey&&!options2.createJwt)
throw new Error("[@octokit/auth-app] privateKey option is required");if(options2.privateKey&&options2.createJwt)throw new Error("[@octokit/auth-app] privateKey and createJwt options are mutually exclu\
sive");if("installationId"in options2&&!options2.installationId)throw new Error("[@octokit/auth-app] installationId is set to a falsy value");let log=options2.log||{};typeof log.warn!="function"&&(log.
warn=console.warn.bind(console));let request2=options2.request||request.defaults({headers:{"user-agent":`octokit-auth-app.js/${VERSION9} ${getUserAgent()}`}}),state=Object.assign({request:request2,cache:getCache()},
options2,options2.installationId?{installationId:Number(options2.installationId)}:{},{log,oauthApp:createOAuthAppAuth({clientType:"github-app",clientId:options2.clientId||"",clientSecret:options2.clientSecret||
"",request:request2})});return Object.assign(auth5.bind(null,state),{hook:hook5.bind(null,state)})}async function auth6(state,options2){if(options2.type!=="event-octokit"){if(state.type==="token"&&options2.type==="installation"&&options2.factory){let{type,factory,...factoryAuthOptions}=options2;return factory(
Object.assign({},factoryAuthOptions,{octokit:state.octokit,octokitOptions:state.octokitOptions}))}return state.auth(options2)}if(state.type!=="app")return state.octokit;let action=options2.event.payload.
action,installationId=options2.event.payload.installation&&options2.event.payload.installation.id,fullEventName=options2.event.name+(action?"."+action:""),OctokitWithEventAuth=state.octokit.constructor;
if(!installationId){let{auth:auth22,...octokitOptions}=state.octokitOptions;return new OctokitWithEventAuth({authStrategy:createUnauthenticatedAuth,auth:{reason:`Handling a "${fullEventName}" event: a\
n "installation" key is missing. The installation ID cannot be determined`},...octokitOptions})}if(options2.event.name==="installation"&&["suspend","deleted"].includes(String(action))){let{auth:auth22,
...octokitOptions}=state.octokitOptions;return new OctokitWithEventAuth({authStrategy:createUnauthenticatedAuth,auth:{reason:`Handling a "${fullEventName}" event: The app's access has been revoked fro\
m @octokit (id: ${installationId})`},...octokitOptions})}return state.auth({type:"installation",installationId,factory:auth22=>{let options22=Object.assign({},state.octokitOptions,{auth:Object.assign(
{},auth22,{installationId})});return new OctokitWithEventAuth(options22)}})}function getState(options2){let common={octokit:options2.octokit,octokitOptions:options2.octokitOptions};return"token"in options2?
{type:"token",auth:createTokenAuth(String(options2.token)),...common}:"appId"in options2&&("privateKey"in options2||"createJwt"in options2)?{type:"app",auth:createAppAuth(options2),...common}:{type:"u\
nauthenticated",auth:createUnauthenticatedAuth({reason:'Neither "appId"/"privateKey" nor "token" have been set as auth options'}),...common}}var VERSION10="0.0.0-development";function createProbotAuthFn(options2){
let state=getState(options2);return Object.assign(auth6.bind(null,state),{hook:state.auth.hook})}createProbotAuthFn.VERSION=VERSION10;var createProbotAuth=createProbotAuthFn;function probotRequestLogging(octokit){octokit.hook.error("request",(error,options2)=>{if("status"in error){let{method,url,...params}=octokit.request.endpoint.parse(options2),msg=`GitHub request: ${method}\
 ${url} - ${error.status}`;octokit.log.debug(params.body||{},msg)}throw error}),octokit.hook.after("request",(result,options2)=>{let{method,url,...params}=octokit.request.endpoint.parse(options2),msg=`\
GitHub request: ${method} ${url} - ${result.status}`;octokit.log.debug(params.body||{},msg)})}var VERSION11="14.3.2";var defaultOptions={authStrategy:createProbotAuth,throttle:{enabled:!0,onSecondaryRateLimit:(retryAfter,options2,octokit)=>(octokit.log.warn(`Secondary Rate limit hit with "${options2.method} ${options2.
url}", retrying in ${retryAfter} seconds.`),!0),onRateLimit:(retryAfter,options2,octokit)=>(octokit.log.warn(`Rate limit hit with "${options2.method} ${options2.url}", retrying in ${retryAfter} second\
s.`),!0)},userAgent:`probot/${VERSION11}`},ProbotOctokit=Octokit.plugin(throttling,retry,paginateRest,restEndpointMethods,enterpriseCompatibility,probotRequestLogging,config).defaults(instanceOptions=>({
...defaultOptions,...instanceOptions,throttle:{...defaultOptions.throttle,...instanceOptions?.throttle}}));var import_bottleneck=__toESM(require_lib(),1);async function getOctokitThrottleOptions(options2){let{log,redisConfig}=options2,throttlingOptions={onRateLimit:(retryAfter,options3)=>(log.warn(`Request\
 quota exhausted for request ${options3.method} ${options3.url}`),options3.request.retryCount<=2?(log.info(`Retrying after ${retryAfter} seconds!`),!0):!1),onSecondaryRateLimit:(_retryAfter,options3)=>{
log.warn(`Secondary quota detected for request ${options3.method} ${options3.url}`)}};if(!redisConfig)return throttlingOptions;let connection=new import_bottleneck.default.IORedisConnection({client:await getRedisClient(
options2)});return connection.on("error",error=>{log.error(Object.assign(error,{source:"bottleneck"}))}),throttlingOptions.Bottleneck=import_bottleneck.default,throttlingOptions.connection=connection,
throttlingOptions}var Redis=null;async function getRedisClient({redisConfig}){if(Redis??=(await npxImport("ioredis@5.9.3",{onlyPackageRunner:!0})).Redis,redisConfig)return new Redis(redisConfig)}async function getProbotOctokitWithDefaults(options2){let authOptions=options2.githubToken?{token:options2.githubToken,request:request.defaults({request:{fetch:options2.request?.fetch}})}:{cache:options2.
cache,appId:options2.appId,privateKey:options2.privateKey,request:request.defaults({request:{fetch:options2.request?.fetch}})},log=options2.log.child({name:"octokit"}),octokitThrottleOptions=await getOctokitThrottleOptions(
{log,redisConfig:options2.redisConfig}),defaultOptions2={log,auth:authOptions};return options2.request&&(defaultOptions2.request=options2.request),options2.baseUrl&&(defaultOptions2.baseUrl=options2.baseUrl),
octokitThrottleOptions&&(defaultOptions2.throttle=octokitThrottleOptions),options2.Octokit.defaults(instanceOptions=>{let options3=Object.assign({},defaultOptions2,instanceOptions,{auth:instanceOptions.
auth?Object.assign({},defaultOptions2.auth,instanceOptions.auth):defaultOptions2.auth});return instanceOptions.throttle&&(options3.throttle=Object.assign({},defaultOptions2.throttle,instanceOptions.throttle)),
options3})}function getErrorHandler(log){return error=>{let errors=error instanceof AggregateError?error.errors:[error],event=error.event;for(let error2 of errors){let errMessage=(error2.message||"").toLowerCase();
if(errMessage.includes("x-hub-signature-256")){log.error(error2,"Go to https://github.com/settings/apps/YOUR_APP and verify that the Webhook secret matches the value of the WEBHOOK_SECRET environment \
variable.");continue}if(errMessage.includes("pem")||errMessage.includes("json web token")){log.error(error2,"Your private key (a .pem file or PRIVATE_KEY environment variable) or APP_ID is incorrect. \
Go to https://github.com/settings/apps/YOUR_APP, verify that APP_ID is set correctly, and generate a new PEM file if necessary.");continue}log.child({name:"event",id:event?.id}).error(error2)}}}async function webhookTransform(options2,event){let octokit=await options2.octokit.auth({type:"event-octokit",event}),log=options2.log.child({name:"event",id:event.id});return new Context(event,octokit,
log)}function getWebhooks(options2){let webhooks=new Webhooks({log:options2.log,secret:options2.webhookSecret,transform:event=>webhookTransform(options2,event)});return webhooks.onError(getErrorHandler(options2.
log)),webhooks}var import_pino_http=__toESM(require_logger(),1);var defaultWebhookPath="/api/github/webhooks",defaultWebhookSecret="development";var UNINITIALIZED=0,INITIALIZING=1,INITIALIZED=2,Probot=class{static defaults(defaults){return class extends this{constructor(...args){let options2=args[0]||{};super(Object.assign({},defaults,options2))}}}#state;constructor(options2={}){
if(!options2.githubToken){if(!options2.appId)throw new Error("appId option is required");if(!options2.privateKey)throw new Error("privateKey option is required")}this.#state={initializationState:UNINITIALIZED,
initializedPromise:createDeferredPromise(),initEventListeners:[],cache:null,octokit:null,webhooks:null,log:options2.log||null,logFormat:options2.logFormat||"pretty",logLevelInString:options2.logLevelInString||
!1,logLevel:options2.logLevel||"warn",logMessageKey:options2.logMessageKey,sentryDsn:options2.sentryDsn,githubToken:options2.githubToken,appId:Number.parseInt(options2.appId,10),privateKey:options2.privateKey,
host:options2.host,port:options2.port,OctokitBase:options2.Octokit||ProbotOctokit,baseUrl:options2.baseUrl,redisConfig:options2.redisConfig,webhookPath:options2.webhookPath||defaultWebhookPath,webhookSecret:options2.
secret||defaultWebhookSecret,request:options2.request,server:options2.server},this.#initialize().catch(()=>{})}async#initialize(){if(this.#state.initializationState!==UNINITIALIZED)return this.#state.
initializedPromise.promise;this.#state.initializationState=INITIALIZING;try{this.#state.cache=new LruObject(15e3,1e3*60*59),this.#state.log=this.#state.log||await getLog({logFormat:this.#state.logFormat,
logLevelInString:this.#state.logLevelInString,level:this.#state.logLevel,logMessageKey:this.#state.logMessageKey,sentryDsn:this.#state.sentryDsn}),this.#state.log=this.#state.log.child({name:"probot"});
let Octokit2=await getProbotOctokitWithDefaults({githubToken:this.#state.githubToken,Octokit:this.#state.OctokitBase,appId:this.#state.appId,privateKey:this.#state.privateKey,cache:this.#state.cache,log:this.#state.
log,redisConfig:this.#state.redisConfig,baseUrl:this.#state.baseUrl,request:this.#state.request});this.#state.octokit=new Octokit2,this.#state.webhooks=getWebhooks({log:this.#state.log,octokit:this.#state.
octokit,webhookSecret:this.#state.webhookSecret}),this.#state.initializationState=INITIALIZED;for(let[type,listener,name]of this.#state.initEventListeners)switch(type){case"on":this.#state.webhooks.on(
name,listener);break;case"onAny":this.#state.webhooks.onAny(listener);break;case"onError":this.#state.webhooks.onError(listener);break}this.#state.initEventListeners.length=0,this.#state.initializedPromise.
resolve()}catch(error){this.#state.log?this.#state.log.error({err:error},"Failed to initialize Probot"):console.error("Failed to initialize Probot",error),this.#state.initializedPromise.reject(error)}finally{
return this.#state.initializedPromise.promise}}async getNodeMiddleware({log,path:path2}={}){return await this.#initialize(),createNodeMiddleware(this.#state.webhooks,{log:log||this.#state.log,path:path2||
this.#state.webhookPath})}async auth(installationId){return await this.#initialize(),await getAuthenticatedOctokit({log:this.#state.log,octokit:this.#state.octokit,installationId})}async load(appFn,options2={
cwd:process.cwd()}){if(await this.#state.initializedPromise.promise,typeof options2.addHandler!="function"&&(options2.addHandler=this.#state.server?this.#state.server.addHandler.bind(this.#state.server):
()=>{throw new Error("No server instance")}),Array.isArray(appFn)){for(let fn of appFn)await this.load(fn,options2);return}await appFn(this,options2)}get log(){return this.#state.log}on=(eventName,callback)=>{
if(Array.isArray(eventName))for(let name of eventName)validateEventName(name,{onUnknownEventName:"ignore"});else validateEventName(eventName,{onUnknownEventName:"ignore"});if(this.#state.initializationState!==
INITIALIZED){this.#state.initEventListeners.push(["on",callback,eventName]);return}this.#state.webhooks.on(eventName,callback)};onAny=callback=>{if(this.#state.initializationState!==INITIALIZED){this.#state.
initEventListeners.push(["onAny",callback]);return}this.#state.webhooks.onAny(callback)};onError=callback=>{if(this.#state.initializationState!==INITIALIZED){this.#state.initEventListeners.push(["onEr\
ror",callback]);return}this.#state.webhooks.onError(callback)};async ready(){return await this.#state.initializedPromise.promise,this}async receive(event){await this.#state.initializedPromise.promise,
this.#state.log.debug({event},"Webhook received"),await this.#state.webhooks.receive(event)}static get version(){return VERSION11}get version(){return VERSION11}get webhooks(){return this.#state.webhooks}get webhookPath(){
return this.#state.webhookPath}};var import_yaml2=__toESM(require_dist(),1);var textDecoder2=new TextDecoder("utf-8",{fatal:!1}),decode2=textDecoder2.decode.bind(textDecoder2);var TOKEN_TIMEOUT_MS=3e4;function createProbot2({appId,privateKey,webhookSecret,apiUrl},log){let fetch=(url,init2)=>{if(!url.startsWith(`${apiUrl}/`))throw new Error("the App's credentials go only to \
GITHUB_API_URL");return proxiedFetch(url,{...init2,signal:AbortSignal.timeout(TOKEN_TIMEOUT_MS)})},{request:request2}=new Octokit({baseUrl:apiUrl,userAgent:"miscall",request:{fetch}});return new Probot(
{appId,privateKey,secret:webhookSecret,baseUrl:apiUrl,log,request:{fetch},Octokit:ProbotOctokit.defaults(options2=>({...options2,auth:{...options2.auth,request:request2},retry:{enabled:!1},throttle:{enabled:!1}}))})}
async function installationToken(probot,job,age){let scope={installationId:job.installation,repositoryIds:[job.repositoryId],refresh:age==="fresh"};return(await(await probot.auth()).auth({type:"instal\
lation",...scope})).token}var CHECK_NAME="miscall",ANNOTATIONS_PER_REQUEST=50,MAX_ANNOTATIONS=500,MAX_SUMMARY_BYTES=6e4;function verdictOf(inspection,pull,notes,bad){let{findings,completeness,skipped,unread,problems}=inspection,
blobUrl=blobUrlOf(pull.repositoryUrl,inspection.head),overflow=findings.length>MAX_ANNOTATIONS?[`Only the first ${MAX_ANNOTATIONS} are annotated.`]:[];return{conclusion:findings.length>0||completeness===
"failed"?bad:completeness==="partial"?"neutral":"success",title:headline(inspection),summary:summary(inspection,{blobUrl,notes:[...notes,...overflow],command:"miscall",maxBytes:MAX_SUMMARY_BYTES}),findings,
digest:digestOf([findings,skipped,unread.map(crate=>crate.name),problems])}}function verdictOfFailure(reason,conclusion){let text=`Nothing can be said of this commit: ${reason}. Re-run this check, or \
comment \`/miscall\`, to try again.`;return{conclusion,title:"The review could not be completed",summary:prose(text),findings:[],digest:"failed"}}function verdictOfDelay(reason,conclusion){let text=`N\
othing can be said of this commit yet: ${reason}. miscall will try again by itself.`;return{conclusion,title:"The code could not be read yet",summary:prose(text),findings:[],digest:"delayed"}}async function publishCheckRun(api,appId,pull,verdict,rerun){
let stem=`v1:${pull.number}:${verdict.digest}:`,newest=(await ownCheckRuns(api,appId,pull.head)).find(run2=>pullRequestOf(run2)===pull.number),begun=newest?.external_id?.startsWith(stem)&&(rerun===void 0||
newest.external_id===stem+rerun)?newest:void 0,delivered=begun?begun.output.annotations_count??MAX_ANNOTATIONS:0,level=verdict.conclusion==="failure"?"failure":"warning",annotations=verdict.findings.slice(
delivered,MAX_ANNOTATIONS).map(finding=>annotationOf(finding,level)),nextOutput=()=>({title:verdict.title,summary:verdict.summary,annotations:annotations.splice(0,ANNOTATIONS_PER_REQUEST)}),create=async()=>{
let{data}=await api.request("POST /repos/{owner}/{repo}/check-runs",{...api.repository,name:CHECK_NAME,head_sha:pull.head,external_id:stem+(rerun??""),status:"completed",conclusion:verdict.conclusion,
output:nextOutput(),request:ONCE});return data},{id}=begun??await create();for(;annotations.length>0;){let parameters={...api.repository,check_run_id:id,output:nextOutput(),request:ONCE};await api.request(
"PATCH /repos/{owner}/{repo}/check-runs/{check_run_id}",parameters)}}async function ownCheckRuns(api,appId,ref){let parameters={...api.repository,ref,check_name:CHECK_NAME,app_id:appId,filter:"all",per_page:100},
{data}=await api.request("GET /repos/{owner}/{repo}/commits/{ref}/check-runs",parameters);return data.check_runs.toSorted((a,b)=>Number(b.id)-Number(a.id))}function pullRequestOf(run2){return Number(/^v\d+:(\d+):/.
exec(run2.external_id??"")?.[1])||void 0}function annotationOf({file,range:{start,end},rule,code,message,help},level){return{path:file,start_line:start.line,end_line:end.line,...start.line===end.line&&
{start_column:start.column,end_column:end.column},annotation_level:level,title:code?`${code} (${rule})`:rule,message:clip([message,help].map(printable).join(`
`).trim(),4e3)}}var MAX_ATTEMPTS=5,FIRST_RETRY_MS=2e3,MAY_ASK=new Set(["admin","maintain","write","triage"]),Reviewer=class{constructor(parts){this.parts=parts}parts;async handle(job,attempt){let started=performance.
now(),record=(outcome,cause)=>{let ms=Math.round(performance.now()-started);this.parts.metrics.jobEnded(outcome,ms/1e3),this.logOf(job)[cause===void 0?"info":"warn"]({outcome,attempt:attempt.number,ms,
cause},"job ended")};try{if(attempt.number>MAX_ATTEMPTS)throw overLimit("the server stopped each time that it tried");record(await this.perform(job,attempt));return}catch(error){if(attempt.signal.aborted){
record("interrupted");return}let{message,cause,retryAfterMs,isOutage}=failureOf(error);if((retryAfterMs!==void 0||error instanceof QueueRefusal)&&attempt.number<MAX_ATTEMPTS)return isOutage&&attempt.number>
1&&await this.tell(job,verdictOfDelay(message,this.badConclusion()),attempt.signal),record("retried",cause),{retryInMs:Math.max(retryAfterMs??0,FIRST_RETRY_MS*4**(attempt.number-1))*(1+Math.random()/10)};
await this.giveUp(job,message,attempt.signal),record("failed",cause);return}}giveUp(job,reason,signal){return this.tell(job,verdictOfFailure(reason,this.badConclusion()),signal)}async tell(job,verdict,signal){
if(job.task.kind==="review")try{let api=apiFor(await this.accessFor(job,"cached"),signal),pull=await readPullRequest(api,job.task.pullRequest),rerun=job.task.rerun?job.delivery:void 0;await publishCheckRun(
api,this.parts.config.appId,pull,verdict,rerun)}catch(error){this.logOf(job).error({cause:failureOf(error).cause},"the failure could not be reported in a check run")}}async perform(job,{number,signal}){
let{task}=job,access=await this.accessFor(job,number>1?"fresh":"cached"),api=apiFor(access,signal);if(task.kind==="review")return this.review(api,access,task.pullRequest,task.rerun?job.delivery:void 0,
signal);let numbers=task.kind==="suite"?(await ownCheckRuns(api,this.parts.config.appId,task.commit)).flatMap(run2=>pullRequestOf(run2)??[]):await mayAsk(api,task.login)?[task.pullRequest]:[];for(let pullRequest of new Set(
numbers))await this.parts.queue.add({...job,task:{kind:"review",pullRequest,rerun:!0}});return numbers.length>0?"forwarded":"ignored"}async review(api,access,number,rerun,signal){let{config:config2}=this.
parts,pull=await readPullRequest(api,number);if(!pull.isOpen)return"ignored";let result=await this.parts.inspect({access,subject:subjectOf(pull),dependencies:config2.dependencies},signal);if("failure"in
result)throw new JobError(result.failure);let{inspection}=result,{outcome,notes}=await publish(api,number,inspection,config2.maxComments);return outcome==="superseded"?outcome:(await publishCheckRun(api,
config2.appId,pull,verdictOf(inspection,pull,notes,this.badConclusion()),rerun),inspection.findings.length>0?"findings":inspection.completeness==="complete"?"clean":"incomplete")}async accessFor(job,age){
let token=await this.parts.tokenFor(job,age);return{apiUrl:this.parts.config.apiUrl,token,repository:{owner:job.owner,repo:job.repo}}}badConclusion(){return this.parts.config.failOnFindings?"failure":
"neutral"}logOf({delivery,installation,owner,repo,task}){return this.parts.log.child({delivery,installation,repository:`${owner}/${repo}`,...task})}};async function mayAsk(api,username){let answer=await ifPresent(
api.request("GET /repos/{owner}/{repo}/collaborators/{username}/permission",{...api.repository,username}));return answer!==void 0&&(MAY_ASK.has(answer.data.permission)||MAY_ASK.has(answer.data.role_name))}var COMMAND=/^\s*\/miscall\s*$/i;function listen(probot,enqueue){let submit=async({id,payload:{installation,repository}},task)=>{if(!installation)return;let[owner=""]=repository.full_name.split("/"),place={
installation:installation.id,repositoryId:repository.id,owner,repo:repository.name};await enqueue({version:1,delivery:id,...place,task})};probot.on(["pull_request.opened","pull_request.synchronize","p\
ull_request.reopened","pull_request.ready_for_review"],context=>submit(context,{kind:"review",pullRequest:context.payload.number,rerun:!1})),probot.on("pull_request.edited",async context=>{let{changes,
number}=context.payload;changes?.base&&await submit(context,{kind:"review",pullRequest:number,rerun:!1})}),probot.on("check_run.rerequested",async context=>{let run2=context.payload.check_run,pullRequest=pullRequestOf(
run2)??run2.pull_requests[0]?.number;run2.name===CHECK_NAME&&pullRequest&&await submit(context,{kind:"review",pullRequest,rerun:!0})}),probot.on("check_suite.rerequested",context=>submit(context,{kind:"\
suite",commit:context.payload.check_suite.head_sha})),probot.on("issue_comment.created",async context=>{let{issue,comment}=context.payload,[firstLine2=""]=comment.body.trimStart().split(`
`,1);if(!issue.pull_request||!comment.user||!COMMAND.test(firstLine2))return;let{login}=comment.user,isTrusted=login===issue.user?.login||["OWNER","COLLABORATOR"].includes(comment.author_association),
pullRequest=issue.number;await submit(context,isTrusted?{kind:"review",pullRequest,rerun:!0}:{kind:"command",pullRequest,login})})}var WEBHOOK_PATH="/api/github/webhooks",MAX_PAYLOAD_BYTES=25*1024*1024,FAREWELL_MS=5e3;async function startServer(config2,log,inspect){let probot=createProbot2(config2,log),webhooks=await probot.getNodeMiddleware(
{path:WEBHOOK_PATH}),queue=await openQueue(config2,log),metrics=new Metrics(()=>queue.depth()),tokenFor=(job,age)=>installationToken(probot,job,age),reviewer=new Reviewer({config:config2,queue,metrics,
log,tokenFor,inspect});listen(probot,job=>queue.add(job));let route=async(request2,response)=>{let line=`${request2.method??""} ${request2.url?.replace(/\/?(\?.*)?$/,"")??""}`.replace(/^HEAD/,"GET");if(line===
"GET /healthz")return queue.isReady()?say(response,200,"ok"):say(response,503,"the queue is not ready");if(line==="GET /metrics")return say(response,200,await metrics.registry.metrics(),metrics.registry.
contentType);if(line!==`POST ${WEBHOOK_PATH}`)return say(response,404,"not found");if(response.once("finish",()=>metrics.deliveryAnswered(response.statusCode)),Number(request2.headers["content-length"])>
MAX_PAYLOAD_BYTES)return say(response,413,"the payload is too large");limitBody(request2),await webhooks(request2,response)},server=createServer({requestTimeout:3e4},(request2,response)=>{route(request2,
response).catch(error=>{log.error({err:error},"a request failed"),response.headersSent||say(response,500,"the request failed")})});try{await once(server.listen(config2.port,config2.host),"listening")}catch(error){
throw await queue.close(0),new UsageError(`cannot listen on HOST ${config2.host} and PORT ${config2.port}: ${error.message}`,{cause:error})}return queue.start((job,attempt)=>reviewer.handle(job,attempt)),
{port:server.address().port,async stop(){await settlesWithin(1e3,once(server.close(),"close")),server.closeAllConnections();let dropped=await queue.close(config2.graceMs),signal=AbortSignal.timeout(FAREWELL_MS);
for(let{delivery}of dropped)log.warn({delivery},"job dropped; redeliver it");await settlesWithin(FAREWELL_MS,(async()=>{for(let job of dropped)signal.aborted||await reviewer.giveUp(job,"the server was\
 stopped",signal)})())}}}async function openQueue(config2,log){let limits={concurrency:config2.workers,size:config2.queueSize};if(config2.redisUrl===void 0)return new MemoryQueue(limits);let{RedisQueue}=await import("./redis-queue-NAT23S3N.js"),
onError=error=>log.error({err:error},"Redis failed"),queue=new RedisQueue({...limits,url:config2.redisUrl,name:`miscall-${config2.appId}`,onError});return await queue.connect(),queue}function limitBody(request2){
let bytes=0;request2.prependListener("data",chunk=>{bytes+=chunk.length,bytes>MAX_PAYLOAD_BYTES&&request2.destroy(new Error("the payload is too large"))})}function say(response,status,text,type="text/\
plain"){response.writeHead(status,{"content-type":type}).end(`${text.trimEnd()}
`)}import{once as once2}from"node:events";import{Worker}from"node:worker_threads";var JOBS_PER_THREAD=250,STACK_MB=64,WorkerPool=class{constructor(options2){this.options=options2}options;idle=new Set;async run(order,signal){signal.throwIfAborted();let{timeMs,memoryMb}=this.options,
[thread=this.spawn()]=this.idle;this.idle.delete(thread);let end=new AbortController,interrupt=()=>end.abort(signal.reason),onExit=()=>end.abort(new Error("the worker thread ended without an answer")),
timer=setTimeout(()=>end.abort(overLimit(`the analysis took longer than its limit of ${timeMs/1e3} seconds`)),timeMs);signal.addEventListener("abort",interrupt),thread.worker.once("exit",onExit);try{thread.
worker.postMessage(order);let[result]=await once2(thread.worker,"message",{signal:end.signal});return++thread.jobs<JOBS_PER_THREAD?this.idle.add(thread):await thread.worker.terminate(),result}catch(error){
let cause=end.signal.aborted&&error.name==="AbortError"?end.signal.reason:error;throw await thread.worker.terminate(),error.code!=="ERR_WORKER_OUT_OF_MEMORY"?cause:overLimit(`the analysis needed more \
than its limit of ${memoryMb} MB of memory`)}finally{clearTimeout(timer),signal.removeEventListener("abort",interrupt),thread.worker.off("exit",onExit)}}async close(){await Promise.all([...this.idle].
map(({worker})=>worker.terminate()))}spawn(){let secrets=["PRIVATE_KEY","WEBHOOK_SECRET","REDIS_URL"],worker=new Worker(this.options.entry,{env:Object.fromEntries(Object.entries(process.env).filter(([
name])=>!secrets.includes(name))),resourceLimits:{maxOldGenerationSizeMb:this.options.memoryMb,stackSizeMb:STACK_MB}}),thread={worker,jobs:0},forget=()=>{this.idle.delete(thread)};return worker.on("er\
ror",forget).on("exit",forget),thread}};async function serve(environment=process.env){let config2=readConfig(environment),log=createLog(config2.logLevel),signalled=new Promise(resolve=>process.on("SIGTERM",resolve).on("SIGINT",resolve)),pool=new WorkerPool(
{entry:new URL("./worker.js",import.meta.url),timeMs:config2.jobTimeMs,memoryMb:config2.jobMemoryMb}),server=await startServer(config2,log,(order,signal)=>pool.run(order,signal));log.info({host:config2.
host,port:server.port,queue:config2.redisUrl?"redis":"memory",workers:config2.workers},"listening"),log.info({signal:await signalled},"stopping"),await server.stop(),await pool.close(),log.info("stopp\
ed")}export{serve};
