// Every page, flow and set of screens. `cdk create-entity` adds its lines here.
export {};
