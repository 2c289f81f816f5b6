// react-hook-form tuned for large forms: each field subscribes to its own error with useFormState.
import { memo } from 'react';
import { createRoot } from 'react-dom/client';
import { useForm, useFormState } from 'react-hook-form';
import { countWithText, fields, MIN_LENGTH, REQUIRED, TOO_SHORT } from '../page/fields.js';

const rules = { required: REQUIRED, minLength: { value: MIN_LENGTH, message: TOO_SHORT } };

const Field = memo(({ control, register, name, label, help }) => {
  const error = useFormState({ control, name, exact: true }).errors[name];
  return (
    <div className="field">
      <label htmlFor={name}>{label}</label>
      <input
        id={name}
        aria-invalid={Boolean(error)}
        aria-describedby={`${name}-help ${name}-error`}
        {...register(name, rules)}
      />
      <div className="help" id={`${name}-help`}>
        {help}
      </div>
      <div className="error" id={`${name}-error`}>
        {error?.message}
      </div>
    </div>
  );
});

function Form({ list, defaultValues }) {
  const { control, register, handleSubmit } = useForm({ defaultValues });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <div>
        {list.map((field) => (
          <Field key={field.name} control={control} register={register} {...field} />
        ))}
      </div>
      <button>Submit</button>
    </form>
  );
}

let root;
export function mount(container, count) {
  const list = fields(count);
  root = container;
  createRoot(container).render(
    <Form list={list} defaultValues={Object.fromEntries(list.map(({ name }) => [name, '']))} />,
  );
}
export const inputAt = (index) => root.querySelectorAll('input')[index];
export const submit = () => root.querySelector('form').requestSubmit();
export const errorCount = () => countWithText(root.querySelectorAll('.error'));
