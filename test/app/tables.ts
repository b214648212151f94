/** The tables of some entities, in their order. */
export const tablesOf = (...entities) => ({
  async m0001(schema) {
    for (const { table, fields, options } of entities) {
      const specs = Object.entries(fields).map(([name, field]) => [name, { ...field, table: field.target?.().table }]);
      await schema.createTable(table, Object.fromEntries(specs), options);
    }
  },
});
