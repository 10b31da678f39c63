import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
<<<<<<<< HEAD:dist/parse-settings-45GIFRPT.js
import{SETTING_KEYS,parseSettings}from"./chunk-IYDX5CVX.js";import"./chunk-BAGPDG5G.js";import"./chunk-CGKD24WB.js";import"./chunk-ZPJHK4OU.js";import"./chunk-R7VXZ4IL.js";
========
import{SETTING_KEYS,parseSettings}from"./chunk-4K2ILQVV.js";import"./chunk-BAGPDG5G.js";import"./chunk-CGKD24WB.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";
>>>>>>>> 64f51a5 (wip):dist/parse-settings-LZJOC4V7.js
import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";export{SETTING_KEYS,parseSettings};
