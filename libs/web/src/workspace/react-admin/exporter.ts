// In a file of its own, so that the CSV writer is fetched only when an `<ExportButton>` is pressed.
export { defaultExporter } from 'ra-core';
