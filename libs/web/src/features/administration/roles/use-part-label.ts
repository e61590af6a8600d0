import { BUILT_IN_ACTIONS, type ContainerModel, type PartKind } from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { texts } from './texts.js';

/** What people call a field, tab or action that a grant names. */
export function usePartLabel(container: ContainerModel): (kind: PartKind, name: string) => string {
  const t = useTexts(texts);
  const { say } = useLocale();
  return (kind, name) => {
    if (kind === 'tabs') return say(container.tabs.get(name) ?? name);
    if (kind === 'actions') {
      const builtIn = BUILT_IN_ACTIONS.find((action) => action === name);
      return builtIn ? t(builtIn) : say(container.actions.get(name)?.label ?? name);
    }
    const [own = '', child] = name.split('.');
    const field = container.fields.get(own);
    const label = say(field?.label ?? own);
    return child ? `${label} › ${say(field?.related?.fields.get(child)?.label ?? child)}` : label;
  };
}
