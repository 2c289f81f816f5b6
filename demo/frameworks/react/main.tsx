import 'lumeo-forms';
import 'lumeo-forms/react';
import { createRoot } from 'react-dom/client';
import { EventForm } from './EventForm';
import { Playground } from './Playground';
import { PartyForm } from './PartyForm';
import { RegistrationForm } from './RegistrationForm';
import { Seats } from './Seats';
import { Subscribe } from './Subscribe';

const Page =
  { '?party': PartyForm, '?event': EventForm, '?seats': Seats, '?action': Subscribe, '?playground': Playground }[
    location.search
  ] ?? RegistrationForm;

createRoot(document.getElementById('app')!).render(<Page />);
