import type { LumeoValidSubmitEvent } from 'lumeo-forms';
import { useState } from 'react';
import { blank, checkUsername, example, newGuest, register, toJson, type Registration } from '../all-apps/registration';

export function RegistrationForm() {
  const [user, setUser] = useState(blank);
  const [showsValues, setShowsValues] = useState(false);

  const set = (changes: Partial<Registration>) => setUser((before) => ({ ...before, ...changes }));
  const save = (event: LumeoValidSubmitEvent) => event.detail.respondWith(register(user));
  const rename = (id: number, name: string) =>
    set({ guests: user.guests.map((guest) => (guest.id === id ? { id, name } : guest)) });

  return (
    <>
      <lumeo-form onlumeo-valid-submit={save}>
        <lumeo-form-summary />
        <lumeo-form-field label="Username" required asyncValidator={(name, context) => checkUsername(name, context)}>
          <lumeo-input
            name="username"
            value={user.username}
            onInput={(e) => set({ username: e.currentTarget.value })}
          />
        </lumeo-form-field>
        <lumeo-form-field label="Email" required>
          <lumeo-input
            name="email"
            type="email"
            value={user.email}
            onInput={(e) => set({ email: e.currentTarget.value })}
          />
        </lumeo-form-field>
        <lumeo-form-field label="Password" help-text="At least 8 characters.">
          <lumeo-password-input
            name="password"
            minlength={8}
            value={user.password}
            onInput={(e) => set({ password: e.currentTarget.value })}
          />
        </lumeo-form-field>
        <lumeo-form-field label="About you">
          <lumeo-textarea name="bio" value={user.bio} onInput={(e) => set({ bio: e.currentTarget.value })} />
        </lumeo-form-field>
        <lumeo-form-field label="Age">
          <lumeo-number-input
            name="age"
            min={18}
            value={user.age}
            onInput={(e) => set({ age: e.currentTarget.value ? e.currentTarget.valueAsNumber : null })}
          />
        </lumeo-form-field>
        <lumeo-form-field label="Date of birth">
          <lumeo-date-picker
            name="born"
            value={user.born}
            onInput={(e) => set({ born: e.currentTarget.value || null })}
          />
        </lumeo-form-field>
        <lumeo-form-field label="Plan">
          <lumeo-select
            name="plan"
            placeholder="Choose a plan"
            value={user.plan}
            onInput={(e) => set({ plan: e.currentTarget.value })}
          >
            <lumeo-select-item value="personal">Personal</lumeo-select-item>
            <lumeo-select-item value="business">Business</lumeo-select-item>
          </lumeo-select>
        </lumeo-form-field>
        {user.plan === 'business' && (
          <lumeo-form-field label="Company" required>
            <lumeo-input name="company" value={user.company} onInput={(e) => set({ company: e.currentTarget.value })} />
          </lumeo-form-field>
        )}
        <lumeo-form-field label="Languages">
          <lumeo-select
            name="languages"
            multiple
            values={user.languages}
            onInput={(e) => set({ languages: e.currentTarget.values })}
          >
            <option value="de">German</option>
            <option value="fr">French</option>
          </lumeo-select>
        </lumeo-form-field>
        <lumeo-form-field label="City">
          <lumeo-combobox name="city" value={user.city} onInput={(e) => set({ city: e.currentTarget.value })}>
            <option value="oslo">Oslo</option>
            <option value="rome">Rome</option>
          </lumeo-combobox>
        </lumeo-form-field>
        <lumeo-form-field label="Contact me by">
          <lumeo-radio-group
            name="contact"
            value={user.contact}
            onInput={(e) => set({ contact: e.currentTarget.value })}
          >
            <lumeo-radio value="post">Post</lumeo-radio>
            <lumeo-radio value="phone">Phone</lumeo-radio>
          </lumeo-radio-group>
        </lumeo-form-field>
        <lumeo-form-field label="Topics">
          <lumeo-checkbox-group
            name="topics"
            value={user.topics}
            onInput={(e) => set({ topics: e.currentTarget.value })}
          >
            <lumeo-checkbox value="news">News</lumeo-checkbox>
            <lumeo-checkbox value="events">Events</lumeo-checkbox>
          </lumeo-checkbox-group>
        </lumeo-form-field>
        <lumeo-form-field label="Photos">
          <lumeo-file-upload
            name="photos"
            multiple
            files={user.photos}
            onInput={(e) => set({ photos: [...e.currentTarget.files] })}
          />
        </lumeo-form-field>
        <lumeo-form-field>
          <lumeo-switch
            name="newsletter"
            checked={user.newsletter}
            onInput={(e) => set({ newsletter: e.currentTarget.checked })}
          >
            Newsletter
          </lumeo-switch>
        </lumeo-form-field>
        <lumeo-form-field>
          <lumeo-checkbox
            name="terms"
            required
            checked={user.terms}
            onInput={(e) => set({ terms: e.currentTarget.checked })}
          >
            I accept the terms
          </lumeo-checkbox>
        </lumeo-form-field>
        {user.guests.map((guest, index) => (
          <fieldset key={guest.id}>
            <lumeo-form-field label="Guest" required>
              <lumeo-input
                name={`guests[${index}].name`}
                value={guest.name}
                onInput={(e) => rename(guest.id, e.currentTarget.value)}
              />
            </lumeo-form-field>
            <lumeo-button variant="outline" onClick={() => set({ guests: user.guests.toSpliced(index, 1) })}>
              Remove guest
            </lumeo-button>
          </fieldset>
        ))}
        <lumeo-button variant="outline" onClick={() => set({ guests: [...user.guests, newGuest()] })}>
          Add a guest
        </lumeo-button>
        <lumeo-button type="submit">Register</lumeo-button>
        <p slot="success">You are registered.</p>
      </lumeo-form>
      <lumeo-button variant="link" onClick={() => setUser(example())}>
        Fill in an example
      </lumeo-button>
      <lumeo-button variant="link" onClick={() => setUser(blank())}>
        Clear
      </lumeo-button>
      <lumeo-button variant="link" onClick={() => setShowsValues(!showsValues)}>
        Show values
      </lumeo-button>
      <pre hidden={!showsValues}>{toJson(user)}</pre>
    </>
  );
}
