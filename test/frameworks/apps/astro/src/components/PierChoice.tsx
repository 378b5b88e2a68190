import { useState } from 'react';

export default function PierChoice() {
  const [pier, setPier] = useState('North pier');
  return (
    <select name="pier" value={pier} onChange={(event) => setPier(event.target.value)}>
      <option>North pier</option>
      <option>South pier</option>
    </select>
  );
}
