const MB = 1024 * 1024;

/** Far above real use: past one, a run stops at once instead of exhausting the machine. Listed in docs/formats.md. */
export const LIMITS = {
  /** Bytes in a skin file, sheet, image or config. */
  file: 64 * MB,
  /** Bytes in an archive's entry, which may be a jar. */
  archiveEntry: 512 * MB,
  /** Bytes in all entries of an archive, unpacked. */
  archive: 2000 * MB,
  /** Levels of XML elements, or of CSS blocks. */
  nesting: 200,
  importDepth: 50,
  /** Characters in a sheet together with all that it imports. */
  expandedSheet: 128 * MB,
  /** Sheets in it, each counted as often as it is imported. */
  expandedImports: 100_000,
};

export const megabytes = (bytes: number): string => `${bytes / MB} MB`;
