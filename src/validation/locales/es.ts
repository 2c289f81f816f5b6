import { addLocale } from '../register-messages.js';

addLocale('es', {
  thisField: 'Este campo',
  required: 'El campo «{label}» es obligatorio.',
  requiredChoice: 'Elija una opción para «{label}».',
  requiredTick: 'Marque «{label}» para continuar.',
  requiredFile: 'Elija un archivo para «{label}».',
  minLength: {
    one: 'El campo «{label}» debe tener al menos {count} carácter.',
    other: 'El campo «{label}» debe tener al menos {count} caracteres.',
  },
  maxLength: {
    one: 'El campo «{label}» debe tener como máximo {count} carácter.',
    other: 'El campo «{label}» debe tener como máximo {count} caracteres.',
  },
  min: 'El campo «{label}» debe ser {min} o más.',
  max: 'El campo «{label}» debe ser {max} o menos.',
  earliest: 'El campo «{label}» debe ser {min} o posterior.',
  latest: 'El campo «{label}» debe ser {max} o anterior.',
  step: 'El campo «{label}» debe ir en incrementos de {step}.',
  pattern: 'El campo «{label}» debe tener el formato indicado.',
  email: 'El campo «{label}» debe ser una dirección de correo, como nombre@example.com.',
  url: 'El campo «{label}» debe ser una dirección web, como https://example.com.',
  number: 'El campo «{label}» debe ser un número.',
  date: 'El campo «{label}» debe ser una fecha u hora real y completa.',
  sameAs: 'El campo «{label}» debe coincidir con «{other}».',
  refused: 'El campo «{label}» no se ha aceptado. Introduzca otro valor.',
  checking: 'Comprobando…',
  notChecked: 'El campo «{label}» no se ha podido comprobar. Inténtelo de nuevo.',
  formNotChecked: 'No se ha podido comprobar el formulario. Inténtelo de nuevo.',
  submitFailed: 'Algo ha salido mal. Sus respuestas siguen aquí, así que puede intentarlo de nuevo.',
  summaryHeading: 'Hay un problema',

  empty: 'El campo «{label}» debe quedar vacío.',
  equal: 'El campo «{label}» debe ser {other}.',
  notEqual: 'El campo «{label}» debe ser distinto de «{other}».',
  exactLength: {
    one: 'El campo «{label}» debe tener exactamente {count} carácter.',
    other: 'El campo «{label}» debe tener exactamente {count} caracteres.',
  },
  minItems: {
    one: 'El campo «{label}» debe tener al menos {count} elemento.',
    other: 'El campo «{label}» debe tener al menos {count} elementos.',
  },
  maxItems: {
    one: 'El campo «{label}» debe tener como máximo {count} elemento.',
    other: 'El campo «{label}» debe tener como máximo {count} elementos.',
  },
  greaterThan: 'El campo «{label}» debe ser mayor que {min}.',
  lessThan: 'El campo «{label}» debe ser menor que {max}.',
  laterThan: 'El campo «{label}» debe ser posterior al {min}.',
  earlierThan: 'El campo «{label}» debe ser anterior al {max}.',
  between: 'El campo «{label}» debe estar entre {min} y {max}.',
  wholeNumber: 'El campo «{label}» debe ser un número entero.',
  decimalPlaces: {
    one: 'El campo «{label}» debe tener como máximo {count} decimal.',
    other: 'El campo «{label}» debe tener como máximo {count} decimales.',
  },
  wholeDigits: {
    one: 'El campo «{label}» debe tener como máximo {count} cifra antes de los decimales.',
    other: 'El campo «{label}» debe tener como máximo {count} cifras antes de los decimales.',
  },
  phone: 'El campo «{label}» debe ser un número de teléfono, como +34 600 000 000.',
  creditCard: 'El campo «{label}» debe ser un número de tarjeta. Revise cada dígito.',
  base64: 'El campo «{label}» debe ser texto en Base64.',
  fileExtensions: 'El campo «{label}» debe ser un archivo de uno de estos tipos: {extensions}.',
  oneOf: 'El campo «{label}» debe ser uno de estos valores: {values}.',
  text: 'El campo «{label}» debe ser texto.',
  list: 'El campo «{label}» debe ser una lista.',
  group: 'El campo «{label}» debe ser un grupo de respuestas.',

  offline: 'No tiene conexión. Conéctese y vuelva a enviar el formulario.',
  connectionDropped:
    'Se ha perdido la conexión. Puede que el formulario haya llegado; compruébelo antes de volver a enviarlo.',
  timedOut:
    'El servidor ha tardado demasiado. Puede que el formulario haya llegado; compruébelo antes de volver a enviarlo.',
  serverFailed:
    'El servidor ha tenido un problema. Puede que el formulario haya llegado; compruébelo antes de volver a enviarlo.',
  replyUnreadable:
    'No se ha podido leer la respuesta. Puede que el formulario haya llegado; compruébelo antes de volver a enviarlo.',
  replyTooLarge:
    'La respuesta superaba el límite de {limit} MB. Puede que el formulario haya llegado; compruébelo antes de volver a enviarlo.',
  signedOut: 'Inicie sesión y vuelva a enviar el formulario.',
  forbidden: 'No tiene permiso para enviar el formulario.',
  tooLarge: 'El formulario es demasiado grande. Use archivos más pequeños o menos texto y vuelva a enviarlo.',
  tooOften: 'Ha habido demasiados intentos. Espere y vuelva a enviar el formulario.',
  notAccepted: 'El servidor no ha aceptado el formulario. Revíselo y vuelva a enviarlo.',

  bodyTooLarge: 'El formulario supera el límite de {limit} bytes. Use archivos más pequeños o menos texto.',
  tooManyEntries: 'El formulario supera el límite de {limit} entradas.',
  pathTooDeep: 'El formulario supera la profundidad de ruta máxima de {limit}.',
  indexTooHigh: 'El formulario supera el índice de lista máximo de {limit}.',
  nameTooLong: 'El formulario supera la longitud de nombre máxima de {limit} caracteres.',
  nameReserved: 'El formulario usa el nombre «__proto__», que está reservado.',
  nameClash: 'El formulario usa el nombre «{name}» tanto para un valor como para un grupo de valores.',
  bodyCutOff: 'El formulario no ha llegado completo. Vuelva a enviarlo.',
  mediaTypeUnknown:
    'El formulario se ha enviado como «{type}». Envíelo con codificación URL, como datos multipart o como JSON.',
  charsetUnknown: 'El formulario se ha enviado con el juego de caracteres desconocido «{charset}». Envíelo en UTF-8.',
  charsetBroken: 'El formulario no es texto {charset}. Envíelo en UTF-8 o declare su juego de caracteres.',
  jsonBroken: 'El formulario no es un JSON bien formado.',
  jsonNotObject: 'El formulario debe ser un objeto JSON.',
  multipartBroken:
    'Los datos multipart del formulario están mal formados: falta un delimitador o el nombre de una parte.',
  wrongShape: 'El campo «{label}» se ha enviado con un tipo de valor equivocado.',
});
