import 'lumeo-forms';
import 'lumeo-forms/react';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { EventForm } from './EventForm';
import { LeagueForm } from './LeagueForm';
import { OrderForm } from './OrderForm';
import { Playground } from './Playground';
import { PartyForm } from './PartyForm';
import { RegistrationForm } from './RegistrationForm';
import { Seats } from './Seats';
import { Subscribe } from './Subscribe';
import { TripForm } from './TripForm';

const Page =
  {
    '?order': OrderForm,
    '?league': LeagueForm,
    '?party': PartyForm,
    '?event': EventForm,
    '?seats': Seats,
    '?trip': TripForm,
    '?action': Subscribe,
    '?playground': Playground,
  }[location.search] ?? RegistrationForm;

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
