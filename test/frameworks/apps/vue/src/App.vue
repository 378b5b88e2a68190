<script setup lang="ts">
import SiteHeader from './components/SiteHeader.vue'
</script>

<template>
  <SiteHeader />
  <main>
    <RouterView />
  </main>
  <footer>
    <p class="small-print">Harbour Ferries sails all year.</p>
  </footer>
</template>
