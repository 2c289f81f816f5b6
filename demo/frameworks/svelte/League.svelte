<script lang="ts">
  import { useForm } from 'lumeo-forms/svelte/use-form.js';
  import { onMount } from 'svelte';
  import { counted, expose, firstLeague, leagueRules, type League } from '../all-apps/league';
  import { register } from '../all-apps/registration';

  let league = $state(firstLeague());
  let isShown = $state(true);
  const form = useForm(leagueRules, { model: () => league, onSubmit: ({ model }) => register(model) });
  onMount(() => void import('lumeo-forms'));
  expose({ form, load: (next: League) => (league = next), show: (is: boolean) => (isShown = is) });
</script>

{#if isShown}
  <lumeo-form {@attach form.ref}>
    <form>
      <input name={form.name('title')} aria-label="Title" />
      <lumeo-input name={form.name('town')} aria-label="Town"></lumeo-input>
      <fieldset>
        {#each counted('rows', form.getRowKeys('teams')) as key, team (key)}
          <div>
            <lumeo-input name={form.name(`teams[${team}].name`)} aria-label="Team"></lumeo-input>
            {#each form.getRowKeys(`teams[${team}].players`) as key, player (key)}
              <input name={form.name(`teams[${team}].players[${player}]`)} aria-label="Player" />
            {/each}
          </div>
        {/each}
      </fieldset>
      <button>Save</button>
      <button type="reset">Reset</button>
    </form>
  </lumeo-form>
{/if}
<p id="title">{counted('title', form.values.title)}</p>
<p id="town">{counted('town', form.values.town)}</p>
