import { createContext, useSyncExternalStore } from 'react';
import type { EditorState, Observable, RecordEditor } from '#client';
import type { AnyRecord, ContainerModel, Level, Values } from '#core';
import { useRequired } from '../../base/react/required-context.js';

/** Where the focus is to go: into the tab that is shown, or to the first error. */
export type FocusWish = 'tab' | 'error';

/** The form of a Workspace's active record. */
export interface RecordForm {
  readonly container: ContainerModel;
  /** The record as it is stored, with its children. */
  readonly record: AnyRecord | undefined;
  readonly creating: boolean;
  readonly dirty: boolean;
  /** Answers with the stored record, or with nothing where the save was refused. */
  save(): Promise<AnyRecord | undefined>;
  discard(): void;
  /** Whether the form may be left. If it has changes, the user is asked to save or discard them. */
  confirmLeave(): Promise<boolean>;
  canEdit(field: string): boolean;
  /** Adds a line for a picked record, or raises its quantity. `false` where the lines cannot be edited. */
  pick(children: string, from: { readonly name: string }, record: Values, count?: number): boolean;
  focus(): void;
}

/** The same, with what Kontor's own tabs and dialogs need. */
export interface OpenForm extends RecordForm {
  /** Absent while no record is active, or it is on its way. */
  readonly editor: RecordEditor | undefined;
  readonly loading: boolean;
  readonly failure: Error | null;
  readonly reload: () => unknown;
  readonly focusWish: Observable<FocusWish | undefined>;
  /** The server will not keep the draft of what is typed. */
  readonly draftRefused: boolean;
  /** The validators of the application's own inputs. */
  readonly validators: Set<() => Promise<boolean>>;
}

export const FormContext = createContext<(OpenForm & { readonly editor: RecordEditor }) | undefined>(
  undefined,
);

export const useOpenForm = (): OpenForm & { readonly editor: RecordEditor } => useRequired(FormContext);

/** A part of the enclosing form's state. The component renders again only when that part changes. */
export function useFormState<T>(select: (state: EditorState) => T): T {
  const { state } = useOpenForm().editor;
  return useSyncExternalStore(state.subscribe, () => select(state.get()));
}

/** The access of the enclosing tab. No input in it gets more. */
export const CeilingContext = createContext<Level>('EDIT');
