export default {
  rows: '{count} строка|{count} строки|{count} строк',
  firstRows: 'Первые {limit} из {count} строк',
  tooMany: 'Напечатать первые {limit} из {count} строк?',
  tooManyDetail:
    'В распечатке не больше {limit} строк. Чтобы получить все, сузьте фильтр или экспортируйте таблицу.',
  print: 'Печать',
  total: 'Итого',
};
