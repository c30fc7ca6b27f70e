import { assertUsable, loadPreset, presetFromObject } from '../presets/load.js';
import type { Preset } from '../presets/model.js';
import type { PresetSource } from './options.js';

/** Refuses a preset with any fault, and lists them all. */
export function presetFrom(source: PresetSource): Preset {
  const preset = typeof source === 'string' ? loadPreset(source) : presetFromObject(source, 'preset');
  assertUsable(preset);
  return preset;
}
