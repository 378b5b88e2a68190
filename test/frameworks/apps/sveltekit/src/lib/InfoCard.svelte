<script lang="ts">
	import type { Snippet } from 'svelte';

	let { heading, children, note }: { heading: string; children: Snippet; note?: Snippet } = $props();
</script>

<section class="card">
	<h2>{heading}</h2>
	{@render children()}
	<p class="note" role="notte">
		{#if note}{@render note()}{:else}Times may change with the tide.{/if}
	</p>
</section>

<style>
	.card {
		margin: 1rem 0;
		padding: 0 1rem;
		border: 1px solid #cbd2d9;
	}

	.note {
		color: #6fa8c9;
	}
</style>
