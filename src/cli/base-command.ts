import { Command } from '@oclif/core';
import { printableLines, writeError } from './output.js';

/** A command parses, calls and renders. What `run` returns is its `--json` output. */
export abstract class BaseCommand extends Command {
  static override enableJsonFlag = true;

  /** A result for people, on stdout. Left out under `--json`. */
  protected print(text: string): void {
    if (!this.jsonEnabled()) process.stdout.write(`${printableLines(text)}\n`);
  }

  /** A result for programs, on stdout exactly as given. Left out under `--json`. */
  protected emit(content: string | Uint8Array): void {
    if (!this.jsonEnabled()) process.stdout.write(content);
  }

  /** Anything that is not the result, on stderr. */
  protected tell(text: string): void {
    writeError(text);
  }

  /** Ends with this status once the result is printed. */
  protected exitAfterwards(status: number): void {
    process.exitCode = status;
  }

  protected override logJson(result: unknown): void {
    process.stdout.write(`${JSON.stringify(result, undefined, 2)}\n`);
  }

  /** Left to `main`, so that errors look the same with and without `--json`. */
  protected override catch(error: Error): Promise<never> {
    return Promise.reject(error);
  }
}
