import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{SETTING_KEYS,parseSettings}from"./chunk-L3JAPMDI.js";import"./chunk-276QAE5P.js";import"./chunk-N3N5DDGO.js";import"./chunk-WRN2C55E.js";import"./chunk-VDWGZVF4.js";
import"./chunk-XBNJRW2L.js";import"./chunk-7MCK5CV7.js";export{SETTING_KEYS,parseSettings};
