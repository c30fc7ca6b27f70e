import { HKCU, HKLM, HKU } from '../path.js';
import { textOf } from '../value.js';
import type { HiveTree } from './hive-tree.js';

const SOFTWARE = `${HKLM}\\SOFTWARE`;
const SYSTEM = `${HKLM}\\SYSTEM`;
const USER_CLASSES = `${HKCU}\\Software\\Classes`;

const MOUNT_BY_FILE_NAME: readonly [RegExp, string][] = [
  [/(^|\\config\\)software$/i, SOFTWARE],
  [/(^|\\config\\)system$/i, SYSTEM],
  [/\\config\\default$/i, `${HKU}\\.DEFAULT`],
  [/(^|\\)ntuser\.(dat|man)$/i, HKCU],
  [/(^|\\)usrclass\.dat$/i, USER_CLASSES],
];

/** Where Windows would show this hive. Undefined rather than a guess, as a wrong place reads as "nothing is set". */
export function mountOf(tree: HiveTree, embeddedName: string): string | undefined {
  return MOUNT_BY_FILE_NAME.find(([pattern]) => pattern.test(embeddedName))?.[1] ?? mountByContent(tree);
}

function mountByContent(tree: HiveTree): string | undefined {
  // A user's Software key has the same subkeys as the machine's, but not this value.
  if (tree.getValue('Microsoft\\Windows NT\\CurrentVersion', 'SystemRoot')) {
    const programFiles = textOf(tree.getValue('Microsoft\\Windows\\CurrentVersion', 'ProgramFilesDir'));
    const is32BitView = /^Wow6432Node$/i.test(tree.rootName) || programFiles?.endsWith('(x86)');
    return is32BitView ? `${SOFTWARE}\\Wow6432Node` : SOFTWARE;
  }
  if (tree.hasKey('Software') && (tree.hasKey('Control Panel') || tree.hasKey('Environment'))) return HKCU;
  if (tree.getValue('Select', 'Current') && tree.hasKey('Setup')) return SYSTEM;
  if (/^S-1-[\d-]+_Classes$/i.test(tree.rootName)) return USER_CLASSES;
  return /^VB and VBA Program Settings$/i.test(tree.rootName) ? `${HKCU}\\Software\\${tree.rootName}` : undefined;
}
