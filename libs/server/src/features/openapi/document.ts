import { translate } from '#core';
import { containerRoutes } from './container-routes.js';
import { json, type OpenApiDocument, type Operation, ref, type Route } from './document-types.js';
import { GENERAL_ROUTES, GENERAL_SCHEMAS } from './general-routes.js';
import { type Reader, recordSchemas } from './record-schemas.js';

const REFUSED = {
  description:
    '400 malformed, 401 not signed in, 403 not allowed, 404 no such record, 409 conflict, 413 or 429 past a limit, 422 not valid',
  content: json(ref('Refusal')),
};

function operationOf(tag: string, route: Route): Operation {
  const { name, summary, description, parameters, security, body, status = 200, answer, headers } = route;
  return {
    operationId: `${tag}_${name}`,
    tags: [tag],
    summary,
    description,
    parameters,
    security,
    requestBody: body && { required: true, content: body },
    responses: {
      [status]: { description: status === 201 ? 'Created' : 'Done', content: answer, headers },
      default: REFUSED,
    },
  };
}

/**
 * The API as one user may use it.
 * @param version the name of the application's last migration
 */
export function openApiDocument(reader: Reader, version: string): OpenApiDocument {
  const { policy, language } = reader;
  const containers = [...policy.model.values()]
    .filter((container) => policy.canSee(container, container.id))
    .sort((a, b) => Number(Boolean(a.definition.system)) - Number(Boolean(b.definition.system)));
  const groups = [
    { name: 'auth', description: 'Signing in', routes: GENERAL_ROUTES },
    ...containers.map((container) => ({
      name: container.name,
      description: translate(container.title, language),
      routes: containerRoutes(reader, container),
    })),
  ];
  const paths: Record<string, Record<string, Operation>> = {};
  for (const { name, routes } of groups)
    for (const route of routes) (paths[route.path] ??= {})[route.method] = operationOf(name, route);
  return {
    openapi: '3.0.3',
    info: {
      title: 'Kontor API',
      version,
      description:
        'What your roles allow, and no more. Send the session cookie, or an API token as "Authorization: Bearer …". Decimals are strings, so that no digit is lost.',
    },
    tags: groups.map(({ name, description }) => ({ name, description })),
    paths,
    components: {
      schemas: Object.assign(
        {},
        GENERAL_SCHEMAS,
        ...containers.map((container) => recordSchemas(reader, container)),
      ),
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer' },
        session: { type: 'apiKey', in: 'cookie', name: 'kontor_session' },
      },
    },
    security: [{ token: [] }, { session: [] }],
  };
}
