import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{RULE_NAMES}from"./chunk-6DHSPI4B.js";var SETTINGS_PATH=".github/miscall.yml",DEFAULT_SETTINGS={ignore:[],rules:{},label:void 0,harmlessMacros:[]};function rulesOn({rules}){return RULE_NAMES.filter(name=>rules[name]!=="off")}export{SETTINGS_PATH,DEFAULT_SETTINGS,rulesOn};
