import { stripVTControlCharacters } from 'node:util';
import type { Config } from '@oclif/core';
import { JettuneError } from '../support/errors.js';
import { closest, didYouMean } from '../support/words.js';

export interface Failure {
  message: string;
  status: number;
}

/** What to tell the user about an error that ended a command. Never a stack trace, unless JETTUNE_DEBUG is set. */
export function describeFailure(error: unknown, argv: readonly string[], config: Config): Failure {
  if (!(error instanceof Error)) return { message: String(error), status: 3 };
  if (error instanceof JettuneError) return { message: error.message, status: error.exitCode };
  if ('code' in error && error.code === 'EEXIT') return { message: '', status: oclifStatus(error) };
  if ('oclif' in error || 'parse' in error) return { message: usageMessage(error, argv, config), status: 2 };
  const detail = process.env.JETTUNE_DEBUG ? (error.stack ?? '') : 'Set JETTUNE_DEBUG=1 to see where it happened.';
  return { message: `Unexpected error: ${error.message}\n${detail}`, status: 3 };
}

function oclifStatus(error: Error): number {
  return (error as { oclif?: { exit?: number } }).oclif?.exit ?? 2;
}

function usageMessage(error: Error, argv: readonly string[], config: Config): string {
  const [first = '', second = ''] = argv;
  const command = config.findCommand(`${first}:${second}`) ?? config.findCommand(first);
  if (!command) {
    const names = config.commands.filter(({ hidden }) => !hidden).map(({ id }) => id.replaceAll(':', ' '));
    const typed = config.findTopic(first) ? `${first} ${second}` : first;
    const match = closest(typed, names) ?? closest(`${first} ${second}`, names);
    return `Unknown command "${typed}".${match ? ` Did you mean ${match}?` : ''} See jettune --help.`;
  }
  const help = `See jettune ${command.id.replaceAll(':', ' ')} --help.`;
  const unknownFlag = /^Nonexistent flags?: ([^\s,=]+)/.exec(error.message)?.[1];
  if (unknownFlag) {
    const flags = Object.keys(command.flags).map((name) => `--${name}`);
    return `Unknown flag ${unknownFlag}.${didYouMean(unknownFlag, flags)} ${help}`;
  }
  const message = stripVTControlCharacters(error.message)
    .replace(/\s*See more help with --help/, '')
    .replace(/^The following errors? occurred:\s*/, '')
    .replace(/\s*\n\t/g, ': ');
  return `${message}\n${help}`;
}
