import { Fragment, type ReactNode } from 'react';
import { type AnyRecord, childrenIn, type ContainerModel, type Id, labelOf } from '#core';
import { type Office, printPaper } from './paper.js';
import { PrintedFields, PrintedLines } from './printed-parts.js';
import type { PrintTemplate } from './template.js';

function plainDocument(
  { desk, locale }: Office,
  container: ContainerModel,
  record: AnyRecord,
  title: string,
): ReactNode {
  const subject = { container: container.definition, record };
  const fields = [
    ...(container.id.kind === 'text' ? [container.id] : []),
    ...container.stored.filter(({ sumOf }) => !sumOf),
  ];
  return (
    <>
      <header>
        <h1>{title}</h1>
        <small>{desk.title}</small>
      </header>
      <PrintedFields {...subject} fields={fields.map(({ name }) => name)} />
      {container.children
        .filter(({ name }) => childrenIn(record, name).length)
        .map(({ name, label }) => (
          <Fragment key={name}>
            <h2>{locale.say(label)}</h2>
            <PrintedLines {...subject} field={name} />
          </Fragment>
        ))}
    </>
  );
}

export async function printRecord(
  office: Office,
  container: ContainerModel,
  id: Id,
  Template?: PrintTemplate,
): Promise<void> {
  const record = await office.desk.api.of(container).get(id);
  // Paper cannot be refreshed, so it must not start from what an earlier printout has read.
  office.queries.removeQueries({ predicate: ({ queryKey }) => queryKey[1] === 'printed' });
  const title = `${office.locale.say(container.singular)} ${labelOf(container, record)}`;
  await printPaper(
    office,
    Template ? <Template record={record} /> : plainDocument(office, container, record, title),
    { title },
  );
}
