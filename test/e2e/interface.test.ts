import { spawnSync } from 'node:child_process';
import { Config } from '@oclif/core';
import { expect, it } from 'vitest';
import { describeNeeding, lacksProgram } from '../helpers/needs.js';
import { projectRoot, Workspace } from '../helpers/workspace.js';

const config = await Config.load({ root: projectRoot, ignoreManifest: true });
const commands = config.commands
  .filter(({ pluginName }) => pluginName === 'jettune')
  .sort((a, b) => (a.id < b.id ? -1 : 1));

it('keeps every command, argument and flag that scripts may rely on', async () => {
  const lines = commands.map(({ id, args, flags }) => {
    const names = Object.values(flags).map(
      ({ name, char, options }) => `--${name}${char ? `,-${char}` : ''}${options ? `=${options.join('|')}` : ''}`,
    );
    return [id.replaceAll(':', ' '), ...Object.keys(args).map((name) => name.toUpperCase()), ...names.sort()].join(' ');
  });
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('interface.txt');
});

it('gives every command examples and --json', () => {
  expect(commands.filter(({ examples, flags }) => !examples?.length || !flags.json).map(({ id }) => id)).toEqual([]);
  expect(new Workspace().run('set', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('$ jettune set MaxLocksPerFile='),
  });
});

describeNeeding('shell completion', [process.platform === 'win32' ? 'a Unix shell' : lacksProgram('bash')], () => {
  it.each([
    ['jettune und', 'undo'],
    ['jettune list --chan', '--changed'],
  ])('completes "%s" in bash', (typed, completion) => {
    const workspace = new Workspace();
    Object.assign(workspace.env, {
      XDG_CACHE_HOME: workspace.path('cache'),
      HOME: workspace.folder,
      SHELL: '/bin/bash',
    });
    expect(workspace.run('autocomplete', 'bash').stdout).toContain('autocomplete script bash');
    const setup = workspace.run('autocomplete', 'script', 'bash').stdout;
    const ask = 'COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _jettune_autocomplete; echo "${COMPREPLY[@]}"';
    expect(spawnSync('bash', ['-c', `${setup}\n${ask}`, 'bash', typed], { encoding: 'utf8' }).stdout.trim()).toBe(
      completion,
    );
  });
});
