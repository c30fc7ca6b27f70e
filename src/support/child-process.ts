import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { causeOf, InputError } from './errors.js';
import { quoted } from './words.js';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', process.platform === 'win32' ? 'SIGBREAK' : 'SIGQUIT'] as const;

/**
 * Runs a program with our own standard streams and no shell, between `setUp` and the clean-up that it returns. No
 * signal that can be caught ends this process before the clean-up. Gives the exit status as a shell would.
 */
export async function runBetween(command: readonly string[], setUp: () => () => void): Promise<number> {
  let forward: (signal: NodeJS.Signals) => void = () => undefined;
  const onSignal = (signal: NodeJS.Signals): void => forward(signal);
  for (const signal of ENDING_SIGNALS) process.on(signal, onSignal);
  const [program = '', ...args] = command;
  try {
    const cleanUp = setUp();
    try {
      return await new Promise<number>((resolve, reject) => {
        const child = spawn(program, args, { stdio: 'inherit' });
        forward = (signal) => {
          if (!reachesChildToo(signal)) child.kill(signal);
        };
        child.on('error', reject);
        child.on('exit', (status, signal) => resolve(status ?? 128 + (signal ? constants.signals[signal] : 0)));
      });
    } catch (error) {
      throw cannotStart(program, error);
    } finally {
      cleanUp();
    }
  } finally {
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
}

/** A terminal sends Ctrl-C to the child as well, and a second one might cut its own clean-up short. */
function reachesChildToo(signal: NodeJS.Signals): boolean {
  return process.platform === 'win32' || (isatty(0) && (signal === 'SIGINT' || signal === 'SIGQUIT'));
}

function cannotStart(program: string, error: unknown): InputError {
  const hint = process.platform === 'win32' ? ' No shell is used: start a batch file with "cmd /c".' : '';
  return new InputError(`Cannot start ${quoted(program)}: ${causeOf(error)}.${hint}`);
}
