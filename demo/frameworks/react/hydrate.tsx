import { hydrateRoot } from 'react-dom/client';
import { Contact } from './Contact';
import { Seats } from './Seats';

hydrateRoot(document.getElementById('app')!, location.search === '?seats' ? <Seats /> : <Contact />);
