import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-3QNCVQLV.js";import{inspect}from"./chunk-POP4JE3C.js";import"./chunk-BVOT74N2.js";import"./chunk-BDBXO556.js";import"./chunk-IUSWZJBU.js";
import"./chunk-TIUWPUUX.js";import"./chunk-ILDPPIBN.js";import"./chunk-WDFDBOHO.js";import"./chunk-JYUJ5EPW.js";import"./chunk-R5QFGG5R.js";import"./chunk-5LTKB67E.js";
import"./chunk-276QAE5P.js";import"./chunk-N3N5DDGO.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";import"./chunk-G3R65UCJ.js";import"./chunk-DAEBW2QC.js";
import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
