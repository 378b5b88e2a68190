<script setup lang="ts">
defineProps<{ photo: string; name?: string }>()
</script>

<template>
  <span class="crew">
    <img :src="photo" :alt="name" width="96" height="64" />
  </span>
</template>
