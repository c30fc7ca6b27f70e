import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { generateDtsBundle } from 'dts-bundle-generator';

// One file with only what src/index.ts reaches, so that a user needs neither our internals nor Node's types.
const entry = { filePath: 'src/index.ts', output: { noBanner: true, exportReferencedTypes: false } };
const bundled = generateDtsBundle([entry], { preferredConfigPath: 'tsconfig.json' }).join('');

// The bundler turns a class that is exported as a type into a value, which the module does not have.
const values = (await import(pathToFileURL('dist/index.js').href)) as object;
const declarations = bundled.replace(
  /^(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?export declare class (\w+)/gm,
  (whole, comment: string | undefined, name: string) =>
    name in values ? whole : `export type { ${name} };\n${comment ?? ''}declare class ${name}`,
);
writeFileSync('dist/index.d.ts', declarations);
