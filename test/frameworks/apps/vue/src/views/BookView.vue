<script setup lang="ts">
import { ref } from 'vue'

const email = ref('')
const seats = ref(1)
</script>

<template>
  <h1>Book a crossing</h1>
  <form @submit.prevent>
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
    <select name="pier">
      <option>North pier</option>
      <option>South pier</option>
    </select>
    <div class="add-seat" @click="seats++">Add a seat</div>
    <p class="total">Seats: {{ seats }}</p>
    <p lang="french">Bon voyage et à bientôt sur nos bateaux.</p>
    <button type="submit" class="send" tabindex="3">Book</button>
  </form>
</template>

<style scoped>
.add-seat {
  padding: 0.5rem;
  border: 1px solid var(--sea);
  cursor: pointer;
}

.total {
  color: #e08a00;
}

.send:focus {
  outline: none;
}
</style>
