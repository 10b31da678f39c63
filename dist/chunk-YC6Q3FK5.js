import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{setFlagsFromString}from"node:v8";function tuneEngineForShortRun(){let major=Number.parseInt(process.versions.node);major<=24&&setFlagsFromString("--max-inlined-bytecode-size-cumulative=100"),major===
20&&setFlagsFromString("--interrupt-budget=300000")}function tuneEngineForLargeRun(){Number.parseInt(process.versions.node)<=24&&setFlagsFromString("--heap-growing-percent=30")}export{tuneEngineForShortRun,tuneEngineForLargeRun};
