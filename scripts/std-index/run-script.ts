/** Runs a script whose one argument is a folder, and turns a failure into one line and exit code 2. */
export function runScript(usage: string, main: (directory: string) => void): void {
  try {
    const [directory, ...rest] = process.argv.slice(2);
    if (directory === undefined || rest.length > 0) throw new Error(`usage: ${usage}`);
    main(directory);
  } catch (error: unknown) {
    console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
  }
}
