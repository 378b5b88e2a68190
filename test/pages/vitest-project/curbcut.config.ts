import { defineConfig } from 'curbcut-core';

export default defineConfig({ baseline: 'known.json', rules: { 'field-name': 'off' } });
