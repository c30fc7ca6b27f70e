import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { yamlTree } from '../../presets/yaml-tree.js';
import { writeCompiled } from '../compile-data.js';

const names = readdirSync('presets').flatMap((file) => (file.endsWith('.yaml') ? basename(file, '.yaml') : []));
const trees = names.sort().map((name) => {
  const file = `presets/${name}.yaml`;
  const tree = yamlTree(readFileSync(file, 'utf8'), file, 'yaml');
  if (tree.faults[0]) throw new Error(`${file}:${tree.faults[0].line}: ${tree.faults[0].message}`);
  return [name, tree];
});
writeCompiled('src/presets/shipped.compiled.ts', trees);
