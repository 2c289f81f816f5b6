/** On an element that a feature has taken out of its form. It lists the reasons, such as `show-if`. */
export const EXCLUDED = 'data-lumeo-excluded';
