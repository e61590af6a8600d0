import { type AnyRecord, type ContainerModel, labelOf } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useApi } from '../../base/session/context.js';
import { texts } from './texts.js';

/** Puts a tree's node under another, or with `null` at the top. The server refuses a node under itself. */
export function useMove(container: ContainerModel): (node: AnyRecord, parent: unknown) => Promise<void> {
  const t = useTexts(texts);
  const records = useApi().of(container);
  const notify = useNotify();
  return async (node, parent) => {
    const name = container.treeParent?.name;
    if (!name || parent === node[name]) return;
    const { id, version } = await records.update(node.id, { [name]: parent, version: node.version });
    notify(t('moved', { name: labelOf(container, node) }), {
      undo: () => records.update(id, { [name]: node[name], version }),
    });
  };
}
