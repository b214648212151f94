// A schema, as both engines' readers describe it.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { errorCode, fault } from '../../core/index.ts';

export interface Column {
  name: string;
  /** As declared, in lower case. */
  type: string;
  isRequired: boolean;
  /** The default, as SQL. */
  initial: string | undefined;
  /** Whether the database gives it its value. */
  isGenerated: boolean;
  /** The values of its enum type. */
  values?: string[] | undefined;
}

export interface Reference {
  columns: string[];
  table: string;
  /** Empty for that table's key. */
  targets: string[];
  onDelete: 'cascade' | 'clear' | undefined;
}

export interface Table {
  name: string;
  isView: boolean;
  columns: Column[];
  key: string[];
  unique: string[][];
  references: Reference[];
  /** SQL that holds its check constraints. */
  checks: string;
}

export interface Reader {
  isPostgres: boolean;
  tables(): Promise<Table[]>;
  /** Whether any value of a column has a line break, which a one-line input would lose. */
  hasLines(table: string, column: string): Promise<boolean>;
  close(): Promise<void>;
}

export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** The application's own copy: skinsmith does not install the drivers. */
export function loadDriver<Driver>(name: string, dir: string): Driver {
  try {
    return createRequire(join(dir, 'package.json'))(name);
  } catch (error) {
    if (errorCode(error) !== 'MODULE_NOT_FOUND') throw error;
    throw fault(`The application in ${dir} has no ${name} to read the database with.`, 'Run "npm install" there.');
  }
}
