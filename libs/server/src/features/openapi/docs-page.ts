import type { Content, OpenApiDocument, Operation, Schema } from './document-types.js';
import { type Html, html } from './html.js';
import { PAGE_STYLE } from './page-style.js';

const nameIn = (reference: string): string => reference.slice(reference.lastIndexOf('/') + 1);

function typeOf({ $ref, items, enum: values, format, type, nullable }: Schema): Html {
  if ($ref) return html`<a href="#schema-${nameIn($ref)}">${nameIn($ref)}</a>`;
  if (items) return html`list of ${typeOf(items)}`;
  const plain = type === 'string' && format ? format : (type ?? 'JSON');
  return html`${values?.filter(Boolean).join(' | ') ?? plain}${nullable && ' or null'}`;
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

function contentOf(content: Content): Html {
  const schema = content['application/json']?.schema;
  if (!schema) return html`<p>A CSV or XLSX file.</p>`;
  return schema.properties ? fieldsOf(schema) : html`<p>${typeOf(schema)}</p>`;
}

function operationOf(
  path: string,
  method: string,
  { summary, description, parameters, requestBody, responses }: Operation,
): Html {
  const canOpen = method === 'get' && !path.includes('{');
  return html`<details>
    <summary>
      <b class="${method}">${method.toUpperCase()}</b><code>${path}</code><span>${summary}</span>
    </summary>
    <p>${description} ${canOpen && html`<a href="${path}">Try it</a>`}</p>
    ${
      parameters &&
      html`<h3>Parameters</h3>
        <table>
          ${parameters.map(({ name, required, schema, description: text, example }) => row(name, required, schema, html`${text} <code>${example}</code>`))}
        </table>`
    }
    ${
      requestBody &&
      html`<h3>Body</h3>
        ${contentOf(requestBody.content)}`
    }
    ${Object.entries(responses).map(([status, answer]) =>
      status === 'default'
        ? html`<h3>Refusals</h3>
            ${contentOf(answer.content)}<small>${answer.description}</small>`
        : html`<h3>Answer ${status}</h3>
            ${contentOf(answer.content)}`,
    )}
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
    name === 'auth' ? /^[A-Z]/.test(key) : key.split('_')[0] === name,
  );
  // A link to something inside a closed <details> opens it.
  return html`<section id="${name}">
    <h2>${description}</h2>
    ${operations}
    <h3>Schemas</h3>
    ${schemas.map(
      ([key, schema]) =>
        html`<details>
          <summary><code>${key}</code></summary>
          <div id="schema-${key}">${fieldsOf(schema)}</div>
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
  const { info, tags } = document;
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
