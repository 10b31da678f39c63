import picomatch from 'picomatch';

/** A glob also covers all below a folder that it matches. The last that matches decides, and `!` takes files back. */
export function ignoredBy(globs: readonly string[]): (path: string) => boolean {
  const rules = globs.flatMap((glob) => {
    const pattern = glob.replaceAll('\\', '/').replace(/^!?\.?\/|^!|\/$/g, '');
    if (pattern === '') return [];
    const matches = picomatch([pattern, `${pattern}/**`], { dot: true, noextglob: true, nonegate: true });
    return [{ ignores: !glob.startsWith('!'), matches }];
  });
  return (path) => rules.findLast(({ matches }) => matches(path))?.ignores ?? false;
}
