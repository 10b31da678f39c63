import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-3UJIA57Z.js";import{inspect}from"./chunk-FUAJVOEY.js";import"./chunk-T5I5CS4E.js";import"./chunk-VDNVGPGF.js";import"./chunk-IUSWZJBU.js";
import"./chunk-C3D4JGYD.js";import"./chunk-ILDPPIBN.js";import"./chunk-FJZUQ3P4.js";import"./chunk-F7XF7CFT.js";import"./chunk-R5QFGG5R.js";import"./chunk-4K2ILQVV.js";
import"./chunk-BAGPDG5G.js";import"./chunk-CGKD24WB.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";import"./chunk-G3R65UCJ.js";import"./chunk-IT2AHCCM.js";
import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
