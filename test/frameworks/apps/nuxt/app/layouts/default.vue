<template>
  <div>
    <SiteHeader />
    <main>
      <slot />
    </main>
    <footer>
      <p class="small-print">Harbour Ferries sails all year.</p>
    </footer>
  </div>
</template>
