export default {
  calendar: 'Открыть календарь',
  create: 'Создать…',
  createNamed: 'Создать «{name}»…',
  open: 'Открыть: {name}',
  noMatch: 'Ничего не найдено',
  searching: 'Поиск…',
  more: 'Уточните запрос, чтобы найти больше',
};
