import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../helpers/workspace.js';

export interface Program {
  command: string[];
  /** A program that ends otherwise has not done the work. */
  status?: number;
  /** Runs before each trial, and is not timed. */
  before?: () => void;
}

// Extra certificates are read at each start of Node, and would hide the differences.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

function start({ command: [program, ...args], status = 0 }: Program, dataDirectory: string) {
  const options = { env: { ...env, JETTUNE_DATA_DIR: dataDirectory }, encoding: 'utf8', maxBuffer: 1 << 30 } as const;
  const result = spawnSync(program, args, options);
  if (result.status !== status)
    throw new Error(`${[program, ...args].join(' ')} ended with ${result.status}: ${result.stderr}`);
  return result;
}

/** The median wall time of each whole process, in ms. The programs take turns, after one round to warm the caches. */
export function medianTimes(programs: Program[], rounds: number, dataDirectory: string) {
  const times = programs.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, program] of programs.entries()) {
      program.before?.();
      const began = performance.now();
      start(program, dataDirectory);
      if (round > 0) times[index].push(performance.now() - began);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[all.length >> 1]);
}

/** The peak resident memory of a Node program, in MB, from a run of its own. */
export function peakMemory(program: Program, dataDirectory: string) {
  // On Linux the figure from resourceUsage includes the parent's peak.
  const peak = `process.platform === 'linux' ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] : process.resourceUsage().maxRSS`;
  const report = `import fs from 'node:fs'; process.on('exit', () => fs.writeSync(2, '\\npeak ' + (${peak})))`;
  const [node, ...args] = program.command;
  program.before?.();
  const command = [node, `--import=data:text/javascript,${encodeURIComponent(report)}`, ...args];
  return Number(/peak (\d+)$/.exec(start({ ...program, command }, dataDirectory).stderr)?.[1]) / 1024;
}

/** The smallest command line that oclif can make, with a manifest, on the same version of oclif. */
export function emptyOclifCommand(folder: string): Program {
  mkdirSync(join(folder, 'commands'), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const entry = { id: 'empty', aliases: [], args: {}, flags: {}, isESM: true, relativePath: ['commands', 'empty.js'] };
  const files = {
    'package.json': JSON.stringify({
      name: 'empty',
      version: '1.0.0',
      type: 'module',
      oclif: { commands: './commands' },
    }),
    'oclif.manifest.json': JSON.stringify({ version: '1.0.0', commands: { empty: entry } }),
    'run.js': "import { execute } from '@oclif/core';\nawait execute({ dir: import.meta.url });\n",
    'commands/empty.js':
      "import { Command } from '@oclif/core';\nexport default class extends Command { async run() { await this.parse(); } }\n",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return { command: [process.execPath, join(folder, 'run.js'), 'empty'] };
}
