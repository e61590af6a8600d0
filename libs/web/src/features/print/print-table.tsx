import { Ask, permits, rightsOf } from '#client';
import {
  addUp,
  type AnyRecord,
  type ContainerModel,
  type DataContainer,
  type FieldModel,
  LIMITS,
  numberFormat,
  type SortOf,
  timestamp,
  typeOf,
  type Values,
} from '#core';
import { type PrintContext, printPaper } from './paper.js';
import { PrintedTable } from './printed-table.js';

/** Nearly 200 pages. More is a job for an export. */
const MOST_ROWS = 5000;
const PORTRAIT_COLUMNS = 6;

export interface PrintedQuery {
  readonly filter?: Readonly<Values>;
  readonly sort?: SortOf<DataContainer>;
  readonly columns: readonly FieldModel[];
  /** The filter in words. */
  readonly caption?: string;
}

export async function printTable(
  context: PrintContext,
  container: ContainerModel,
  query: PrintedQuery,
): Promise<void> {
  const { services, me, locale, t } = context;
  const { filter, sort, caption } = query;
  const page = (first: number): Promise<{ records: AnyRecord[]; total: number }> =>
    services.api
      .of(container)
      .list({ filter, sort, range: [first, first + LIMITS.range - 1], count: first === 0 });
  const { records, total: count } = await page(0);
  const limit = numberFormat(locale.locale, {}).format(MOST_ROWS);
  const cut = count > MOST_ROWS;
  const question = Ask(t('tooMany', { limit, count }), {
    detail: t('tooManyDetail', { limit }),
    yes: t('print'),
  });
  if (cut && !(await services.controller.process(question))) return;
  for (let first = LIMITS.range; first < Math.min(count, MOST_ROWS); first += LIMITS.range)
    records.push(...(await page(first)).records);

  // A row that was added meanwhile pushes another onto two pages.
  const rows = [...new Map(records.map((record) => [record.id, record])).values()];
  const columns = query.columns.filter(({ name }) => permits(rightsOf(me, container), { field: name }));
  const sumOf = (field: FieldModel): string =>
    locale.format(
      field,
      addUp(
        field,
        rows.map((row) => row[field.name]),
      ),
    );
  const figures = Object.fromEntries(
    columns.filter((field) => typeOf(field).sums === 'always').map((field) => [field.name, sumOf(field)]),
  );
  const title = locale.say(container.title);
  const extent = cut ? t('firstRows', { limit, count }) : t('rows', { count: rows.length });

  await printPaper(
    context,
    <>
      <header>
        <h1>{title}</h1>
        <small>
          {[
            services.title,
            me.displayName ?? me.username,
            locale.format(timestamp(), new Date().toISOString()),
          ].join(' · ')}
        </small>
      </header>
      <small>{[extent, caption].filter(Boolean).join(' · ')}</small>
      {/* The total of a part would be taken for that of the whole. */}
      <PrintedTable columns={columns} rows={rows} totals={cut ? [] : [{ caption: t('total'), figures }]} />
    </>,
    { title, landscape: columns.length > PORTRAIT_COLUMNS },
  );
}
