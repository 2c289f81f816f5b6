import 'lumeo-forms';
import 'lumeo-forms/react';
import { createRoot } from 'react-dom/client';
import { Playground } from './Playground';
import { PartyForm } from './PartyForm';
import { RegistrationForm } from './RegistrationForm';
import { Subscribe } from './Subscribe';

const Page =
  { '?party': PartyForm, '?action': Subscribe, '?playground': Playground }[location.search] ?? RegistrationForm;

createRoot(document.getElementById('app')!).render(<Page />);
