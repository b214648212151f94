// Every entity. `cdk create-entity` adds its lines here.
export {};
