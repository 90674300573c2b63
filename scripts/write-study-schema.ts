import { writeFileSync } from 'node:fs';
import { studySchema } from '@gridhull/contracts';
import * as z from 'zod';

const schema = z.toJSONSchema(studySchema, {
  io: 'input',
  target: 'draft-7',
  reused: 'ref',
  override({ jsonSchema: { properties } }) {
    if (properties?.kind) properties.$schema = { type: 'string' };
  },
});
writeFileSync(process.argv[2], JSON.stringify({ title: 'A Gridhull study', ...schema }));
