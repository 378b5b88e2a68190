<template>
  <button type="button" class="icon-button">
    <slot />
  </button>
</template>

<style scoped>
.icon-button {
  min-width: 2rem;
}
</style>
