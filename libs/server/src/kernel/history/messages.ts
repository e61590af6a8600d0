import { defineMessages } from '#core';

export const historyMessages = defineMessages({
  hidden: {
    en: 'You may not see this record’s history.',
    de: 'Sie dürfen den Verlauf dieses Datensatzes nicht sehen.',
    ru: 'У вас нет права видеть историю этой записи.',
  },
  restoreParent: {
    en: 'A line is restored with its record in {title}.',
    de: 'Eine Position wird mit ihrem Datensatz in {title} wiederhergestellt.',
    ru: 'Строка восстанавливается вместе с записью в разделе «{title}».',
  },
});
