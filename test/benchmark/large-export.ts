import { closeSync, openSync, writeFileSync } from 'node:fs';
import { formatRegText } from '../../src/registry/reg-file/format.js';
import { HEADER_5 } from '../../src/registry/reg-file/syntax.js';
import type { Operation } from '../../src/registry/store.js';
import { dwordValue, stringValue, type RegistryValue } from '../../src/registry/value.js';

const SOFTWARE = 'HKEY_LOCAL_MACHINE\\SOFTWARE';
const WINDOWS = `${SOFTWARE}\\Microsoft\\Windows\\CurrentVersion`;
const WORDS = (
  'Shell Network Audio Print Device Policy Update Search Media Input Cache Service Provider Handler Session Display ' +
  'Storage Event Task Security Übersicht 设置'
).split(' ');

export const LARGE_EXPORT_JET_KEY = `${SOFTWARE}\\WOW6432Node\\Microsoft\\Jet`;

function key(path: string, values: Record<string, RegistryValue | string | number> = {}): Operation[] {
  return [
    { action: 'createKey', key: path },
    ...Object.entries(values).map(([name, data]): Operation => {
      const value = typeof data === 'string' ? stringValue(data) : typeof data === 'number' ? dwordValue(data) : data;
      return { action: 'setValue', key: path, name, value };
    }),
  ];
}

function jetKeys() {
  return ['3.5', '4.0'].flatMap((version) => {
    const engines = `${LARGE_EXPORT_JET_KEY}\\${version}\\Engines`;
    return [
      ...key(engines, { CompactByPKey: 1, SystemDB: 'system.mdb' }),
      ...key(`${engines}\\Excel`, { ImportMixedTypes: 'Text', TypeGuessRows: 8 }),
      ...key(`${engines}\\Jet ${version}`, {
        FlushTransactionTimeout: 500,
        ImplicitCommitSync: 'no',
        LockDelay: 100,
        LockRetry: 20,
        MaxBufferSize: 0,
        MaxLocksPerFile: 9500,
        PageTimeout: 5000,
        Threads: 3,
        UserCommitSync: 'yes',
      }),
      ...key(`${engines}\\ODBC`, { ConnectionTimeout: 600, LoginTimeout: 20, QueryTimeout: 60 }),
    ];
  });
}

/** The parts of a machine's registry in regedit's order, each with its share of the file and a maker of one entry. */
function regions(): ([share: number, entry: () => Operation[]] | 'jet')[] {
  let state = 3052;
  const random = (below: number) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) % 1000003) % below;
  const hex = (digits: number) => Array.from({ length: digits }, () => '0123456789ABCDEF'[random(16)]).join('');
  const guid = () => `{${[8, 4, 4, 4, 12].map(hex).join('-')}}`;
  // The last words are rare, as text outside Latin-1 is on most machines.
  const word = () => WORDS[random(random(200) === 0 ? WORDS.length : WORDS.length - 2)];
  const name = () => `${word()}${word()}${random(100_000)}`;
  const dll = () => `C:\\Windows\\System32\\${name().toLowerCase()}.dll`;
  const binary = (most: number): RegistryValue => ({
    type: 'REG_BINARY',
    data: Uint8Array.from({ length: 4 + random(most) }, () => random(256)),
  });
  const settings = (path: string) =>
    key(path, {
      DisplayName: `${word()} ${word()} [${word()}]`,
      Flags: random(65_536),
      ImagePath: { type: 'REG_EXPAND_SZ', data: `%SystemRoot%\\System32\\${name()}.exe` },
      ...(random(3) === 0 && { DependOnService: { type: 'REG_MULTI_SZ', data: [name(), name()] } }),
      ...(random(3) === 0 && { LastRun: { type: 'REG_QWORD', data: 133_000_000_000n * BigInt(random(999_999)) } }),
      ...(random(4) === 0 && { State: binary(random(100) === 0 ? 20_000 : 200) }),
    });
  const application = (base: string) => () => {
    const path = `${base}\\${name()}`;
    return [...key(path), ...Array.from({ length: 1 + random(30) }, () => settings(`${path}\\${name()}`)).flat()];
  };
  const withSubkeys = (path: string, subkeys: Record<string, string>) => [
    ...key(path, { '': `${word()} ${word()} Class` }),
    ...Object.entries(subkeys).flatMap(([subkey, text]) => key(`${path}\\${subkey}`, { '': text })),
  ];
  const comClass = (base: string) => () =>
    withSubkeys(`${base}\\CLSID\\${guid()}`, { InprocServer32: dll(), ProgID: `${name()}.1`, TypeLib: guid() });
  const comInterface = (base: string) => () =>
    withSubkeys(`${base}\\Interface\\${guid()}`, { ProxyStubClsid32: guid(), TypeLib: guid() });
  const component = () =>
    key(
      `${WINDOWS}\\Component Based Servicing\\Packages\\Package_for_${name()}~31bf3856ad364e35~amd64~~10.0.1.${random(99)}`,
      {
        InstallName: `${name()}.mum`,
        CurrentState: 112,
        Visibility: 2,
        InstallTimeHigh: random(1e6),
        InstallUser: 'S-1-5-18',
      },
    );
  const installer = () =>
    key(`${WINDOWS}\\Installer\\UserData\\S-1-5-18\\Components\\${hex(32)}`, { [hex(32)]: dll() });
  return [
    [4, () => withSubkeys(`${SOFTWARE}\\Classes\\${word()}.${name()}`, { CLSID: guid(), CurVer: name() })],
    [7, comClass(`${SOFTWARE}\\Classes`)],
    [8, comInterface(`${SOFTWARE}\\Classes`)],
    [6, comClass(`${SOFTWARE}\\Classes\\WOW6432Node`)],
    [7, comInterface(`${SOFTWARE}\\Classes\\WOW6432Node`)],
    [10, application(`${SOFTWARE}\\Microsoft`)],
    [18, component],
    [8, installer],
    [6, comClass(`${SOFTWARE}\\WOW6432Node\\Classes`)],
    [3, application(`${SOFTWARE}\\WOW6432Node\\Microsoft`)],
    'jet',
    [3, application(`${SOFTWARE}\\WOW6432Node\\Microsoft`)],
    [12, application('HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Services')],
    [8, application('HKEY_USERS\\S-1-5-21-1004336348-1177238915-682003330-1001\\Software')],
  ];
}

/**
 * Writes a made-up UTF-16 export of a whole 64-bit machine with Jet 3.5 and 4.0, of a little over `bytes`. The same
 * size gives the same file.
 */
export function writeLargeExport(path: string, bytes = 250e6) {
  const file = openSync(path, 'w');
  const write = (operations: Operation[]) => {
    const text = formatRegText(operations).slice(`${HEADER_5}\r\n\r\n`.length);
    writeFileSync(file, text, 'utf16le');
    return text.length * 2;
  };
  try {
    writeFileSync(file, `\ufeff${HEADER_5}\r\n\r\n`, 'utf16le');
    for (const region of regions()) {
      if (region === 'jet') write(jetKeys());
      else for (let left = (bytes * region[0]) / 100; left > 0;) left -= write(region[1]());
    }
  } finally {
    closeSync(file);
  }
}
