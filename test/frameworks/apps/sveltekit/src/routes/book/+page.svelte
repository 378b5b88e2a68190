<script lang="ts">
	let email = $state('');
	let seats = $state(1);
</script>

<svelte:head>
	<title>Book a crossing</title>
</svelte:head>

<h1>Book a crossing</h1>
<form onsubmit={(event) => event.preventDefault()}>
	<p>
		<span>Email</span>
		<input bind:value={email} type="email" name="email" autocomplete="email" />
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
	<div class="add-seat" onclick={() => seats++}>Add a seat</div>
	<p class="total">Seats: {seats}</p>
	<p lang="french">Bon voyage et à bientôt sur nos bateaux.</p>
	<button type="submit" class="send" tabindex="3">Book</button>
</form>

<style>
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
