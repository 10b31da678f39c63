import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-TQVR44Y6.js";import{inspect}from"./chunk-XNFN64P4.js";import"./chunk-BETTHGVZ.js";import"./chunk-JN6TCDV7.js";import"./chunk-5XNVQKMV.js";
import"./chunk-7W5ZO7TB.js";import"./chunk-ZORTM2T6.js";import"./chunk-HD5HKUYY.js";import"./chunk-6Q25LAOO.js";import"./chunk-NBXRFVTV.js";import"./chunk-276QAE5P.js";
import"./chunk-N3N5DDGO.js";import"./chunk-WRN2C55E.js";import"./chunk-VDWGZVF4.js";import"./chunk-BDBXO556.js";import"./chunk-V4KYGGMI.js";import"./chunk-AUKWT7LM.js";
import"./chunk-PM5IGGBZ.js";import"./chunk-CXXMUL7Z.js";import"./chunk-GIQCZOQQ.js";import"./chunk-P3VNST3N.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
