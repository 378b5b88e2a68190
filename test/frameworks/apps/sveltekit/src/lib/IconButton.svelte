<script lang="ts">
	import type { HTMLButtonAttributes } from 'svelte/elements';

	let { children, ...rest }: HTMLButtonAttributes = $props();
</script>

<button type="button" class="icon-button" {...rest}>
	{@render children?.()}
</button>

<style>
	.icon-button {
		min-width: 2rem;
	}
</style>
