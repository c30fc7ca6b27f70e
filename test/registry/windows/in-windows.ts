import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { beforeAll, expect, it } from 'vitest';
import { describeNeeding, type Lack } from '../../helpers/needs.js';
import { lacksWine, lacksWine32, Wine, windowsModules, windowsPath } from '../../helpers/wine.js';
import { projectRoot, Workspace } from '../../helpers/workspace.js';

const onWindows = process.platform === 'win32';

/** Bundles a script so that Windows Node can run it, and returns the bundle's path. */
export function bundleForWindows(contents: string) {
  const workspace = new Workspace();
  const outfile = workspace.path('script.mjs');
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  buildSync({ stdin, outfile, bundle: true, format: 'esm', platform: 'node' });
  symlinkSync(
    onWindows ? join(projectRoot, 'node_modules') : windowsModules(),
    workspace.path('node_modules'),
    'junction',
  );
  return outfile;
}

function runCases(module: URL, bitness: 32 | 64): Record<string, string> {
  const script = bundleForWindows(`
    import { cases } from ${JSON.stringify(fileURLToPath(module))};
    import { runCases } from './case-runner.ts';
    runCases(cases);`);
  const wine = new Wine('cases');
  try {
    const { status, stdout, stderr } = onWindows
      ? spawnSync(process.execPath, [script], { encoding: 'utf8' })
      : wine.node([windowsPath(script)], { bitness });
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  } finally {
    wine.stop();
  }
}

/** Runs a module's `cases` against the live registry: in this Node on Windows, elsewhere in both Nodes under Wine. */
export async function describeInWindows(title: string, module: URL, lacks: Lack[] = []) {
  const names = Object.keys((await import(fileURLToPath(module))).cases);
  const suite = (bitness: 32 | 64) => () => {
    let results: Record<string, string>;
    beforeAll(() => void (results = runCases(module, bitness)));
    for (const name of names) it(name, () => expect(results[name], results[name]).toBe('passed'));
  };
  if (onWindows) return describeNeeding(title, lacks, suite(64));
  describeNeeding(`${title}, in 64-bit Node`, [...lacks, lacksWine], suite(64));
  describeNeeding(`${title}, in 32-bit Node`, [...lacks, lacksWine, lacksWine32], suite(32));
}
