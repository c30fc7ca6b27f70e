import { isAbsolute, relative, resolve, sep } from 'node:path';

/** A file's path from `root` with forward slashes, as code hosts want it. Undefined for a file outside it. */
export function pathWithin(root: string, file: string): string | undefined {
  const path = relative(root, resolve(file));
  return isAbsolute(path) || path.split(sep)[0] === '..' ? undefined : path.replaceAll(sep, '/');
}

/** A step in GitHub Actions may run in a subfolder, but its findings are placed from the checkout's top. */
export function sourceRoot(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}
