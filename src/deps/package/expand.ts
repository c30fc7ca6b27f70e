import { MAX_BINARY_BYTES } from './binary.js';
import { parseCabinet } from './cabinet.js';

const SZDD = 'SZDD\x88\xf0\x27\x33A';
const PACKED = /^(MSCF|KWAJ)/;
const WINDOW = 4096;

/**
 * The content of a file such as X.DL_: packed by COMPRESS.EXE, a cabinet of one file, or merely renamed. Undefined if it
 * is packed in a way that cannot be read.
 */
export function expand(bytes: Buffer | undefined): Buffer | undefined {
  if (bytes && bytes.length >= 14 && bytes.toString('latin1', 0, SZDD.length) === SZDD) return expandSzdd(bytes);
  return PACKED.test(bytes?.toString('latin1', 0, 4) ?? '') ? parseCabinet(bytes)?.[0]?.content() : bytes;
}

/** LZSS: each bit of a flag byte announces a literal, or a run from a window that starts out as spaces. */
function expandSzdd(bytes: Buffer): Buffer {
  const output = Buffer.alloc(Math.min(bytes.readUInt32LE(10), bytes.length * 9, MAX_BINARY_BYTES));
  const window = Buffer.alloc(WINDOW, ' ');
  let [input, written] = [14, 0];
  const take = (): number => bytes[input++] ?? 0;
  const put = (byte: number): void => {
    window[(written + WINDOW - 16) % WINDOW] = byte;
    output[written++] = byte;
  };
  while (input < bytes.length && written < output.length) {
    const flags = take();
    for (let bit = 0; bit < 8 && input < bytes.length; bit++) {
      if (flags & (1 << bit)) {
        put(take());
        continue;
      }
      const [low, high] = [take(), take()];
      const from = low | ((high & 0xf0) << 4);
      for (let step = 0; step < (high & 0xf) + 3; step++) put(window[(from + step) % WINDOW] ?? 0);
    }
  }
  return output.subarray(0, written);
}
