<script>
  let seats = $state(1);
</script>

<div class="add-seat" onclick={() => seats++}>Add a seat</div>
<p class="total">Seats: {seats}</p>

<style>
  .add-seat {
    padding: 0.5rem;
    border: 1px solid var(--sea);
    cursor: pointer;
  }

  .total {
    color: #e08a00;
  }
</style>
