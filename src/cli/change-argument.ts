import { Args } from '@oclif/core';
import { InputError } from '../support/errors.js';
import { quoted } from '../support/words.js';

/** The number of a change in history. oclif's own integer argument throws an error that reads as a crash. */
export const changeArgument = Args.custom<number>({
  ignoreStdin: true,
  parse(text) {
    if (/^\d+$/.test(text)) return Promise.resolve(Number(text));
    throw new InputError(`${quoted(text)} is not the number of a change. "jettune history" lists them.`);
  },
});
