import { useEffect, useState } from 'react';
import { within } from 'storybook/test';
import { Button } from './components.jsx';

export default { title: 'Harbour/Throwing', component: Button, args: { label: 'Book' } };

function sink(message) {
  throw new Error(message);
}

function Late() {
  const [hasData, setHasData] = useState(false);
  useEffect(() => void setTimeout(() => setHasData(true), 300), []);
  return hasData ? sink('The data is wrong') : <p>Ferries leave every half hour.</p>;
}

export const InRender = { render: () => sink('No timetable') };
export const InLoader = { loaders: [() => sink('No fares')] };
export const InPlay = { play: ({ canvasElement }) => void within(canvasElement).getByText('Cancel') };
export const Later = { render: () => <Late /> };
