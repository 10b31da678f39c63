import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{require_undici}from"./chunk-BDBXO556.js";import"./chunk-7MCK5CV7.js";export default require_undici();
