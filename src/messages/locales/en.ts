import { englishMessages } from '../english.js';
import { addLocale } from '../register-messages.js';

addLocale('en', englishMessages);
