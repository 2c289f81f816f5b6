import type { LumeoChangeEvent } from 'lumeo-forms';
import { useState } from 'react';
import { copied, firstParty, reversed, withNewFirst, withoutFirst, type Party } from '../all-apps/party';
import { toJson } from '../all-apps/registration';

const initial = firstParty();

export function PartyForm() {
  const [party, setParty] = useState(initial);
  const follow = (event: LumeoChangeEvent<Party>) => setParty(event.detail.model);
  const [showsValues, setShowsValues] = useState(false);

  return (
    <>
      <lumeo-form model={initial} values={party} onlumeo-change={follow}>
        {party.guests.map((guest, index) => (
          <lumeo-form-field key={guest.id} label="Guest" required>
            <lumeo-input name={`guests[${index}].name`} />
          </lumeo-form-field>
        ))}
      </lumeo-form>
      <lumeo-button onClick={() => setParty(reversed)}>Reverse</lumeo-button>
      <lumeo-button onClick={() => setParty(withoutFirst)}>Remove the first</lumeo-button>
      <lumeo-button onClick={() => setParty(withNewFirst)}>Add one above</lumeo-button>
      <lumeo-button onClick={() => setParty(copied)}>Load a copy</lumeo-button>
      <lumeo-button variant="link" onClick={() => setShowsValues(!showsValues)}>
        Show values
      </lumeo-button>
      <pre hidden={!showsValues}>{toJson(party)}</pre>
    </>
  );
}
