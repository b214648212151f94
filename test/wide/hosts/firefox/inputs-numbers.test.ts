// The same tests in Firefox. `TEST_BROWSER=firefox npx vitest run test/components` runs them all.
process.env.TEST_BROWSER = 'firefox';
await import('../../../components/inputs-numbers.test.ts');
