import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-W2HYHGHD.js";import{inspect}from"./chunk-5M52N6JR.js";import"./chunk-YNALLNS4.js";import"./chunk-IUSWZJBU.js";import"./chunk-KOIMXOJP.js";
import"./chunk-MPWGSPZF.js";import"./chunk-7W5ZO7TB.js";import"./chunk-PL6ENI52.js";import"./chunk-UQ66MXTP.js";import"./chunk-6Q25LAOO.js";import"./chunk-L3JAPMDI.js";
import"./chunk-276QAE5P.js";import"./chunk-N3N5DDGO.js";import"./chunk-WRN2C55E.js";import"./chunk-VDWGZVF4.js";import"./chunk-BDBXO556.js";import"./chunk-V4KYGGMI.js";
import"./chunk-6DD7EOFK.js";import"./chunk-PM5IGGBZ.js";import"./chunk-SZ2IEYC5.js";import"./chunk-LETBKNUL.js";import"./chunk-P3VNST3N.js";import"./chunk-XBNJRW2L.js";
import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
