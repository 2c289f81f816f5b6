import { renderToString } from 'react-dom/server';
import { Contact } from './Contact';

export * from '../all-apps/every-entry';

export const renderPage = () => renderToString(<Contact />);
