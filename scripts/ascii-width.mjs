// Stands in for string-width in the bundle. yargs measures only our help text, which is ASCII, and the real one's
// Unicode tables take longer to set up than the rest of `--help`.
export default (text) => text.length;
