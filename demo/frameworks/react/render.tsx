import { renderToString } from 'react-dom/server';
import { Contact } from './Contact';
import { LeagueForm } from './LeagueForm';
import { Seats } from './Seats';

export * from '../all-apps/every-entry';

export const renderPage = (search = '') =>
  renderToString({ '?league': <LeagueForm />, '?seats': <Seats /> }[search] ?? <Contact />);
