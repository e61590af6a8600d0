import CloseIcon from '@mui/icons-material/CloseOutlined';
import { IconButton } from '@mui/material';
import { type ReactNode, useEffect, useRef } from 'react';
import { EditRecord } from '#client';
import { type AnyRecord, labelOf } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { useContainer } from '../../base/session/context.js';
import { Catalogue } from '../catalogue/catalogue.js';
import type { CatalogueOptions } from '../definition/define-workspace.js';
import { runHandler } from '../definition/run-handler.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { texts } from './texts.js';

/** The catalogue of `ADD` mode: a pick becomes a line of the active record. */
export function CataloguePane({
  workspace,
  options,
}: {
  workspace: WorkspaceState;
  options: CatalogueOptions;
}): ReactNode {
  const t = useTexts(texts);
  const { into, columns, filter, sort, handlers } = options;
  const container = useContainer(options.from);
  const { context, parts } = workspace;
  // A pick waits for its search, and the form may have been saved meanwhile.
  const form = useRef(workspace.active.form);
  useEffect(() => {
    form.current = workspace.active.form;
  });

  function add(record: AnyRecord, count: number): void {
    if (!form.current.pick(into, container, record, count))
      context.notify(t('notAdded', { name: labelOf(container, record) }), { kind: 'warning' });
  }

  return (
    <Catalogue
      container={container}
      columns={columns}
      filter={filter}
      sort={sort}
      ref={parts.catalogue}
      hint={t('pickHint')}
      onPick={(record, count) => runHandler(handlers?.select, record, context, () => add(record, count))}
      onEdit={(record) =>
        runHandler(handlers?.edit, record, context, () =>
          context.controller.process(EditRecord(container, record.id)),
        )
      }
    >
      <IconButton
        aria-label={t('closeCatalogue')}
        onClick={() => {
          workspace.setMode('NORMAL');
          form.current.focus();
        }}
      >
        <CloseIcon fontSize="small" />
      </IconButton>
    </Catalogue>
  );
}
