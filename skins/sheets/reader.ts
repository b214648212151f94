import type { Diagnostic } from '../../core/diagnostic.ts';
import type { Report } from '../../core/report.ts';
import type { Resource } from '../../core/search/root.ts';
import type { SearchPath } from '../../core/search/search-path.ts';
import type { Position } from '../../core/source.ts';
import type { ResourceFinder } from '../images/resource-finder.ts';
import type { Template } from './template.ts';

/** What the reader of a format works with. It reports a fault and leaves out the faulty part, so as to find all. */
export interface ReaderContext {
  /** The sheet being read. */
  sheet: Resource;
  path: SearchPath;
  finder: ResourceFinder;
  report: Report;
  /** What a relative `url(...)` that names no file is, if anything: in a package it would lead nowhere. */
  looseUrls?: Diagnostic['severity'] | undefined;
  /** Another sheet, named at `at`. */
  importSheet(resource: Resource, at: Position): Template;
}
