import 'skinsmith/components/data-table';
import 'skinsmith/components/input-number-slider';
import 'skinsmith/components/panel';
import 'skinsmith/components/progress-bar';
import 'skinsmith/components/star-rating';
import 'skinsmith/components/tab-panel';
import './invoices.js';
import './switcher.js';
