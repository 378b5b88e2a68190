import { Button, Fares, Hint, Picture, Sheet } from './components.jsx';

export default { title: 'Harbour/Bad', component: Button };

export const Unlabelled = { args: { label: '' } };
export const Card = {
  render: () => (
    <article>
      <h2>The north pier</h2>
      <Picture />
      <Hint />
      <Button label="" />
    </article>
  ),
};
export const NoFocusRing = { args: { label: 'Book', className: 'plain' } };
export const InPortal = {
  render: () => (
    <Sheet>
      <Picture />
      <Button label="Book" />
    </Sheet>
  ),
};
export const MouseOnly = {
  render: () => (
    <div style={{ cursor: 'pointer' }} onClick={({ target }) => target.append(' Booked.')}>
      Book
    </div>
  ),
};
export const Closed = {
  render: () => (
    <Fares>
      <Picture />
    </Fares>
  ),
};
