import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiResponse } from '@nestjs/swagger';
import { type SchemaName, schemaPath } from './schemas';

interface Exchange {
  /** The schema of a JSON body. */
  body?: SchemaName;
  /** The schema of a multipart form. */
  form?: SchemaName;
  /** A schema, a list of one, or a table. Without it the answer is 204. */
  answer?: SchemaName | [SchemaName] | 'text/csv';
  status?: number;
}

const reference = (name: SchemaName): { $ref: string } => ({ $ref: schemaPath(name) });

function contentOf(answer: NonNullable<Exchange['answer']>): Record<string, { schema: object }> {
  if (answer === 'text/csv') return { 'text/csv': { schema: { type: 'string' } } };
  const schema = Array.isArray(answer) ? { type: 'array', items: reference(answer[0]) } : reference(answer);
  return { 'application/json': { schema } };
}

/** Sets a route's status and describes the route in the OpenAPI document. */
export function Operation(summary: string, { body, form, answer, status }: Exchange = {}): MethodDecorator {
  const success = status ?? (answer ? 200 : 204);
  const request = body ?? form;
  return applyDecorators(
    HttpCode(success),
    ApiOperation({ summary }),
    ApiResponse({ status: success, description: 'Done', content: answer && contentOf(answer) }),
    ApiResponse({
      status: '4XX',
      description: 'Refused, with the field and the cause',
      content: { 'application/problem+json': { schema: reference('Problem') } },
    }),
    ...(request ? [ApiBody({ schema: reference(request) })] : []),
    ...(form ? [ApiConsumes('multipart/form-data')] : []),
  );
}
