import { englishMessages } from '../catalogue/english.js';
import { addLocale } from '../register-messages.js';

addLocale('en', englishMessages);
