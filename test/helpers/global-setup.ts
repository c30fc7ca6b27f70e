import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the run one scratch folder, which also stands in for the user's data directory. */
export default function setup() {
  const folder = mkdtempSync(join(tmpdir(), 'jettune-test-'));
  process.env.JETTUNE_TEST_SCRATCH = folder;
  process.env.JETTUNE_DATA_DIR = join(folder, 'data');
  return () => rmSync(folder, { recursive: true, force: true });
}
