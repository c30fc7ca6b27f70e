import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, it } from 'vitest';
import { projectRoot } from './workspace.js';

/** What a suite lacks on this machine, or undefined when it can run. */
export type Lack = string | undefined;

const samplesFolder = process.env.JETTUNE_SAMPLES ?? resolve(projectRoot, '..', 'shared', 'samples');

export const sample = (...parts: string[]) => join(samplesFolder, ...parts);

export const lacksSamples: Lack = existsSync(samplesFolder) ? undefined : 'the sample files (set JETTUNE_SAMPLES)';

export function lacksProgram(program: string, args = ['--version']): Lack {
  const result = spawnSync(program, args, { stdio: 'ignore' });
  return result.error || result.status !== 0 ? [program, ...args].join(' ') : undefined;
}

/** A suite that needs something from outside. It skips with the reason, or fails under JETTUNE_NO_SKIPS. */
export function describeNeeding(name: string, lacks: Lack[], suite: () => void, { optional = false } = {}) {
  const missing = lacks.filter(Boolean).join(' and ');
  if (!missing) return describe(name, suite);
  // The sample files are other people's, so a hosted CI has none, and says so.
  const isWaived = process.env.JETTUNE_SAMPLES === 'none' && missing === lacksSamples;
  return describe(name, () => {
    it(`needs ${missing}`, (context) => {
      if (process.env.JETTUNE_NO_SKIPS && !optional && !isWaived)
        throw new Error(`This suite may not be skipped: install ${missing}.`);
      console.warn(`Skipped "${name}": needs ${missing}.`);
      context.skip();
    });
  });
}
