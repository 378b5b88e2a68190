<script setup lang="ts">
defineProps<{ heading: string }>()
</script>

<template>
  <section class="card">
    <h2>{{ heading }}</h2>
    <slot />
    <p class="note" role="notte">
      <slot name="note">Times may change with the tide.</slot>
    </p>
  </section>
</template>

<style scoped>
.card {
  margin: 1rem 0;
  padding: 0 1rem;
  border: 1px solid #cbd2d9;
}

.note {
  color: #6fa8c9;
}
</style>
