// In a file of its own, so that the CSV writer is fetched only when an `<ExportButton>` is pressed.
import { defaultExporter, type Exporter } from 'ra-core';
import type { Values } from '#core';
import { without } from './plain-record.js';

/** react-admin's CSV, with a column for each field and no others. */
export const exportFields: Exporter = (records: Values[], ...rest) =>
  defaultExporter(
    records.map((record) => without(record, ['version', '_labels', '_access'])),
    ...rest,
  );
