import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-T2VUUE5W.js";import{inspect}from"./chunk-KJJTPK5B.js";import"./chunk-TQ2IREYW.js";import"./chunk-IUSWZJBU.js";import"./chunk-UNQPKRU3.js";
import"./chunk-D4CYSLKX.js";import"./chunk-YLAZEXS7.js";import"./chunk-4LRDGQWH.js";import"./chunk-IQD4W2WN.js";import"./chunk-276QAE5P.js";import"./chunk-N3N5DDGO.js";
import"./chunk-R7VXZ4IL.js";import"./chunk-VDWGZVF4.js";import"./chunk-BDBXO556.js";import"./chunk-V4KYGGMI.js";import"./chunk-UGSTP7VM.js";import"./chunk-PM5IGGBZ.js";
import"./chunk-A2UHOGID.js";import"./chunk-G3R65UCJ.js";import"./chunk-P3VNST3N.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
