import { afterAll, expect, it } from 'vitest';
import { MAX_LOCKS } from '../../src/dao/engine/lock-settings.js';
import { composeScript, parseMessages } from '../../src/dao/engine/script.js';
import { generateLoader } from '../../src/dao/loader/generate.js';
import probeSteps from '../../src/dao/probe/steps.js?raw';
import tuneSteps from '../../src/dao/tune/steps.js?raw';
import { parseWorkload } from '../../src/dao/tune/workload.js';
import { stringValue } from '../../src/registry/value.js';
import { describeNeeding } from '../helpers/needs.js';
import { lacksWine, Wine } from '../helpers/wine.js';
import { JET4, regFile, SETTINGS } from './stand-in.js';

/** Has 20 rows, runs out of locks as Jet does, and prints what it is asked to do. */
const STAND_IN = `
createEngine = function () {
  var limit = 9500, locks = 3;
  function logged(what) { return function (detail) { WScript.Echo('call ' + what + (detail ? ' ' + detail : '')); }; }
  function list(items) { return { Count: items.length, Item: function (i) { return items[i]; }, Delete: logged('Delete') }; }
  function fail(number) { throw { number: (0x800a0000 + number) | 0, message: 'No' }; }
  var database = {
    Version: '4.0',
    TableDefs: list([{ Name: 'Own', Connect: '' }, { Name: 'Far', Connect: 'ODBC;PWD=secret' }]),
    QueryDefs: list([{ Name: 'Local', Connect: '', SQL: 'SELECT 1' }, { Name: 'Through', Connect: 'ODBC;', SQL: 'EXEC x' }]),
    Execute: function (sql, flags) { if (sql === 'Bad' && flags === 128) fail(3078); logged('Execute')(sql); },
    Close: logged('Close'),
    OpenRecordset: function () {
      var row = 0;
      return {
        EOF: false,
        Fields: list([{ DataUpdatable: false }, { DataUpdatable: true, Value: 1 }]),
        Edit: function () { if (job.step === 'wait') fail(3260); if (++locks > limit) fail(3052); },
        Update: function () {},
        MoveNext: function () { this.EOF = ++row === 20; },
        MoveLast: logged('MoveLast'),
        Close: function () {}
      };
    }
  };
  var workspace = {
    OpenDatabase: function () { return database; },
    BeginTrans: logged('BeginTrans'), CommitTrans: logged('CommitTrans'), Rollback: logged('Rollback')
  };
  return {
    Workspaces: list([workspace]),
    CreateDatabase: function () { return database; },
    SetOption: function (option, value) { if (option === 62) limit = value; }
  };
};`;

describeNeeding("the scripts of probe and tune, under Wine's script host", [lacksWine], () => {
  const wine = new Wine('steps');
  afterAll(() => wine.stop());
  const run = (sources: string[], step: string, data = {}, limit?: number) => {
    const options = new Map(limit === undefined ? [] : [[MAX_LOCKS, limit]]);
    const script = composeScript(JET4, { sources: [...sources, STAND_IN], step, data, options });
    const { stdout } = wine.cscript(64, wine.write('step.js', script));
    const calls = [...stdout.matchAll(/^call (.*?)\r?$/gm)].map(([, call]) => call);
    return { ...parseMessages(stdout).at(-1), calls };
  };
  const trial = (sql: string, limit?: number) => run([tuneSteps], 'trial', parseWorkload(sql, 'work.sql'), limit);

  it('count the rows up to the ceiling that the loader set, and pass on its report', () => {
    const key = `${SETTINGS}\\Low\\Jet 4.0`;
    const stored = regFile([
      [key, 'dbMaxLocksPerFile', stringValue('10')],
      [key, 'dbUserCommitSync', stringValue('1')],
    ]);
    wine.regImport(wine.write('low.reg', stored));
    expect(run([generateLoader('js', { app: 'Low' }, JET4), probeSteps], 'ceiling')).toMatchObject({
      result: { rows: 7, fault: { number: 3052 } },
      skipped: expect.stringContaining('dbUserCommitSync'),
    });
    expect(run([probeSteps], 'ceiling')).toMatchObject({ result: { rows: 20, fault: null } });
  });

  it('make exactly the rows that the cap asks for', () => {
    const copies = run([probeSteps], 'build', { rows: 97 }).calls.flatMap((call) => /<= (\d+)/.exec(call)?.[1] ?? []);
    expect(copies.reduce((rows, most) => rows + Math.min(rows, Number(most)), 1)).toBe(97);
  });

  it('hold a lock until released, and report the error that ends a wait', () => {
    wine.write('release', '');
    const { calls } = run([probeSteps], 'hold', { release: 'release', holdMs: 1e9 });
    expect(calls).toEqual(['BeginTrans', expect.stringContaining('UPDATE'), 'Rollback', 'Close']);
    expect(run([probeSteps], 'wait')).toMatchObject({ result: { ms: expect.any(Number), fault: { number: 3260 } } });
  });

  it('run each kind of statement', () => {
    expect(trial(`BEGIN; Post 'a"b'; SELECT 1; COMMIT; BEGIN; SELECT 1 FOR UPDATE; ROLLBACK;`)).toMatchObject({
      result: { fault: null },
      calls: ['BeginTrans', `Execute Post 'a"b'`, 'MoveLast', 'CommitTrans', 'BeginTrans', 'Rollback', 'Close'],
    });
  });

  it('tell which statement failed', () => {
    expect(trial('Good; Bad; Good;')).toMatchObject({
      result: { index: 1, fault: { number: 3078 } },
      calls: ['Execute Good'],
    });
    expect(trial('SELECT 1 FOR UPDATE', 22)).toMatchObject({ result: { index: 0, fault: { number: 3052 } } });
  });

  it('find and remove what leads out of a database, without its connection string', () => {
    const queries = [
      { name: 'Local', sql: 'SELECT 1' },
      { name: 'Through', sql: null },
    ];
    expect(run([tuneSteps], 'inspect')).toHaveProperty('result', {
      fault: null,
      format: '4.0',
      links: ['Far'],
      queries,
    });
    expect(run([tuneSteps], 'detach', { links: ['Far'], queries: ['Through'] }).calls).toEqual([
      'Delete Far',
      'Delete Through',
      'Close',
    ]);
  });

  it('are refused with exit status 3 where there is no engine, and 2 for a registry file', () => {
    expect(wine.jettune(['probe'])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('No Jet or ACE engine'),
    });
    wine.reg('add', 'HKLM\\SOFTWARE\\Wow6432Node\\Microsoft\\Jet\\4.0\\Engines\\Jet 4.0', '/f');
    expect(wine.jettune(['tune'])).toMatchObject({
      status: 3,
      stdout: '',
      stderr: expect.stringContaining('dao360.dll is missing'),
    });
    expect(wine.jettune(['probe', '--registry', 'low.reg'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('live registry'),
    });
  });
});
