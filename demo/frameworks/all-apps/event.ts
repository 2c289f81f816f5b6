export interface Booking {
  name: string;
  invoice: boolean;
  company?: string;
  guests: { name: string }[];
}

export const emptyBooking = (): Booking => ({ name: '', invoice: false, guests: [{ name: '' }] });
