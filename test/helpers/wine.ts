import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Lack } from './needs.js';
import { hasWine32, loader } from './wine-loader.js';
import {
  environment,
  packagedJettune,
  scratchFolder,
  startPrefix,
  stopServer,
  windowsNode,
  type Bitness,
} from './wine-setup.js';

export { packagedJettune, windowsModules } from './wine-setup.js';

export const lacksWine: Lack = loader ? undefined : 'Wine';
/** For 32-bit Windows programs, such as the cscript that can load Jet. */
export const lacksWine32: Lack = hasWine32 ? undefined : 'wine32, and a kernel that runs it or qemu-i386 10 or later';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  input?: string | Uint8Array;
  /** Which Windows Node runs. 32 needs `lacksWine32` among the suite's needs. */
  bitness?: Bitness;
}

const systemFolder = (bitness: Bitness) => (bitness === 32 ? 'syswow64' : 'system32');

/** The name under which Windows programs see a file of this machine. */
export const windowsPath = (path: string) => `Z:${resolve(path).replaceAll('/', '\\')}`;

/**
 * A Windows of its own, which starts with a clean registry and shares nothing that changes with any other. Call `stop`
 * in afterAll. Nothing is made until the first program runs.
 */
export class Wine {
  private running: string | undefined;
  private scratch: string | undefined;
  private files = 0;

  constructor(private readonly name: string) {}

  /** A scratch folder: the working directory of every program, and the place of jettune's history. */
  get folder() {
    return (this.scratch ??= scratchFolder('wine'));
  }

  get prefix() {
    return (this.running ??= startPrefix(this.name));
  }

  /** Puts a file in system32 or syswow64. Copying over one of Wine's own would change it for every prefix. */
  installSystemFile(bitness: Bitness, source: string) {
    const target = join(this.prefix, 'drive_c/windows', systemFolder(bitness), basename(source).toLowerCase());
    fs.rmSync(target, { force: true });
    fs.copyFileSync(source, target);
  }

  /** Writes a file in the scratch folder, and returns its path on this machine. */
  write(name: string, content: string | Uint8Array) {
    fs.writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  run(program: string, args: string[] = [], options: RunOptions = {}): Outcome {
    const { spawnOptions, finish } = this.prepare(options);
    const { status, error } = spawnSync(loader!, [program, ...args], { ...spawnOptions, timeout: 170_000 });
    const outcome = finish(status);
    if (error) throw error;
    return outcome;
  }

  /** Starts a program without waiting for it. `output` gives what it has printed so far. */
  start(program: string, args: string[] = [], options: RunOptions = {}) {
    const { spawnOptions, output, finish } = this.prepare(options);
    const child = spawn(loader!, [program, ...args], spawnOptions);
    return { child, output, done: new Promise<Outcome>((done) => child.on('close', (status) => done(finish(status)))) };
  }

  reg(...args: string[]) {
    return this.run('reg', args);
  }

  /** A value as `reg query` prints it, or undefined when it is absent. */
  regQuery(key: string, name: string, view: Bitness = 64) {
    const { status, stdout } = this.reg('query', key, '/v', name, `/reg:${view}`);
    const match = status === 0 ? / {4}(REG_\w+) {4}(.*?)\r?$/m.exec(stdout) : null;
    return match ? { type: match[1], data: match[2] } : undefined;
  }

  regImport(file: string) {
    return this.reg('import', windowsPath(file));
  }

  /** The path of the exported file, or undefined when the key is absent. */
  regExport(key: string) {
    const file = join(this.folder, `export-${++this.files}.reg`);
    return this.reg('export', key, windowsPath(file), '/y').status === 0 ? file : undefined;
  }

  /** `script` is a path on this machine. Bitness 32 needs `lacksWine32` among the suite's needs. */
  cscript(bitness: Bitness, script: string, args: string[] = [], options: RunOptions = {}) {
    const host = `C:\\windows\\${systemFolder(bitness)}\\cscript.exe`;
    return this.run(host, ['//nologo', windowsPath(script), ...args], options);
  }

  /** Runs Windows Node. */
  node(args: string[], options: RunOptions = {}) {
    return this.run(windowsNode(options.bitness ?? 64), args, options);
  }

  startNode(args: string[], options: RunOptions = {}) {
    return this.start(windowsNode(options.bitness ?? 64), args, options);
  }

  /** Runs the packaged command in Windows Node. */
  jettune(args: string[], options: RunOptions = {}) {
    return this.node([windowsPath(join(packagedJettune(), 'bin/run.js')), ...args], options);
  }

  startJettune(args: string[], options: RunOptions = {}) {
    return this.startNode([windowsPath(join(packagedJettune(), 'bin/run.js')), ...args], options);
  }

  /** Ends every program of this prefix. The next one to run finds a clean registry. */
  stop() {
    if (this.running === undefined) return;
    stopServer(this.running);
    fs.rmSync(this.running, { recursive: true, force: true });
    this.running = undefined;
  }

  // Windows Node cannot use a Unix pipe, so all three streams are files.
  private prepare({ cwd = this.folder, env, input = '' }: RunOptions) {
    const stem = `.run-${++this.files}`;
    const paths = [this.write(`${stem}.in`, input), this.write(`${stem}.out`, ''), this.write(`${stem}.err`, '')];
    const stdio = paths.map((path, index) => fs.openSync(path, index === 0 ? 'r' : 'a'));
    const output = () => ({ stdout: fs.readFileSync(paths[1], 'utf8'), stderr: fs.readFileSync(paths[2], 'utf8') });
    const finish = (status: number | null) => {
      stdio.forEach((descriptor) => fs.closeSync(descriptor));
      return { status, ...output() };
    };
    // Wine reads its arguments in the locale's encoding.
    const ours = { LC_ALL: 'C.UTF-8', JETTUNE_DATA_DIR: windowsPath(join(this.folder, 'data')) };
    return { spawnOptions: { cwd, stdio, env: { ...environment(this.prefix), ...ours, ...env } }, output, finish };
  }
}
