// What each field of RulesModel.cs is tried with, by the first word of its name.

const words = (text) => text.split(' ');

export const VALUES = {
  Text: [
    ...words('a ab abc ABC aab aa b bcd xyz Zoë Ae\u0301 Aé αβγ 東京 किताब a_b a\u200db a- -a a] [a] :] a{,2} p{L}'),
    ...words(
      '1 12345 123456 ١٢٣٤٥ １２３４５ A12345z ² <b> a.b@c-d é@ü pa55! pa55_ pa55&& pässe1 😀 😀😀 😀😀😀 𝒜 a😀',
    ),
    ...['', ' ', '\u00a0', '\u0085', '\ufeff', 'a b', ' a', 'a\u00a0b', 'a\u0085b', 'a\ufeffb', 'a\u2028b', 'a\tb'],
  ],
  Lines: ['a', 'abcd', 'a\nb', 'ab\n', 'ab\n\n', '\nab', 'é\nü', 'a\u2028b', '\n'],
  Spaces: [' ', '\t ', 'a'],
  Format: [
    ...words('a@b zoë@example.com a@bücher.example a@b_c a..b@c "a"@[::1] a@ @b a@@b a@b@c plain'),
    ...words('http:// http://intranet HTTPS://A ftp://a http://a:b http:/a mailto:a@b example.com'),
    ...words('+49(0)30-123.4 1+2 ٠١٢٣ 123x4 123EXT.4 123ext x4 () 18 4111111111111111 4111111111111112 - 0'),
    ...words('a.png A.JPEG .gif a.png.exe png a.pdf a.tar.gz a.targz a.c++ dir/a.Pdf a.'),
    ...['', 'a b@c d', 'http://a b', '030 123 ext. 45 ', '4111 1111-1111 1111', 'call me', 'a.png '],
  ],
  Number: [
    ...words('0 1 5 10 11 007 -5 −5 +2 \u200e−5 -11 −11 --5 5- (5) - . , 1e0 1E+3 1e-1 1e e1'),
    ...words('1,5 1.5 1٫5 ,5 .5 2. 2, −1,5 0,4 0.6 10.4 10,5 10.6 0.099999999 0.7 9,5 9.51 1,50 1.50'),
    ...words('1,234.5 1.234,5 1٬234٫5 12,34,567.8 1.2.3 1,2,3 1,2.3,4 NaN ∞ abc 0x10 5€ ١٢'),
    ...['', ' 2 ', '1 234,5', '1\u00a0234,5', '1\u202f234,5'],
  ],
  Choice: ['1', 'Large', 'small', '3'],
  Tick: [true, false],
  Day: ['2025-06-07', '2019-06-07'],
};

/** German comes first, as .NET reads the limits of a range once, in the culture of the first request. */
export const CULTURES = ['de-DE', 'en-US', 'sv-SE', 'fr-FR', 'fa-IR'];
