<script setup lang="ts">
import { ref } from 'vue';

const email = ref('');
</script>

<template>
  <p>
    <span>Email</span>
    <input v-model="email" type="email" name="email" autocomplete="email" />
  </p>
  <p>
    <label for="phone">Phone</label>
    <input
      id="phone"
      type="tel"
      autocomplete="telephone"
      aria-requierd="true"
    />
  </p>
</template>
