import { byCodeUnit } from '../../core/index.ts';
import type { ParameterUse } from '../../skins/index.ts';
import type { Styles } from '../build/build-styles.ts';
import { typesPath } from '../build/check-types.ts';
import type { Compiled } from '../build/compile-renderers.ts';
import { typeText } from '../build/type-text.ts';
import { classFile } from '../build/work-folder.ts';
import type { ComponentEvent, ComponentModel, Example, Library, Property } from '../config/model.ts';
import { type Method, publicMethods } from './public-methods.ts';

export const MANIFEST_FILE = 'cdk-manifest.json';
export const MANIFEST_VERSION = 1;

/** What a built library offers: the content of its `cdk-manifest.json`. */
export interface LibraryManifest {
  formatVersion: typeof MANIFEST_VERSION;
  name: string;
  version: string;
  prefix: string;
  components: ManifestComponent[];
  /** Each export of the package, with the JavaScript names that it gives. */
  exports: Record<string, string[]>;
}

export interface ManifestComponent
  extends Pick<ComponentModel, 'name' | 'tag' | 'className' | 'description' | 'formAssociated' | 'slots'> {
  /** The files that define and style it, in the package. */
  module: string;
  styles: string;
  /** The other components that load with it. */
  uses: string[];
  /** `typeText` is the type as TypeScript. */
  properties: (Omit<Property, 'isNative'> & { typeText: string; required: boolean; reflect: boolean })[];
  /** `typeText` is the type of the detail, if there is one. */
  events: (ComponentEvent & { typeText?: string })[];
  methods: Method[];
  skinParameters: ParameterUse[];
  examples: Example[];
}

/** @internal */
interface BuildParts {
  compiled: Compiled[];
  styles: Styles;
  declarations: Map<string, string>;
  exports: Record<string, string[]>;
}

/** @internal */
export function createManifest(
  library: Library,
  { compiled, styles, declarations, exports }: BuildParts,
): LibraryManifest {
  const components = compiled.map(({ component, closure }): ManifestComponent => {
    const { name, tag, className, description, formAssociated, slots, examples } = component;
    return {
      name,
      tag,
      className,
      description,
      formAssociated,
      module: `${name}.js`,
      styles: `${name}.css`,
      uses: closure.slice(1).map((used) => used.name),
      properties: component.properties.map(({ isNative, required = false, reflect = false, ...property }) => ({
        ...property,
        typeText: typeText(property),
        required,
        reflect,
      })),
      events: component.events.map((event) => ({ ...event, typeText: event.detail && typeText(event.detail) })),
      slots,
      methods: publicMethods(declarations, `${typesPath(classFile(library, component))}.d.ts`),
      skinParameters: styles.usesOf(component),
      examples,
    };
  });
  const { name, version } = library.project.fields;
  components.sort((a, b) => byCodeUnit(a.name, b.name));
  return { formatVersion: MANIFEST_VERSION, name, version, prefix: library.config.prefix, components, exports };
}
