import { Card } from '@mui/material';
import { Children, cloneElement, isValidElement, type ReactElement, type ReactNode, useState } from 'react';
import {
  AutocompleteInput,
  Form,
  RecordContextProvider,
  ReferenceInput,
  SimpleForm,
  SimpleFormIterator,
  TabbedForm,
  useRecordContext,
  useResourceContext,
} from 'react-admin';
import { blankOf, fieldAt, fieldLevel, holds, permits } from '#client';
import type { AnyRecord, ContainerModel, Level, Me, Values } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale } from '../../base/language/locale.js';
import { useContainer, useMe } from '../../base/session/context.js';

/** The properties of react-admin's elements that matter here. */
interface Props {
  readonly source?: unknown;
  readonly reference?: unknown;
  readonly resource?: unknown;
  readonly children?: ReactNode;
  readonly readOnly?: boolean;
  readonly disabled?: boolean;
  readonly toolbar?: unknown;
  readonly defaultValues?: Values | ((record: unknown) => Values);
  readonly warnWhenUnsavedChanges?: boolean;
}

interface Scope {
  readonly me: Me;
  readonly container: ContainerModel;
  readonly levelOf: (path: string) => Level;
  readonly maySave: boolean;
  /** What the form of a new record starts with. */
  readonly defaults?: Values;
  readonly inForm?: boolean;
  /** Inside a list of children: its name. */
  readonly lines?: string;
}

interface CardProps {
  readonly className?: string;
  readonly children: ReactNode;
}

const FORMS: readonly unknown[] = [SimpleForm, TabbedForm, Form];

function restrictAll(nodes: ReactNode, scope: Scope): ReactNode {
  const one = (node: ReactNode): ReactNode => (isValidElement<Props>(node) ? restrict(node, scope) : node);
  return Array.isArray(nodes) ? Children.map(nodes, one) : one(nodes);
}

function descend(element: ReactElement<Props>, scope: Scope, changes: Props = {}): ReactNode {
  const { children } = element.props;
  return cloneElement(element, children ? { ...changes, children: restrictAll(children, scope) } : changes);
}

function restrictField(element: ReactElement<Props>, source: string, scope: Scope): ReactNode {
  const path = scope.lines ? `${scope.lines}.${source}` : source;
  const field = fieldAt(scope.container, path);
  if (!field) return element;
  const level = scope.levelOf(path);
  if (level === 'HIDE') return null;
  if (scope.container.children.some(({ name }) => name === path))
    return descend(element, { ...scope, lines: path });
  if (field.related && !holds(scope.me, { container: field.related })) return null;
  const changes = scope.inForm && level !== 'EDIT' ? { readOnly: true } : {};
  if (element.type === ReferenceInput) {
    const { children = <AutocompleteInput /> } = element.props;
    return cloneElement(element, {
      children: isValidElement<Props>(children) ? cloneElement(children, changes) : children,
    });
  }
  return element.props.reference ? element : descend(element, scope, changes);
}

function withDefaults(own: Props['defaultValues'], defaults: Values): Props['defaultValues'] {
  return typeof own === 'function' ? (record) => ({ ...defaults, ...own(record) }) : { ...defaults, ...own };
}

function restrict(element: ReactElement<Props>, scope: Scope): ReactNode {
  const { source, reference, resource, defaultValues, warnWhenUnsavedChanges = true } = element.props;
  if (typeof reference === 'string' && !holds(scope.me, { container: reference })) return null;
  if (resource && resource !== scope.container.name) return element;
  if (typeof source === 'string') return restrictField(element, source, scope);
  if (reference) return element;
  if (FORMS.includes(element.type))
    return descend(
      element,
      { ...scope, inForm: true },
      {
        warnWhenUnsavedChanges,
        ...(scope.defaults && { defaultValues: withDefaults(defaultValues, scope.defaults) }),
        ...(!scope.maySave && { toolbar: false }),
      },
    );
  const isFrozen =
    element.type === SimpleFormIterator && scope.lines && scope.levelOf(scope.lines) !== 'EDIT';
  return descend(element, scope, isFrozen ? { disabled: true } : {});
}

/**
 * The surface of a `<List>`, `<Show>`, `<Edit>` or `<Create>`. Of the elements written inside, it leaves out
 * those of hidden fields, makes the inputs of the others read-only where they must be, and guards the forms.
 */
export function PageCard({ className, children, defaults }: CardProps & Pick<Scope, 'defaults'>): ReactNode {
  const me = useMe();
  const container = useContainer(useResourceContext() ?? '');
  const record = useRecordContext<AnyRecord>();
  const rights = useAccess(container, record);
  const scope: Scope = {
    me,
    container,
    defaults,
    levelOf: (path) => fieldLevel(container, rights, record ?? {}, path),
    maySave: permits(rights, record?.id === undefined ? { action: 'create' } : { level: 'EDIT' }),
  };
  return (
    <Card variant="outlined" className={className}>
      {restrictAll(children, scope)}
    </Card>
  );
}

/** The surface of a `<Create>`, whose form starts with the container's defaults. */
export function CreateCard(props: CardProps): ReactNode {
  const user = { me: useMe(), locale: useLocale() };
  const container = useContainer(useResourceContext() ?? '');
  const [defaults] = useState(() => blankOf(container.stored, user));
  return <PageCard {...props} defaults={defaults} />;
}

/** A list may lie on the page of some record, whose rights are not its rows'. */
export function ListCard(props: CardProps): ReactNode {
  return (
    <RecordContextProvider value={undefined}>
      <PageCard {...props} />
    </RecordContextProvider>
  );
}
