import 'lumeo-forms/elements/phone-input.js';

/** One value for each of the controls whose value is not plain typed text. */
export interface Trip {
  code: string;
  card: string;
  phone: string;
  time: string;
  moment: string;
  stay: { start: string | null; end: string | null } | null;
  budget: number | number[] | null;
  stars: number | null;
  tags: string[];
  signature: File[];
}

export const firstTrip = (): Trip => ({
  code: '007007',
  card: '1234',
  phone: '+493023125000',
  time: '09:30',
  moment: '2030-01-02T09:30',
  stay: { start: '2030-01-02', end: '2030-01-05' },
  budget: [20, 80],
  stars: 3,
  tags: ['a'],
  signature: [],
});
