export const GENERATED_NOTICE = '<!-- Made by "npm run generate". Do not edit. -->';

/** Plain text that Markdown shows as it is. Spans that are already in backticks stay code. */
export function escaped(text: string): string {
  return text.replace(/`[^`]*`|[\\*<[]|\b_|_\b/g, (match) => (match.length > 1 ? match : `\\${match}`));
}

export const code = (text: string): string => `\`${text}\``;

/** The cells are Markdown. */
export function markdownTable(heading: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('\n');
}

/** A link to a heading of the same page, by the anchor that GitHub gives it. */
export function linkTo(heading: string, label = heading): string {
  return `[${escaped(label)}](#${heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')})`;
}

export function page(title: string, blocks: readonly string[]): string {
  return `${[`# ${title}`, GENERATED_NOTICE, ...blocks].filter((block) => block !== '').join('\n\n')}\n`;
}
