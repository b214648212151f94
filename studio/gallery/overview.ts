import type { Section } from './section.ts';

const COLUMNS = [
  { field: 'id', label: 'Order', rowHeader: true },
  { field: 'item', label: 'Item', sortable: true },
  { field: 'total', label: 'Total', type: 'number', format: { style: 'currency', currency: 'EUR' }, sortable: true },
];
const ITEMS = ['Desk lamp', 'Armchair', 'Wool rug', 'Bookcase', 'Side table', 'Mirror', 'Footstool'];
const ROWS = ITEMS.map((item, index) => ({ id: String(1041 + index), item, total: 49 + ((index * 170) % 400) }));

/** Most of a skin's colours on one screen, so that an edit shows without scrolling. */
export const OVERVIEW: Section = {
  id: 'overview',
  title: 'Overview',
  examples: [
    {
      title: '',
      html: `<div class="gallery-overview">
  <rich-toolbar label="Sample toolbar" class="gallery-wide">
    <rich-toolbar-item label="New"></rich-toolbar-item>
    <rich-drop-down-menu label="Export">
      <rich-menu-item label="Spreadsheet"></rich-menu-item>
      <rich-menu-item label="PDF"></rich-menu-item>
    </rich-drop-down-menu>
    <rich-toolbar-separator></rich-toolbar-separator>
    <rich-toolbar-item label="Unpaid" type="toggle" pressed></rich-toolbar-item>
  </rich-toolbar>
  <div>
    <rich-tab-panel label="Sample order">
      <rich-tab label="Order">
        <form class="gallery-fields">
          <label>Item <input value="Armchair" autocomplete="off"></label>
          <label>Finish <select><option>Oak</option><option>Walnut</option></select></label>
          <div class="gallery-row gallery-wide">
            <button>Place order</button>
            <label><input type="checkbox" checked> Gift wrap</label>
            <a href="terms">Terms</a>
          </div>
        </form>
      </rich-tab>
      <rich-tab label="Delivery">Parcels arrive in two to four working days.</rich-tab>
      <rich-tab label="Invoice" disabled></rich-tab>
    </rich-tab-panel>
    <rich-data-table label="Sample orders" page-size="3" selection-mode="multiple" selected='["1042"]'
      columns='${JSON.stringify(COLUMNS)}' rows='${JSON.stringify(ROWS)}'></rich-data-table>
    <rich-progress-bar label="Packed" value="65"></rich-progress-bar>
  </div>
  <div>
    <rich-calendar inline label="Delivery day" value="2027-03-17"></rich-calendar>
    <rich-star-rating label="Rating" value="4"></rich-star-rating>
    <rich-message severity="success" text="The order was placed."></rich-message>
    <rich-message severity="info" text="It ships on Monday."></rich-message>
    <rich-message severity="warning" text="One item is low in stock."></rich-message>
    <rich-message severity="error" text="The voucher has expired."></rich-message>
  </div>
</div>`,
    },
  ],
};
