import type { LumeoForm } from 'lumeo-forms';
import { useEffect, useRef, useState } from 'react';
import { contactRules } from '../all-apps/contact';

export function Contact() {
  const form = useRef<LumeoForm>(null);
  const [isSent, setIsSent] = useState(false);

  useEffect(() => {
    const element = form.current!;
    const onSent = () => setIsSent(true);
    element.validator = contactRules;
    element.addEventListener('lumeo-submit-success', onSent);
    import('lumeo-forms');
    return () => element.removeEventListener('lumeo-submit-success', onSent);
  }, []);

  return (
    <lumeo-form ref={form} enhance>
      <form action="/api/contact" method="post">
        <lumeo-form-field help-text="We never share it.">
          <label slot="label" htmlFor="email">
            Email
          </label>
          <input id="email" name="email" type="email" required />
        </lumeo-form-field>
        <lumeo-form-field label="Topic">
          <lumeo-select name="topic" value="billing">
            <option value="sales">Sales</option>
            <option value="billing">Billing</option>
          </lumeo-select>
        </lumeo-form-field>
        <button>{isSent ? 'Send another' : 'Send'}</button>
      </form>
      <p slot="success">Thank you.</p>
    </lumeo-form>
  );
}
