export default {
  empty: 'Записей нет',
  showAll: 'Показать все: {count}',
  none: '(пусто)',
  records: '{count} запись|{count} записи|{count} записей',
  noTiles: 'Чтобы начать, выберите раздел в меню.',
};
