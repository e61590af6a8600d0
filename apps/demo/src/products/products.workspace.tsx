import ProductsIcon from '@mui/icons-material/Inventory2Outlined';
import { Box } from '@mui/material';
import type { RowOf } from 'kontor/core';
import { defineWorkspace, useLocale } from 'kontor/web';
import type { ReactNode } from 'react';
import { STOCK } from '../menu-groups.js';
import { products } from './products.container.js';

function StockCell({ record }: { record: RowOf<typeof products> }): ReactNode {
  const { format, say } = useLocale();
  const units = format(products.fields.unitsInStock, record.unitsInStock);
  if (!record.lowStock) return units;
  return (
    <Box component="strong" title={say(products.fields.lowStock.label ?? '')} sx={{ color: 'warning.main' }}>
      ▾ {units}
    </Box>
  );
}

export const productsWorkspace = defineWorkspace(products, {
  group: STOCK,
  icon: ProductsIcon,
  columns: [
    'productName',
    'categoryId',
    'supplierId',
    'quantityPerUnit',
    'unitPrice',
    'unitsInStock',
    'unitsOnOrder',
    'discontinued',
  ],
  sort: ['productName', 'ASC'],
  totals: ['unitsInStock', 'unitsOnOrder'],
  cells: { unitsInStock: StockCell },
});
