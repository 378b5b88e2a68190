import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';

const PIER = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Ccircle cx='40' cy='30' r='25'/%3E%3C/svg%3E";

export function Button({ label, className }) {
  return (
    <button type="button" className={className}>
      {label}
    </button>
  );
}

export function Picture({ alt, className }) {
  return <img src={PIER} width="80" height="60" alt={alt} className={className} />;
}

export function Hint() {
  return <p className="hint">Ferries leave every half hour.</p>;
}

export function Fares({ children }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <div>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        Fares
      </button>
      {isOpen && <div>{children}</div>}
    </div>
  );
}

export function Sheet({ children }) {
  const dialog = useRef(null);
  useEffect(() => dialog.current.showModal(), []);
  return createPortal(
    <dialog ref={dialog} className="sheet" aria-label="Booking">
      {children}
    </dialog>,
    document.body,
  );
}
