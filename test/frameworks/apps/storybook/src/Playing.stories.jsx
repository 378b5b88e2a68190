import { useArgs } from 'storybook/preview-api';
import { userEvent, within } from 'storybook/test';
import { Button, Fares, Picture } from './components.jsx';

export default { title: 'Harbour/Playing' };

const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
const click = (canvasElement, name) => userEvent.click(within(canvasElement).getByRole('button', { name }));

export const Opens = {
  render: () => (
    <Fares>
      <Picture />
    </Fares>
  ),
  async play({ canvasElement }) {
    await pause(2500);
    await click(canvasElement, 'Fares');
  },
};

export const ChangesArgs = {
  args: { clicks: 0 },
  render() {
    const [{ clicks }, update] = useArgs();
    return (
      <>
        <button type="button" onClick={() => update({ clicks: clicks + 1 })}>
          Next
        </button>
        <Picture alt={clicks < 2 ? undefined : 'The north pier at dusk'} />
      </>
    );
  },
  async play({ canvasElement }) {
    await click(canvasElement, 'Next');
    await pause(2500);
    await click(canvasElement, 'Next');
  },
};

export const Loaded = {
  loaders: [() => pause(1500).then(() => ({ label: '' }))],
  render: (_, { loaded }) => <Button label={loaded.label} />,
};
