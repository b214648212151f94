const CUSTOMERS = [
  'Alder & Sons',
  'Birch Labs',
  'Cedar Foods',
  'Damson Ltd',
  'Elm Studio',
  'Fir Freight',
  'Gorse Media',
];
const euros = { style: 'currency', currency: 'EUR' };

const table = document.querySelector('#invoices');
table.columns = [
  { field: 'id', label: 'No.', rowHeader: true },
  { field: 'customer', label: 'Customer', sortable: true },
  { field: 'total', label: 'Total', type: 'number', format: euros, sortable: true },
];
table.rows = Array.from({ length: 14 }, (_, row) => ({
  id: 2041 + row,
  customer: CUSTOMERS[row % CUSTOMERS.length],
  total: 240 + ((row * 733) % 2900),
}));

const form = document.forms.invoice;
form.addEventListener('submit', (event) => {
  event.preventDefault();
  const { customer, amount } = form.elements;
  const id = 2041 + table.rows.length;
  table.rows = [{ id, customer: customer.value, total: amount.valueAsNumber }, ...table.rows];
  document.querySelector('#notice').textContent = `Invoice ${id} went to ${customer.value}.`;
});
