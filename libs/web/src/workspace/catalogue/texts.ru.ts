export default {
  catalogue: 'Каталог',
  searchCatalogue: 'Поиск в каталоге',
  notFound: 'По запросу «{text}» ничего не найдено.',
};
