import { createRequire } from 'node:module';
import { beforeAll, expect, it } from 'vitest';
import { Language, Parser } from 'web-tree-sitter';
import { HKCU, HKLM } from '../../src/registry/path.js';
import { AWKWARD, AWKWARD_ROWS, filesOf, FLEET, ON_JET_4, ONE_VALUE, storeWith, textOf } from './fixtures.js';

// The scripts are parsed, and their tables read from the syntax tree. Nothing here runs PowerShell.

let parser: Parser;

beforeAll(async () => {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve('tree-sitter-powershell/tree-sitter-powershell.wasm');
  parser = new Parser().setLanguage(await Language.load(grammar));
});

const treeOf = (script) => parser.parse(script).rootNode;

/** The nearest nodes of a type, without those inside them. */
const nearest = (node, type) =>
  node.namedChildren.flatMap((child) => (child.type === type ? [child] : nearest(child, type)));

/** The value of a constant expression. Anything that could run or expand is an error. */
function constant(node) {
  const [first, second, third] = node.children;
  switch (node.type) {
    case 'verbatim_string_characters':
      return node.text.slice(1, -1).replaceAll("''", "'");
    case 'integer_literal':
      return Number(node.text);
    case 'hash_literal_expression':
      return Object.fromEntries(
        nearest(node, 'hash_entry').map((entry) => [entry.child(0).text, constant(entry.child(2))]),
      );
    case 'array_expression':
      return nearest(node, 'pipeline').flatMap(constant);
    case 'parenthesized_expression':
      return constant(second);
    case 'cast_expression':
      if (first.text === '[char]') return String.fromCharCode(constant(second));
      if (first.text === '[byte[]]') return Buffer.from(constant(second)).toString('hex');
  }
  if (node.childCount === 1) return constant(first);
  if (second?.text === ',') return node.namedChildren.map(constant);
  if (second?.text === '-join') return constant(first).join(constant(third));
  if (first?.text === '-') return -constant(second);
  throw new Error(`${node.type} is no constant: ${node.text}`);
}

function partsOf(script) {
  const assignments = nearest(treeOf(script), 'assignment_expression');
  return constant(assignments.find((node) => node.child(0).text.trim() === '$parts').child(2));
}

function rowsOf(script) {
  const types = { String: 'REG_SZ', DWord: 'REG_DWORD', Binary: 'REG_BINARY' };
  return partsOf(script).flatMap(({ Scope, Wanted }) =>
    Wanted.map(({ Key, Name, Kind, Data }) => {
      const place = [`${{ Machine: HKLM, User: HKCU }[Scope]}\\${Key}`, Name];
      if (Kind === 'DWord') expect(Data).toBe(Data | 0);
      return Kind === 'Absent' ? place : [...place, types[Kind], Kind === 'DWord' ? Data >>> 0 : Data];
    }),
  );
}

const [script] = filesOf(AWKWARD, { format: 'powershell', ...ON_JET_4 });
const intune = filesOf(AWKWARD, { format: 'intune', ...ON_JET_4 });
const commandsOf = (content) =>
  treeOf(content)
    .descendantsOfType('command_name')
    .map(({ text }) => text);

it('has a grammar that finds faults', () => {
  expect(treeOf(String(script.content).replace("O''Brien", "O'Brien")).hasError).toBe(true);
});

it.each([script, ...intune])('$name parses, is plain ASCII and calls only what it defines', ({ content }) => {
  const tree = treeOf(content);
  expect(tree.hasError).toBe(false);
  expect(content).toMatch(/^([ -~]*\r\n)+$/);
  const defined = tree.descendantsOfType('function_name').map(({ text }) => text);
  const known = [...defined, 'Write-Output', 'Where-Object', 'ForEach-Object'];
  expect(known).toEqual(expect.arrayContaining(commandsOf(content)));
  expect(commandsOf(content)).toEqual(expect.arrayContaining(defined));
});

it('holds the same text, as constants', () => {
  expect(rowsOf(script.content)).toEqual(AWKWARD_ROWS);
  const app = 'line\r\nbreak \ud800';
  expect(partsOf(textOf(ONE_VALUE, { format: 'powershell', app }))[0].Title).toBe(app);
});

it('gives Intune a pair of scripts for each context, of which only the second writes', () => {
  const names = ['detect-machine.ps1', 'remediate-machine.ps1', 'detect-user.ps1', 'remediate-user.ps1'];
  expect(intune.map(({ name }) => name)).toEqual(names);
  const [machine, user] = [HKLM, HKCU].map((root) => AWKWARD_ROWS.filter(([key]) => key.startsWith(root)));
  expect(intune.map(({ content }) => rowsOf(content))).toEqual([machine, machine, user, user]);
  expect(intune.map(({ content }) => /SetValue|CreateSubKey|DeleteValue/.test(content))).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

it.each(Object.entries(FLEET))('has a table that selects the installs of %s', (_, { has, gets }) => {
  const store = storeWith(has);
  const exists = (key) => store.hasKey(`${HKLM}\\${key}`);
  const chosen = partsOf(textOf(ONE_VALUE, { format: 'powershell', machine: true })).filter(
    ({ Needs, Proof, Rivals }) => Needs.every(exists) && (Proof.some(exists) || !Rivals.some(exists)),
  );
  expect(chosen.map(({ Wanted }) => `${HKLM}\\${Wanted[0].Key}`)).toEqual(gets);
});
