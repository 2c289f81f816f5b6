// The browser and the server both import this file.
import {
  allowedValues,
  annotate,
  emailAddress,
  minLength,
  mustBeTrue,
  required,
  stringLength,
} from '../../../dist/modules/validation/index.js';

export class Registration {
  name = '';
  email = '';
  password = '';
  role = '';
  startDate = null;
  terms = false;
}

// With a compiler, these are decorators: @required() @stringLength(60) name = '';
annotate(Registration, {
  name: [required(), stringLength(60)],
  email: [required(), emailAddress()],
  password: [required(), minLength(8)],
  role: [required({ message: 'Choose a role.' }), allowedValues(['designer', 'developer', 'manager'])],
  startDate: [required()],
  terms: [mustBeTrue({ message: 'Accept the terms to register.' })],
});
