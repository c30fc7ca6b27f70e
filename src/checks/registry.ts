import { INSTALL_KEYS, type InstallReader } from '../catalogue/installs.js';
import { hasUser } from '../overlay/users.js';
import { userRoot } from '../overlay/vb-settings.js';
import { HKCU, HKU, joinKey } from '../registry/path.js';
import type { Request } from '../registry/plan.js';
import { dsnRoots } from '../tuning/dsn.js';
import { entriesAt } from './entries.js';
import { inOrder, type Finding } from './finding.js';
import { judge, type Judgement } from './judge.js';
import type { CheckOptions, Entry, Site } from './model.js';
import { ignoredRules } from './options.js';
import { dsnSites } from './sites/data-sources.js';
import { machineSites } from './sites/machine.js';
import { overlayKey, overlaySites } from './sites/overlay.js';
import { Survey } from './sites/survey.js';
import { userCopyKeys, userCopySites } from './sites/user-copies.js';

const SYSTEM_DSN_KEYS = dsnRoots().flatMap(({ kind, key }) => (kind === 'user' ? [] : key));
const userDsnKey = (root: string): string => `${root}\\Software\\ODBC\\ODBC.INI`;
const keysOfUser = (root: string): string[] => [overlayKey(root), userDsnKey(root), ...userCopyKeys(root)];

/** All that `checkRegistry` reads when it is given no `user`, for `prefetch`. */
export const CHECKED_KEYS: readonly string[] = [
  ...INSTALL_KEYS,
  ...SYSTEM_DSN_KEYS,
  ...keysOfUser(HKCU),
  ...keysOfUser(`${HKU}\\*`),
];

export function checkedKeys(user?: string): readonly string[] {
  return user === undefined ? CHECKED_KEYS : [...INSTALL_KEYS, ...SYSTEM_DSN_KEYS, ...keysOfUser(userRoot(user))];
}

/** Applies the rules to the engines' keys, the applications' overrides and the data sources in a registry. */
export function checkRegistry(reader: InstallReader, options: CheckOptions = {}): Finding[] {
  return inOrder(judgeRegistry(reader, options).map(({ finding }) => finding));
}

/** The writes that mend what has one safe answer. */
export function repairsFor(reader: InstallReader, options: CheckOptions = {}): Request[] {
  return judgeRegistry(reader, options).flatMap(({ repair }) => repair ?? []);
}

function judgeRegistry(reader: InstallReader, options: CheckOptions): Judgement[] {
  const ignored = ignoredRules(options);
  return judge(registryEntries(reader, options), ignored);
}

export function registryEntries(reader: InstallReader, options: CheckOptions): Entry[] {
  reader.prefetch?.(checkedKeys(options.user));
  const survey = new Survey(reader, options);
  return [...machineSites(survey), ...otherSites(survey)].flatMap(entriesAt);
}

/** Users' copies of the engines' keys, their overrides, and the data sources. */
export function otherSites(survey: Survey): Site[] {
  const { reader, options } = survey;
  const users = usersIn(reader, options.user);
  return [
    ...users.flatMap((root) => [...userCopySites(survey, root), ...overlaySites(survey, root)]),
    ...[...users.map(userDsnKey), ...SYSTEM_DSN_KEYS].flatMap((key) => dsnSitesUnder(reader, key)),
  ];
}

/** On a live machine the other users' keys are closed to most people, so they are read only by name. */
function usersIn(reader: InstallReader, user: string | undefined): string[] {
  if (!hasUser(reader, user)) return [];
  if (user !== undefined || reader.kind === 'windows') return [userRoot(user)];
  const names = reader.listKeys(HKU).map((name) => name.replace(/_Classes$/i, '').toUpperCase());
  const others = [...new Set(names)].map((name) => joinKey(HKU, name));
  reader.prefetch?.(others.flatMap(keysOfUser));
  return [HKCU, ...others];
}

function dsnSitesUnder(reader: InstallReader, top: string): Site[] {
  return reader.listKeys(top).flatMap((name) => dsnSites(reader, { name, kind: 'system', key: joinKey(top, name) }));
}
