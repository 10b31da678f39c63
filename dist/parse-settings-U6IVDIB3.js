import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{SETTING_KEYS,parseSettings}from"./chunk-5LTKB67E.js";import"./chunk-276QAE5P.js";import"./chunk-N3N5DDGO.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";
import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";export{SETTING_KEYS,parseSettings};
