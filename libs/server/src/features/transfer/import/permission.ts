import { malformed } from '#core';
import { forbidden, recordMessages } from '../../../kernel/errors/refusals.js';
import { beginOperation, type Engine, type Operation } from '../../../kernel/operation/operation.js';
import { importMessages } from './messages.js';

const ACTIONS = {
  import: { en: 'Import', de: 'Importieren', ru: 'Импорт' },
  export: { en: 'Export', de: 'Exportieren', ru: 'Экспорт' },
};

/** Refuses a caller who may run the action on no row at all. */
export function requireAction({ access }: Operation, action: keyof typeof ACTIONS): void {
  if (access.most.actions[action] !== 'EDIT')
    throw forbidden(recordMessages.mayNotRun({ action: ACTIONS[action] }));
}

/** Starts an operation on a container that a user has named. */
export function beginOn(engine: Engine, name = ''): Operation {
  const container = engine.model.get(name);
  if (!container) throw malformed(importMessages.noContainer({ name: name.slice(0, 100) }));
  return beginOperation(engine, container);
}
