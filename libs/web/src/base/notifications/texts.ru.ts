export default {
  dismiss: 'Скрыть',
  undo: 'Отменить',
};
