import { Config, run, settings } from '@oclif/core';
import { systemCode } from '../support/errors.js';
import { packageRoot } from '../support/locations.js';
import { describeFailure } from './failure.js';
import { writeError } from './output.js';

export async function main(argv: string[]): Promise<void> {
  settings.enableAutoTranspile = false;
  process.stdout.on('error', (error: Error) => {
    // A reader such as `head` has seen enough.
    if (systemCode(error) === 'EPIPE') process.exit();
    writeError(`Cannot write the output: ${error.message}`);
    process.exit(3);
  });
  const config = await Config.load({ root: packageRoot(), userPlugins: false, devPlugins: false });
  try {
    await run(argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv, config);
  } catch (error) {
    const { message, status } = describeFailure(error, argv, config);
    if (message) writeError(message);
    process.exitCode = status;
  }
}
