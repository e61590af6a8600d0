import {
  type Answer,
  type Content,
  json,
  type OpenApiDocument,
  type Operation,
  type Parameter,
  type Schema,
} from './document-types.js';
import { type Html, html } from './html.js';
import { PAGE_STYLE } from './page-style.js';

const SHARED = { name: 'shared-schemas', description: 'Shared schemas' };
/** A container's schemas start with its name, and so in lower case. */
const isShared = (name: string): boolean => /^[A-Z]/.test(name);
const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf('/') + 1);

function typeOf(schema: Schema): Html {
  const {
    $ref,
    items,
    additionalProperties: values,
    properties,
    enum: choices,
    format,
    type,
    nullable,
  } = schema;
  const alternatives = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  const orNull = nullable && ' or null';
  if ($ref) return html`<a href="#schema-${nameIn($ref)}">${nameIn($ref)}</a>`;
  if (alternatives) {
    const joint = schema.allOf ? ' and ' : ' or ';
    return html`${alternatives.map((each, index) => [index > 0 && joint, typeOf(each)])}${orNull}`;
  }
  if (items) return html`list of ${typeOf(items)}${orNull}`;
  if (properties) return html`<code>{${Object.keys(properties).join(', ')}}</code>${orNull}`;
  if (typeof values === 'object') return html`map of ${typeOf(values)}${orNull}`;
  const plain = type === 'string' && format ? format : (type ?? 'JSON');
  return html`${choices?.filter((choice) => choice !== null).join(' | ') ?? plain}${orNull}`;
}

function remarksOn({ title, description, minimum, maximum, maxLength, default: given }: Schema): string {
  return [
    title && `${title}.`,
    description,
    minimum !== undefined && `At least ${minimum}.`,
    maximum !== undefined && `At most ${maximum}.`,
    maxLength && `Up to ${maxLength} characters.`,
    given !== undefined && `Default: ${JSON.stringify(given)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const row = (name: string, required: boolean | undefined, schema: Schema, remarks: Html | string): Html =>
  html`<tr>
    <td><code>${name}</code> ${required && html`<small>required</small>`}</td>
    <td>${typeOf(schema)}</td>
    <td>${remarks}</td>
  </tr>`;

const fieldsOf = ({ properties = {}, required }: Schema): Html =>
  html`<table>
    ${Object.entries(properties).map(([name, schema]) => row(name, required?.includes(name), schema, remarksOn(schema)))}
  </table>`;

function contentOf(content: Content = {}): Html {
  const schema = content['application/json']?.schema;
  const others = Object.keys(content).filter((type) => type !== 'application/json');
  const hasFields = schema && Object.keys(schema.properties ?? {}).length > 0;
  return html`${schema && (hasFields ? fieldsOf(schema) : html`<p>${typeOf(schema)}</p>`)}
  ${others.map((type) => html`<p><code>${type}</code></p>`)}`;
}

function parameterRow({ name, required, schema, description, example }: Parameter): Html {
  const sample = example !== undefined && html`<code>${String(example)}</code>`;
  return row(name, required, schema, html`${description} ${remarksOn(schema)} ${sample}`);
}

function answerOf(status: string, { description, content, headers = {} }: Answer): Html {
  if (status === 'default')
    return html`<h3>Refusals</h3>
      ${contentOf(content)}<small>${description}</small>`;
  return html`<h3>Answer ${status}</h3>
    ${contentOf(content)}
    ${Object.entries(headers).map(([name, header]) => html`<p><code>${name}</code> <small>${header.description}</small></p>`)}`;
}

function operationOf(
  path: string,
  method: string,
  { summary, description, parameters, requestBody, responses }: Operation,
): Html {
  const isStream = responses[200]?.content?.['text/event-stream'] !== undefined;
  const canOpen = method === 'get' && !isStream && !parameters?.some(({ required }) => required);
  return html`<details>
    <summary>
      <b class="${method}">${method.toUpperCase()}</b><code>${path}</code><span>${summary}</span>
    </summary>
    <p>${description} ${canOpen && html`<a href="${path}">Try it</a>`}</p>
    ${
      parameters &&
      html`<h3>Parameters</h3>
        <table>
          ${parameters.map(parameterRow)}
        </table>`
    }
    ${
      requestBody &&
      html`<h3>Body</h3>
        ${contentOf(requestBody.content)}`
    }
    ${Object.entries(responses).map(([status, answer]) => answerOf(status, answer))}
  </details>`;
}

function sectionOf(
  { paths, components }: OpenApiDocument,
  { name, description }: OpenApiDocument['tags'][number],
): Html {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, operation]) =>
      operation.tags.includes(name) ? operationOf(path, method, operation) : [],
    ),
  );
  const schemas = Object.entries(components.schemas).filter(([key]) =>
    isShared(key) ? name === SHARED.name : key.split('_')[0] === name,
  );
  // A link to something inside a closed <details> opens it.
  return html`<section id="${name}">
    <h2>${description}</h2>
    ${operations} ${operations.length > 0 && schemas.length > 0 && html`<h3>Schemas</h3>`}
    ${schemas.map(
      ([key, schema]) =>
        html`<details>
          <summary><code>${key}</code></summary>
          <div id="schema-${key}">
            <p>${schema.description}</p>
            ${contentOf(json(schema))}
          </div>
        </details>`,
    )}
  </section>`;
}

const page = (body: Html): string =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Kontor API</title>
        ${PAGE_STYLE}
      </head>
      <body>
        ${body}
      </body>
    </html>`.text;

/** The document as a page that needs no script and nothing from elsewhere. */
export function docsPage(document: OpenApiDocument): string {
  const { info } = document;
  const tags = [...document.tags, SHARED];
  return page(
    html`<nav>${tags.map(({ name, description }) => html`<a href="#${name}">${description}</a>`)}</nav>
      <main>
        <h1>${info.title}</h1>
        <p>${info.description}</p>
        <p>For tools and client generators: <a href="/api/openapi.json">openapi.json</a></p>
        ${tags.map((tag) => sectionOf(document, tag))}
      </main>`,
  );
}

export const SIGN_IN_PAGE = page(
  html`<main>
    <h1>Kontor API</h1>
    <p>This page shows what your roles allow. <a href="/">Sign in</a>, then come back.</p>
  </main>`,
);
