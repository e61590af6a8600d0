import type { DataContainer, FilterOf, Id, IdOf, Phrase, SortOf, Values } from '#core';
import { type ContainerRef, nameOf } from '../api/api-client.js';
import type { ChangesTo, RecordIn, RowIn } from '../api/container-api.js';
import { defineIntention, type StartupInfo } from './startup-info.js';

export interface WorkspaceParams {
  readonly container: string;
  readonly filter?: Readonly<Values>;
  readonly sort?: SortOf<DataContainer>;
  /** The active record, and the bottom tab to show it in. */
  readonly id?: Id;
  readonly tab?: string;
}

export interface RecordParams {
  readonly container: string;
  readonly id: Id;
  readonly tab?: string;
}

export interface CreateParams {
  readonly container: string;
  readonly values: Readonly<Values>;
}

export interface PickParams {
  readonly container: string;
  readonly filter?: Readonly<Values>;
}

export interface AskParams {
  readonly question: Phrase;
  readonly detail?: Phrase;
  /** The captions of the two buttons. */
  readonly yes?: Phrase;
  readonly no?: Phrase;
  /** Yes destroys something. */
  readonly danger?: boolean;
}

function about<P, R>(
  kind: string,
  container: ContainerRef,
  params: P,
  action?: string,
): StartupInfo<P & { readonly container: string }, R> {
  return { kind, params: { ...params, container: nameOf(container) }, needs: { container, action } };
}

/** Shows a container's Workspace: as it was left, or with the given filter and sort. */
export function OpenWorkspace<C extends DataContainer = DataContainer>(
  container: ContainerRef<C>,
  options: { filter?: FilterOf<C>; sort?: SortOf<C>; id?: IdOf<C>; tab?: string } = {},
): StartupInfo<WorkspaceParams, void> {
  return about(OpenWorkspace.kind, container, options as Omit<WorkspaceParams, 'container'>);
}
OpenWorkspace.kind = 'OpenWorkspace';

/** Shows a record as the active one of its Workspace. */
export function OpenRecord<C extends DataContainer = DataContainer>(
  container: ContainerRef<C>,
  id: IdOf<C>,
  tab?: string,
): StartupInfo<RecordParams, void> {
  return about(OpenRecord.kind, container, { id: id as Id, tab });
}
OpenRecord.kind = 'OpenRecord';

/** Shows a record's form in a dialog. Answers with the record if it was saved. */
export function EditRecord<C extends DataContainer = DataContainer>(
  container: ContainerRef<C>,
  id: IdOf<C>,
): StartupInfo<RecordParams, RecordIn<C>> {
  return about(EditRecord.kind, container, { id: id as Id });
}
EditRecord.kind = 'EditRecord';

/** Shows a blank form, started with `values`, in a dialog. Answers with the record if it was saved. */
export function CreateRecord<C extends DataContainer = DataContainer>(
  container: ContainerRef<C>,
  values?: ChangesTo<C>,
): StartupInfo<CreateParams, RecordIn<C>> {
  return about(CreateRecord.kind, container, { values: (values ?? {}) as Values }, 'create');
}
CreateRecord.kind = 'CreateRecord';

/** Lets the user choose one of the matching records, and answers with it. */
export function PickRecord<C extends DataContainer = DataContainer>(
  container: ContainerRef<C>,
  filter?: FilterOf<C>,
): StartupInfo<PickParams, RowIn<C>> {
  return about(PickRecord.kind, container, { filter: filter as Values | undefined });
}
PickRecord.kind = 'PickRecord';

/** Asks a question. Answers `true` for yes. */
export function Ask(
  question: Phrase,
  options?: Omit<AskParams, 'question'>,
): StartupInfo<AskParams, boolean> {
  return { kind: Ask.kind, params: { question, ...options } };
}
Ask.kind = 'Ask';

/** The frame around all other views. */
export const OpenShell = defineIntention('OpenShell');
/** Shown instead of the shell while the user must change their password or set up two-step sign-in. */
export const CompleteSignIn = defineIntention('CompleteSignIn');
/** The user's own password, two-step sign-in, sessions and tokens. */
export const OpenAccount = defineIntention('OpenAccount');
