import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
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

const COMMON: BuildOptions = {
  bundle: true,
  platform: 'node',
  target: 'node20.17',
  packages: 'external',
  alias: { '@oclif/core': './src/support/oclif.ts' },
  define: { 'import.meta.isBundled': 'true' },
  plugins: [rawImports],
  logLevel: 'warning',
};

/** Writes dist/: the library, the audit's worker and the command line. */
export async function bundle(): Promise<void> {
  for (const stale of globSync('dist/*', { onlyFiles: false, expandDirectories: false, ignore: ['dist/*.d.ts'] })) {
    rmSync(stale, { recursive: true, force: true });
  }
  const entryPoints = ['src/index.ts', ...globSync('src/**/*.worker.ts')];
  await build({ ...COMMON, entryPoints, outdir: 'dist', outbase: 'src', format: 'esm' });
  await bundleCommandLine();
  await joinPackages();
}

/**
 * One CommonJS file, in which a module runs only once a command needs it. Node takes longer to link the forty ES
 * modules of one command than to read all of this. oclif wants a file for each command, and gets a line that points here.
 */
async function bundleCommandLine(): Promise<void> {
  const ids = globSync('**/*.ts', { cwd: 'src/commands' }).map((file) => file.replace(/\.ts$/, ''));
  const loaders = ids.sort().map((id) => `'${id}': () => require('./commands/${id}.ts')`);
  const contents = `export { main } from './cli/main.ts'; export const commands = { ${loaders.join(', ')} };`;
  await build({
    ...COMMON,
    stdin: { contents, resolveDir: 'src' },
    outfile: 'dist/cli.cjs',
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    define: { ...COMMON.define, 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  });
  for (const id of ids) {
    const path = `dist/commands/${id}.cjs`;
    const bundlePath = posix.relative(posix.dirname(path), 'dist/cli.cjs');
    mkdirSync(posix.dirname(path), { recursive: true });
    writeFileSync(path, `module.exports = require('${bundlePath}').commands['${id}']();\n`);
  }
}
