const GUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

/** A GUID as the registry spells it, in braces and upper case. Undefined for other text. */
export function normalGuid(text: string): string | undefined {
  const bare = text.replace(/^\{(.*)\}$/, '$1');
  return GUID.test(bare) ? `{${bare.toUpperCase()}}` : undefined;
}

/** The 16 bytes of the Windows GUID structure, from what `normalGuid` returns. */
export function guidToBytes(guid: string): Uint8Array {
  return new Uint8Array(swapFields(Buffer.from(guid.replace(/[{}-]/g, ''), 'hex')));
}

export function guidFromBytes(bytes: Uint8Array): string | undefined {
  if (bytes.length !== 16) return undefined;
  const hex = swapFields(Buffer.from(bytes)).toString('hex');
  return normalGuid(hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'));
}

/** The first three fields are little-endian numbers in memory, and big-endian in text. */
function swapFields(bytes: Buffer): Buffer {
  bytes.subarray(0, 4).swap32();
  bytes.subarray(4, 8).swap16();
  return bytes;
}
