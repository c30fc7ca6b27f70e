/** A file version as a.b.c.d, from text with one to four parts. 0.0.0.0 is how the wizard writes "none". */
export function parseVersion(text: string): string | undefined {
  const parts = text.trim().split(/\s*[.,]\s*/);
  if (parts.length > 4 || !parts.every((part) => /^\d{1,5}$/.test(part))) return undefined;
  return [...parts.map(Number), 0, 0, 0].slice(0, 4).join('.');
}

export const NO_VERSION = '0.0.0.0';

/** Negative if `left` is older. Both come from `parseVersion`. */
export function compareVersions(left: string, right: string): number {
  const others = right.split('.');
  const differences = left.split('.').map((part, index) => Number(part) - Number(others[index]));
  return differences.find((difference) => difference !== 0) ?? 0;
}
