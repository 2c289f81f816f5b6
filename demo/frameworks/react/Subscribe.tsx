import type { LumeoForm } from 'lumeo-forms';
import { useActionState, useLayoutEffect, useRef } from 'react';

interface Refusal {
  values: Record<string, unknown>;
  errors: Record<string, string[]>;
}

async function subscribe(_: Refusal | null, data: FormData): Promise<Refusal | null> {
  const response = await fetch('/api/contact', { method: 'POST', body: data });
  return response.ok ? null : { values: Object.fromEntries(data), errors: (await response.json()).errors };
}

export function Subscribe() {
  const form = useRef<LumeoForm>(null);
  const [refusal, action, isPending] = useActionState(subscribe, null);

  // React resets the form after every action. This puts back what was refused, before anything is painted.
  useLayoutEffect(() => {
    form.current!.reset(refusal?.values ?? {});
    if (refusal) form.current!.controller.setServerErrors({ errors: refusal.errors });
  }, [refusal]);

  return (
    <lumeo-form ref={form}>
      <form action={action}>
        <lumeo-form-field label="Email" required>
          <lumeo-input name="email" type="email" />
        </lumeo-form-field>
        <lumeo-form-field>
          <lumeo-checkbox name="weekly">Every week</lumeo-checkbox>
        </lumeo-form-field>
        <lumeo-button type="submit" loading={isPending}>
          Subscribe
        </lumeo-button>
      </form>
    </lumeo-form>
  );
}
