<script lang="ts">
  import type { LumeoValidSubmitEvent } from 'lumeo-forms';
  import { blank, checkUsername, example, newGuest, register, toJson } from '../all-apps/registration';

  let user = $state(blank());
  let showsValues = $state(false);

  const save = (event: LumeoValidSubmitEvent) => event.detail.respondWith(register(user));
</script>

<lumeo-form onlumeo-valid-submit={save}>
  <lumeo-form-summary></lumeo-form-summary>
  <lumeo-form-field label="Username" required asyncValidator={checkUsername}>
    <lumeo-input name="username" value={user.username} oninput={(e) => (user.username = e.currentTarget.value)}
    ></lumeo-input>
  </lumeo-form-field>
  <lumeo-form-field label="Email" required>
    <lumeo-input name="email" type="email" value={user.email} oninput={(e) => (user.email = e.currentTarget.value)}
    ></lumeo-input>
  </lumeo-form-field>
  <lumeo-form-field label="Password" help-text="At least 8 characters.">
    <lumeo-password-input
      name="password"
      minlength="8"
      value={user.password}
      oninput={(e) => (user.password = e.currentTarget.value)}
    ></lumeo-password-input>
  </lumeo-form-field>
  <lumeo-form-field label="About you">
    <lumeo-textarea name="bio" value={user.bio} oninput={(e) => (user.bio = e.currentTarget.value)}></lumeo-textarea>
  </lumeo-form-field>
  <lumeo-form-field label="Age">
    <lumeo-number-input
      name="age"
      min="18"
      value={user.age}
      oninput={(e) => (user.age = e.currentTarget.value ? e.currentTarget.valueAsNumber : null)}
    ></lumeo-number-input>
  </lumeo-form-field>
  <lumeo-form-field label="Date of birth">
    <lumeo-date-picker name="born" value={user.born} oninput={(e) => (user.born = e.currentTarget.value || null)}
    ></lumeo-date-picker>
  </lumeo-form-field>
  <lumeo-form-field label="Plan">
    <lumeo-select
      name="plan"
      placeholder="Choose a plan"
      value={user.plan}
      oninput={(e) => (user.plan = e.currentTarget.value)}
    >
      <lumeo-select-item value="personal">Personal</lumeo-select-item>
      <lumeo-select-item value="business">Business</lumeo-select-item>
    </lumeo-select>
  </lumeo-form-field>
  {#if user.plan === 'business'}
    <lumeo-form-field label="Company" required>
      <lumeo-input name="company" value={user.company} oninput={(e) => (user.company = e.currentTarget.value)}
      ></lumeo-input>
    </lumeo-form-field>
  {/if}
  <lumeo-form-field label="Languages">
    <lumeo-select
      name="languages"
      multiple
      values={user.languages}
      oninput={(e) => (user.languages = e.currentTarget.values)}
    >
      <option value="de">German</option>
      <option value="fr">French</option>
    </lumeo-select>
  </lumeo-form-field>
  <lumeo-form-field label="City">
    <lumeo-combobox name="city" value={user.city} oninput={(e) => (user.city = e.currentTarget.value)}>
      <option value="oslo">Oslo</option>
      <option value="rome">Rome</option>
    </lumeo-combobox>
  </lumeo-form-field>
  <lumeo-form-field label="Contact me by">
    <lumeo-radio-group name="contact" value={user.contact} oninput={(e) => (user.contact = e.currentTarget.value)}>
      <lumeo-radio value="post">Post</lumeo-radio>
      <lumeo-radio value="phone">Phone</lumeo-radio>
    </lumeo-radio-group>
  </lumeo-form-field>
  <lumeo-form-field label="Topics">
    <lumeo-checkbox-group name="topics" value={user.topics} oninput={(e) => (user.topics = e.currentTarget.value)}>
      <lumeo-checkbox value="news">News</lumeo-checkbox>
      <lumeo-checkbox value="events">Events</lumeo-checkbox>
    </lumeo-checkbox-group>
  </lumeo-form-field>
  <lumeo-form-field label="Photos">
    <lumeo-file-upload
      name="photos"
      multiple
      files={user.photos}
      oninput={(e) => (user.photos = [...e.currentTarget.files])}
    ></lumeo-file-upload>
  </lumeo-form-field>
  <lumeo-form-field>
    <lumeo-switch
      name="newsletter"
      checked={user.newsletter}
      oninput={(e) => (user.newsletter = e.currentTarget.checked)}>Newsletter</lumeo-switch
    >
  </lumeo-form-field>
  <lumeo-form-field>
    <lumeo-checkbox name="terms" required checked={user.terms} oninput={(e) => (user.terms = e.currentTarget.checked)}>
      I accept the terms
    </lumeo-checkbox>
  </lumeo-form-field>
  {#each user.guests as guest, index (guest.id)}
    <fieldset>
      <lumeo-form-field label="Guest" required>
        <lumeo-input name="guests[{index}].name" value={guest.name} oninput={(e) => (guest.name = e.currentTarget.value)}
        ></lumeo-input>
      </lumeo-form-field>
      <lumeo-button variant="outline" onclick={() => user.guests.splice(index, 1)}>Remove guest</lumeo-button>
    </fieldset>
  {/each}
  <lumeo-button variant="outline" onclick={() => user.guests.push(newGuest())}>Add a guest</lumeo-button>
  <lumeo-button type="submit">Register</lumeo-button>
  <p slot="success">You are registered.</p>
</lumeo-form>
<lumeo-button variant="link" onclick={() => (user = example())}>Fill in an example</lumeo-button>
<lumeo-button variant="link" onclick={() => (user = blank())}>Clear</lumeo-button>
<lumeo-button variant="link" onclick={() => (showsValues = !showsValues)}>Show values</lumeo-button>
<pre hidden={!showsValues}>{toJson(user)}</pre>
