import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{apiFor,failureOf}from"./chunk-NRMQSZEQ.js";import{inspect}from"./chunk-GNSFQCBX.js";import"./chunk-CA4TH46L.js";import"./chunk-VDNVGPGF.js";import"./chunk-IUSWZJBU.js";
import"./chunk-5WPL7ELG.js";import"./chunk-D4CYSLKX.js";import"./chunk-7NCPDFJD.js";import"./chunk-4LRDGQWH.js";import"./chunk-IYDX5CVX.js";import"./chunk-BAGPDG5G.js";
import"./chunk-CGKD24WB.js";import"./chunk-ZPJHK4OU.js";import"./chunk-R7VXZ4IL.js";import"./chunk-XJZLTZN5.js";import"./chunk-CX3IQ226.js";import"./chunk-A2UHOGID.js";
import"./chunk-G3R65UCJ.js";import"./chunk-DEDVJUUT.js";import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
{failure:failureOf(error)}))});
