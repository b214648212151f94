// The same tests in Firefox.
process.env.TEST_BROWSER = 'firefox';
await import('../../../components/inputs-numbers.test.ts');
