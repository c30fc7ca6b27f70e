import { defaultOf, ENGINE_GROUPS, settingsOf } from '../catalogue/catalogue.js';
import { findInstalls, type InstallReader } from '../catalogue/installs.js';
import type { Setting } from '../catalogue/model.js';
import { sameSettingValue } from '../catalogue/values.js';
import type { Finding } from '../checks/finding.js';
import { findingOf } from '../checks/judge.js';
import { unsupportedSetting } from '../checks/rules/unsupported-setting.js';
import { maskText } from '../registry/secrets.js';
import { resolve } from '../tuning/effective.js';
import { appScopeOf, faultOfWanted } from '../tuning/requests.js';
import type { Target } from '../tuning/targets.js';
import type { Wanted } from '../tuning/wanted.js';
import { wantedBy, type Criteria } from './criteria.js';
import { driftOf } from './drift.js';
import type { Drift, EngineFound, Machine, OwnValue, Status } from './model.js';

export type Verdict = Omit<Machine, 'name' | 'path'>;

/** A machine's registry. One that is shared by a fleet can tell what an earlier machine has already settled. */
export interface MachineReader extends InstallReader {
  remember?<T>(subject: object, part: unknown, compute: () => T): T;
}

interface Installs {
  engines: EngineFound[];
  /** For each of them, unless it is not to be judged. */
  chosen: (Target | undefined)[];
  targets: Target[];
}

const NOTHING: readonly never[] = [];

/** Finds a machine's engines and drift, and gives it a status. */
export class Judge {
  private readonly wanted: Wanted[];

  constructor(private readonly criteria: Criteria) {
    this.wanted = wantedBy(criteria);
  }

  verdictOn(reader: MachineReader, checked: readonly Finding[]): Verdict {
    const installs = remember(reader, this, 'installs', () => this.installsIn(reader));
    const { engines, chosen, targets } = installs;
    const { drift, misfits } = remember(reader, installs, 'drift', () => this.compare(reader, targets));
    const findings = misfits.length > 0 ? [...misfits, ...checked] : checked;
    const values = this.criteria.withValues ? chosen.map((one) => one && this.valuesOf(reader, one)) : NOTHING;
    return { status: statusOf(findings, drift, targets), engines, drift, findings, values };
  }

  private installsIn(reader: InstallReader): Installs {
    const { engines, layout } = this.criteria;
    const found = findInstalls(reader);
    const chosen = found.map((location) => {
      const isChosen = engines.length === 0 || engines.includes(location.engine.id);
      const target = { engine: location.engine, location, installed: true };
      return isChosen && (layout ?? location.layout) === location.layout ? target : undefined;
    });
    return {
      engines: found.map((install) => ({ engine: install.engine.id, layout: install.layout })),
      chosen,
      targets: chosen.filter((target) => target !== undefined),
    };
  }

  /** Where "jettune diff" would refuse the preset for this machine's engines, its reasons are findings. */
  private compare(reader: InstallReader, targets: Target[]): { drift: readonly Drift[]; misfits: readonly Finding[] } {
    if (targets.length === 0 || this.wanted.length === 0) return { drift: NOTHING, misfits: NOTHING };
    const { scope } = this.criteria;
    const engines = targets.map(({ engine }) => engine);
    const misfits = this.wanted.flatMap((one) => {
      const fault = faultOfWanted(one, engines, (one.app ?? scope.app) !== undefined);
      const message = `The preset cannot be applied here. ${one.place ? `${one.place}: ` : ''}${fault ?? ''}`;
      return fault ? [findingOf(unsupportedSetting, message, { severity: 'error', setting: one.setting.id })] : [];
    });
    return { drift: misfits.length > 0 ? NOTHING : driftOf(reader, targets, this.wanted, scope), misfits };
  }

  private valuesOf(reader: MachineReader, target: Target): OwnValue[] {
    const groups = remember(reader, target, 'groups', () => groupsOf(target));
    const own: OwnValue[] = [];
    for (const settings of groups)
      own.push(...remember(reader, target, settings, () => this.ownValues(reader, target, settings)));
    return own;
  }

  private ownValues(reader: InstallReader, target: Target, settings: readonly Setting[]): OwnValue[] {
    const context = { scope: appScopeOf(this.criteria.scope) };
    return settings.flatMap((setting) => {
      const { value } = resolve(reader, target, setting, context);
      const isDefault = sameSettingValue(setting, value, defaultOf(target.engine, setting));
      return isDefault ? [] : { setting: setting.id, value: typeof value === 'string' ? maskText(value) : value };
    });
  }
}

function remember<T>(reader: MachineReader, subject: object, part: unknown, compute: () => T): T {
  return reader.remember ? reader.remember(subject, part, compute) : compute();
}

function groupsOf({ engine }: Target): Setting[][] {
  const settings = settingsOf(engine);
  return ENGINE_GROUPS.map(({ id }) => settings.filter(({ group }) => group === id));
}

function statusOf(findings: readonly Finding[], drift: readonly Drift[], targets: readonly Target[]): Status {
  if (findings.some(({ severity }) => severity === 'error')) return 'errors';
  if (drift.length > 0) return 'drift';
  return targets.length === 0 ? 'no-engine' : 'in-line';
}
