import { settingsOf } from '../catalogue/catalogue.js';
import { INSTALL_KEYS, type InstallReader } from '../catalogue/installs.js';
import type { Engine, Setting, SettingValue } from '../catalogue/model.js';
import { programSettingsKey } from '../overlay/vb-settings.js';
import { InputError } from '../support/errors.js';
import { checkAll, type Assignment } from './assignments.js';
import type { Selection } from './changes.js';
import { resolve, type Effective } from './effective.js';
import { appScopeOf, faultOfWanted } from './requests.js';
import { selectTarget, selectTargets } from './targets.js';

/** All that reading and changing settings will ask for, so that one pass over a file serves. */
export function settingsKeys(user: string | undefined): string[] {
  return [...INSTALL_KEYS, programSettingsKey(user)];
}

function checkedOptions(options: readonly Assignment[], engines: readonly Engine[]): Map<Setting, SettingValue> {
  const pairs = checkAll(options, (option) => {
    const fault = faultOfWanted(option, engines, true);
    if (fault) throw new InputError(fault);
    return [option.setting, option.value] as const;
  });
  return new Map(pairs);
}

export function readSetting(
  reader: InstallReader,
  setting: Setting,
  selection: Selection,
  options: readonly Assignment[] = [],
): Effective {
  const target = selectTarget(reader, selection);
  return resolve(reader, target, setting, {
    scope: appScopeOf(selection),
    options: checkedOptions(options, [target.engine]),
  });
}

/** Every setting of the chosen engine, or of each one found. */
export function readSettings(
  reader: InstallReader,
  selection: Selection,
  options: readonly Assignment[] = [],
): Effective[] {
  const targets = selectTargets(reader, selection, { coverAll: true });
  const engines = targets.map(({ engine }) => engine);
  const context = { scope: appScopeOf(selection), options: checkedOptions(options, engines) };
  return targets.flatMap((target) =>
    settingsOf(target.engine).map((setting) => resolve(reader, target, setting, context)),
  );
}
