// What the four apps have in common: the data, and the calls to the server.

export interface Guest {
  id: number;
  name: string;
}

export interface Registration {
  username: string;
  email: string;
  password: string;
  bio: string;
  age: number | null;
  born: string | null;
  plan: string;
  company: string;
  languages: string[];
  city: string;
  contact: string | null;
  topics: string[];
  newsletter: boolean;
  terms: boolean;
  photos: File[];
  guests: Guest[];
}

let lastId = 0;

export const newGuest = (name = ''): Guest => ({ id: ++lastId, name });

export const blank = (): Registration => ({
  username: '',
  email: '',
  password: '',
  bio: '',
  age: null,
  born: null,
  plan: '',
  company: '',
  languages: [],
  city: '',
  contact: null,
  topics: [],
  newsletter: false,
  terms: false,
  photos: [],
  guests: [],
});

export const example = (): Registration => ({
  username: 'newcomer',
  email: 'new@example.com',
  password: 'long-enough',
  bio: 'Hello',
  age: 30,
  born: '1996-02-29',
  plan: 'business',
  company: 'Example Ltd',
  languages: ['de', 'fr'],
  city: 'oslo',
  contact: 'phone',
  topics: ['news', 'events'],
  newsletter: true,
  terms: true,
  photos: [new File(['hello'], 'photo.txt')],
  guests: [newGuest('First guest'), newGuest('Second guest')],
});

/** JSON with each file as its name. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value, (_, part) => (part instanceof File ? part.name : part), 2);

export async function checkUsername(username: string, { signal }: { signal?: AbortSignal } = {}) {
  const response = await fetch(`/api/username-free?${new URLSearchParams({ username })}`, { signal });
  return (await response.json()) ? null : `${username} is taken.`;
}

export const register = (registration: object): Promise<Response> =>
  fetch('/api/register', { method: 'POST', body: toJson(registration) });
