import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { Observable } from '#client';
import type { AnyRecord, ContainerModel, Id, Values } from '#core';
import { useSaveKeys } from '../../base/keyboard/save-keys.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useMe, useServices } from '../../base/session/context.js';
import { useCloseGuard, useIsShown } from '../../base/views/view-context.js';
import { useDrafts } from './drafts.js';
import type { FormOptions } from './form-options.js';
import { AskToSave } from './intentions.js';
import { LineEditor } from './line-editor.js';
import { type EditorSetting, RecordEditor } from './record-editor.js';
import type { FocusWish, OpenForm } from './record-form.js';
import { recordTitle } from './record-title.js';
import { texts } from './texts.js';

export interface RecordFormOptions extends FormOptions {
  readonly id?: Id;
  readonly creating?: boolean;
  /** What a new record starts with, beside its defaults. */
  readonly initial?: Readonly<Values>;
  /** A dialog keeps its own drafts, and listens for the save keys itself. */
  readonly inDialog?: boolean;
  readonly onSaved?: (record: AnyRecord, outcome: { created: boolean }) => void;
  /** The user has given up a new record. */
  readonly onCancelNew?: () => void;
}

const NEVER = (): (() => void) => () => undefined;

/** Loads a record, or starts a new one, and keeps its form. The caller does not render again at each key. */
export function useRecordForm(container: ContainerModel, options: RecordFormOptions): OpenForm {
  const { creating = false, inDialog, hooks, errorProcessor } = options;
  const id = creating ? undefined : options.id;
  const { api, controller } = useServices();
  const me = useMe();
  const locale = useLocale();
  const t = useTexts(texts);
  const notify = useNotify();
  const drafts = useDrafts();
  const queries = useQueryClient();
  const [focusWish] = useState(() => new Observable<FocusWish | undefined>(undefined));
  const [validators] = useState(() => new Set<() => Promise<boolean>>());
  const keyOf = (of: Id | undefined): unknown[] => [container.name, 'form', String(of)];
  const { data, error, refetch } = useQuery({
    queryKey: keyOf(id),
    queryFn: ({ signal }) => api.of(container).get(id ?? '', { signal }),
    enabled: id !== undefined,
  });
  const stored = id === undefined ? undefined : data;

  const setting: EditorSetting | undefined = drafts && {
    container,
    api,
    controller,
    me,
    locale,
    drafts,
    hooks,
    errorProcessor,
    validators,
    scope: inDialog ? 'dialog' : 'form',
    onRefused: () => focusWish.set('error'),
    onSaved(record, created) {
      queries.setQueryData(keyOf(record.id), record);
      options.onSaved?.(record, { created });
    },
  };
  const subject = setting && (creating || stored) ? JSON.stringify([container.name, stored?.id]) : undefined;
  const [opened, setOpened] = useState<{ subject?: string; editor?: RecordEditor }>({});
  if (opened.subject !== subject)
    setOpened({
      subject,
      editor: subject && setting ? new RecordEditor(setting, stored, options.initial) : undefined,
    });
  const editor = opened.subject === subject ? opened.editor : undefined;

  useLayoutEffect(() => setting && editor?.configure(setting));
  useLayoutEffect(() => stored && editor?.receive(stored), [editor, stored]);
  useEffect(() => {
    if (!editor) return;
    const { record, values } = editor.state.get();
    if (!record) focusWish.set('tab');
    editor.resolve().catch(notify.error);
    editor.setting.hooks?.afterLoad?.(values);
  }, [editor, focusWish, notify]);

  const subscribe = editor?.state.subscribe ?? NEVER;
  const dirty = useSyncExternalStore(subscribe, () => editor?.state.get().dirty ?? false);
  const record = useSyncExternalStore(subscribe, () => editor?.state.get().record);
  const loading = !editor && !error && (creating || id !== undefined);
  const { onCancelNew } = options;

  const form = useMemo(
    (): OpenForm => ({
      container,
      editor,
      record,
      creating,
      dirty,
      loading,
      focusWish,
      validators,
      failure: error,
      reload: refetch,
      save: async () => editor?.save(),
      discard() {
        editor?.discard();
        if (creating) onCancelNew?.();
      },
      async confirmLeave() {
        if (!editor?.state.get().dirty) return true;
        const answer = await controller.process(
          AskToSave({ name: recordTitle(container, record, locale, t) }),
        );
        if (answer === 'discard') editor.discard();
        return answer === 'save' ? (await editor.save()) !== undefined : answer === 'discard';
      },
      canEdit: (field) => editor?.state.get().levelOf(field) === 'EDIT',
      pick(name, from, picked, count) {
        const children = container.children.find((field) => field.name === name);
        return editor && children ? new LineEditor(editor, children).pick(from.name, picked, count) : false;
      },
      focus: () => focusWish.set('tab'),
    }),
    [
      container,
      editor,
      record,
      creating,
      dirty,
      loading,
      focusWish,
      validators,
      error,
      refetch,
      onCancelNew,
      controller,
      locale,
      t,
    ],
  );
  useCloseGuard(dirty, form.confirmLeave);
  useSaveKeys(useIsShown() && !inDialog, form.save);
  return form;
}
