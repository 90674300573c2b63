import { Refusal } from '@gridhull/contracts';
import { parseJson, within } from '@gridhull/series';
import { FileInterceptor } from '@nestjs/platform-express';
import { MOST_BYTES } from '../http/json-body';

export type Upload = { buffer: Buffer; originalname: string } | undefined;
export type Form = Record<string, unknown> | undefined;

export const oneFile = FileInterceptor('file', {
  defParamCharset: 'utf8',
  limits: { fileSize: MOST_BYTES, files: 1, fields: 32 },
});

export function bytesOf(upload: Upload): Buffer {
  if (upload) return upload.buffer;
  throw new Refusal({
    field: 'file',
    message: 'is required: attach a file to a multipart/form-data request',
  });
}

/** Text of another shape stays text, for validation to name. */
function typed(field: string, text: unknown): unknown {
  if (typeof text !== 'string') return text;
  if (['year', 'item'].includes(field) && /^-?\d+(\.\d+)?$/.test(text)) return Number(text);
  if (field === 'cumulative' && /^(true|false)$/.test(text)) return text === 'true';
  return ['series', 'columns'].includes(field) ? within(field, () => parseJson(text)) : text;
}

/** A form sends everything as text, and a field that was left blank as empty text. */
export const fieldsOf = (form: Form): Form =>
  Object.fromEntries(
    Object.entries(form ?? {})
      .filter(([, text]) => text !== '')
      .map(([field, text]) => [field, typed(field, text)]),
  );
