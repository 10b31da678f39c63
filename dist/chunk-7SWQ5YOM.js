import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var UsageError=class extends Error{name="UsageError";problems;constructor(problems,options){super([problems].flat().join(`
`),options),this.problems=[problems].flat()}},DownloadError=class extends Error{};function errorCode(error){return error instanceof Error?"code"in error&&typeof error.code=="string"?error.code:error.cause===
void 0?error.name:errorCode(error.cause):"unknown error"}export{UsageError,DownloadError,errorCode};
