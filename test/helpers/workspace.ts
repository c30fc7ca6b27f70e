import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));
export const binary = join(projectRoot, 'bin', 'run.js');

/** An empty folder with a data directory of its own, in which the built command runs as a real process. */
export class Workspace {
  readonly folder = mkdtempSync(join(process.env.JETTUNE_TEST_SCRATCH ?? tmpdir(), 'case-'));
  readonly env: NodeJS.ProcessEnv = { ...process.env, JETTUNE_DATA_DIR: this.path('.data') };

  path(name: string) {
    return join(this.folder, name);
  }

  /** Returns the full path. */
  write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  read(name: string) {
    return readFileSync(this.path(name));
  }

  run(...args: string[]) {
    return this.pipe('', ...args);
  }

  pipe(input: string | Uint8Array, ...args: string[]) {
    const options = { cwd: this.folder, env: this.env, input, encoding: 'utf8', maxBuffer: 1 << 28 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [binary, ...args], options);
    return { status, stdout, stderr };
  }

  /** Runs with --json and parses the result. */
  json(...args: string[]) {
    const { stdout, stderr } = this.run(...args, '--json');
    if (!stdout) throw new Error(`jettune ${args.join(' ')} printed no result: ${stderr}`);
    return JSON.parse(stdout);
  }

  /** Starts the command without waiting for it. */
  start(...args: string[]) {
    const child = spawn(process.execPath, [binary, ...args], { cwd: this.folder, env: this.env });
    let [stdout, stderr] = ['', ''];
    child.stdout.on('data', (piece) => (stdout += piece));
    child.stderr.on('data', (piece) => (stderr += piece));
    const done = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
      child.on('close', (status) => resolve({ status, stdout, stderr })),
    );
    return { child, done };
  }
}
