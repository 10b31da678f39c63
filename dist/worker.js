import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
<<<<<<< HEAD
import{apiFor,failureOf}from"./chunk-NRMQSZEQ.js";import{inspect}from"./chunk-GNSFQCBX.js";import"./chunk-CA4TH46L.js";import"./chunk-VDNVGPGF.js";import"./chunk-IUSWZJBU.js";
import"./chunk-5WPL7ELG.js";import"./chunk-D4CYSLKX.js";import"./chunk-7NCPDFJD.js";import"./chunk-4LRDGQWH.js";import"./chunk-IYDX5CVX.js";import"./chunk-BAGPDG5G.js";
import"./chunk-CGKD24WB.js";import"./chunk-ZPJHK4OU.js";import"./chunk-R7VXZ4IL.js";import"./chunk-XJZLTZN5.js";import"./chunk-CX3IQ226.js";import"./chunk-A2UHOGID.js";
import"./chunk-G3R65UCJ.js";import"./chunk-DEDVJUUT.js";import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
=======
import{apiFor,failureOf}from"./chunk-57YODP5P.js";import{inspect}from"./chunk-TPYILPKQ.js";import"./chunk-NJJ2KGL5.js";import"./chunk-VDNVGPGF.js";import"./chunk-IUSWZJBU.js";
import"./chunk-O2RFBIH3.js";import"./chunk-ILDPPIBN.js";import"./chunk-XHCHRSMG.js";import"./chunk-SGYNJLPO.js";import"./chunk-4K2ILQVV.js";import"./chunk-BAGPDG5G.js";
import"./chunk-CGKD24WB.js";import"./chunk-JJBQOKRE.js";import"./chunk-6DHSPI4B.js";import"./chunk-KZKEWJ4N.js";import"./chunk-DEDVJUUT.js";import"./chunk-CX3IQ226.js";
import"./chunk-A2UHOGID.js";import"./chunk-G3R65UCJ.js";import"./chunk-7SWQ5YOM.js";import"./chunk-E5S3IBZP.js";import"./chunk-7MCK5CV7.js";import{parentPort}from"node:worker_threads";parentPort?.on("message",({access,subject,dependencies})=>{let answer=result=>parentPort?.postMessage(result);inspect(apiFor(access),subject,dependencies).then(inspection=>answer({inspection}),error=>answer(
>>>>>>> 64f51a5 (wip)
{failure:failureOf(error)}))});
