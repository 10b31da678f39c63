import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{setFlagsFromString}from"node:v8";var NODE_MAJOR=Number.parseInt(process.versions.node);function tuneEngineForShortRun(){NODE_MAJOR<=24&&setFlagsFromString("--max-inlined-bytecode-size-cumulativ\
e=100"),NODE_MAJOR===20&&setFlagsFromString("--interrupt-budget=300000")}function tuneEngineForLargeRun(){NODE_MAJOR<=24&&setFlagsFromString("--heap-growing-percent=30")}export{tuneEngineForShortRun,tuneEngineForLargeRun};
