import { spawn } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Engine } from '../../catalogue/model.js';
import { causeOf, RefusedError, writing } from '../../support/errors.js';
import { quoted } from '../../support/words.js';
import { composeScript, describeFault, parseMessages, type Answer, type Job } from './script.js';

export interface Running<Result> {
  /** Settles when the script says that it is ready, or ends. */
  ready: Promise<void>;
  /** Undefined if it was stopped first. Settles only once the process has gone, and its files are free. */
  done: Promise<Answer<Result> | undefined>;
  stop(): void;
}

/** A program, and the arguments that come before a script's path. */
export type HostCommand = readonly [string, ...string[]];

/** A DLL loads only in a process of its own bitness, which need not be Node's. */
export function scriptHostFor(bitness: 32 | 64): HostCommand {
  const inWindows = (folder: string): string => join(process.env.SystemRoot ?? 'C:\\Windows', folder, 'cscript.exe');
  const redirected = inWindows(bitness === 32 ? 'SysWOW64' : 'Sysnative');
  // Naming the language serves machines where .js files have been made to open in an editor.
  return [existsSync(redirected) ? redirected : inWindows('System32'), '//Nologo', '//E:JScript'];
}

/** Runs each job in a fresh process, since an engine reads its settings once. */
export class ScriptHost {
  private readonly running = new Set<Running<unknown>>();
  private scripts = 0;

  constructor(
    private readonly command: HostCommand,
    readonly engine: Engine,
    /** For scripts and scratch databases. */
    readonly folder: string,
    private readonly signal?: AbortSignal,
  ) {}

  start<Result>(job: Job): Running<Result> {
    this.signal?.throwIfAborted();
    const script = join(this.folder, `step-${++this.scripts}.js`);
    writing(script, () => writeFileSync(script, composeScript(this.engine, job)));
    const [program, ...flags] = this.command;
    // Jet seeks a database that a statement names without a path in the working folder.
    const child = spawn(program, [...flags, script], { cwd: this.folder, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    const stop = (): void => void child.kill();
    this.signal?.addEventListener('abort', stop);
    let output = '';
    let failure: Error | undefined;
    child.on('error', (error) => (failure = error));
    const closed = new Promise<number | null>((settle) => child.on('close', settle));
    const ready = new Promise<void>((settle) => {
      const collect = (piece: Buffer): void => {
        output += piece.toString('latin1');
        if (parseMessages(output).some((message) => 'ready' in message)) settle();
      };
      child.stdout.on('data', collect);
      child.stderr.on('data', collect);
      void closed.then(() => settle());
    });
    const done = closed.then((status) => {
      this.running.delete(run);
      this.signal?.removeEventListener('abort', stop);
      rmSync(script, { force: true });
      this.signal?.throwIfAborted();
      if (failure && !child.killed) throw new RefusedError(`Cannot start ${program}: ${causeOf(failure)}.`);
      return this.answerIn<Result>(output, child.killed, status);
    });
    // A caller that has failed for another reason never asks for this result.
    done.catch(() => undefined);
    const run = { ready, done, stop };
    this.running.add(run);
    return run;
  }

  /** Undefined if the job is not done in time. */
  async run<Result>(job: Job, limitMs: number): Promise<Answer<Result> | undefined> {
    return within(this.start<Result>(job), limitMs);
  }

  async stopAll(): Promise<void> {
    const all = [...this.running];
    for (const run of all) run.stop();
    await Promise.allSettled(all.map(({ done }) => done));
  }

  private answerIn<Result>(output: string, stopped: boolean, status: number | null): Answer<Result> | undefined {
    for (const message of parseMessages<Result>(output)) {
      if ('fault' in message) throw new RefusedError(`${this.engine.title} stopped with ${describeFault(message.fault)}.`);
      if ('result' in message) return { result: message.result, skipped: message.skipped.split('\r\n').filter(Boolean) };
    }
    if (stopped) return undefined;
    const said = output.replace(/^jettune .*/gm, '').trim();
    throw new RefusedError(
      `The script host ended with status ${String(status)} and no result${said ? `: ${quoted(said)}` : ''}. ` +
        'Either the engine crashed, or a policy or a virus scanner blocks Windows Script Host.',
    );
  }
}

/** Stops a script that takes longer than this from now. */
export async function within<Result>(run: Running<Result>, limitMs: number): Promise<Answer<Result> | undefined> {
  const timer = setTimeout(() => run.stop(), Math.min(Math.max(0, limitMs), 2 ** 31 - 1));
  try {
    return await run.done;
  } finally {
    clearTimeout(timer);
  }
}
