import { InputError } from '../../support/errors.js';
import { parentKey } from '../path.js';
import type { Connection, Opening } from './connection.js';
import { ACCESS, STATUS, type Handle, type Out } from './win32.js';

const WATCH: Opening = { verb: 'watch', access: ACCESS.notify | ACCESS.queryValue };
const SUBKEYS_CHANGED = 0x1;
const VALUES_CHANGED = 0x4;
/** A key's own deletion is not always signalled (Wine tells only its parent), so it is also looked for this often. */
const LOOK_EVERY_MS = 250;

/** Waits for changes to a key. While the key is missing, it waits at the nearest parent for the key to appear. */
export class Watcher {
  private event: Handle | undefined;
  private handle: Handle | undefined;
  private present = false;

  constructor(
    private readonly connection: Connection,
    private readonly key: string,
    private readonly recursive: boolean,
  ) {
    const event: Out = [0];
    connection.check(connection.api.createEvent(event), 'watch', key);
    this.event = event[0];
    this.arm(this.event);
  }

  changed(timeoutMs: number): boolean {
    const deadline = performance.now() + timeoutMs;
    const { event } = this;
    if (event === undefined) throw new InputError(`The watch on ${this.key} is closed.`);
    for (;;) {
      const remaining = Math.max(0, Math.ceil(deadline - performance.now()));
      if (this.signalled(event, Math.min(remaining, LOOK_EVERY_MS)) || this.keyWasDeleted()) {
        const wasPresent = this.present;
        // Armed again before the caller reads, so each later change is either in that read or reported.
        this.arm(event);
        if (wasPresent || this.present) return true;
      }
      if (remaining === 0) return false;
    }
  }

  close(): void {
    this.release();
    if (this.event !== undefined) this.connection.api.closeEvent(this.event);
    this.event = undefined;
  }

  private signalled(event: Handle, timeoutMs: number): boolean {
    const signalled: [boolean] = [false];
    this.connection.check(this.connection.api.waitForEvent(event, timeoutMs, signalled), 'watch', this.key);
    return signalled[0];
  }

  private keyWasDeleted(): boolean {
    const { handle } = this;
    return (
      handle !== undefined && this.connection.api.queryInfo(handle, [0], [0], Buffer.alloc(8)) === STATUS.keyDeleted
    );
  }

  private arm(event: Handle): void {
    try {
      while (!this.tryToArm(event));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** False when a key came or went in the meantime. */
  private tryToArm(event: Handle): boolean {
    this.release();
    // Closing a watched key signals the event, and that is no change.
    this.signalled(event, 0);
    let missing: string | undefined;
    let watched = this.key;
    while ((this.handle = this.connection.open(watched, WATCH)) === undefined) {
      missing = watched;
      watched = parentKey(watched) ?? '';
    }
    this.present = missing === undefined;
    const filter = this.present ? SUBKEYS_CHANGED | VALUES_CHANGED : SUBKEYS_CHANGED;
    const status = this.connection.api.notify(this.handle, this.present && this.recursive, filter, event);
    if (status === STATUS.keyDeleted) return false;
    this.connection.check(status, 'watch', this.key);
    return missing === undefined || !this.connection.exists(missing);
  }

  private release(): void {
    if (this.handle !== undefined) this.connection.api.closeKey(this.handle);
    this.handle = undefined;
  }
}
