export default {
  title: 'Переход',
  search: 'Поиск разделов, действий и записей',
  workspaces: 'Разделы',
  actions: 'Действия',
  create: 'Создать: {name}',
  nothing: 'Ничего не найдено. Сократите запрос.',
  searching: 'Идёт поиск…',
};
