import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { globSync } from 'tinyglobby';
import { joinPackages } from './join-packages.js';

const rawImports: Plugin = {
  name: 'raw-imports',
  setup(bundler) {
    bundler.onResolve({ filter: /\?raw$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?raw$/, '')),
      suffix: '?raw',
    }));
    bundler.onLoad({ filter: /./ }, ({ path, suffix }) =>
      suffix === '?raw' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    );
  },
};

/** Writes dist/: one small entry a command, so that a command loads only what it uses. */
export async function bundle(): Promise<void> {
  for (const stale of globSync('dist/*', { onlyFiles: false, expandDirectories: false, ignore: ['dist/*.d.ts'] })) {
    rmSync(stale, { recursive: true, force: true });
  }
  await build({
    entryPoints: globSync(['src/index.ts', 'src/cli/main.ts', 'src/commands/**/*.ts', 'src/**/*.worker.ts']),
    outdir: 'dist',
    outbase: 'src',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.17',
    packages: 'external',
    alias: { '@oclif/core': './src/support/oclif.ts' },
    define: { 'import.meta.isBundled': 'true' },
    plugins: [rawImports],
    logLevel: 'warning',
  });
  await joinPackages();
}
