import { hydrateRoot } from 'react-dom/client';
import { Contact } from './Contact';

hydrateRoot(document.getElementById('app')!, <Contact />);
