// Someone's own <Admin>, which knows nothing of Kontor but its two providers.
import { ApiClient } from 'kontor/client';
import { createAuthProvider, createDataProvider } from 'kontor/react-admin';
import type { ReactNode } from 'react';
import {
  Admin,
  DataTable,
  Edit,
  List,
  Login,
  LoginForm,
  NumberInput,
  PasswordInput,
  ReferenceField,
  ReferenceManyField,
  Resource,
  SimpleForm,
  TextInput,
} from 'react-admin';
import { createRoot } from 'react-dom/client';

const api = new ApiClient();
const dataProvider = createDataProvider(api);
const authProvider = createAuthProvider(api);

function SignIn(): ReactNode {
  return (
    <Login>
      <LoginForm>
        <TextInput source="username" autoComplete="username" />
        <PasswordInput source="password" autoComplete="current-password" />
        <TextInput source="code" label="Code, if you use two-step sign-in" autoComplete="one-time-code" />
      </LoginForm>
    </Login>
  );
}

function ProductList(): ReactNode {
  return (
    <List>
      <DataTable>
        <DataTable.Col source="productName" />
        <DataTable.Col source="categoryId">
          <ReferenceField source="categoryId" reference="categories" />
        </DataTable.Col>
      </DataTable>
    </List>
  );
}

function ProductEdit(): ReactNode {
  return (
    <Edit mutationMode="pessimistic">
      <SimpleForm>
        <NumberInput source="unitsInStock" />
        <ReferenceManyField reference="orderLines" target="productId">
          <DataTable bulkActionButtons={false}>
            <DataTable.Col source="quantity" />
          </DataTable>
        </ReferenceManyField>
      </SimpleForm>
    </Edit>
  );
}

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Admin dataProvider={dataProvider} authProvider={authProvider} loginPage={SignIn} disableTelemetry>
      <Resource name="products" list={ProductList} edit={ProductEdit} />
      <Resource name="categories" recordRepresentation="categoryName" />
      <Resource
        name="suppliers"
        list={() => (
          <List>
            <DataTable>
              <DataTable.Col source="companyName" />
            </DataTable>
          </List>
        )}
      />
    </Admin>,
  );
