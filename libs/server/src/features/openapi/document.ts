import { type ContainerModel, humanize, translate } from '#core';
import { RecordsController } from '../../kernel/records/records.controller.js';
import type { SignIn } from '../../kernel/session/request-session.js';
import { accessTo } from '../../kernel/session/route-access.js';
import { containerEntries } from './container-routes.js';
import { describeRoute, optionsOf } from './describe-route.js';
import {
  type Entry,
  listOf,
  mapOf,
  OBJECT,
  objectOf,
  type OpenApiDocument,
  type Operation,
  STRING,
} from './document-types.js';
import { SchemaCollection } from './json-schemas.js';
import { type Reader, recordSchemas } from './record-schemas.js';
import type { ServedRoute } from './served-routes.js';

/** The sections under the names that Kontor keeps for itself. */
const OWN_SECTIONS = new Map([
  ['auth', 'Signing in'],
  ['access', 'Administration'],
  ['import', 'Preparing an import'],
  ['desk', 'For front ends'],
  ['docs', 'This description'],
]);

const REFUSAL = objectOf(
  {
    message: { ...STRING, description: 'For a business user, in the language of Accept-Language.' },
    errors: { ...mapOf(STRING), description: 'A message for each field at fault.' },
    conflicts: {
      ...mapOf(objectOf({ theirs: {}, yours: {} }, [])),
      description: 'The fields that somebody else has changed meanwhile.',
    },
    rows: { ...listOf(OBJECT), description: 'The row, field and message of each fault in an import.' },
  },
  ['message'],
);

function groupOf(route: ServedRoute): string {
  const [, afterApi] = /\/api\/([^/{]+)/.exec(route.path) ?? /^\/([^/{]+)/.exec(route.path) ?? [];
  return route.container ?? optionsOf(route).group ?? afterApi ?? 'other';
}

/** Over all routes, so that a route has the same id for every reader. */
function operationIds(routes: readonly ServedRoute[]): Map<ServedRoute, string> {
  const counts = new Map<string, number>();
  return new Map(
    routes.map((route) => {
      const id = `${groupOf(route)}_${route.name}`.replace(/\W+/g, '_');
      const count = (counts.get(id) ?? 0) + 1;
      counts.set(id, count);
      return [route, count > 1 ? `${id}_${count}` : id];
    }),
  );
}

function isListed(route: ServedRoute, signIn: SignIn, container: ContainerModel | undefined): boolean {
  const { principal } = signIn;
  const { listedFor = () => true, listedWith = () => true } = optionsOf(route);
  if (accessTo(route.controller, route.handler).demands.some((demand) => demand(signIn))) return false;
  if (!container) return listedFor(principal);
  const { policy } = principal;
  return (
    policy.canSee(container, container.id) &&
    listedWith(policy.of(container).most, container) &&
    listedFor(principal)
  );
}

function entriesFor(
  served: readonly ServedRoute[],
  signIn: SignIn,
  reader: Reader,
  schemas: SchemaCollection,
): Entry[] {
  // The routes of records are mounted last, and read best first.
  const rank = ({ controller }: ServedRoute): number =>
    controller.prototype instanceof RecordsController ? 0 : 1;
  return [...operationIds([...served].sort((a, b) => rank(a) - rank(b)))].flatMap(([route, operationId]) => {
    const container = reader.policy.model.get(route.container ?? '');
    if (!isListed(route, signIn, container)) return [];
    const operation = { operationId, tags: [groupOf(route)], ...describeRoute(route, schemas) };
    const entry = { method: route.method, path: route.path, operation };
    return container ? containerEntries(entry, route.handler, reader, container) : [entry];
  });
}

/** Signing in comes first, then what is the application's, then the rest of Kontor's. */
function tagsOf(
  entries: readonly Entry[],
  containers: readonly ContainerModel[],
  { language }: Reader,
): OpenApiDocument['tags'] {
  const used = new Set(entries.flatMap(({ operation }) => operation.tags));
  const titles = new Map(containers.map(({ name, title }) => [name, translate(title, language)]));
  const system = containers.filter(({ definition }) => definition.system).map(({ name }) => name);
  const last = [...system, ...OWN_SECTIONS.keys()];
  const order = new Set(['auth', ...[...used].filter((name) => !last.includes(name)), ...last]);
  return [...order]
    .filter((name) => used.has(name))
    .map((name) => ({ name, description: titles.get(name) ?? OWN_SECTIONS.get(name) ?? humanize(name) }));
}

/**
 * The API as one user may use it.
 * @param version the name of the application's last migration
 */
export function openApiDocument(
  served: readonly ServedRoute[],
  signIn: SignIn,
  language: Reader['language'],
  version: string,
): OpenApiDocument {
  const { policy } = signIn.principal;
  const reader = { policy, language };
  const containers = [...policy.model.values()].filter((container) => policy.canSee(container, container.id));
  const schemas = new SchemaCollection();
  const entries = entriesFor(served, signIn, reader, schemas);
  const paths: Record<string, Record<string, Operation>> = {};
  for (const { method, path, operation } of entries) (paths[path] ??= {})[method] = operation;
  return {
    openapi: '3.0.3',
    info: {
      title: 'Kontor API',
      version,
      description:
        'What your roles allow, and no more. Send the session cookie, or an API token as "Authorization: Bearer …". Decimals are strings, so that no digit is lost.',
    },
    tags: tagsOf(entries, containers, reader),
    paths,
    components: {
      schemas: Object.assign(
        { ...schemas.named, Refusal: REFUSAL },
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
