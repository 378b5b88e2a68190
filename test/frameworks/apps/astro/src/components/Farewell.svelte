<p lang="french">Bon voyage et à bientôt sur nos bateaux.</p>
