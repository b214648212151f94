import type { JsonFile, ProjectPackage } from '../../core/index.ts';
import type { EventConfig, LibraryConfig, PropertyConfig } from './schema.ts';

export interface Property extends Omit<PropertyConfig, 'attribute'> {
  name: string;
  attribute?: string;
  /** The element's own `style`: the server writes it, and the browser needs nothing added. */
  isNative?: boolean;
}

export interface ComponentEvent extends EventConfig {
  name: string;
  bubbles: boolean;
  cancelable: boolean;
}

export interface Example {
  title: string;
  description?: string;
  html: string;
}

/** A component's checked config, with its attribute groups spread out, and its files. */
export interface ComponentModel {
  /** In kebab case. */
  name: string;
  className: string;
  tag: string;
  description?: string;
  formAssociated: boolean;
  properties: Property[];
  events: ComponentEvent[];
  slots: { name: string; description?: string }[];
  /** The names of the components that the config asks to load with this one. */
  uses: string[];
  examples: Example[];
  json: JsonFile;
  dir: string;
  configFile: string;
  templateFile: string;
  /** Absent when the component has no TypeScript. */
  scriptFile?: string;
}

export interface Library {
  dir: string;
  sourceDir: string;
  project: ProjectPackage;
  config: LibraryConfig;
  components: ComponentModel[];
  /** `src/index.ts`, whose exports join those of the package's main entry. */
  indexFile?: string;
  /** More entry points: the file of each, by its name in the package. */
  extraEntries: Map<string, string>;
}
