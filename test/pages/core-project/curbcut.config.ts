import { defineConfig } from 'curbcut-core';

export default defineConfig({ rules: { 'field-name': 'off' } });
