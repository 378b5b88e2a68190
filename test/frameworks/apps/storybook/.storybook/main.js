export default {
  framework: '@storybook/react-vite',
  stories: ['../src/**/*.stories.jsx'],
  addons: ['@storybook/addon-docs', 'curbcut/storybook'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) => ({ ...config, esbuild: { jsx: 'automatic' } }),
};
