import { useState } from 'react';
import { toJson } from '../all-apps/registration';
import { firstTrip, type Trip } from '../all-apps/trip';

export function TripForm() {
  const [trip, setTrip] = useState(firstTrip);
  const change = (part: Partial<Trip>) => setTrip((before) => ({ ...before, ...part }));

  return (
    <>
      <lumeo-form>
        <lumeo-otp-input
          name="code"
          aria-label="code"
          value={trip.code}
          onInput={(e) => change({ code: e.currentTarget.value })}
        />
        <lumeo-mask-input
          name="card"
          aria-label="card"
          mask="00-00"
          value={trip.card}
          onInput={(e) => change({ card: e.currentTarget.value })}
        />
        <lumeo-phone-input
          name="phone"
          aria-label="phone"
          value={trip.phone}
          onInput={(e) => change({ phone: e.currentTarget.value })}
        />
        <lumeo-time-picker
          name="time"
          aria-label="time"
          value={trip.time}
          onInput={(e) => change({ time: e.currentTarget.value })}
        />
        <lumeo-date-time-picker
          name="moment"
          aria-label="moment"
          value={trip.moment}
          onInput={(e) => change({ moment: e.currentTarget.value })}
        />
        <lumeo-date-range-picker
          name="stay"
          aria-label="stay"
          value={trip.stay}
          onInput={(e) => change({ stay: e.currentTarget.value })}
        />
        <lumeo-slider
          name="budget"
          aria-label="budget"
          range
          value={trip.budget}
          onInput={(e) => change({ budget: e.currentTarget.value })}
        />
        <lumeo-rating
          name="stars"
          aria-label="stars"
          value={trip.stars}
          onInput={(e) => change({ stars: e.currentTarget.value })}
        />
        <lumeo-tag-input
          name="tags"
          aria-label="tags"
          value={trip.tags}
          onInput={(e) => change({ tags: e.currentTarget.value })}
        />
        <lumeo-signature-pad
          name="signature"
          aria-label="signature"
          value={trip.signature}
          onInput={(e) => change({ signature: e.currentTarget.value })}
        />
      </lumeo-form>
      <lumeo-button onClick={() => setTrip(firstTrip())}>Start again</lumeo-button>
      <pre>{toJson(trip)}</pre>
    </>
  );
}
