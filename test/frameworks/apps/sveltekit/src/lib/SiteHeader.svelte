<header>
	<nav>
		<a href="/">Home</a>
		<a href="/book">Book</a>
		<a href="/tickets" class="tickets">
			<svg width="16" height="16" aria-hidden="true"><rect width="16" height="12" /></svg>
		</a>
	</nav>
	<p class="tagline">Across the bay since 1921</p>
</header>

<style>
	.tagline {
		margin: 0;
		color: #a0a0a0;
	}
</style>
