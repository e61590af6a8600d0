import { definePages } from 'kontor/web';
import type { ReactNode } from 'react';
import {
  Create,
  DataTable,
  Edit,
  EmailField,
  List,
  NumberInput,
  ReferenceField,
  ReferenceInput,
  SimpleForm,
  TextInput,
} from 'react-admin';
import { orders } from './orders.container.js';

function OrderList(): ReactNode {
  return (
    <List>
      <DataTable>
        <DataTable.Col source="customer" />
        <DataTable.Col source="email" field={EmailField} />
        <DataTable.Col source="productId">
          <ReferenceField source="productId" reference="products" />
        </DataTable.Col>
        <DataTable.NumberCol source="quantity" />
      </DataTable>
    </List>
  );
}

const form = (
  <SimpleForm>
    <TextInput source="customer" />
    <TextInput source="email" />
    <ReferenceInput source="productId" reference="products" />
    <NumberInput source="quantity" />
  </SimpleForm>
);

export const ordersPages = definePages(orders, {
  list: OrderList,
  create: () => <Create>{form}</Create>,
  edit: () => <Edit>{form}</Edit>,
});
