import { renderToString } from 'react-dom/server';
import { Contact } from './Contact';

export * from '../shared/every-entry';

export const renderPage = () => renderToString(<Contact />);
