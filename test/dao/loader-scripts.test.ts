import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { settingsOf } from '../../src/catalogue/catalogue.js';
import { generateLoader } from '../../src/dao/loader/generate.js';
import { readOverride } from '../../src/overlay/overrides.js';
import { dwordValue, stringValue } from '../../src/registry/value.js';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, Wine } from '../helpers/wine.js';
import { characterTable, JET4, loadsIn, regFile, scriptFor, SETTINGS, type StandIn, type Stored } from './stand-in.js';

const section = (app: string) => `${SETTINGS}\\${app}\\Jet 4.0`;
const profile = (app: string, subkey: string) => `${section(app)} Profile\\${subkey}`;
const texts = (app: string, values: Record<string, string>): Stored[] =>
  Object.entries(values).map(([name, text]) => [section(app), name, stringValue(text)]);

const ODD_NAME = `Pay"roll' & <%x%> </script> \u00e9\u8f6f\u4ef6 \u{1f4be} As String`;

const STORED: Stored[] = [
  ...texts('Plain', { dbMaxLocksPerFile: '20000', LOCKRETRY: '007', dbUserCommitSync: 'YES' }),
  ...texts('Both', { dbLockDelay: '1', LockDelay: '2', dbLockRetry: 'many', LockRetry: '5' }),
  ...texts('Faulty', {
    dbUserCommitSync: '1',
    dbImplicitCommitSync: 'maybe',
    dbMaxBufferSize: '100',
    dbRecycleLVs: '1',
  }),
  [section('Faulty'), 'dbPageTimeout', dwordValue(500)],
  [section('Faulty'), 'dbLockRetry', { type: 'REG_QWORD', data: 5n }],
  [section('Faulty'), 'dbLockDelay', { type: 'REG_MULTI_SZ', data: ['5'] }],
  ...texts('Profiled', { dbLockRetry: '3' }),
  [profile('Profiled', 'Engines\\Jet'), 'Threads', dwordValue(5)],
  [profile('OnlyProfile', 'Engines\\ODBC'), 'QueryTimeout', dwordValue(5)],
  [profile('OnlyProfile', 'Engines\\Excel'), 'TypeGuessRows', dwordValue(0)],
  ...texts('Listed', { dbLockRetry: '3', dbMaxLockPerFile: '5' }),
  [section('Listed'), 'dbLockDelay', { type: 'REG_EXPAND_SZ', data: '5' }],
  ...texts(ODD_NAME, { dbLockRetry: '4' }),
  [profile(ODD_NAME, 'Engines\\Jet'), 'Threads', dwordValue(5)],
  ...texts('Ado', {
    dbMaxLocksPerFile: '20000',
    dbUserCommitSync: 'No',
    dbRecycleLVs: '1',
    dbLockDelay: 'x',
    dbLockRetry: '2',
  }),
  [profile('Ado', 'Engines\\Jet'), 'MaxLocksPerFile', dwordValue(400)],
  [profile('Ado', 'Engines\\Jet'), 'PagesLockedToTableLock', dwordValue(50)],
  [profile('Ado', 'Engines\\Jet'), 'PageTimeout', stringValue('5')],
  [profile('Ado', 'Engines'), 'SystemDB', stringValue('C:\\work.mdw')],
  [profile('Ado', 'Engines\\Excel'), 'TypeGuessRows', dwordValue(0)],
];

const EDGES = [
  '',
  '0',
  '1',
  '2',
  '511',
  '512',
  ' 5',
  '5 ',
  '5\n',
  '+5',
  '-1',
  '1.0',
  '1e3',
  '0x10',
  '&H10',
  '1,000',
  '\u0665',
  '\uff15',
]
  .concat(['2147483647', '2147483648', '4294967295', '9'.repeat(400), `${'0'.repeat(40)}600`, '010', '089'])
  .concat(['yes', 'No', 'YES', ' yes', 'yes\n', 'y', 'True', 'yes or no', '0 to 1']);

describeNeeding("the loaders, under Wine's script host with a stand-in engine", [lacksWine], () => {
  const wine = new Wine('loaders');
  beforeAll(() =>
    expect(
      wine.regImport(
        wine.write('stored.reg', regFile([...STORED, ...characterTable(`${ODD_NAME}${EDGES.join('')}\u2028`)])),
      ).status,
    ).toBe(0),
  );
  afterAll(() => wine.stop());

  describe.each(['vbs', 'js'] as const)('%s', (language) => {
    const loads = (app: string, standIn?: StandIn, main?: string) =>
      loadsIn(wine.cscript(64, wine.write(`test.${language}`, scriptFor(language, app, standIn, main))).stdout);
    const load = (app: string, standIn?: StandIn) => loads(app, standIn)[0];

    it('leaves the engine alone when nothing is stored', () => {
      expect(load('Absent')).toEqual({ calls: [], report: [] });
    });

    it('takes names with or without db, in any case, and hands over numbers and words', () => {
      expect(load('Plain')).toEqual({ calls: ['57 number 7', '58 string yes', '62 number 20000'], report: [] });
    });

    it('lets the db name win, even when it is faulty', () => {
      const report = ['dbLockRetry is skipped: it must be 0 to 2147483647.'];
      expect(load('Both')).toEqual({ calls: ['63 number 1'], report });
    });

    it('skips and reports each bad value, and goes on', () => {
      expect(load('Faulty')).toEqual({
        calls: ['65 number 1'],
        report: [
          'dbPageTimeout is skipped: it is not a REG_SZ.',
          'dbLockRetry is skipped: it is not a REG_SZ.',
          'dbLockDelay is skipped: it is not a REG_SZ.',
          'dbMaxBufferSize is skipped: it must be 0 or 512 to 2147483647.',
          'dbUserCommitSync is skipped: it must be yes or no.',
          'dbImplicitCommitSync is skipped: it must be yes or no.',
        ],
      });
    });

    it('goes on after DAO refuses an option', () => {
      const report = ['dbLockRetry was refused by DAO: error 3001.'];
      expect(load('Plain', { refuses: 57 })).toEqual({ calls: ['58 string yes', '62 number 20000'], report });
    });

    it('sets IniPath first, with the root in full', () => {
      const calls = [`IniPath ${section('Profiled')} Profile`, '57 number 3'];
      expect(load('Profiled')).toEqual({ calls, report: [] });
    });

    it('says what is left out when it is too late for IniPath', () => {
      expect(load('OnlyProfile', { started: true }).report).toEqual([
        expect.stringMatching(/inside Access.*: Engines\\ODBC\\QueryTimeout, Engines\\Excel\\TypeGuessRows$/),
      ]);
    });

    it('learns of an unknown name and of a REG_EXPAND_SZ from WMI', () => {
      const listed: StandIn['listed'] = [
        ['dbLockRetry', 1],
        ['dbMaxLockPerFile', 1],
        ['DBLOCKDELAY', 2],
      ];
      expect(load('Listed', { listed })).toEqual({
        calls: ['57 number 3'],
        report: [
          'dbLockDelay is skipped: it is not a REG_SZ.',
          'dbMaxLockPerFile is skipped: there is no such option.',
        ],
      });
    });

    it("keeps an application's name as text", () => {
      const iniPath = expect.stringContaining(`IniPath ${SETTINGS}\\Pay"roll' & <%x%> </script> `);
      expect(load(ODD_NAME)).toEqual({ calls: [iniPath, '57 number 4'], report: [] });
    });

    it('runs no code from a name with line breaks', () => {
      const app = `x"\r\nWScript.Echo("call 1")\n'\u2028"`;
      expect(loads(app)).toEqual([{ calls: [], report: [] }]);
    });

    it('reads the registry at each call, and accepts exactly what jettune predicts', () => {
      const samples = [...EDGES, ...fc.sample(fc.stringMatching(/^[0-9 yesnoYN.-]{1,4}$|^[0-9]{1,11}$/), 40)];
      const options = settingsOf(JET4).filter(({ dao }) => dao);
      const literal = (text: string) =>
        language === 'js'
          ? `unescape("${escape(text)}")`
          : `"${text.replace(/[^ -~]/g, (char) => `" & ${char < ' ' ? 'Chr' : 'ChrW'}(${char.charCodeAt(0)}) & "`)}"`;
      const key = `${section(`Sweep ${language}`)}\\`;
      const main = samples.flatMap((text) => [
        ...options.map(({ dao }) =>
          language === 'js'
            ? `new ActiveXObject('WScript.Shell').RegWrite(${JSON.stringify(key + dao!.constant)}, ${literal(text)}, 'REG_SZ');`
            : `Call CreateObject("WScript.Shell").RegWrite("${key}${dao!.constant}", ${literal(text)}, "REG_SZ")`,
        ),
        'Load()',
      ]);
      const seen = loads(`Sweep ${language}`, {}, main.join('\n'));
      const predicted = samples.map((text) => {
        const calls = options.flatMap((setting) => {
          const { value } = readOverride(setting, setting.name, stringValue(text), JET4);
          return value === undefined ? [] : [`${setting.dao!.number} ${typeof value} ${value}`];
        });
        return { text, calls, reported: options.length - calls.length };
      });
      expect(seen.map(({ calls, report }, i) => ({ text: samples[i], calls, reported: report.length }))).toEqual(
        predicted,
      );
    });
  });

  describe('ado', () => {
    const load = (state: number) => {
      const script = `Option Explicit\n${generateLoader('ado', { app: 'Ado' }, JET4)}
Class StandInProperty
    Public Title
    Public Property Let Value(given)
        If Title = "Jet OLEDB:Lock Retry" Then Err.Raise 3265
        If TypeName(given) = "Boolean" Then given = "Boolean " & Abs(CLng(given))
        WScript.Echo "call " & Title & " = " & given
    End Property
End Class
Class StandInConnection
    Public State
    Public Function Properties()
        Set Properties = Me
    End Function
    Public Function Item(title)
        Dim found
        Set found = New StandInProperty
        found.Title = title
        Set Item = found
    End Function
End Class
Dim connection, line
Set connection = New StandInConnection
connection.State = ${state}
For Each line In Split(LoadJetOverrides(connection), vbCrLf)
    If line <> "" Then WScript.Echo "report " & line
Next
WScript.Echo "end"
`;
      return loadsIn(wine.cscript(64, wine.write('ado.vbs', script)).stdout)[0];
    };

    it('sets the properties of an open connection, from the section and else from the profile', () => {
      expect(load(1)).toEqual({
        calls: [
          'Jet OLEDB:User Commit Sync = Boolean 0',
          'Jet OLEDB:Max Locks Per File = 20000',
          'Jet OLEDB:Recycle Long-Valued Pages = Boolean 1',
          'Jet OLEDB:Page Locks to Table Lock = 50',
        ],
        report: [
          'Engines\\Jet\\PageTimeout is skipped: its type or value in the profile is wrong.',
          'Jet OLEDB:Lock Retry was refused by the provider: error 3265.',
          'dbLockDelay is skipped: it must be 0 to 2147483647.',
          'ADO has no property for these, so they are left out: Engines\\Excel\\TypeGuessRows',
        ],
      });
    });

    it('sets only the workgroup file before Open', () => {
      expect(load(0)).toEqual({ calls: ['Jet OLEDB:System Database = C:\\work.mdw'], report: [] });
    });
  });
});
