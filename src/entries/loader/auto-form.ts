// The controls that only a format or a hint asks for are fetched as any other element is, once they are on the page.
import { fetchedTags } from '../../generator/view/late-controls.js';
import '../generated-forms.js';

fetchedTags.add('lumeo-phone-input');
