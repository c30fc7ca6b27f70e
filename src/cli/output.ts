/** Shows control characters as escapes, so that text from a file cannot drive the terminal or fake a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** The same for text that has lines of its own. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

export function writeError(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}

/** An argument for a command that we suggest: quoted where needed, and a placeholder where no quoting suits every shell. */
export function shellWord(text: string): string {
  if (/^[\w./\\:-]+$/.test(text)) return text;
  return /["$`%!]|\\$/.test(text) ? 'NAME' : `"${text}"`;
}
