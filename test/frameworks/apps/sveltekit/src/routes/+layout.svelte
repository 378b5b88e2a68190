<script lang="ts">
	import '../app.css';
	import SiteHeader from '$lib/SiteHeader.svelte';

	let { children } = $props();
</script>

<SiteHeader />
<main>
	{@render children()}
</main>
<footer>
	<p class="small-print">Harbour Ferries sails all year.</p>
</footer>
