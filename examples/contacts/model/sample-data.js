const DESKS = {
  customers: {
    'Example Bakery': ['Front desk', 'Orders', 'Billing'],
    'Example Clinic': ['Reception', 'Appointments', 'Records'],
    'Example Hotel': ['Concierge', 'Reservations', 'Events'],
  },
  suppliers: {
    'Example Freight': ['Dispatch', 'Customs', 'Claims'],
    'Example Paper': ['Sales', 'Warehouse', 'Returns'],
  },
  partners: {
    'Example Bank': ['Business desk', 'Lost cards'],
    'Example Studio': ['Bookings', 'Press office'],
  },
  unsorted: {
    'Example Library': ['Help desk', 'Archive'],
    'Example Theatre': ['Box office', 'Stage door'],
  },
};

/** @param {string} words */
const slug = (words) => words.toLowerCase().replace('example ', '').replaceAll(' ', '-');

/** Desks of sample organisations, with a domain and telephone numbers that are reserved for examples. */
export const SAMPLE_CONTACTS = Object.entries(DESKS)
  .flatMap(([group, organisations]) =>
    Object.entries(organisations).flatMap(([organisation, names]) =>
      names.map((name) => ({ name, organisation, group, email: `${slug(name)}@${slug(organisation)}.example.com` })),
    ),
  )
  .map((contact, index) => ({ ...contact, phone: `+1 202 555 0${100 + index}` }));
