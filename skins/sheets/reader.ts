import type { Diagnostic, Position, Report, Resource, SearchPath } from '../../core/index.ts';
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
