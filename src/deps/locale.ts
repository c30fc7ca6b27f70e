import { InputError } from '../support/errors.js';
import { listOf, quoted } from '../support/words.js';
import { TABLE } from './components.js';

export const ENGLISH = 0x0009;

export function formatLocale(id: number): string {
  return id.toString(16).toUpperCase().padStart(4, '0');
}

/** Whether a section marked `marked` applies to a locale. Most are marked with the primary language alone. */
export function appliesTo(marked: number, locale: number): boolean {
  return marked === locale || marked === (locale & 0x3ff);
}

/** The built-in table's name for a locale's language. */
export function languageTag(locale: number): string | undefined {
  return Object.entries(TABLE.languages).find(([, { id }]) => appliesTo(parseInt(id, 16), locale))?.[0];
}

/** A language tag, or a Windows language identifier in hexadecimal as .DEP files write it. */
export function parseLocale(typed: string): number {
  const text = typed.trim().toLowerCase().replace('_', '-');
  const named = Object.entries(TABLE.languages).find(([tag]) => text === tag || text.startsWith(`${tag}-`));
  if (named) return parseInt(named[1].id, 16);
  const digits = (/^(?:0x|&h)([\da-f]{1,4})$/.exec(text) ?? /^(\d[\da-f]{3})$/.exec(text))?.[1];
  if (digits === undefined) {
    const tags = listOf(Object.keys(TABLE.languages), 'or');
    throw new InputError(`Unknown locale ${quoted(typed)}. Give ${tags}, or four hexadecimal digits such as 000C.`);
  }
  const id = parseInt(digits, 16);
  const asDecimal = /^[1-9]\d{3}$/.test(text) ? Number(text) : undefined;
  if (asDecimal !== undefined && !languageTag(id) && languageTag(asDecimal)) {
    throw new InputError(`Locale ${typed} looks decimal. Give it in hexadecimal: --locale ${formatLocale(asDecimal)}.`);
  }
  return id;
}
