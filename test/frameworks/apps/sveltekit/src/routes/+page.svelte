<script lang="ts">
	import map from '$lib/assets/harbour-map.svg?no-inline';
	import CrewPhoto from '$lib/CrewPhoto.svelte';
	import IconButton from '$lib/IconButton.svelte';
	import InfoCard from '$lib/InfoCard.svelte';

	const north = '/north-pier.svg';
	const south = '/south-pier.svg';
	const gates = { open: '/open-gate.svg', shut: '/shut-gate.svg' };
	let isOpen = $state(false);
</script>

<h1>Café and ferries</h1>
<img src={map} width="96" height="64" />
<InfoCard heading="Piers">
	<img src={north} class="pier" />
	<img src={south} class="pier" />
</InfoCard>
<InfoCard heading="Gate">
	{#if isOpen}
		<img src={gates.open} />
	{:else}
		<img src={gates.shut} />
	{/if}
	{#snippet note()}The gate shuts at dusk.{/snippet}
</InfoCard>
<ul>
	{#each ['red', 'blue'] as colour (colour)}
		<li><img src="/{colour}-ferry.svg" /></li>
	{/each}
</ul>
<CrewPhoto photo="/ann-lee.svg" name="Ann Lee" />
<CrewPhoto photo="/tom-reed.svg" />
<IconButton aria-label="Open the gate" onclick={() => (isOpen = true)}>+</IconButton>
<IconButton onclick={() => (isOpen = false)}>
	<svg class="icon-search" width="16" height="16" aria-hidden="true"><circle cx="8" cy="8" r="6" /></svg>
</IconButton>
<iframe src="/tide-table.html"></iframe>
