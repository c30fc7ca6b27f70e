import { describe, expect, it } from 'vitest';
import { parseBudget } from '../../src/dao/tune/inputs.js';
import { parseWorkload, reachesOutside } from '../../src/dao/tune/workload.js';

const parse = (text: string) => parseWorkload(text, 'work.sql').statements;

describe('a workload', () => {
  it('is split at semicolons, with the kind and first line of each statement', () => {
    const text = `-- month end\r\nBEGIN TRANS;\r\n\r\nUPDATE T\r\n  SET n = 1; -- why; because\r\nselect * from T for  update;commit;;\r\nSELECT 1`;
    expect(parse(text)).toEqual([
      { kind: 'begin', sql: 'BEGIN TRANS', line: 2 },
      { kind: 'execute', sql: 'UPDATE T\n  SET n = 1', line: 4 },
      { kind: 'edit', sql: 'select * from T', line: 6 },
      { kind: 'commit', sql: 'commit', line: 6 },
      { kind: 'read', sql: 'SELECT 1', line: 7 },
    ]);
  });

  it.each([`UPDATE [a;b] SET c = 'it''s; -- \n--x', d = "x;""y"`, 'UPDATE T SET n = 1--1', 'UPDATE `a;b` SET n = 1'])(
    'keeps %j whole',
    (sql) => expect(parse(`${sql};`)).toEqual([{ kind: 'execute', sql, line: 1 }]),
  );

  it('takes a no-break space for a space, except in text', () => {
    expect(parse(`SELECT\u00a0'\u00a0'`)[0].sql).toBe(`SELECT '\u00a0'`);
  });

  it.each([
    ['SELECT * INTO Copy FROM T', 'execute'],
    [`SELECT [into], 'into' FROM T`, 'read'],
    ['(SELECT 1) UNION (SELECT 2)', 'read'],
    ['TRANSFORM Sum(n) SELECT a FROM T GROUP BY a PIVOT b', 'read'],
    ['SelectedCustomers', 'execute'],
  ])('takes %s as %s', (sql, kind) => expect(parse(sql)[0].kind).toBe(kind));

  it.each([
    ['', /work\.sql holds no work/],
    ['-- nothing\nBEGIN; COMMIT;', /holds no work/],
    [`SELECT 1;\nSELECT 'a;`, /work\.sql:2: This ' is never closed/],
    ['SELECT 1;\nCOMMIT;', /work\.sql:2: COMMIT has no BEGIN/],
    ['\nBEGIN; BEGIN; SELECT 1; ROLLBACK;', /work\.sql:2: This transaction never ends/],
    [`SELECT 1;\n\nDELETE FROM T IN 'real.mdb';`, /work\.sql:3: This statement names another database/],
  ])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message));
});

describe('SQL that reaches outside the copy', () => {
  it.each([
    `DELETE FROM T IN 'C:\\real.mdb'`,
    `INSERT INTO T IN""[ODBC;DSN=x] SELECT 1`,
    'DELETE FROM [;DATABASE=real.mdb].T',
    'SELECT * INTO [Text;HDR=Yes;DATABASE=out].[a.csv] FROM T',
    'DELETE FROM [C:\\data\\real.mdb].T',
    'DELETE FROM `\\\\server\\share\\real`.T',
    'DELETE FROM [..\\real.mdb].T',
    'DELETE FROM c:\\data\\real.mdb.T',
    'DELETE FROM \\data\\real.mdb.T',
    `SELECT * FROM [SELECT * FROM T IN 'real.mdb']. AS x`,
  ])('includes %s', (sql) => expect(reachesOutside(sql)).toBe(true));

  it.each([
    `SELECT * FROM T WHERE a IN ('x', 'y')`,
    `UPDATE T SET path = 'C:\\data\\x.mdb', note = "log in 'now'"`,
    'SELECT [In/Out].n \\ 2, [Check in] FROM [In/Out] WHERE at > #1/2/2020 10:30:00#',
    'SELECT * FROM A INNER JOIN [B] ON A.n = B.n',
  ])('excludes %s', (sql) => expect(reachesOutside(sql)).toBe(false));
});

describe('a budget', () => {
  it.each([
    ['90', 90_000],
    ['1.5min', 90_000],
    ['1 h', 3_600_000],
  ])('reads %s', (text, ms) => expect(parseBudget(text)).toBe(ms));

  it.each(['', '0', '-5', '10ms', '5MB', 'soon'])('refuses %j', (text) =>
    expect(() => parseBudget(text)).toThrow(/--budget/),
  );
});
