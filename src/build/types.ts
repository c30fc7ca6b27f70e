import { writeFileSync } from 'node:fs';
import { generateDtsBundle } from 'dts-bundle-generator';

// One file with only what src/index.ts reaches, so that a user needs neither our internals nor Node's types.
const entry = { filePath: 'src/index.ts', output: { noBanner: true, exportReferencedTypes: false } };
writeFileSync('dist/index.d.ts', generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' }).join(''));
