export default {
  close: 'Закрыть',
  yes: 'Да',
  no: 'Нет',
  notLoaded: 'Пропала связь или приложение обновилось.',
};
