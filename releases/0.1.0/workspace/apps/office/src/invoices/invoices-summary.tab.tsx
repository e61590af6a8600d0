import { Stack } from '@mui/material';
import type { Tab, TabProps } from 'kontor/web';
import type { ReactNode } from 'react';
import { DateField, Labeled, TextField } from 'react-admin';
import { invoices } from './invoices.container.js';

function InvoicesSummary({ record }: TabProps<typeof invoices>): ReactNode {
  return (
    <Stack direction="row" spacing={4} sx={{ p: 2 }}>
      <Labeled label="Customer">
        <TextField record={record} source="_labels.customerId" />
      </Labeled>
      <Labeled label="Total">
        <TextField record={record} source="total" />
      </Labeled>
      <Labeled label="Due">
        <DateField record={record} source="due" />
      </Labeled>
    </Stack>
  );
}

export const invoicesSummaryTab: Tab<typeof invoices> = { name: 'summary', component: InvoicesSummary };
