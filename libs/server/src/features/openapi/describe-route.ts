import { humanize } from '#core';
import { HTTP_CODE_METADATA, ROUTE_ARGS_METADATA } from '@nestjs/common/constants.js';
import { RouteParamtypes } from '@nestjs/common/enums/route-paramtypes.enum.js';
import type { RouteSchema } from '../../kernel/http/request-check.js';
import { ROUTE, type RouteOptions } from '../../kernel/http/route.js';
import { accessTo } from '../../kernel/session/route-access.js';
import {
  type Content,
  json,
  objectOf,
  type Operation,
  type Parameter,
  ref,
  type Schema,
  STRING,
} from './document-types.js';
import type { SchemaCollection } from './json-schemas.js';
import type { ServedRoute } from './served-routes.js';

const REFUSED = {
  description:
    '400 malformed, 401 not signed in, 403 not allowed, 404 no such record, 409 conflict, 413 or 429 past a limit, 422 not valid',
  content: json(ref('Refusal')),
};

/** What `@Route` says of a route. One without it goes by its method's name. */
export function optionsOf({ handler, name }: ServedRoute): RouteOptions {
  return Reflect.getMetadata(ROUTE, handler) ?? { summary: humanize(name) };
}

/** What the handler takes through `@Body` or `@Query`: a key for each use, or nothing where it takes the whole. */
function keysTaken({ controller, name }: ServedRoute, part: RouteParamtypes): (string | undefined)[] {
  const taken: Record<string, { data?: string }> =
    Reflect.getMetadata(ROUTE_ARGS_METADATA, controller, name) ?? {};
  return Object.entries(taken)
    .filter(([key]) => key.startsWith(`${part}:`))
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, { data }]) => data);
}

const files = (types: readonly string[] = []): Content =>
  Object.fromEntries(types.map((type) => [type, { schema: { ...STRING, format: 'binary' } }]));

const withKeys = (keys: readonly (string | undefined)[], value: Schema): Schema =>
  objectOf(Object.fromEntries(keys.flatMap((key) => (key ? [[key, value]] : []))), []);

function parameter(
  name: string,
  place: Parameter['in'],
  required: boolean | undefined,
  { description, example, ...schema }: Schema,
): Parameter {
  return { name, in: place, required, description, example, schema };
}

function parametersOf(route: ServedRoute, schemas: SchemaCollection): Parameter[] {
  const { params, query } = optionsOf(route);
  const shapeOf = (schema: RouteSchema): Schema => schemas.resolve(schemas.describe(schema, 'input').schema);
  const inPath = params && shapeOf(params).properties;
  const inQuery = query ? shapeOf(query) : withKeys(keysTaken(route, RouteParamtypes.QUERY), STRING);
  return [
    ...(route.path.match(/(?<=\{)\w+/g) ?? []).map((name) =>
      parameter(name, 'path', true, inPath?.[name] ?? STRING),
    ),
    ...Object.entries(inQuery.properties ?? {}).map(([name, schema]) =>
      parameter(name, 'query', inQuery.required?.includes(name) || undefined, schema),
    ),
  ];
}

function bodyOf(route: ServedRoute, schemas: SchemaCollection): Operation['requestBody'] {
  const { body, accepts } = optionsOf(route);
  if (accepts) return { required: true, content: files(accepts) };
  if (body) {
    const { schema, isOptional } = schemas.describe(body, 'input');
    return { required: !isOptional, content: json(schema) };
  }
  const keys = keysTaken(route, RouteParamtypes.BODY);
  if (!keys.length || route.method === 'get') return undefined;
  return { required: false, content: json(keys.some(Boolean) ? withKeys(keys, {}) : {}) };
}

function responsesOf(route: ServedRoute, schemas: SchemaCollection): Operation['responses'] {
  const { answer, produces, headers } = optionsOf(route);
  const status =
    Reflect.getMetadata(HTTP_CODE_METADATA, route.handler) ?? (route.method === 'post' ? 201 : 200);
  return {
    [status]: {
      description: status === 201 ? 'Created' : 'Done',
      content: (answer ?? produces) && {
        ...(answer && json(schemas.describe(answer, 'output').schema)),
        ...files(produces),
      },
      headers:
        headers &&
        Object.fromEntries(
          Object.entries(headers).map(([name, description]) => [name, { description, schema: STRING }]),
        ),
    },
    default: REFUSED,
  };
}

/** A route as OpenAPI says it, but for its place and name in the document. */
export function describeRoute(
  route: ServedRoute,
  schemas: SchemaCollection,
): Omit<Operation, 'operationId' | 'tags'> {
  const { summary, description } = optionsOf(route);
  const parameters = parametersOf(route, schemas);
  return {
    summary,
    description,
    parameters: parameters.length ? parameters : undefined,
    security: accessTo(route.controller, route.handler).isOpen ? [] : undefined,
    requestBody: bodyOf(route, schemas),
    responses: responsesOf(route, schemas),
  };
}
