<script setup>
defineProps(['title', 'isOpen', 'names', 'note']);
</script>

<template>
  <form>
    <x-card>
      <template v-if="isOpen"><b slot="header">{{ title }}</b><p>open</p></template>
      <template v-for="name in names" :key="name"><p>{{ name }}</p><i slot="footer">{{ name }}</i></template>
      <x-field name="user" value="first" />
    </x-card>
    <x-card>{{ note }}</x-card>
  </form>
</template>
