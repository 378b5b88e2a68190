import { Button, Hint, Picture } from './components.jsx';

export default { title: 'Harbour/Off', component: Button, args: { label: '' } };

export const Disable = { parameters: { a11y: { disable: true } } };
export const Test = { parameters: { a11y: { test: 'off' } } };
export const Manual = { parameters: { a11y: { manual: true } } };
export const Global = { globals: { a11y: { manual: true } } };
export const OneRule = {
  parameters: { a11y: { config: { rules: [{ id: 'color-contrast', enabled: false }] } } },
  render: () => (
    <>
      <Hint />
      <Picture />
    </>
  ),
};
