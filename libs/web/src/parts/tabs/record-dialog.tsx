import { Box, Button, DialogActions } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import type { CreateParams, RecordParams } from '#client';
import type { AnyRecord } from '#core';
import { isSaveKey } from '../../base/keyboard/save-keys.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { ViewProps, WorkspaceEntry } from '../../base/modules/web-module.js';
import { useContainer, useServices } from '../../base/session/context.js';
import type { FormOptions } from '../forms/form-options.js';
import { recordTitle } from '../forms/record-title.js';
import { texts } from '../forms/texts.js';
import { useRecordForm } from '../forms/use-record-form.js';
import { BottomTabs } from './bottom-tabs.js';
import { defaultTabs } from './built-in-tabs.js';
import type { BuiltInTab } from './tab.js';

type Screen = WorkspaceEntry & { readonly tabs?: readonly BuiltInTab[]; readonly form?: FormOptions };

/** A record's form as a dialog, with the layout and hooks that its Workspace gives it. */
export default function RecordDialog({
  params,
  view,
}: ViewProps<RecordParams | CreateParams, AnyRecord>): ReactNode {
  const container = useContainer(params.container);
  const t = useTexts(texts);
  const locale = useLocale();
  const screens: Screen[] = useServices().modules.flatMap(({ workspaces = [] }) => workspaces);
  const screen = screens.findLast((entry) => entry.container.name === container.name);
  const [active, setActive] = useState<string>();
  const subject = 'id' in params ? { id: params.id } : { creating: true, initial: params.values };
  const form = useRecordForm(container, {
    ...screen?.form,
    ...subject,
    inDialog: true,
    onSaved: (saved) => view.close(saved),
  });
  const title = form.loading
    ? locale.say(container.singular)
    : recordTitle(container, form.record, locale, t);
  useEffect(() => view.title.set(title), [view, title]);
  const { editor, focusWish } = form;
  useEffect(() => editor && focusWish.set('tab'), [editor, focusWish]);

  const save = async (): Promise<void> => {
    if (await form.save()) view.close();
  };
  const editable = [...container.fields.keys()].some(form.canEdit);
  return (
    <Box
      sx={{ display: 'contents', '--inset': '20px' }}
      onKeyDownCapture={(event) => {
        if (!isSaveKey(event)) return;
        event.preventDefault();
        setTimeout(save);
      }}
    >
      <Box
        sx={{
          display: 'flex',
          flexDirection: 'column',
          minHeight: 120,
          height: container.children.length ? 440 : undefined,
        }}
      >
        <BottomTabs
          inDialog
          form={form}
          tabs={(screen?.tabs ?? defaultTabs(container)).filter((tab: BuiltInTab) => tab.editing)}
          active={active}
          onActiveChange={setActive}
        />
      </Box>
      <DialogActions>
        <Button color="secondary" onClick={() => void view.dismiss()}>
          {t(editable ? 'cancel' : 'close')}
        </Button>
        {editable && (
          <Button variant="contained" title="Ctrl+S" onClick={save}>
            {t('save')}
          </Button>
        )}
      </DialogActions>
    </Box>
  );
}
