/** A mistake in what the user asked for. Its message has a line for each problem, and is complete without a stack. */
export declare class UsageError extends Error {
    readonly name = "UsageError";
    /** Kept apart, because a problem may quote a name that holds a line break. */
    readonly problems: readonly string[];
    constructor(problems: string | readonly string[], options?: ErrorOptions);
}
/** Why a crate could not be had. The message may end up in a public report, so it never holds a URL. */
export declare class DownloadError extends Error {
}
/** A system error's code, such as `EACCES`, also when `fetch` has wrapped it. */
export declare function errorCode(error: unknown): string;
