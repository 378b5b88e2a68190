<script setup lang="ts">
import { ref } from 'vue'
import CrewPhoto from '@/components/CrewPhoto.vue'
import IconButton from '@/components/IconButton.vue'
import InfoCard from '@/components/InfoCard.vue'

const north = '/north-pier.svg'
const south = '/south-pier.svg'
const gates = { open: '/open-gate.svg', shut: '/shut-gate.svg' }
const isOpen = ref(false)
const ferries = ['red', 'blue']
</script>

<template>
  <h1>Café and ferries</h1>
  <img src="@/assets/harbour-map.svg" width="96" height="64" />
  <InfoCard heading="Piers">
    <img :src="north" class="pier" />
    <img :src="south" class="pier" />
  </InfoCard>
  <InfoCard heading="Gate">
    <img v-if="isOpen" :src="gates.open" />
    <img v-else :src="gates.shut" />
    <template #note>The gate shuts at dusk.</template>
  </InfoCard>
  <ul>
    <li v-for="colour in ferries" :key="colour">
      <img :src="`/${colour}-ferry.svg`" />
    </li>
  </ul>
  <CrewPhoto photo="/ann-lee.svg" name="Ann Lee" />
  <CrewPhoto photo="/tom-reed.svg" />
  <IconButton aria-label="Open the gate" @click="isOpen = true">+</IconButton>
  <IconButton @click="isOpen = false">
    <svg class="icon-search" width="16" height="16" aria-hidden="true"><circle cx="8" cy="8" r="6" /></svg>
  </IconButton>
  <iframe src="/tide-table.html"></iframe>
</template>
