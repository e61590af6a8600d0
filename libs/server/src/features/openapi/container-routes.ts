import { type ActionModel, type ContainerModel, LIMITS, translate } from '#core';
import {
  BOOLEAN,
  type Content,
  INTEGER,
  json,
  listOf,
  OBJECT,
  objectOf,
  type Parameter,
  ref,
  type Route,
  STRING,
} from './document-types.js';
import { idSchema, inputSchema, type Reader } from './record-schemas.js';

// These hold JSON as text. Declared as objects, most clients would spread them over several parameters.
const query = (name: string, description: string, example?: string): Parameter => ({
  name,
  in: 'query',
  description,
  schema: STRING,
  example,
});
const flag = (name: string, description: string): Parameter => ({
  name,
  in: 'query',
  description,
  schema: BOOLEAN,
});

const FILTER = query(
  'filter',
  'JSON: field names, each with a value, a list or operators. "q" searches; "and", "or" and "not" make groups.',
  '{"q":"tea"}',
);
const SORT = query('sort', 'JSON: a field and ASC or DESC, or a list of such pairs.', '["id","DESC"]');
const RANGE = query('range', `JSON: the first and the last row, at most ${LIMITS.range} rows.`, '[0,24]');
const FILE: Content = Object.fromEntries(
  ['text/csv', 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'].map((type) => [
    type,
    { schema: { ...STRING, format: 'binary' } },
  ]),
);

type Maybe = Route | false;

function collectionRoutes(reader: Reader, container: ContainerModel): Maybe[] {
  const { name, actions: own } = container;
  const { level, actions } = reader.policy.of(container).most;
  const path = `/api/${name}`;
  const runnable = [...own.keys()].filter((action) => actions[action] === 'EDIT');
  const bulk = {
    ...(level === 'EDIT' && { update: ref(`${name}_update`) }),
    ...(actions.delete === 'EDIT' && { delete: BOOLEAN }),
    ...(runnable.length > 0 && { action: { ...STRING, enum: runnable }, input: OBJECT }),
  };
  return [
    {
      name: 'list',
      method: 'get',
      path,
      summary: 'List records',
      parameters: [FILTER, SORT, RANGE, flag('count', 'false skips counting the rows.')],
      answer: json(listOf(ref(name))),
      headers: {
        'Content-Range': { description: `The rows and their total: ${name} 0-24/830`, schema: STRING },
      },
    },
    actions.create === 'EDIT' && {
      name: 'create',
      method: 'post',
      path,
      summary: 'Create a record',
      body: json(ref(`${name}_create`)),
      status: 201,
      answer: json(ref(name)),
    },
    {
      name: 'summary',
      method: 'get',
      path: `${path}/summary`,
      summary: 'Count and add up, in groups',
      parameters: [
        FILTER,
        query('by', 'JSON: the fields to group by. A date takes a bucket such as :year.', '[]'),
        query('sum', 'JSON: the fields to add up.', '[]'),
      ],
      answer: json(listOf(ref('SummaryRow'))),
    },
    Object.keys(bulk).length > 0 && {
      name: 'bulk',
      method: 'post',
      path: `${path}/bulk`,
      summary: 'Change every matching record',
      description: 'All or nothing. Give the filter and one change.',
      body: json(objectOf({ filter: OBJECT, ...bulk }, ['filter'])),
      answer: json(objectOf({ count: INTEGER })),
    },
    actions.export === 'EDIT' && {
      name: 'export',
      method: 'get',
      path: `${path}/export`,
      summary: 'Export every matching record',
      parameters: [
        {
          ...query('format', 'The kind of file.'),
          schema: { ...STRING, enum: ['csv', 'xlsx'], default: 'csv' },
        },
        FILTER,
        SORT,
        query('columns', 'JSON: the fields to export.', '["id"]'),
      ],
      answer: FILE,
    },
    actions.import === 'EDIT' && {
      name: 'import',
      method: 'post',
      path: `${path}/import`,
      summary: 'Insert or update records from a file',
      description: 'All or nothing. A refusal lists the rows at fault.',
      parameters: [flag('dryRun', 'true gives the same answer and writes nothing.')],
      body: FILE,
      answer: json(objectOf({ created: INTEGER, updated: INTEGER })),
    },
  ];
}

function recordRoutes(reader: Reader, container: ContainerModel): Maybe[] {
  const { name, definition, owner } = container;
  const { level, fields, tabs, actions } = reader.policy.of(container).most;
  const path = `/api/${name}/{id}`;
  const parameters: Parameter[] = [
    { name: 'id', in: 'path', required: true, description: 'URL-encoded.', schema: idSchema(container) },
  ];
  const one = { path, parameters, answer: json(ref(name)) };
  const update = {
    ...one,
    description: 'An omitted field stays, and null clears one.',
    body: json(ref(`${name}_update`)),
  };
  const showsState = fields[definition.states?.field ?? ''] !== 'HIDE';
  const actionRoute = ({ name: action, label, from, to, input }: ActionModel): Maybe =>
    actions[action] === 'EDIT' && {
      ...one,
      name: `run_${action}`,
      method: 'post',
      path: `${path}/actions/${action}`,
      summary: translate(label, reader.language),
      description:
        (showsState &&
          [from && `Allowed in: ${from.join(', ')}.`, to && `Leads to: ${to}.`].filter(Boolean).join(' ')) ||
        undefined,
      body: input.length ? json(inputSchema(reader, input)) : undefined,
    };
  const hasHistory = definition.system !== 'log' && tabs.history !== 'HIDE';
  return [
    { ...one, name: 'get', method: 'get', summary: 'Read a record' },
    level === 'EDIT' && { ...update, name: 'update', method: 'patch', summary: 'Change a record' },
    level === 'EDIT' && { ...update, name: 'put', method: 'put', summary: 'The same as PATCH' },
    actions.delete === 'EDIT' && { ...one, name: 'delete', method: 'delete', summary: 'Delete a record' },
    ...[...container.actions.values()].map(actionRoute),
    hasHistory && {
      ...one,
      name: 'history',
      method: 'get',
      path: `${path}/history`,
      summary: 'Read its history, newest first',
      answer: json(listOf(ref('HistoryEntry'))),
    },
    level === 'EDIT' &&
      !owner && {
        ...one,
        name: 'restore',
        method: 'post',
        path: `${path}/restore`,
        summary: 'Bring back a version, or a deleted record',
        body: json(objectOf({ version: INTEGER })),
      },
  ];
}

/** The routes of a container that the reader may use. */
export const containerRoutes = (reader: Reader, container: ContainerModel): Route[] =>
  [...collectionRoutes(reader, container), ...recordRoutes(reader, container)].filter(
    (route) => route !== false,
  );
