import { describe, expect, it } from 'vitest';
import { ScriptHost, scriptHostFor, type HostCommand } from '../../src/dao/engine/script-host.js';
import { MemoryStore } from '../../src/registry/memory-store.js';
import { stringValue } from '../../src/registry/value.js';
import { Workspace } from '../helpers/workspace.js';
import { JET4 } from './stand-in.js';

// Node stands in for cscript, so that the handling of the process is tested on any system.
const NODE_AS_HOST = `
globalThis.WScript = { Echo: (line) => require('fs').writeSync(1, line + '\\r\\n') };
globalThis.ActiveXObject = class {};
require('vm').runInThisContext(require('fs').readFileSync(process.argv[1], 'utf8'));`;

function hostWith(command: HostCommand = [process.execPath, '-e', NODE_AS_HOST], signal?: AbortSignal) {
  return new ScriptHost(command, JET4, new Workspace().folder, signal);
}
const job = (body: string, data = {}) => ({
  sources: [`var steps = { test: function () { ${body} } };`],
  step: 'test',
  data,
});
const ENDLESS = job('say({ ready: true }); for (;;);');

describe('the script host', () => {
  it('carries any text there and back', async () => {
    const text = `"'\\\r\n\u2028\u8f6f\ud83d</script>jettune {}`;
    expect(await hostWith().run(job('return [job.text, null, 1.5];', { text }), 60_000)).toEqual({
      result: [text, null, 1.5],
      skipped: [],
    });
  });

  it("reports a script's error with DAO's number", () =>
    expect(
      hostWith().run(job("throw { number: 0x800a0bec | 0, message: 'Too many.' };"), 60_000),
    ).rejects.toMatchObject({
      exitCode: 3,
      message: 'Jet 4.0 stopped with error 3052 (Too many).',
    }));

  it('never takes silence for success', () =>
    expect(hostWith().run(job("WScript.Echo('Access is disabled'); process.exit(0);"), 60_000)).rejects.toThrow(
      /status 0 and no result: "Access is disabled"/,
    ));

  it('says so when there is no host', () =>
    expect(hostWith(['./no-such-host.exe']).run(job(''), 60_000)).rejects.toThrow(
      /Cannot start \.\/no-such-host\.exe: no such file/,
    ));

  it('stops a script at its limit', async () => expect(await hostWith().run(ENDLESS, 200)).toBeUndefined());

  it('stops a script when interrupted, and starts no more', async () => {
    const interruption = new AbortController();
    const host = hostWith(undefined, interruption.signal);
    const run = host.start(ENDLESS);
    await run.ready;
    interruption.abort();
    await expect(run.done).rejects.toMatchObject({ name: 'AbortError' });
    expect(() => host.start(ENDLESS)).toThrow(/aborted/);
  });

  it('names the language only where .js files are not JScript', () => {
    const store = new MemoryStore();
    const setDefault = (key: string, text: string) =>
      store.write([{ action: 'setValue', key: `HKEY_CLASSES_ROOT\\${key}`, name: '', value: stringValue(text) }]);
    setDefault('JSFile\\ScriptEngine', 'JScript');
    setDefault('.js', 'JSFile');
    expect(scriptHostFor(store, 32)).not.toContain('//E:JScript');
    setDefault('.js', 'txtfile');
    expect(scriptHostFor(store, 32)).toContain('//E:JScript');
  });
});
