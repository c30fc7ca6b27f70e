#!/usr/bin/env node
import { createRequire } from 'node:module';

// An import would first scan the whole file for its exports.
await createRequire(import.meta.url)('../dist/cli.cjs').main(process.argv.slice(2));
