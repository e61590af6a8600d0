import { Fragment, type ReactNode } from 'react';
import { type AnyRecord, childrenIn, type ContainerModel, type Id, isChosenId, labelOf } from '#core';
import type { PrintTemplate } from '../../workspace/definition/print-template.js';
import { type PrintContext, printPaper } from './paper.js';
import { PrintedFields, PrintedLines } from './printed-parts.js';

function plainDocument(
  { services, locale }: PrintContext,
  container: ContainerModel,
  record: AnyRecord,
  title: string,
): ReactNode {
  const subject = { container: container.definition, record };
  const fields = [
    ...(isChosenId(container.id) ? [container.id] : []),
    ...container.stored.filter(({ sumOf }) => !sumOf),
  ];
  return (
    <>
      <header>
        <h1>{title}</h1>
        <small>{services.title}</small>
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
  context: PrintContext,
  container: ContainerModel,
  id: Id,
  Template?: PrintTemplate,
): Promise<void> {
  const record = await context.services.api.of(container).get(id);
  // Paper cannot be refreshed, so it must not start from what an earlier printout has read.
  context.queries.removeQueries({ predicate: ({ queryKey }) => queryKey[1] === 'printed' });
  const title = `${context.locale.say(container.singular)} ${labelOf(container, record)}`;
  await printPaper(
    context,
    Template ? <Template record={record} /> : plainDocument(context, container, record, title),
    { title },
  );
}
