import { Args } from '@oclif/core';
import { assertUsable, loadPreset } from '../presets/load.js';
import type { Preset } from '../presets/model.js';
import { writeError } from './output.js';

export const presetArgument = {
  preset: Args.string({
    description: 'A name from "jettune presets", or a YAML, JSON or INI file.',
    required: true,
    ignoreStdin: true,
  }),
};

/** Refuses a preset with any fault, and lists them all. */
export function usablePreset(nameOrPath: string, { encoding }: { encoding?: string }): Preset {
  const preset = loadPreset(nameOrPath, { encoding });
  assertUsable(preset);
  for (const warning of preset.warnings ?? []) writeError(`Warning: ${warning}`);
  return preset;
}
