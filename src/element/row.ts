/** On each row of a list. It holds the row's name, such as `guests[2]`. */
export const ROW = 'data-lumeo-row';
