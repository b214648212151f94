// For React and Preact. Every framework's board is the same: blocks that reach across slots, text, a list and a field.
const Row = ({ name }) => (
  <>
    <p>{name}</p>
    <i slot="footer">{name}</i>
  </>
);

export const Board = ({ title, isOpen, names, note }) => (
  <form>
    <x-card>
      {isOpen && (
        <>
          <b slot="header">{title}</b>
          <p>open</p>
        </>
      )}
      {names.map((name) => (
        <Row key={name} name={name} />
      ))}
      <x-field name="user" defaultValue="first" />
    </x-card>
    <x-card>{note}</x-card>
  </form>
);
