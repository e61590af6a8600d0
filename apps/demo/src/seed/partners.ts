import type { CreateOf } from 'kontor/core';
import type { customers } from '../customers/customers.container.js';
import type { employees } from '../employees/employees.container.js';
import type { shippers } from '../shippers/shippers.container.js';
import type { suppliers } from '../suppliers/suppliers.container.js';
import { CLIENT_CUSTOMER } from './accounts.js';
import type { Random } from './random.js';

const words = (list: string): string[] => list.split(', ');

const COUNTRIES = [
  {
    country: 'Germany',
    dial: 49,
    cities: 'München, Köln, Lübeck, Düsseldorf',
    streets: 'Mühlenweg, Hafenstraße, Am Markt',
    shops: 'Feinkost, Gasthaus, Markthalle',
    given: 'Jürgen, Käthe, Sören, Annika',
    family: 'Alfken, Grünwald, Weißmüller, Schäfer, Böttcher, Lindner, Voß',
  },
  {
    country: 'France',
    dial: 33,
    cities: 'Orléans, Nîmes, Lyon, Besançon',
    streets: 'Rue des Écoles, Quai Saint-André',
    shops: 'Épicerie, Brasserie, Traiteur',
    given: 'Hélène, François, Maëlle, Rémi',
    family: 'Lefèvre, Moreau, Bérard, Chênevert, Duchêne, Giraud',
  },
  {
    country: 'Spain',
    dial: 34,
    cities: 'Málaga, Córdoba, León, Cádiz',
    streets: 'Calle Mayor, Paseo del Río',
    shops: 'Taquería, Bodega, Mesón',
    given: 'Inés, Andrés, Lucía, Joaquín',
    family: 'Núñez, Ibáñez, Álvarez, Peña, Garrido',
  },
  {
    country: 'Denmark',
    dial: 45,
    cities: 'København, Århus, Helsingør',
    streets: 'Nørregade, Søndervej',
    shops: 'Købmand, Café, Spisehus',
    given: 'Søren, Freja, Bjørn',
    family: 'Østergaard, Kjær, Møller, Bækgaard',
  },
  {
    country: 'Poland',
    dial: 48,
    cities: 'Łódź, Kraków, Gdańsk',
    streets: 'Ulica Długa, Rynek Główny',
    shops: 'Delikatesy, Karczma, Bistro',
    given: 'Łukasz, Małgorzata, Paweł',
    family: 'Wójcik, Dąbek, Król, Żurek',
  },
  {
    country: 'Italy',
    dial: 39,
    cities: 'Forlì, Torino, Cefalù',
    streets: 'Via della Libertà, Corso Vecchio',
    shops: 'Trattoria, Salumeria, Caffè',
    given: 'Niccolò, Chiara, Matteo',
    family: 'Bellandi, Calò, Ferrero, Marchetti, Zanon',
  },
  {
    country: 'Portugal',
    dial: 351,
    cities: 'Évora, Setúbal, Guimarães',
    streets: 'Rua da Conceição, Largo São João',
    shops: 'Mercearia, Pastelaria, Tasca',
    given: 'João, Inês, António',
    family: 'Gonçalves, Magalhães, Simões',
  },
  {
    country: 'Ireland',
    dial: 353,
    cities: 'Cork, Galway, Dún Laoghaire',
    streets: 'Harbour Road, Mill Lane',
    shops: 'Pantry, Kitchen, Stores',
    given: 'Siobhán, Ciarán, Niamh',
    family: 'O’Brien, Gallagher, Keane, Tierney',
  },
];

type Partner = Omit<CreateOf<typeof customers>, 'id'>;

function partner(
  random: Random,
  place: (typeof COUNTRIES)[number],
  companyName: string,
  family: string,
): Partner {
  return {
    companyName,
    contactName: `${random.pick(words(place.given))} ${family}`,
    contactTitle: random.pick(['Owner', 'Buyer', 'Chef', 'Manager']),
    address: `${random.pick(words(place.streets))} ${random.between(1, 120)}`,
    city: random.pick(words(place.cities)),
    postalCode: String(random.between(1000, 98_999)).padStart(5, '0'),
    country: place.country,
    phone: `+${place.dial} ${random.between(20, 89)} 555 ${random.between(1000, 9999)}`,
  };
}

export function makeCustomers(random: Random): CreateOf<typeof customers>[] {
  const all = COUNTRIES.flatMap((place) =>
    words(place.family).flatMap((family) =>
      words(place.shops).map((shop, index) => {
        const code = family
          .normalize('NFD')
          .replace(/[^a-z]/gi, '')
          .slice(0, 4)
          .toUpperCase();
        return {
          id: `${code}${index + 1}`,
          ...partner(random, place, index % 2 ? `${family} ${shop}` : `${shop} ${family}`, family),
        };
      }),
    ),
  );
  // Shuffled, because the first ones order most.
  const shuffled = all
    .map((customer, index) => ({ customer, rank: index ? random.next() : 0.03 }))
    .sort((a, b) => a.rank - b.rank);
  return shuffled.map(({ customer }) =>
    customer === all[0] ? { ...customer, id: CLIENT_CUSTOMER } : customer,
  );
}

export function makeSuppliers(random: Random): CreateOf<typeof suppliers>[] {
  return COUNTRIES.flatMap((place) =>
    words(place.family)
      .slice(1, 3)
      .map((family, index) => partner(random, place, `${family} ${index ? '& Co.' : 'Export'}`, family)),
  );
}

export const SHIPPERS: CreateOf<typeof shippers>[] = [
  { companyName: 'Nordlicht Kühltransport', phone: '+49 40 555 0110' },
  { companyName: 'Flèche Frigo', phone: '+33 1 555 0142' },
  { companyName: 'Baltic Parcel', phone: '+48 58 555 0177' },
];

const staff: [firstName: string, lastName: string, title: string, reportsTo: number | null][] = [
  ['Henrike', 'Thöle', 'Managing director', null],
  ['Aurélien', 'Marchal', 'Head of sales', 1],
  ['Dorota', 'Sławik', 'Head of logistics', 1],
  ['Noémie', 'Varga', 'Sales representative', 2],
  ['Tomás', 'Ferrão', 'Team lead', 2],
  ['Signe', 'Højlund', 'Sales representative', 5],
  ['Çelik', 'Aydın', 'Sales representative', 5],
  ['Maëva', 'Kerbrat', 'Inside sales', 5],
  ['Jörn', 'Paßmann', 'Warehouse clerk', 3],
  ['Ilaria', 'Zuccà', 'Warehouse clerk', 3],
];

export const SELLERS = [4, 5, 6, 7, 8, 2];

export const makeEmployees = (random: Random): CreateOf<typeof employees>[] =>
  staff.map(([firstName, lastName, title, reportsTo], index) => ({
    id: index + 1,
    firstName,
    lastName,
    title,
    reportsTo,
    birthDate: `${1968 + index * 3}-0${random.between(1, 9)}-${random.between(10, 28)}`,
    hireDate: `${2008 + index}-0${random.between(1, 9)}-01`,
    city: random.pick(['Hamburg', 'Lübeck', 'Lüneburg']),
    country: 'Germany',
    homePhone: `+49 40 555 ${random.between(1000, 9999)}`,
  }));
