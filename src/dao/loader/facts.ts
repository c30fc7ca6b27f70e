import { groupOf, settingsOf } from '../../catalogue/catalogue.js';
import type { Engine, Setting } from '../../catalogue/model.js';
import { rangeOf } from '../../catalogue/values.js';
import { MAX_OPTION, profileKey, profileKeyOf, sectionKey, type AppScope } from '../../overlay/overrides.js';
import { HKCU } from '../../registry/path.js';
import { InputError } from '../../support/errors.js';

/** Measured on DAO 3.6: a longer IniPath is ignored, and a much longer one crashes the program. */
const MAX_INI_PATH = 260;
const NAMES_PER_LINE = 4;

export type Row = readonly (string | number)[];

/** What differs between one loader and the next. The keys are under HKEY_CURRENT_USER. */
export interface LoaderFacts {
  section: string;
  profile: string;
  /** Each starts with the DAO constant and the allowed values. */
  options: Row[];
  /** A subkey of the profile, and names in it with a space between. */
  profileValues: Row[];
}

/** In words that the loaders both show and parse: `0 or 512 to 2147483647`. */
function allowed(setting: Setting, engine: Engine): string {
  if (setting.kind === 'yes-no') return 'yes or no';
  if (setting.kind === 'text') return '';
  const { min, max } = rangeOf(setting, engine);
  const special = Object.keys(setting.special ?? {}).map(Number);
  const outside = special.filter((number) => (number < min || number > max) && number <= MAX_OPTION);
  return [...outside, `${min} to ${Math.min(max, MAX_OPTION)}`].join(' or ');
}

function profileValues(settings: readonly Setting[], scope: AppScope, engine: Engine): Row[] {
  const bySubkey = new Map<string, string[]>();
  for (const setting of settings.filter((candidate) => profileKeyOf(scope, engine, candidate))) {
    const subkey = groupOf(setting).profileSubkey ?? '';
    bySubkey.set(subkey, [...(bySubkey.get(subkey) ?? []), setting.name, ...setting.alsoRead]);
  }
  return [...bySubkey].flatMap(([subkey, names]) =>
    Array.from({ length: Math.ceil(names.length / NAMES_PER_LINE) }, (_, line) => [
      subkey,
      names.slice(line * NAMES_PER_LINE, (line + 1) * NAMES_PER_LINE).join(' '),
    ]),
  );
}

/** A loader always reads the keys of whoever runs it, so `scope.user` plays no part. */
function keysOf({ app, section }: AppScope, engine: Engine): Pick<LoaderFacts, 'section' | 'profile'> {
  const relative = (key: string): string => key.slice(HKCU.length + 1);
  return {
    section: relative(sectionKey({ app, section }, engine)),
    profile: relative(profileKey({ app, section }, engine)),
  };
}

export function daoFacts(scope: AppScope, engine: Engine): LoaderFacts {
  const keys = keysOf(scope, engine);
  const excess = `${HKCU}\\${keys.profile}`.length - MAX_INI_PATH;
  if (excess > 0) {
    throw new InputError(
      `DAO cannot take a profile key of more than ${MAX_INI_PATH} characters. ` +
        `Shorten the application or section name by ${excess}.`,
    );
  }
  const settings = settingsOf(engine);
  const options = settings.flatMap((setting) =>
    setting.dao ? [[setting.dao.constant, allowed(setting, engine), setting.dao.number]] : [],
  );
  return { ...keys, options, profileValues: profileValues(settings, scope, engine) };
}

/** Here `profileValues` are the ones that ADO has no property for. */
export function adoFacts(scope: AppScope, engine: Engine): LoaderFacts {
  const settings = settingsOf(engine);
  const options = settings.flatMap((setting) => {
    const { ado, dao, name } = setting;
    const place = `${groupOf(setting).profileSubkey ?? ''}\\${name}`;
    return ado ? [[dao?.constant ?? '', allowed(setting, engine), ado.property, ado.type, ado.when, place]] : [];
  });
  const leftOut = settings.filter(({ ado }) => !ado);
  return { ...keysOf(scope, engine), options, profileValues: profileValues(leftOut, scope, engine) };
}
