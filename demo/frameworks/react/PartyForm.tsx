import type { LumeoChangeEvent } from 'lumeo-forms';
import { useState } from 'react';
import { copied, firstParty, reversed, withNewFirst, withoutFirst, type Party } from '../all-apps/party';
import { toJson } from '../all-apps/registration';

export function PartyForm() {
  const [party, setParty] = useState(firstParty);
  const [showsValues, setShowsValues] = useState(false);

  return (
    <>
      <lumeo-form model={party} onlumeo-change={(event: LumeoChangeEvent<Party>) => setParty(event.detail.model)}>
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
