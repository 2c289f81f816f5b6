import { useForm, useWatch, type Form } from 'lumeo-forms/react/use-form.js';
import { useEffect, useState } from 'react';
import { counted, expose, firstLeague, leagueRules, type League } from '../all-apps/league';
import { register } from '../all-apps/registration';

function Shown({ form, name }: { form: Form<League>; name: 'title' | 'town' }) {
  return <p id={name}>{counted(name, useWatch(form).values[name])}</p>;
}

export function LeagueForm() {
  const [league, load] = useState(firstLeague);
  const [isShown, show] = useState(true);
  const form = useForm(leagueRules, { model: league, onSubmit: ({ model }) => register(model) });
  useEffect(() => {
    import('lumeo-forms');
  }, []);
  useEffect(() => expose({ form, load, show }));

  return (
    <>
      {isShown && (
        <lumeo-form ref={form.ref}>
          <form>
            <input name={form.name('title')} aria-label="Title" />
            <lumeo-input name={form.name('town')} aria-label="Town" />
            <fieldset>
              {counted('rows', form.getRowKeys('teams')).map((key, team) => (
                <div key={key}>
                  <lumeo-input name={form.name(`teams[${team}].name`)} aria-label="Team" />
                  {form.getRowKeys(`teams[${team}].players`).map((key, player) => (
                    <input key={key} name={form.name(`teams[${team}].players[${player}]`)} aria-label="Player" />
                  ))}
                </div>
              ))}
            </fieldset>
            <button>Save</button>
            <button type="reset">Reset</button>
          </form>
        </lumeo-form>
      )}
      <Shown form={form} name="title" />
      <Shown form={form} name="town" />
    </>
  );
}
