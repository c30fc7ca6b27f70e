import { readChecked, writeCompiled } from '../compile-data.js';

writeCompiled(
  'src/deps/components.compiled.ts',
  readChecked('schemas/deps/components.yaml', 'schemas/deps/components.schema.json'),
);
