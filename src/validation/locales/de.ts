import { addLocale } from '../register-messages.js';

addLocale('de', {
  thisField: 'Dieses Feld',
  required: '{label} muss ausgefüllt werden.',
  requiredChoice: 'Wählen Sie eine Option für {label}.',
  requiredTick: 'Setzen Sie das Häkchen bei „{label}“, um fortzufahren.',
  requiredFile: 'Wählen Sie eine Datei für {label}.',
  minLength: '{label} muss mindestens {count} Zeichen lang sein.',
  maxLength: '{label} darf höchstens {count} Zeichen lang sein.',
  min: '{label} muss mindestens {min} sein.',
  max: '{label} darf höchstens {max} sein.',
  earliest: '{label} muss {min} oder später sein.',
  latest: '{label} muss {max} oder früher sein.',
  step: '{label} muss in Schritten von {step} angegeben werden.',
  pattern: '{label} muss das verlangte Format haben.',
  email: '{label} muss eine E-Mail-Adresse sein, etwa name@example.com.',
  url: '{label} muss eine Webadresse sein, etwa https://example.com.',
  number: '{label} muss eine Zahl sein.',
  date: '{label} muss eine vollständige, existierende Datums- oder Zeitangabe sein.',
  sameAs: '{label} muss mit {other} übereinstimmen.',
  refused: '{label} wurde nicht angenommen. Geben Sie etwas anderes ein.',
  checking: 'Wird geprüft …',
  notChecked: '{label} konnte nicht geprüft werden. Versuchen Sie es erneut.',
  formNotChecked: 'Das Formular konnte nicht geprüft werden. Versuchen Sie es erneut.',
  submitFailed: 'Etwas ist schiefgegangen. Ihre Angaben sind noch da, Sie können es also erneut versuchen.',
  summaryHeading: 'Es gibt ein Problem',

  empty: '{label} muss leer bleiben.',
  equal: '{label} muss {other} sein.',
  notEqual: '{label} muss sich von {other} unterscheiden.',
  exactLength: '{label} muss genau {count} Zeichen lang sein.',
  minItems: {
    one: '{label} muss mindestens {count} Eintrag haben.',
    other: '{label} muss mindestens {count} Einträge haben.',
  },
  maxItems: {
    one: '{label} darf höchstens {count} Eintrag haben.',
    other: '{label} darf höchstens {count} Einträge haben.',
  },
  greaterThan: '{label} muss größer als {min} sein.',
  lessThan: '{label} muss kleiner als {max} sein.',
  laterThan: '{label} muss später als {min} sein.',
  earlierThan: '{label} muss früher als {max} sein.',
  between: '{label} muss im Bereich von {min} bis {max} liegen.',
  wholeNumber: '{label} muss eine ganze Zahl sein.',
  decimalPlaces: {
    one: '{label} darf höchstens {count} Nachkommastelle haben.',
    other: '{label} darf höchstens {count} Nachkommastellen haben.',
  },
  wholeDigits: {
    one: '{label} darf höchstens {count} Stelle vor dem Komma haben.',
    other: '{label} darf höchstens {count} Stellen vor dem Komma haben.',
  },
  phone: '{label} muss eine Telefonnummer sein, etwa +49 30 23125 000.',
  creditCard: '{label} muss eine Kartennummer sein. Prüfen Sie jede Ziffer.',
  base64: '{label} muss Base64-Text sein.',
  fileExtensions: '{label} muss einen dieser Dateitypen haben: {extensions}.',
  oneOf: '{label} muss einer dieser Werte sein: {values}.',
  text: '{label} muss Text sein.',
  list: '{label} muss eine Liste sein.',
  group: '{label} muss eine Gruppe von Angaben sein.',

  offline: 'Sie sind offline. Stellen Sie eine Verbindung her und senden Sie das Formular erneut.',
  connectionDropped:
    'Die Verbindung wurde unterbrochen. Das Formular ist vielleicht angekommen. Prüfen Sie das, bevor Sie es erneut senden.',
  timedOut:
    'Der Server hat zu lange gebraucht. Das Formular ist vielleicht angekommen. Prüfen Sie das, bevor Sie es erneut senden.',
  serverFailed:
    'Auf dem Server ist ein Problem aufgetreten. Das Formular ist vielleicht angekommen. Prüfen Sie das, bevor Sie es erneut senden.',
  replyUnreadable:
    'Die Antwort konnte nicht gelesen werden. Das Formular ist vielleicht angekommen. Prüfen Sie das, bevor Sie es erneut senden.',
  replyTooLarge:
    'Die Antwort war größer als die erlaubten {limit} MB. Das Formular ist vielleicht angekommen. Prüfen Sie das, bevor Sie es erneut senden.',
  signedOut: 'Melden Sie sich an und senden Sie das Formular erneut.',
  forbidden: 'Sie sind nicht berechtigt, das Formular zu senden.',
  tooLarge: 'Das Formular ist zu groß. Verwenden Sie kleinere Dateien oder weniger Text und senden Sie es erneut.',
  tooOften: 'Es gab zu viele Versuche. Warten Sie und senden Sie das Formular dann erneut.',
  notAccepted: 'Der Server hat das Formular nicht angenommen. Prüfen Sie es und senden Sie es erneut.',

  bodyTooLarge:
    'Das Formular ist größer als die erlaubten {limit} Byte. Verwenden Sie kleinere Dateien oder weniger Text.',
  tooManyEntries: 'Das Formular hat mehr als die erlaubten {limit} Einträge.',
  pathTooDeep: 'Das Formular überschreitet die erlaubte Pfadtiefe von {limit}.',
  indexTooHigh: 'Das Formular überschreitet den höchsten erlaubten Listenindex {limit}.',
  nameTooLong: 'Das Formular überschreitet die erlaubte Namenslänge von {limit} Zeichen.',
  nameReserved: 'Das Formular verwendet den reservierten Namen „__proto__“.',
  nameClash: 'Das Formular verwendet den Namen „{name}“ sowohl für einen Wert als auch für eine Gruppe von Werten.',
  bodyCutOff: 'Das Formular ist nicht vollständig angekommen. Senden Sie es erneut.',
  mediaTypeUnknown:
    'Das Formular wurde als „{type}“ gesendet. Senden Sie es URL-kodiert, als Multipart-Formulardaten oder als JSON.',
  charsetUnknown: 'Das Formular wurde im unbekannten Zeichensatz „{charset}“ gesendet. Senden Sie es in UTF-8.',
  charsetBroken: 'Das Formular ist kein {charset}-Text. Senden Sie es in UTF-8 oder geben Sie seinen Zeichensatz an.',
  jsonBroken: 'Das Formular ist kein wohlgeformtes JSON.',
  jsonNotObject: 'Das Formular muss ein JSON-Objekt sein.',
  multipartBroken:
    'Die Multipart-Daten des Formulars sind fehlerhaft: Eine Trennmarke oder der Name eines Teils fehlt.',
  wrongShape: '{label} wurde als falsche Art von Wert gesendet.',
});
