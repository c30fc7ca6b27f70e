import { readFileSync, writeFileSync } from 'node:fs';
import { Ajv, type Schema } from 'ajv';
import { parse } from 'yaml';

/** Reads a YAML data file and checks it against a JSON Schema. */
export function readChecked(dataPath: string, schemaPath: string): unknown {
  const schema = JSON.parse(readFileSync(schemaPath, 'utf8')) as Schema;
  const validate = new Ajv({ allErrors: true, allowUnionTypes: true }).compile(schema);
  const data: unknown = parse(readFileSync(dataPath, 'utf8'), { merge: true });
  if (validate(data)) return data;
  const faults = (validate.errors ?? []).map(
    (error) => `${dataPath}: ${error.instancePath} ${error.message ?? ''} ${JSON.stringify(error.params)}`,
  );
  throw new Error(faults.join('\n'));
}

/** Writes data as a module, so that no YAML is parsed or checked at start-up. */
export function writeCompiled(modulePath: string, data: unknown): void {
  const literal = JSON.stringify(JSON.stringify(data));
  writeFileSync(
    modulePath,
    `// Built from schemas/. Do not edit.\nexport default JSON.parse(${literal}) as unknown;\n`,
  );
}
