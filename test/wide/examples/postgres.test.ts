// The acceptance scenarios, on a real server.
import { afterAll, describe } from 'vitest';
import '../../support/browser.ts';
import '../../support/workspace.ts';
import { startPostgres } from '../app/postgres.ts';

const server = await startPostgres();
process.env.TEST_DATABASE_URL = server.url;
afterAll(() => server.stop());

describe('contacts', () => import('../../examples/contacts.test.ts'));
describe('booking', () => import('../../examples/booking.test.ts'));
describe('vCard and CSV', () => import('../../examples/transfer.test.ts'));
