// Some of the component tests again, in Firefox, where each takes several times as long.
// `TEST_BROWSER=firefox npx vitest run test/components` runs them all.
import { describe } from 'vitest';

process.env.TEST_BROWSER = 'firefox';

describe('elements', () => import('../../cdk/element.test.ts'));
describe('the data table', () => import('../../components/data-table.test.ts'));
describe('number inputs', () => import('../../components/inputs-numbers.test.ts'));
