<template>
  <header>
    <nav>
      <NuxtLink to="/">Home</NuxtLink>
      <NuxtLink to="/book">Book</NuxtLink>
      <NuxtLink to="/tickets" class="tickets">
        <svg width="16" height="16" aria-hidden="true"><rect width="16" height="12" /></svg>
      </NuxtLink>
    </nav>
    <p class="tagline">Across the bay since 1921</p>
  </header>
</template>

<style scoped>
.tagline {
  margin: 0;
  color: #a0a0a0;
}
</style>
