import { addLocale } from '../register-messages.js';

addLocale('nl', {
  thisField: 'Dit veld',
  required: '{label} moet worden ingevuld.',
  requiredChoice: 'Kies een optie voor {label}.',
  requiredTick: 'Vink ‘{label}’ aan om verder te gaan.',
  requiredFile: 'Kies een bestand voor {label}.',
  minLength: {
    one: '{label} moet minstens {count} teken lang zijn.',
    other: '{label} moet minstens {count} tekens lang zijn.',
  },
  maxLength: {
    one: '{label} mag hoogstens {count} teken lang zijn.',
    other: '{label} mag hoogstens {count} tekens lang zijn.',
  },
  min: '{label} moet {min} of meer zijn.',
  max: '{label} moet {max} of minder zijn.',
  earliest: '{label} moet {min} of later zijn.',
  latest: '{label} moet {max} of eerder zijn.',
  step: '{label} moet in stappen van {step} worden opgegeven.',
  pattern: '{label} moet de gevraagde notatie hebben.',
  email: '{label} moet een e-mailadres zijn, zoals naam@example.com.',
  url: '{label} moet een webadres zijn, zoals https://example.com.',
  number: '{label} moet een getal zijn.',
  date: '{label} moet een bestaande, volledige datum of tijd zijn.',
  sameAs: '{label} moet hetzelfde zijn als {other}.',
  refused: '{label} is niet geaccepteerd. Vul iets anders in.',
  checking: 'Bezig met controleren…',
  notChecked: '{label} kon niet worden gecontroleerd. Probeer het opnieuw.',
  formNotChecked: 'Het formulier kon niet worden gecontroleerd. Probeer het opnieuw.',
  submitFailed: 'Er is iets misgegaan. Uw antwoorden staan er nog, dus u kunt het opnieuw proberen.',
  summaryHeading: 'Er is een probleem',

  empty: '{label} moet leeg blijven.',
  equal: '{label} moet {other} zijn.',
  notEqual: '{label} moet anders zijn dan {other}.',
  exactLength: {
    one: '{label} moet precies {count} teken lang zijn.',
    other: '{label} moet precies {count} tekens lang zijn.',
  },
  minItems: {
    one: '{label} moet minstens {count} item bevatten.',
    other: '{label} moet minstens {count} items bevatten.',
  },
  maxItems: {
    one: '{label} mag hoogstens {count} item bevatten.',
    other: '{label} mag hoogstens {count} items bevatten.',
  },
  greaterThan: '{label} moet groter zijn dan {min}.',
  lessThan: '{label} moet kleiner zijn dan {max}.',
  laterThan: '{label} moet later zijn dan {min}.',
  earlierThan: '{label} moet eerder zijn dan {max}.',
  between: '{label} moet in het bereik van {min} tot en met {max} liggen.',
  wholeNumber: '{label} moet een geheel getal zijn.',
  decimalPlaces: {
    one: '{label} mag hoogstens {count} decimaal hebben.',
    other: '{label} mag hoogstens {count} decimalen hebben.',
  },
  wholeDigits: {
    one: '{label} mag hoogstens {count} cijfer voor de komma hebben.',
    other: '{label} mag hoogstens {count} cijfers voor de komma hebben.',
  },
  phone: '{label} moet een telefoonnummer zijn, zoals +31 20 000 0000.',
  creditCard: '{label} moet een kaartnummer zijn. Controleer elk cijfer.',
  base64: '{label} moet Base64-tekst zijn.',
  fileExtensions: '{label} moet een van deze bestandstypen zijn: {extensions}.',
  oneOf: '{label} moet een van deze waarden zijn: {values}.',
  text: '{label} moet tekst zijn.',
  list: '{label} moet een lijst zijn.',
  group: '{label} moet een groep antwoorden zijn.',

  offline: 'U bent offline. Maak verbinding en verstuur het formulier opnieuw.',
  connectionDropped:
    'De verbinding is verbroken. Het formulier is mogelijk aangekomen. Controleer dat voordat u het opnieuw verstuurt.',
  timedOut:
    'De server deed er te lang over. Het formulier is mogelijk aangekomen. Controleer dat voordat u het opnieuw verstuurt.',
  serverFailed:
    'De server had een probleem. Het formulier is mogelijk aangekomen. Controleer dat voordat u het opnieuw verstuurt.',
  replyUnreadable:
    'Het antwoord kon niet worden gelezen. Het formulier is mogelijk aangekomen. Controleer dat voordat u het opnieuw verstuurt.',
  replyTooLarge:
    'Het antwoord was groter dan de limiet van {limit} MB. Het formulier is mogelijk aangekomen. Controleer dat voordat u het opnieuw verstuurt.',
  signedOut: 'Log in en verstuur het formulier opnieuw.',
  forbidden: 'U hebt geen toestemming om het formulier te versturen.',
  tooLarge: 'Het formulier is te groot. Gebruik kleinere bestanden of minder tekst en verstuur het opnieuw.',
  tooOften: 'Er waren te veel pogingen. Wacht even en verstuur het formulier opnieuw.',
  notAccepted: 'De server heeft het formulier niet geaccepteerd. Controleer het en verstuur het opnieuw.',

  bodyTooLarge: 'Het formulier overschrijdt de limiet van {limit} bytes. Gebruik kleinere bestanden of minder tekst.',
  tooManyEntries: 'Het formulier overschrijdt de limiet van {limit} waarden.',
  pathTooDeep: 'Het formulier overschrijdt de maximale paddiepte van {limit}.',
  indexTooHigh: 'Het formulier overschrijdt de maximale lijstindex van {limit}.',
  nameTooLong: 'Het formulier overschrijdt de maximale naamlengte van {limit} tekens.',
  nameReserved: 'Het formulier gebruikt de gereserveerde naam ‘__proto__’.',
  nameClash: 'Het formulier gebruikt de naam ‘{name}’ zowel voor een waarde als voor een groep waarden.',
  bodyCutOff: 'Het formulier is niet volledig aangekomen. Verstuur het opnieuw.',
  mediaTypeUnknown:
    'Het formulier is verstuurd als ‘{type}’. Verstuur het URL-gecodeerd, als multipart-gegevens of als JSON.',
  charsetUnknown: 'Het formulier is verstuurd in de onbekende tekenset ‘{charset}’. Verstuur het in UTF-8.',
  charsetBroken: 'Het formulier is geen {charset}-tekst. Verstuur het in UTF-8 of geef de tekenset op.',
  jsonBroken: 'Het formulier is geen goed gevormde JSON.',
  jsonNotObject: 'Het formulier moet een JSON-object zijn.',
  multipartBroken:
    'De multipart-gegevens van het formulier kloppen niet: een scheiding of de naam van een deel ontbreekt.',
  wrongShape: '{label} is verstuurd als het verkeerde soort waarde.',
});
