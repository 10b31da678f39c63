import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{optionalFile,readNetworkConfig}from"./chunk-CMXVZFNG.js";import"./chunk-DAEBW2QC.js";import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";export{optionalFile,readNetworkConfig};
