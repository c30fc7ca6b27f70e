import { SEVERITIES, type Finding } from '../checks/finding.js';
import type { Drift, MachineReport } from './model.js';

/** A problem that machines have in common. */
export interface Tally<T> {
  /** As the first machine has it. */
  example: T;
  /** The first few, which are different objects but may say the same. */
  samples: Set<T>;
  /** Their places in the report. */
  machines: number[];
}

const MAX_SAMPLES = 50;

/** Each drifted setting, whatever the engine, the commonest first. */
export function tallyDrift(machines: readonly MachineReport[]): Tally<Drift>[] {
  const idOf = ({ setting, app, after }: Drift): string => `${setting} ${app ?? ''} ${String(after)}`;
  return tally(machines, ({ drift }) => drift, idOf);
}

/** Each rule and setting that has findings: the gravest first, then the commonest. */
export function tallyFindings(machines: readonly MachineReport[]): Tally<Finding>[] {
  const idOf = ({ rule, severity, setting = '' }: Finding): string => `${rule} ${severity} ${setting}`;
  return tally(machines, ({ findings }) => findings, idOf).sort((a, b) => bySeverity(a.example, b.example));
}

function bySeverity(a: Finding, b: Finding): number {
  return SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
}

function tally<T>(
  machines: readonly MachineReport[],
  itemsOf: (machine: MachineReport) => readonly T[],
  idOf: (item: T) => string,
): Tally<T>[] {
  const tallies = new Map<string, Tally<T>>();
  machines.forEach((machine, index) => {
    for (const item of itemsOf(machine)) {
      const id = idOf(item);
      const found = tallies.get(id);
      if (!found) tallies.set(id, { example: item, samples: new Set([item]), machines: [index] });
      else if (found.machines.at(-1) !== index) found.machines.push(index);
      if (found && found.samples.size < MAX_SAMPLES) found.samples.add(item);
    }
  });
  return [...tallies.values()].sort((a, b) => b.machines.length - a.machines.length);
}
