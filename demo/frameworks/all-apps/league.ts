// A form for trying `useForm` from the console, where each app puts it as `form`. `renders` counts what has rendered.
import { createValidator } from 'lumeo-forms/validation';

export interface League {
  title: string;
  town: string;
  teams: { id?: number; name: string; players: string[] }[];
}

export const leagueRules = createValidator<League>((v) => {
  v.ruleFor('title').notEmpty();
});

export const firstLeague = (): League => ({
  title: 'Spring',
  town: 'Leeds',
  teams: [
    { id: 1, name: 'Red', players: ['R1', 'R2'] },
    { id: 2, name: 'Blue', players: ['B1'] },
  ],
});

const renders: Record<string, number> = {};

/** Gives back what is to be shown. */
export function counted<Shown>(name: string, shown: Shown): Shown {
  renders[name] = (renders[name] ?? 0) + 1;
  return shown;
}

export function expose(members: object): void {
  if (typeof window !== 'undefined') Object.assign(window, members, { renders });
}
