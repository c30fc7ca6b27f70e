import { sameSettingValue } from '../catalogue/values.js';
import { abbreviateKey } from '../registry/path.js';
import { valueInRightKey } from './entries.js';
import type { Severity } from './finding.js';
import type { Entry } from './model.js';

function hasTwin(entry: Entry): boolean {
  const { setting, value } = entry;
  return (
    setting !== undefined && value !== undefined && sameSettingValue(setting, value, valueInRightKey(entry) ?? null)
  );
}

/** A value that the right key has too does no harm, and a snippet for a mixed fleet writes both on purpose. */
export function severityBeside(entry: Entry): Severity | undefined {
  if (!hasTwin(entry)) return 'warning';
  return entry.site.misplaced?.besideInstall ? 'note' : undefined;
}

export function describeMove(entry: Entry): string {
  if (hasTwin(entry)) return 'The key that is read has the same value, so this one can go.';
  return `Move it to ${abbreviateKey(entry.site.misplaced?.rightKey ?? '')}.`;
}
