// Writes public-api.txt and docs/reference.md from the built declarations. A test fails if either file is out of date.
import { writeFileSync } from 'node:fs';
import { listApi } from './api/list-api.mjs';
import { readApi } from './api/read-api.mjs';
import { writeReference } from './api/write-reference.mjs';
import { fromRoot } from './build/paths.mjs';

const api = readApi();
writeFileSync(fromRoot('public-api.txt'), listApi(api));
writeFileSync(fromRoot('docs/reference.md'), writeReference(api));
