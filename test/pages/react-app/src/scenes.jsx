import Checker, { AccessibilityChecker } from 'curbcut/react';
import { lazy, Suspense, useState } from 'react';
import { createPortal } from 'react-dom';
import { Link } from 'router';
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';
const record = (findings) => (window.reports ??= []).push(findings.map(({ rule, component }) => `${rule} ${component}`));

function Header() {
  return <img src="logo.png" alt="" width="40" height="40" />;
}

export function Logged() {
  const [count, setCount] = useState(0);
  return (
    <>
      <AccessibilityChecker onFindings={record}>
        <Header />
        <div id="counter" onClick={() => setCount(count + 1)}>Clicked {count}</div>
        <button id="nameless" style={{ width: 40, height: 40 }} />
      </AccessibilityChecker>
      <p><input id="outside" /></p>
    </>
  );
}

function Photo() {
  const [state, setState] = useState('broken');
  window.setPhoto = setState;
  const image = <img id="photo" src={PIXEL} width="40" height="40" alt={state === 'mended' ? 'The ferry' : undefined} />;
  if (state === 'portal') return createPortal(image, document.body);
  return state === 'gone' ? null : image;
}

export const Changing = () => (
  <Checker>
    <div style={{ height: 2000, paddingTop: 100, textAlign: 'center' }}><Photo /></div>
  </Checker>
);

export const Nested = () => (
  <Checker onFindings={record}>
    <p><input /></p>
    <Checker skipRules={['link-name']}>
      <img src={PIXEL} />
      <a href="/" />
    </Checker>
  </Checker>
);

const Card = ({ children }) => <section>{children}</section>;
const Inner = () => <img id="inner" src={PIXEL} width="30" height="30" />;

export function Wrapped() {
  const [text, setText] = useState('');
  return (
    <Checker highlight="wrap" onFindings={record}>
      <img id="image" src="image.jpg" />
      <Card><p>{['a', 'b'].map((key) => <b key={key}>{key === 'b' && <a id="link" href="#"></a>}</b>)}</p></Card>
      <p><button>Click Me</button></p>
      <label htmlFor="name">Name:</label><input type="text" id="name" />
      <Inner />
      <ul><li id="item" onClick={() => {}}>Tent</li></ul>
      <p><input id="mends" aria-label={text.length > 2 ? 'Town' : undefined} onChange={(event) => setText(event.target.value)} /></p>
      <p><input id="breaks" aria-label={text === 'x' ? undefined : 'Code'} onChange={(event) => setText(event.target.value)} /></p>
      <img id="late" src={PIXEL} alt={text === 'y' ? undefined : 'The ferry'} />
    </Checker>
  );
}

const Late = lazy(() => new Promise((resolve) => setTimeout(resolve, 200, { default: () => <h2 id="late" /> })));

export const Awkward = () => (
  <>
    <Checker />
    <Checker highlight="wrap">{null}</Checker>
    <Checker highlight="wrap">
      {false}{undefined}Text{0}
      <>{[<i key="a">One</i>, [<i key="a">Two</i>]]}</>
      <Suspense fallback={<p>Loading</p>}><Late /></Suspense>
    </Checker>
  </>
);

export const Hydrated = () => (
  <Checker highlight="wrap">
    <h1>Fares</h1>
    <Suspense><p>Single</p></Suspense>
    <img id="image" src={PIXEL} />
  </Checker>
);

export const FromLibrary = () => <Checker><Link to="/" /></Checker>;
