import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { JOINED_PACKAGES } from '../support/packages.js';

/** Writes each joined package as one file, and the licences of all that is in them. */
export async function joinPackages(): Promise<void> {
  const { resolve } = createRequire(import.meta.url);
  const { metafile } = await build({
    entryPoints: [...JOINED_PACKAGES].map(([name, file]) => ({ in: resolve(name), out: file.replace(/\.cjs$/, '') })),
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    format: 'cjs',
    platform: 'node',
    target: 'node20.17',
    // oclif asks for these only to run a plugin from TypeScript source, or under Yarn.
    external: ['typescript', 'ts-node', 'tsx', 'pnpapi'],
    minifyWhitespace: true,
    metafile: true,
    logLevel: 'error',
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', [...new Set(folders)].sort().map(noticeOf).join('\n\n'));
}

function noticeOf(folder: string): string {
  const about = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    'name' | 'version' | 'license',
    string
  >;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `=== ${about.name} ${about.version} (${about.license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}
