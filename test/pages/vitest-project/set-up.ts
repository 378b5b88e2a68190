import 'curbcut-core/vitest';
