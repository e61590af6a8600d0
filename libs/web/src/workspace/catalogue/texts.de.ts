export default {
  catalogue: 'Katalog',
  searchCatalogue: 'Im Katalog suchen',
  notFound: 'Keine Treffer für „{text}“.',
};
