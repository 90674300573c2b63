import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { version } from '../../../package.json';
import { jsonSchemas } from './schemas';

const DOCUMENT_PATH = '/api/v1/openapi.json';

function describe(app: INestApplication): OpenAPIObject {
  const outline = new DocumentBuilder()
    .setOpenAPIVersion('3.1.0')
    .setTitle('Gridhull')
    .setDescription('Run studies, and store forecasts, tariffs and studies with their results.')
    .setVersion(version)
    .addSecurityRequirements({})
    .addSecurityRequirements('token')
    .build();
  const document = SwaggerModule.createDocument(app, outline, {
    operationIdFactory: (controller, method) => `${controller.replace('Controller', '')}_${method}`,
  });
  document.components = {
    schemas: jsonSchemas(),
    securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
  };
  document.paths[DOCUMENT_PATH] = {
    get: {
      operationId: 'OpenApi_get',
      tags: ['Server'],
      summary: 'Get this description of the API',
      responses: { 200: { description: 'An OpenAPI 3.1 document' } },
    },
  };
  return document;
}

export function serveOpenApi(app: INestApplication): void {
  SwaggerModule.setup('api/docs', app, () => describe(app), {
    raw: ['json'],
    jsonDocumentUrl: DOCUMENT_PATH,
    customSiteTitle: 'Gridhull API',
    customCss: '.swagger-ui .topbar { display: none }',
    // By default the page sends the document's address to an online validator.
    swaggerOptions: { validatorUrl: null },
  });
}
