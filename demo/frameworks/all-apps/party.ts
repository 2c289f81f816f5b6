import { newGuest, type Guest } from './registration';

export interface Party {
  guests: Guest[];
}

export const firstParty = (): Party => ({ guests: ['One', 'Two', 'Three'].map(newGuest) });

export const reversed = ({ guests }: Party): Party => ({ guests: [...guests].reverse() });

export const withoutFirst = ({ guests }: Party): Party => ({ guests: guests.slice(1) });

export const withNewFirst = ({ guests }: Party): Party => ({ guests: [newGuest(), ...guests] });

export const copied = ({ guests }: Party): Party => ({ guests: guests.map((guest) => ({ ...guest })) });
