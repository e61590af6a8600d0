import { Box } from '@mui/material';
import { type ReactNode, useMemo, useState } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { Empty, Failure, Loading } from '../../base/states/states.js';
import { FormContext, type OpenForm } from '../forms/record-form.js';
import { OpenTabs, type OpenTabsProps } from './open-tabs.js';
import { texts } from './texts.js';

/** The tabs of the active record, with its save bar. It fills its parent. */
export function BottomTabs({ form, ...tabs }: OpenTabsProps & { readonly form: OpenForm }): ReactNode {
  const t = useTexts(texts);
  // While the next record is on its way the last one stays, so that walking down a table does not flicker.
  const [last, setLast] = useState(form);
  if (form !== last && !form.loading) setLast(form);
  const { loading } = form;
  const shown = loading ? last : form;
  const open = useMemo(() => shown.editor && { ...shown, editor: shown.editor, loading }, [shown, loading]);

  if (!open && form.failure)
    return (
      <>
        <Box sx={{ alignSelf: 'end', p: 0.5 }}>{tabs.end}</Box>
        <Failure error={form.failure} retry={form.reload} />
      </>
    );
  if (!open) return loading ? <Loading /> : <Empty title={t('none')} hint={t('noneHint')} />;
  return (
    <Box
      inert={loading}
      sx={{
        flex: '1 1 auto',
        height: '100%',
        minHeight: 0,
        display: 'flex',
        flexDirection: 'column',
        '&[inert]': { opacity: 0.5, transition: 'opacity 150ms 200ms' },
      }}
    >
      <FormContext value={open}>
        <OpenTabs {...tabs} />
      </FormContext>
    </Box>
  );
}
