/** A mistake in what the user asked for. Its message is one line that is complete without a stack. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
}
/** Why a crate could not be had. The message may end up in a public report, so it never holds a URL. */
export declare class DownloadError extends Error {
}
/** A system error's code, such as `EACCES`, also when `fetch` has wrapped it. */
export declare function errorCode(error: unknown): string;
