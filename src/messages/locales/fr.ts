import { addLocale } from '../register-messages.js';

addLocale('fr', {
  thisField: 'Ce champ',
  required: 'Le champ «\u00a0{label}\u00a0» doit être rempli.',
  requiredChoice: 'Choisissez une option pour «\u00a0{label}\u00a0».',
  requiredTick: 'Cochez «\u00a0{label}\u00a0» pour continuer.',
  requiredFile: 'Choisissez un fichier pour «\u00a0{label}\u00a0».',
  minLength: {
    one: 'Le champ «\u00a0{label}\u00a0» doit contenir au moins {count} caractère.',
    other: 'Le champ «\u00a0{label}\u00a0» doit contenir au moins {count} caractères.',
  },
  maxLength: {
    one: 'Le champ «\u00a0{label}\u00a0» doit contenir au plus {count} caractère.',
    other: 'Le champ «\u00a0{label}\u00a0» doit contenir au plus {count} caractères.',
  },
  min: 'Le champ «\u00a0{label}\u00a0» doit être supérieur ou égal à {min}.',
  max: 'Le champ «\u00a0{label}\u00a0» doit être inférieur ou égal à {max}.',
  earliest: 'Le champ «\u00a0{label}\u00a0» doit indiquer {min} ou plus tard.',
  latest: 'Le champ «\u00a0{label}\u00a0» doit indiquer {max} ou plus tôt.',
  step: 'Le champ «\u00a0{label}\u00a0» doit être saisi par pas de {step}.',
  pattern: 'Le champ «\u00a0{label}\u00a0» doit respecter le format demandé.',
  email: 'Le champ «\u00a0{label}\u00a0» doit contenir une adresse e-mail, comme nom@example.com.',
  url: 'Le champ «\u00a0{label}\u00a0» doit contenir une adresse web, comme https://example.com.',
  number: 'Le champ «\u00a0{label}\u00a0» doit contenir un nombre.',
  date: 'Le champ «\u00a0{label}\u00a0» doit contenir une date ou une heure réelle et complète.',
  sameAs: 'Le champ «\u00a0{label}\u00a0» doit être identique à «\u00a0{other}\u00a0».',
  refused: 'Le champ «\u00a0{label}\u00a0» n’a pas été accepté. Saisissez une autre valeur.',
  fromLink: 'Le lien indique « {value} » pour {label}, ce qui est inutilisable. Saisissez une autre valeur.',
  checking: 'Vérification…',
  notChecked: 'Le champ «\u00a0{label}\u00a0» n’a pas pu être vérifié. Réessayez.',
  formNotChecked: 'Le formulaire n’a pas pu être vérifié. Réessayez.',
  partNotLoaded: 'Une partie du formulaire n’a pas pu être chargée. Vérifiez votre connexion, puis réessayez.',
  submitFailed: 'Un problème est survenu. Vos réponses sont conservées, vous pouvez donc réessayer.',
  summaryHeading: 'Il y a un problème',

  empty: 'Le champ «\u00a0{label}\u00a0» doit rester vide.',
  equal: 'Le champ «\u00a0{label}\u00a0» doit valoir {other}.',
  notEqual: 'Le champ «\u00a0{label}\u00a0» doit être différent de «\u00a0{other}\u00a0».',
  exactLength: {
    one: 'Le champ «\u00a0{label}\u00a0» doit contenir exactement {count} caractère.',
    other: 'Le champ «\u00a0{label}\u00a0» doit contenir exactement {count} caractères.',
  },
  minItems: {
    one: 'Le champ «\u00a0{label}\u00a0» doit contenir au moins {count} élément.',
    other: 'Le champ «\u00a0{label}\u00a0» doit contenir au moins {count} éléments.',
  },
  maxItems: {
    one: 'Le champ «\u00a0{label}\u00a0» doit contenir au plus {count} élément.',
    other: 'Le champ «\u00a0{label}\u00a0» doit contenir au plus {count} éléments.',
  },
  greaterThan: 'Le champ «\u00a0{label}\u00a0» doit être supérieur à {min}.',
  lessThan: 'Le champ «\u00a0{label}\u00a0» doit être inférieur à {max}.',
  laterThan: 'Le champ «\u00a0{label}\u00a0» doit être postérieur au {min}.',
  earlierThan: 'Le champ «\u00a0{label}\u00a0» doit être antérieur au {max}.',
  between: 'Le champ «\u00a0{label}\u00a0» doit être compris entre {min} et {max}.',
  wholeNumber: 'Le champ «\u00a0{label}\u00a0» doit contenir un nombre entier.',
  decimalPlaces: {
    one: 'Le champ «\u00a0{label}\u00a0» doit avoir au plus {count} décimale.',
    other: 'Le champ «\u00a0{label}\u00a0» doit avoir au plus {count} décimales.',
  },
  wholeDigits: {
    one: 'Le champ «\u00a0{label}\u00a0» doit avoir au plus {count} chiffre avant la virgule.',
    other: 'Le champ «\u00a0{label}\u00a0» doit avoir au plus {count} chiffres avant la virgule.',
  },
  phone: 'Le champ «\u00a0{label}\u00a0» doit contenir un numéro de téléphone, comme +33 1 99 00 12 34.',
  creditCard: 'Le champ «\u00a0{label}\u00a0» doit contenir un numéro de carte. Vérifiez chaque chiffre.',
  base64: 'Le champ «\u00a0{label}\u00a0» doit contenir du texte en Base64.',
  fileExtensions: 'Le champ «\u00a0{label}\u00a0» doit contenir un fichier de l’un de ces types\u00a0: {extensions}.',
  oneOf: 'Le champ «\u00a0{label}\u00a0» doit contenir l’une de ces valeurs\u00a0: {values}.',
  text: 'Le champ «\u00a0{label}\u00a0» doit contenir du texte.',
  list: 'Le champ «\u00a0{label}\u00a0» doit contenir une liste.',
  group: 'Le champ «\u00a0{label}\u00a0» doit contenir un groupe de réponses.',

  offline: 'Vous êtes hors ligne. Connectez-vous au réseau, puis renvoyez le formulaire.',
  connectionDropped:
    'La connexion a été perdue. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  timedOut:
    'Le serveur a mis trop de temps à répondre. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  serverFailed:
    'Le serveur a rencontré un problème. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  replyUnreadable:
    'La réponse n’a pas pu être lue. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  replyTooLarge:
    'La réponse dépassait la limite de {limit} Mo. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  replyTooComplex:
    'La réponse dépassait la limite de {entries} entrées ou {depth} niveaux. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  signedOut: 'Identifiez-vous, puis renvoyez le formulaire.',
  forbidden: 'Vous n’avez pas l’autorisation d’envoyer le formulaire.',
  tooLarge: 'Le formulaire est trop volumineux. Utilisez des fichiers plus petits ou moins de texte, puis renvoyez-le.',
  tooOften: 'Il y a eu trop de tentatives. Patientez, puis renvoyez le formulaire.',
  notAccepted: 'Le serveur n’a pas accepté le formulaire. Vérifiez-le, puis renvoyez-le.',
  replyUnexpected:
    'La réponse n’était pas celle attendue. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  signInPage:
    'Le serveur demande de vous identifier. Le formulaire est peut-être arrivé\u00a0: identifiez-vous et vérifiez avant de le renvoyer.',
  uploadCancelled: 'Vous avez annulé l’envoi. Le formulaire est peut-être arrivé\u00a0: vérifiez avant de le renvoyer.',
  retryAfter: 'Vous pourrez renvoyer le formulaire {when}.',
  fileUnreadable:
    '«\u00a0{file}\u00a0» a changé ou est illisible, le formulaire n’a donc pas été envoyé. Choisissez de nouveau le fichier.',
  onItsWay:
    'Vous avez déjà envoyé ces réponses, et elles sont peut-être en route. Pour les envoyer deux fois, renvoyez le formulaire.',
  changesNotSent:
    'Vos réponses précédentes sont arrivées, mais vos modifications suivantes n’ont pas été envoyées. Renvoyez le formulaire pour les transmettre.',
  uploading: 'Envoi en cours',
  cancelUpload: 'Annuler l’envoi',

  bodyTooLarge:
    'Le formulaire dépasse la limite de {limit} octets. Utilisez des fichiers plus petits ou moins de texte.',
  tooManyEntries: 'Le formulaire dépasse la limite de {limit} entrées.',
  pathTooDeep: 'Le formulaire dépasse la profondeur de chemin maximale de {limit}.',
  indexTooHigh: 'Le formulaire dépasse l’indice de liste maximal de {limit}.',
  nameTooLong: 'Le formulaire dépasse la longueur de nom maximale de {limit} caractères.',
  nameReserved: 'Le formulaire utilise le nom «\u00a0__proto__\u00a0», qui est réservé.',
  nameClash:
    'Le formulaire utilise le nom «\u00a0{name}\u00a0» à la fois pour une valeur et pour un groupe de valeurs.',
  bodyCutOff: 'Le formulaire n’est pas arrivé en entier. Renvoyez-le.',
  mediaTypeUnknown:
    'Le formulaire a été envoyé au format «\u00a0{type}\u00a0». Envoyez-le encodé en URL, en multipart ou en JSON.',
  charsetUnknown:
    'Le formulaire a été envoyé dans le jeu de caractères inconnu «\u00a0{charset}\u00a0». Envoyez-le en UTF-8.',
  charsetBroken: 'Le formulaire n’est pas du texte {charset}. Envoyez-le en UTF-8 ou déclarez son jeu de caractères.',
  jsonBroken: 'Le formulaire n’est pas du JSON bien formé.',
  jsonNotObject: 'Le formulaire doit être un objet JSON.',
  multipartBroken:
    'Les données multipart du formulaire sont mal formées\u00a0: il manque un délimiteur ou le nom d’une partie.',
  wrongShape: 'Le champ «\u00a0{label}\u00a0» a été envoyé avec le mauvais type de valeur.',

  row: '{label}, ligne {position}',
  rowAdded: '{label} : ligne {position} sur {count} ajoutée.',
  rowRemoved: '{label} : ligne {position} supprimée, il en reste {count}.',
  rowMoved: '{label} : ligne déplacée en position {position} sur {count}.',
  tooFewRows: {
    one: '{label} doit comporter au moins {count} ligne.',
    other: '{label} doit comporter au moins {count} lignes.',
  },
  tooManyRows: {
    one: '{label} doit comporter au plus {count} ligne.',
    other: '{label} doit comporter au plus {count} lignes.',
  },
  submitForm: 'Envoyer',
  addTo: 'Ajouter à {label}',
  addGroup: 'Ajouter {label}',
  removeRow: 'Supprimer',
  moveRowUp: 'Monter',
  moveRowDown: 'Descendre',
  noRows: 'Rien n’a encore été ajouté.',
  chooseOne: 'Choisir…',
  answerYes: 'Oui',
  answerNo: 'Non',
  repeatedItem: '{label} ne doit pas contenir deux fois le même élément.',

  passwordShow: 'Afficher le mot de passe',
  passwordHide: 'Masquer le mot de passe',
  numberIncrease: 'Augmenter',
  numberDecrease: 'Diminuer',
  numberUnreadable: 'Le champ «\u00a0{label}\u00a0» doit contenir un nombre, par exemple {example}.',
  numberTooLong: 'Le champ «\u00a0{label}\u00a0» doit contenir au plus 15 chiffres.',
  filePrompt: 'Choisissez un fichier ou déposez-le ici',
  filesPrompt: 'Choisissez des fichiers ou déposez-les ici',
  fileRemove: 'Retirer {file}',
  fileType:
    'Le champ «\u00a0{label}\u00a0» doit contenir un fichier de l’un de ces types\u00a0: {types}. Retirez «\u00a0{file}\u00a0».',
  fileTypeNote: 'Type non accepté',
  fileSize: 'Le champ «\u00a0{label}\u00a0» accepte les fichiers de {size} au plus. Retirez «\u00a0{file}\u00a0».',
  fileSizeNote: 'Trop volumineux',
  fileCount: {
    one: 'Le champ «\u00a0{label}\u00a0» n’accepte que {count} fichier.',
    other: 'Le champ «\u00a0{label}\u00a0» accepte au plus {count} fichiers.',
  },
  toastRegion: 'Notifications',
  toastDismiss: 'Fermer',

  notAnOption: 'Le champ «\u00a0{label}\u00a0» doit contenir l’une des options de la liste.',
  noOptions: 'Aucune option trouvée.',
  optionCount: { one: '{count} option', other: '{count} options' },
  optionsLoading: 'Chargement…',
  optionsFailed: 'Les options n’ont pas pu être chargées. Saisissez du texte pour réessayer.',
  realDate: 'Le champ «\u00a0{label}\u00a0» doit contenir une date réelle, par exemple {example}.',
  chooseDate: 'Choisir une date',
  previousMonth: 'Mois précédent',
  nextMonth: 'Mois suivant',
  calendarMonth: 'Mois',
  calendarYear: 'Année',
  dateLetters: 'jj mm aaaa',
});
