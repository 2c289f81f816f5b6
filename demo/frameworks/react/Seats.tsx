import type { LumeoForm } from 'lumeo-forms';
import { useEffect, useRef, useState } from 'react';

/** Steps, a condition, a total and a draft around a control that is bound by itself. A server can render it. */
export function Seats() {
  const form = useRef<LumeoForm>(null);
  const [seats, setSeats] = useState('1');

  useEffect(() => void import('lumeo-forms'), []);

  return (
    <>
      <lumeo-form ref={form} draft="seats" enhance>
        <form action="/api/contact" method="post">
          <lumeo-form-steps>
            <lumeo-form-step name="party" label="Your party">
              <lumeo-form-field label="Seats">
                <lumeo-input name="seats" value={seats} onInput={(e) => setSeats(e.currentTarget.value)} />
              </lumeo-form-field>
              <lumeo-form-field label="Group" required show-if="seats > 4">
                <input name="group" disabled={seats === ''} />
              </lumeo-form-field>
              <lumeo-output name="total" compute="seats * 49.99" currency="EUR" />
            </lumeo-form-step>
            <lumeo-form-step name="check" label="Check your answers">
              <lumeo-form-review />
            </lumeo-form-step>
            <button slot="actions">Book</button>
          </lumeo-form-steps>
        </form>
      </lumeo-form>
      <button onClick={() => setSeats('5')}>Bind five</button>
      <button onClick={() => form.current!.controller.setValue('seats', '6')}>Set six</button>
      <pre hidden>{JSON.stringify({ seats })}</pre>
    </>
  );
}
