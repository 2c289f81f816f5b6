import { renderToString } from 'react-dom/server';
import { Contact } from './Contact';
import { Seats } from './Seats';

export * from '../all-apps/every-entry';

export const renderPage = (search?: string) => renderToString(search === '?seats' ? <Seats /> : <Contact />);
