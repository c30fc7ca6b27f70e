import { engineHas, engineNamed, ENGINES, meansAllEngines } from '../catalogue/catalogue.js';
import { layoutsOf, locate, LOCATIONS, type Location } from '../catalogue/keys.js';
import type { Engine } from '../catalogue/model.js';
import type { Preset } from '../presets/model.js';
import { InputError } from '../support/errors.js';
import { listOf } from '../support/words.js';
import type { ExportOptions } from './model.js';

export interface Reach {
  testsForInstalls: boolean;
  /** Whether any value goes under HKLM. */
  machineWide: boolean;
}

const ALTERNATIVES = 'The formats gpp, ansible, powershell and intune find the installs on each machine.';

/** The engines that an export is for. Never empty. */
export function enginesFor(preset: Preset, options: ExportOptions, reach: Reach): Engine[] {
  const { engine, format, layout } = options;
  const all = meansAllEngines(engine);
  if (engine !== undefined && !all) return [engineNamed(engine)];
  if (!all && preset.engines.length > 0) return preset.engines;
  if (!reach.testsForInstalls && (reach.machineWide || !all)) {
    const ids = ENGINES.map(({ id }) => id);
    const andLayout = reach.machineWide && layout === undefined ? ', and --layout' : '';
    throw new InputError(
      `The ${format} format cannot tell which engines a machine has. Give --engine ${listOf(ids, 'or')}${andLayout}. ${ALTERNATIVES}`,
    );
  }
  const possible = ENGINES.filter((one) => layout === undefined || layoutsOf(one).includes(layout));
  const having = possible.filter((one) => preset.entries.some(({ setting }) => engineHas(one, setting)));
  return having.length > 0 ? having : possible;
}

/** Where the machine-wide values of an engine go. */
export function locationsFor(engine: Engine, { format, layout }: ExportOptions, reach: Reach): Location[] {
  const choices = listOf(layoutsOf(engine), 'or');
  if (layout !== undefined && !layoutsOf(engine).includes(layout)) {
    throw new InputError(`${engine.id} has no layout ${layout}. Choose ${choices}, or another --engine.`);
  }
  if (!reach.machineWide) return [];
  if (reach.testsForInstalls) {
    return LOCATIONS.filter(
      (location) => location.engine === engine && location.layout === (layout ?? location.layout),
    );
  }
  if (layout !== undefined) return [locate(engine, layout)];
  const hint = engine.family === 'jet' ? ' (wow64 on 64-bit Windows)' : '';
  throw new InputError(
    `The ${format} format cannot tell where a machine keeps the keys of ${engine.id}. Give --layout ${choices}${hint}. ${ALTERNATIVES}`,
  );
}
