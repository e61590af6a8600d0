import { defineMessages } from '../language/phrase.js';

export const grantMessages = defineMessages({
  unknownContainer: {
    en: 'There is no container “{name}”.',
    de: 'Es gibt keinen Container „{name}“.',
    ru: 'Контейнера «{name}» не существует.',
  },
  childContainer: {
    en: '“{name}” follows its parent: grant “{parent}” instead.',
    de: '„{name}“ folgt dem übergeordneten Container: Vergeben Sie das Recht auf „{parent}“.',
    ru: '«{name}» наследует права родителя: выдайте право на «{parent}».',
  },
  unknownPart: {
    en: '“{container}” has no “{name}” that can be granted.',
    de: '„{container}“ hat kein „{name}“, für das ein Recht vergeben werden kann.',
    ru: 'В «{container}» нет «{name}», на что можно выдать право.',
  },
  exceeds: {
    en: '“{name}” cannot be set higher than its grant on “{container}”.',
    de: '„{name}“ kann nicht höher stehen als das Recht auf „{container}“.',
    ru: 'Уровень «{name}» не может быть выше права на «{container}».',
  },
});
