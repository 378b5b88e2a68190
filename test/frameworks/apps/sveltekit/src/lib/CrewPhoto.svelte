<script lang="ts">
	let { photo, name }: { photo: string; name?: string } = $props();
</script>

<span class="crew">
	<img src={photo} alt={name} width="96" height="64" />
</span>
