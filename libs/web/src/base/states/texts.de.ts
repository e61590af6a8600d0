export default {
  loading: 'Wird geladen',
  failed: 'Das konnte nicht angezeigt werden',
  retry: 'Erneut versuchen',
};
