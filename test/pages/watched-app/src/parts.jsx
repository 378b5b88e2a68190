import { useState } from 'react';

export function Booking() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setTimeout(() => setOpen(true), 200)}>
        Book
      </button>
      {isOpen && (
        <div role="dialog" aria-label="Booking" className="fading">
          <p>Who is travelling?</p>
          <input name="passenger" />
          <button type="button" onClick={() => setOpen(false)}>
            Cancel
          </button>
        </div>
      )}
    </>
  );
}

export function Actions() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => setOpen(true)}
        onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
      >
        Actions
      </button>
      {isOpen && <button type="button" className="share" />}
    </>
  );
}

export function Tabs() {
  const [tab, setTab] = useState('Fares');
  return (
    <>
      <div role="tablist" aria-label="About the crossing">
        {['Fares', 'Terms'].map((name) => (
          <button key={name} type="button" role="tab" aria-selected={tab === name} onClick={() => setTab(name)}>
            {name}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={tab}>
        {tab === 'Fares' ? <p>A single costs nine pounds.</p> : <p className="small-print">No refunds in a gale.</p>}
      </div>
    </>
  );
}

export function Newsletter() {
  const [isWrong, setWrong] = useState(false);
  function send(event) {
    event.preventDefault();
    setWrong(!event.target.email.value.includes('@'));
  }
  return (
    <form onSubmit={send}>
      <label>
        Email <input name="email" autoComplete="email" />
      </label>
      <button type="submit">Subscribe</button>
      {isWrong && (
        <p role="alert">
          That is no address. <a className="why" href="/why" />
        </p>
      )}
    </form>
  );
}

export function Keep() {
  const [isKept, setKept] = useState(false);
  function keep() {
    setKept(true);
    setTimeout(() => setKept(false), 2500);
  }
  return (
    <>
      <button type="button" onClick={keep}>
        Keep trip
      </button>
      {isKept && (
        <p role="status">
          <img className="tick" src="data:," width="30" height="30" /> Your trip is kept.
        </p>
      )}
    </>
  );
}

export function Search() {
  const [boats, setBoats] = useState([]);
  const [chosen, setChosen] = useState('');
  return (
    <>
      <button type="button" onClick={async () => setBoats(await (await fetch('/api/boats')).json())}>
        Find boats
      </button>
      {boats.map((boat) => (
        <div key={boat} className="boat" style={{ cursor: 'pointer' }} onClick={() => setChosen(boat)}>
          {boat}
        </div>
      ))}
      {chosen && <p>You sail on the {chosen}.</p>}
    </>
  );
}

export function Luggage() {
  return (
    <details>
      <summary>Luggage</summary>
      <input type="checkbox" name="bicycle" />
    </details>
  );
}
