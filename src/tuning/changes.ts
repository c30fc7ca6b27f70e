import { DSN_SETTINGS, ENGINE_SETTINGS } from '../catalogue/catalogue.js';
import type { InstallReader } from '../catalogue/installs.js';
import type { Engine, Setting } from '../catalogue/model.js';
import { shortName } from '../catalogue/names.js';
import type { Request } from '../registry/plan.js';
import type { ChangeOptions, Journal, Outcome } from './journal.js';
import { assertScopeGiven, requestsFor, type Scope } from './requests.js';
import { selectTargets, type EngineChoice, type Target } from './targets.js';
import { ENGINE_DEFAULT, type Wanted } from './wanted.js';

/** Values to bring about, from a command or a preset. */
export interface Wish {
  /** For history, such as `apply bulk-load`. */
  summary: string;
  wanted: readonly Wanted[];
  /** The engines to use when the caller names none. */
  engines?: readonly Engine[];
}

export type Selection = EngineChoice & Scope;

export interface SettingsOutcome extends Outcome {
  targets: Target[];
}

export function wishToSet(wanted: readonly Wanted[]): Wish {
  return { summary: `set ${wanted.map(({ setting }) => shortName(setting)).join(' ')}`, wanted };
}

export function wishToUnset(settings: readonly Setting[]): Wish {
  const wanted = settings.map((setting) => ({ setting, value: null }));
  return { summary: `unset ${settings.map(shortName).join(' ')}`, wanted };
}

/** An application loses its overrides; the machine gets the defaults. With no settings named, all are meant. */
export function wishToReset(named: readonly Setting[], { app, dsn }: Scope & { dsn?: string }): Wish {
  const all = (dsn === undefined ? ENGINE_SETTINGS : DSN_SETTINGS).filter(
    ({ onlyByName }) => app !== undefined || !onlyByName,
  );
  const wanted = (named.length > 0 ? named : all).map((setting): Wanted => ({
    setting,
    value: app === undefined ? ENGINE_DEFAULT : null,
  }));
  return { summary: ['reset', ...named.map(shortName)].join(' '), wanted };
}

/** The engines that a wish is about, and the writes that would fulfil it. */
export function prepare(
  reader: InstallReader,
  wish: Wish,
  selection: Selection,
): { targets: Target[]; requests: Request[] } {
  assertScopeGiven(selection, wish.wanted);
  const anyInstall = !selection.machine || wish.wanted.every(({ app }) => app);
  const targets = selectTargets(reader, selection, { preferred: wish.engines, anyInstall });
  return { targets, requests: requestsFor(reader, targets, wish.wanted, selection) };
}

export function changeSettings(
  journal: Journal,
  wish: Wish,
  selection: Selection,
  options: ChangeOptions,
): SettingsOutcome {
  const scope = selection.machine ? ' --machine' : selection.app === undefined ? '' : ` --app ${selection.app}`;
  assertScopeGiven(selection, wish.wanted);
  let targets: Target[] = [];
  const wanted = (): Request[] => {
    const prepared = prepare(journal.store, wish, selection);
    targets = prepared.targets;
    return prepared.requests;
  };
  return { ...journal.change(wish.summary + scope, wanted, options), targets };
}
