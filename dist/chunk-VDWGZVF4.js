import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var SETTINGS_PATH=".github/miscall.yml",DEFAULT_SETTINGS={ignore:[],rules:{},label:void 0,harmlessMacros:[]};export{SETTINGS_PATH,DEFAULT_SETTINGS};
