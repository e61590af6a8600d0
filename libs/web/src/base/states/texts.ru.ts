export default { loading: 'Загрузка', failed: 'Не удалось показать', retry: 'Повторить' };
