<script>
let { first } = $props();
// biome-ignore lint/correctness/noUnusedVariables: the markup reads it
let board = $state.raw(first);
export function show(next) {
  board = next;
}
</script>

<form>
  <x-card>
    {#if board.isOpen}<b slot="header">{board.title}</b><p>open</p>{/if}
    {#each board.names as name (name)}<p>{name}</p><i slot="footer">{name}</i>{/each}
    <x-field name="user" value="first"></x-field>
  </x-card>
  <x-card>{board.note}</x-card>
</form>
