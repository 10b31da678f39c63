import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-FE24BWTG.js";import{inspect}from"./chunk-LLR57PN6.js";import"./chunk-BPEUY4WB.js";import"./chunk-JFGGVMDB.js";import"./chunk-YLZ3SIQ6.js";
import"./chunk-7W5ZO7TB.js";import"./chunk-BBXKVMIO.js";import"./chunk-UQ66MXTP.js";import"./chunk-6Q25LAOO.js";import"./chunk-4LJDD2VF.js";import"./chunk-276QAE5P.js";
import"./chunk-N3N5DDGO.js";import"./chunk-WRN2C55E.js";import"./chunk-VDWGZVF4.js";import"./chunk-BDBXO556.js";import"./chunk-V4KYGGMI.js";import"./chunk-SAXAJ2I3.js";
import"./chunk-PM5IGGBZ.js";import"./chunk-RSKSQYZ3.js";import"./chunk-VXMHXYQY.js";import"./chunk-P3VNST3N.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
