import type { InstallReader } from '../catalogue/installs.js';
import { makePlan, type Plan } from '../registry/plan.js';
import { prepare, type Wish } from '../tuning/changes.js';
import type { Scope } from '../tuning/requests.js';
import type { EngineChoice, Target } from '../tuning/targets.js';
import type { Preset } from './model.js';

export function wishToApply({ name, entries, engines }: Preset): Wish {
  return { summary: `apply ${name}`, wanted: entries, engines };
}

/** What applying the preset would change. With no application named, its `settings` are judged machine-wide. */
export function driftFrom(
  reader: InstallReader,
  preset: Preset,
  choice: EngineChoice,
  scope: Scope,
): { plan: Plan; targets: Target[] } {
  const selection = { ...choice, ...scope, machine: scope.machine ?? scope.app === undefined };
  const { targets, requests } = prepare(reader, wishToApply(preset), selection);
  return { plan: makePlan(reader, requests), targets };
}
