import { useState } from 'react';
import { Actions, Booking, Keep, Luggage, Newsletter, Search, Tabs } from './parts.jsx';

function Home() {
  return (
    <>
      <h1>Island Ferries</h1>
      <img className="harbour" src="data:," width="80" height="40" />
      <Booking />
      <Actions />
      <Tabs />
      <Newsletter />
      <Keep />
      <Search />
      <Luggage />
    </>
  );
}

function Timetable() {
  const [port, setPort] = useState('Oban');
  return (
    <>
      <h1>Timetable</h1>
      <select name="port" value={port} onChange={(event) => setPort(event.target.value)}>
        <option>Oban</option>
        <option>Mallaig</option>
      </select>
      {port === 'Mallaig' && <iframe name="tides" srcDoc="<p>High water at noon</p>" />}
    </>
  );
}

export function App() {
  const [path, setPath] = useState(location.pathname);
  function follow(event) {
    event.preventDefault();
    history.pushState(null, '', event.currentTarget.href);
    setPath(location.pathname);
  }
  return (
    <>
      <nav>
        <a href="/timetable" onClick={follow}>
          Timetable
        </a>
        <a href="/help.html" target="_blank" rel="noopener">
          Help (new window)
        </a>
        <button type="button" className="burger" />
      </nav>
      <main>{path === '/timetable' ? <Timetable /> : <Home />}</main>
    </>
  );
}
