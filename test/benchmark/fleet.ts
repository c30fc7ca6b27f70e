// A fleet of exports to audit, and the program that an audit's time is compared with.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultOf, engineNamed, groupOf, settingsOf } from '../../src/catalogue/catalogue.js';
import { groupKey, locate } from '../../src/catalogue/keys.js';
import type { EngineId, Layout, SettingValue } from '../../src/catalogue/model.js';
import { toRegistryValue } from '../../src/catalogue/stored.js';
import { formatValueLine, REGEDIT_DIALECT } from '../../src/registry/reg-file/format.js';
import { HEADER_5 } from '../../src/registry/reg-file/syntax.js';

/**
 * `realistic`: four builds of machine, most of them with the fleet's settings, some with older ones, and one in twenty
 * with a value of its own. `worst`: every machine has values that no other has, in three keys, and drifts.
 */
export type FleetKind = 'realistic' | 'worst';

/** By setting id. */
export type Values = Record<string, SettingValue>;

export const EXPORT_BYTES = 31_170;

/** The preset that the fleets are audited against. */
export const FLEET_PRESET = `description: The office standard
settings:
  jet: { MaxLocksPerFile: 50000, LockDelay: 250ms, UserCommitSync: yes }
  odbc: { QueryTimeout: 2min }
`;

/** Reads and decodes every file in the folder that is its argument: `node -e BASELINE_PROGRAM DIR`. */
export const BASELINE_PROGRAM = `
const { readdirSync, readFileSync } = require('node:fs');
const folder = process.argv[1];
let characters = 0;
for (const name of readdirSync(folder)) characters += readFileSync(folder + '/' + name).toString('utf16le').length;
console.log(characters);
`;

const STANDARD: Values = { 'jet.MaxLocksPerFile': 50_000, 'jet.LockDelay': 250, 'odbc.QueryTimeout': 120 };
const BUILDS = [
  ['jet-3.5 wow64', 'jet-4.0 wow64'],
  ['jet-4.0 wow64', 'ace-16 c2r-wow64'],
  ['jet-4.0 wow64', 'ace-16 c2r'],
  ['jet-4.0 native', 'ace-14 native'],
];

const lines = new Map<string, string>();

/** An install's keys as regedit writes them. `install` is an engine and a layout, such as `jet-4.0 wow64`. */
function engineBlocks(install: string, values: Values): { root: string; text: string } {
  const [id, layout] = install.split(' ') as [EngineId, Layout];
  const location = locate(engineNamed(id), layout);
  const byKey = new Map([[location.root, '']]);
  for (const setting of settingsOf(location.engine)) {
    const driver = setting.setByInstaller ? `C:\\Windows\\SysWOW64\\ms${setting.group}.dll` : null;
    const value = values[setting.id] ?? defaultOf(location.engine, setting) ?? driver;
    if (value === null) continue;
    const line = `${setting.id}=${value}`;
    if (!lines.has(line))
      lines.set(line, formatValueLine(setting.name, toRegistryValue(setting, value), REGEDIT_DIALECT));
    const key = groupKey(location, groupOf(setting));
    byKey.set(key, `${byKey.get(key) ?? ''}${lines.get(line)}\r\n`);
  }
  byKey.set(`${location.root}\\ISAM Formats`, '');
  return { root: location.root, text: [...byKey].map(([key, body]) => `[${key}]\r\n${body}\r\n`).join('') };
}

function formatBlock(root: string, number: number): string {
  return `[${root}\\ISAM Formats\\Format ${number}]
"CanLink"=hex:01
"CreateDBOnExport"=hex:00
"Engine"="Xbase"
"ExportFilter"="Format ${number} (*.dbf)"
"IndexDialog"=hex:01
"IsamType"=dword:00000000
"OneTablePerFile"=hex:01
"ResultTextExport"="Writes the table to a file in format ${number}, and replaces any file of that name."
"SupportsLongNames"=hex:00

`.replaceAll('\n', '\r\n');
}

/** An export of these installs, filled up with file formats, as a real one is, to at least `bytes`. */
export function exportOf(installs: readonly string[], values: Values = {}, bytes = 0): Buffer {
  const engines = installs.map((install) => engineBlocks(install, values));
  let length = engines.reduce((sum, { text }) => sum + text.length, HEADER_5.length + 5);
  for (let number = 0; length * 2 < bytes; number++) {
    const engine = engines[number % engines.length];
    const block = formatBlock(engine.root, number);
    engine.text += block;
    length += block.length;
  }
  return Buffer.from(`\ufeff${HEADER_5}\r\n\r\n${engines.map(({ text }) => text).join('')}`, 'utf16le');
}

function realisticValues(index: number, random: () => number): Values {
  const values: Values = random() < 0.12 ? {} : { ...STANDARD };
  if (random() < 0.08) values['jet.MaxLocksPerFile'] = [15_000, 200_000, 1_000_000][Math.floor(random() * 3)];
  if (random() < 0.1) values['excel.TypeGuessRows'] = 0;
  if (random() < 0.02) values['jet.UserCommitSync'] = 'no';
  if (random() < 0.01) values['odbc.TraceSQLMode'] = 1;
  if (random() < 0.005) values['jet.MaxBufferSize'] = 100;
  if (random() < 0.05) values['engines.SystemDB'] = `C:\\Users\\user${index}\\System.mdw`;
  return values;
}

function worstValues(index: number): Values {
  return {
    ...STANDARD,
    'jet.MaxLocksPerFile': 50_001 + index,
    'odbc.ConnectionTimeout': 601 + index,
    'engines.SystemDB': `C:\\Users\\user${index}\\System.mdw`,
  };
}

/** Writes `count` exports of 31 KB into the folder, the same on every run. */
export function writeFleet(folder: string, count: number, kind: FleetKind): void {
  let seed = 3052;
  const random = () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff;
  const known = new Map<string, Buffer>();
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < count; index++) {
    const build = BUILDS[Math.floor(random() * BUILDS.length)];
    const values = kind === 'worst' ? worstValues(index) : realisticValues(index, random);
    const id = JSON.stringify([build, values]);
    const bytes = known.get(id) ?? exportOf(build, values, EXPORT_BYTES);
    if (known.size < 1000) known.set(id, bytes);
    writeFileSync(join(folder, `PC${String(index + 1).padStart(5, '0')}.reg`), bytes);
  }
}
