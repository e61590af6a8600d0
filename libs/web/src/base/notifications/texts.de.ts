export default {
  dismiss: 'Ausblenden',
  undo: 'Rückgängig',
};
