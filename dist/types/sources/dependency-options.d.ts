/** Where the source of registry crates comes from. All of it is chosen by whoever runs miscall, never by a project. */
export interface DependencyOptions {
    /** Use only what is on disk. */
    offline?: boolean;
    /** A sparse index that stands for crates.io. Default: the mirror in Cargo's configuration, else crates.io. */
    registryUrl?: string;
    /** Where downloads are kept. Default: `miscall` in the user's cache folder. */
    cacheDir?: string;
    /** The least recently used crates are dropped from the cache beyond this. Default: 1 GiB. */
    maxCacheBytes?: number;
    /** Default: `$CARGO_HOME` or `~/.cargo`. `false` leaves it unread. An untrusted tree gets only crates.io crates. */
    cargoHome?: string | false;
    /**
     * The folder that the user works in. As in Cargo, the `.cargo/config.toml` there and those above it may choose the
     * proxy and the certificates. Default: none, so only Cargo's home and the environment do. Never a pull request's.
     */
    workingFolder?: string;
    /** Where a pull request may be checked out. A Cargo home inside it is the pull request's to write, and is not read. */
    untrustedFolder?: string;
    /** For all downloads together. When it is spent, the remaining crates go unread. Default: 60 seconds. */
    budgetMs?: number;
    onDownload?: (progress: DownloadProgress) => void;
    /** Stops the downloads, and makes `analyse` reject. */
    signal?: AbortSignal;
}
export interface DownloadProgress {
    crate: string;
    done: number;
    total: number;
}
