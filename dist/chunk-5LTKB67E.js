import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{didYouMean}from"./chunk-276QAE5P.js";import{require_dist}from"./chunk-N3N5DDGO.js";import{DEFAULT_SETTINGS,SETTINGS_PATH}from"./chunk-JJBQOKRE.js";import{RULE_NAMES}from"./chunk-6DHSPI4B.js";
import{oddSpaceIn}from"./chunk-E5S3IBZP.js";import{__toESM}from"./chunk-7MCK5CV7.js";var import_yaml=__toESM(require_dist(),1);var SETTING_KEYS=["ignore","rules","label","harmless-macros"],MAX_LABEL_LENGTH=50,MACRO_PATH=new RegExp("^[\\p{ID_Start}_][\\p{ID_Continue}-]*(?:::[\\p{ID_Start}_]\\p{ID_Continue}*)*$","u");function parseSettings(text){
let plain=text.replace(/^\uFEFF/,"").replace(/\r\n?/g,`
`),reader=new SettingsReader(plain),settings=reader.read(),space=reader.problems.length>0?oddSpaceIn(plain):void 0;return space&&reader.complainAt(space.offset,space.cause),{settings,problems:reader.problems}}
var SettingsReader=class{problems=[];lines=new import_yaml.LineCounter;document;constructor(text){this.document=(0,import_yaml.parseDocument)(text,{lineCounter:this.lines,prettyErrors:!1})}read(){let[
error]=this.document.errors;if(error)return this.complainAt(error.pos[0],`not valid YAML: ${error.message}`),DEFAULT_SETTINGS;let settings=DEFAULT_SETTINGS;for(let[key,keyNode,value]of this.entries(this.
document.contents,"the file must hold `key: value` lines"))key==="ignore"?settings={...settings,ignore:this.globs(value)}:key==="rules"?settings={...settings,rules:this.rules(value)}:key==="label"?settings=
{...settings,label:this.label(value)}:key==="harmless-macros"?settings={...settings,harmlessMacros:this.macros(value)}:this.complain(keyNode,`unknown key ${quote(key)}; ${didYouMean(key,SETTING_KEYS)}`);
return settings}globs(node){return this.strings(node,"`ignore` must be a list of globs").map(([glob])=>glob)}rules(node){let rules={};for(let[name,keyNode,value]of this.entries(node,"`rules` must map \
rule names to `on` or `off`")){let rule=RULE_NAMES.find(each=>each===name),state=(0,import_yaml.isScalar)(value)?value.value:void 0;if(!rule)this.complain(keyNode,`unknown rule ${quote(name)}; ${didYouMean(
name,RULE_NAMES)}`);else if(state==="on"||state===!0)rules[rule]="on";else if(state==="off"||state===!1)rules[rule]="off";else{let word=textOf(value),advice=word?`, not ${quote(word)}; ${didYouMean(word,
["off","on"])}`:"";this.complain(keyNode,`rule \`${rule}\` must be \`on\` or \`off\`${advice}`)}}return rules}label(node){if(isEmpty(node))return;let label=textOf(node);if(label&&Array.from(label).length<=
MAX_LABEL_LENGTH)return label;this.complain(node,`\`label\` must be one name of 1 to ${MAX_LABEL_LENGTH} characters`)}macros(node){return this.strings(node,"`harmless-macros` must be a list of macro n\
ames").flatMap(([name,item])=>MACRO_PATH.test(name)?[name.replaceAll("-","_")]:(this.complain(item,`${quote(name)} is not a macro's name; write \`name\` or \`crate::name\``),[]))}entries(node,expected){
return(0,import_yaml.isMap)(node)?node.items.map(({key,value})=>[textOf(key),key,this.resolve(value)]):(isEmpty(node)||this.complain(node,expected),[])}strings(node,expected){return isEmpty(node)?[]:((0,import_yaml.isSeq)(
node)?node.items:[node]).flatMap(item=>{let text=textOf(this.resolve(item));return text?[[text,item]]:(this.complain(item,(0,import_yaml.isAlias)(item)?`${expected}; put quotes around one that starts \
with \`*\``:expected),[])})}resolve(node){return(0,import_yaml.isAlias)(node)?node.resolve(this.document)??node:node}complain(node,message){this.complainAt((0,import_yaml.isNode)(node)&&node.range?.[0]||
0,message)}complainAt(offset,message){this.problems.push(`${SETTINGS_PATH}:${this.lines.linePos(offset).line}: ${message.replace(/\s+/g," ")}`)}};function isEmpty(node){return node===null||(0,import_yaml.isScalar)(
node)&&node.value===null}function textOf(node){return(0,import_yaml.isScalar)(node)&&node.value!==null?(node.source??"").trim():""}function quote(text){return`\`${text.length>60?`${text.slice(0,60)}\u2026`:
text}\``}export{SETTING_KEYS,parseSettings};
