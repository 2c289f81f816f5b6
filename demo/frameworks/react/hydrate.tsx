import { hydrateRoot } from 'react-dom/client';
import { Contact } from './Contact';
import { LeagueForm } from './LeagueForm';
import { Seats } from './Seats';

hydrateRoot(
  document.getElementById('app')!,
  { '?league': <LeagueForm />, '?seats': <Seats /> }[location.search] ?? <Contact />,
);
