<script lang="ts">
  import type { LumeoChangeEvent } from 'lumeo-forms';
  import { copied, firstParty, reversed, withNewFirst, withoutFirst, type Party } from '../all-apps/party';
  import { toJson } from '../all-apps/registration';

  const initial = firstParty();
  let party = $state(initial);
  let showsValues = $state(false);

  const follow = (event: LumeoChangeEvent<Party>) => (party = event.detail.model);
</script>

<lumeo-form model={initial} values={party} onlumeo-change={follow}>
  {#each party.guests as guest, index (guest.id)}
    <lumeo-form-field label="Guest" required>
      <lumeo-input name="guests[{index}].name"></lumeo-input>
    </lumeo-form-field>
  {/each}
</lumeo-form>
<lumeo-button onclick={() => (party = reversed(party))}>Reverse</lumeo-button>
<lumeo-button onclick={() => (party = withoutFirst(party))}>Remove the first</lumeo-button>
<lumeo-button onclick={() => (party = withNewFirst(party))}>Add one above</lumeo-button>
<lumeo-button onclick={() => (party = copied(party))}>Load a copy</lumeo-button>
<lumeo-button onclick={() => party.guests.reverse()}>Reverse in place</lumeo-button>
<lumeo-button variant="link" onclick={() => (showsValues = !showsValues)}>Show values</lumeo-button>
<pre hidden={!showsValues}>{toJson(party)}</pre>
