export default {
  selectRow: 'Выбрать строку',
  selectAll: 'Выбрать все найденные',
  columnMenu: 'Параметры столбца',
};
