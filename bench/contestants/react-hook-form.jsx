// react-hook-form as in "Get started": register() and formState.errors in one component.
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { countWithText, fields, MIN_LENGTH, REQUIRED, TOO_SHORT } from '../page/fields.js';

const rules = { required: REQUIRED, minLength: { value: MIN_LENGTH, message: TOO_SHORT } };

function Form({ list, defaultValues }) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ defaultValues });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      <div>
        {list.map(({ name, label, help }) => (
          <div className="field" key={name}>
            <label htmlFor={name}>{label}</label>
            <input
              id={name}
              aria-invalid={Boolean(errors[name])}
              aria-describedby={`${name}-help ${name}-error`}
              {...register(name, rules)}
            />
            <div className="help" id={`${name}-help`}>
              {help}
            </div>
            <div className="error" id={`${name}-error`}>
              {errors[name]?.message}
            </div>
          </div>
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
